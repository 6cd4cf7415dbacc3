package presetatlas.synth.parts;

/** Independent band-limited noises with a mean of 0 and a deviation of 1, which never leave ±2.45. */
final class SmoothNoise {
    /** A noise has half its power left at about 0.4 of the rate of its points, and little above 0.7. */
    private static final double POINTS_PER_CYCLE = 1.4;

    private static final double UNIT_DEVIATION = Math.sqrt(3) * 0x1p-31;

    private final double[] from;
    private final double[] to;
    private long state;
    private double progress;
    private double fromWeight;
    private double toWeight;

    SmoothNoise(int count) {
        from = new double[count];
        to = new double[count];
    }

    void start(long seed) {
        // Seeds differ by small numbers, so they are scattered first.
        state = seed * 0x9E3779B97F4A7C15L;
        state ^= state >>> 29;
        progress = 0;
        draw();
        draw();
        advance(0);
    }

    /** Moves on by this many cycles of the top of the band. A band too high for the steps is narrowed to fit. */
    void advance(double cycles) {
        progress += Math.min(1, POINTS_PER_CYCLE * cycles);
        if (progress >= 1) {
            progress -= 1;
            draw();
        }
        double eased = progress * progress * (3 - 2 * progress);
        double scale = 1 / Math.sqrt(eased * eased + (1 - eased) * (1 - eased));
        fromWeight = scale * (1 - eased);
        toWeight = scale * eased;
    }

    /** Knuth's 64-bit congruential generator, of which only the high half is used. */
    private void draw() {
        for (int i = 0; i < to.length; i++) {
            state = state * 6364136223846793005L + 1442695040888963407L;
            from[i] = to[i];
            to[i] = UNIT_DEVIATION * (int) (state >> 32);
        }
    }

    double at(int index) {
        return fromWeight * from[index] + toWeight * to[index];
    }
}
