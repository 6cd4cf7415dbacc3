package presetatlas.synth;

/**
 * Computes up to {@link Instrument#BATCH} voices of one engine in the lanes of vectors, and leaves their frames side by
 * side, so that what follows can use vectors too. Each voice's samples are those of {@link Voice#render}, and must be
 * finite. It belongs to one thread, and never allocates, locks or waits.
 */
public interface Abreast {
    /** The floats in one frame: the left sample of every lane, and then the right. */
    int ROW = 2 * Instrument.BATCH;

    /** Fewer voices than this are quicker one by one. */
    int FEWEST = 3;

    /** Whether the other methods may be called. Once it is true, it stays so. */
    boolean ready();

    /** Gives a lane the next block of a voice. As {@link Voice#render}, it returns false if that is silent. */
    boolean add(int lane, Voice voice, double hertz);

    /** Overwrites {@code frames} with {@link Voice#BLOCK} rows. A lane that was given no sound is silent. */
    void finish(float[] frames);

    /** Copies one lane of a block into both arrays, from index {@code at} on. */
    static void unpick(float[] frames, int lane, float[] left, float[] right, int at) {
        unpick(frames, lane, left, at);
        unpick(frames, Instrument.BATCH + lane, right, at);
    }

    /** Written out, the indices differ by constants, and their bounds are checked once for all. */
    private static void unpick(float[] frames, int first, float[] into, int at) {
        for (int t = 0; t < Voice.BLOCK; t += 8) {
            int from = first + t * ROW;
            int to = at + t;
            into[to + 7] = frames[from + 7 * ROW];
            into[to + 0] = frames[from + 0 * ROW];
            into[to + 1] = frames[from + 1 * ROW];
            into[to + 2] = frames[from + 2 * ROW];
            into[to + 3] = frames[from + 3 * ROW];
            into[to + 4] = frames[from + 4 * ROW];
            into[to + 5] = frames[from + 5 * ROW];
            into[to + 6] = frames[from + 6 * ROW];
        }
    }
}
