package presetatlas.synth.output;

/** Chooses the device's buffer: short at first, doubled when underruns keep being heard, halved after a calm spell. */
final class BufferPolicy {
    /** 171 ms at 48 kHz. */
    static final int MAX_FRAMES = 8192;

    /** A lone underrun is a hiccup elsewhere in the system, and not worth more latency. */
    private static final int UNDERRUNS_TO_GROW = 3;

    private static final double MEMORY_SECONDS = 30;

    /** How long the device must have coped before a shorter buffer is tried. */
    private static final double CALM_SECONDS = 60;

    private final int shortest;
    private int frames;
    private int seen;
    private int recent;
    private double lastHeard;
    private double calmSince;

    BufferPolicy(int shortest) {
        this.shortest = shortest;
        frames = shortest;
    }

    int frames() {
        return frames;
    }

    /**
     * Says whether to open the device anew with another {@link #frames()}.
     *
     * @param underruns the count of the open device
     * @param sounding whether anything has played lately; in silence neither an underrun nor a reopening is heard
     */
    boolean changes(int underruns, boolean sounding, double nowSeconds) {
        int fresh = underruns - seen;
        seen = underruns;
        if (fresh > 0) {
            calmSince = nowSeconds;
        }
        if (fresh > 0 && sounding) {
            recent = (nowSeconds - lastHeard > MEMORY_SECONDS ? 0 : recent) + fresh;
            lastHeard = nowSeconds;
            return recent >= UNDERRUNS_TO_GROW
                    && frames < MAX_FRAMES
                    && change(Math.min(MAX_FRAMES, frames * 2), nowSeconds);
        }
        return !sounding
                && nowSeconds - calmSince > CALM_SECONDS
                && frames > shortest
                && change(Math.max(shortest, frames / 2), nowSeconds);
    }

    private boolean change(int length, double nowSeconds) {
        frames = length;
        seen = 0;
        recent = 0;
        calmSince = nowSeconds;
        return true;
    }
}
