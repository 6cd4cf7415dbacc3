package presetatlas.synth.parts;

/**
 * Shimmer or jitter: a factor around 1 on the amplitude or frequency of each partial. It is the sum of a low band, up
 * to 10 Hz, and a high band, up to the fundamental. Each band mixes a noise that all partials share with each one's own.
 */
public final class Irregularity {
    private static final double LOW_HERTZ = 10;

    private final double deviation;
    private final long stream;
    private final int partials;
    private final SmoothNoise low;
    private final SmoothNoise high;
    private double lowShared;
    private double lowOwn;
    private double highShared;
    private double highOwn;
    private double common;
    private boolean individual;

    private Irregularity(double deviation, long stream, int partials) {
        this.deviation = deviation;
        this.stream = stream;
        this.partials = partials;
        low = new SmoothNoise(partials + 1);
        high = new SmoothNoise(partials + 1);
    }

    /** At full strength each band has a standard deviation of 40% of the amplitude. */
    public static Irregularity shimmer(int partials) {
        return new Irregularity(0.4, 0, partials);
    }

    /** At full strength each band has a standard deviation of 3% of the frequency, about half a semitone. */
    public static Irregularity jitter(int partials) {
        return new Irregularity(0.03, 2, partials);
    }

    /** The standard deviation of one band at full strength. */
    public double deviation() {
        return deviation;
    }

    /** Sets each band's strength and its correlation between any two partials, all from 0 to 1. */
    public void set(double lowStrength, double lowCorrelation, double highStrength, double highCorrelation) {
        lowShared = deviation * lowStrength * Math.sqrt(lowCorrelation);
        lowOwn = deviation * lowStrength * Math.sqrt(Math.max(0, 1 - lowCorrelation));
        highShared = deviation * highStrength * Math.sqrt(highCorrelation);
        highOwn = deviation * highStrength * Math.sqrt(Math.max(0, 1 - highCorrelation));
        individual = lowOwn != 0 || highOwn != 0;
    }

    public void start(long seed) {
        low.start(4 * seed + stream);
        high.start(4 * seed + stream + 1);
    }

    /** Moves on by {@code seconds} of a note whose fundamental is {@code hertz}. */
    public void advance(double seconds, double hertz) {
        low.advance(seconds * LOW_HERTZ);
        high.advance(seconds * hertz);
        common = 1 + lowShared * low.at(partials) + highShared * high.at(partials);
    }

    /** The factor for a partial, counted from 0. It is never negative. */
    public double factor(int partial) {
        double factor = individual ? common + lowOwn * low.at(partial) + highOwn * high.at(partial) : common;
        return factor < 0 ? 0 : factor;
    }
}
