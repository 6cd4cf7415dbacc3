package presetatlas.synth.parts;

/** Harmonics of amplitude 1, r, r², … with r chosen so that a sum that ends early still has a given centroid. */
public final class Rolloff {
    /** The highest frequency that an engine should make, in cycles a frame. The rest is room for sidebands. */
    public static final double CEILING = 0.47;

    /** As good as flat. At 1 itself the closed forms divide by 0. */
    private static final double MAX_RATIO = 0.9999;

    private double centroid = Double.NaN;
    private double count;
    private double ratio;

    /**
     * The r for this centroid, or for a flat spectrum where even that falls short. Asking the same again costs nothing.
     *
     * @param newCentroid in harmonics, from 1
     * @param newCount how many harmonics sound, from 1; a fraction is the weight of one more
     */
    public double ratio(double newCentroid, double newCount) {
        if (newCentroid != centroid || newCount != count) {
            centroid = newCentroid;
            count = newCount;
            ratio = solve();
        }
        return ratio;
    }

    /** Newton's method from the endless sum's 1 − 1/centroid, which is never too high. */
    private double solve() {
        if (centroid < 1 + 1e-6) {
            return 0;
        }
        int whole = (int) count;
        double part = count - whole;
        if (centroid >= (whole + 1) * (whole / 2.0 + part) / count) {
            return MAX_RATIO;
        }
        double r = 1 - 1 / centroid;
        for (int step = 0; step < 8; step++) {
            // The sums of r^k, k r^k and k² r^k from k = 0.
            double last = Math.pow(r, whole);
            double sum = (1 - last) / (1 - r);
            double first = (r * sum - whole * last) / (1 - r);
            double second = (r * (2 * first + sum) - last * whole * whole) / (1 - r);
            sum += part * last;
            double mean = (first + part * last * whole) / sum;
            double lack = centroid - 1 - mean;
            if (Math.abs(lack) < 1e-5 * centroid) {
                break;
            }
            double variance = (second + part * last * whole * whole) / sum - mean * mean;
            r = Math.max(r / 2, Math.min(MAX_RATIO, r * (1 + lack / Math.max(1e-12, variance))));
        }
        return r;
    }
}
