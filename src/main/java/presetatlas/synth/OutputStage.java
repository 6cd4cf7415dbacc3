package presetatlas.synth;

/** DC removal and then the limiter, for live sound. It is one block late, which lets the limiter look ahead. */
final class OutputStage {
    private final float[] delayedLeft = new float[Voice.BLOCK];
    private final float[] delayedRight = new float[Voice.BLOCK];
    private final float[] spare = new float[Voice.BLOCK];
    private final DcFilter dc;
    private final Limiter limiter;

    OutputStage(int sampleRate) {
        dc = new DcFilter(sampleRate);
        limiter = new Limiter(sampleRate);
    }

    /** Takes one block, and leaves the block before it, finished, in the same arrays. */
    void process(float[] left, float[] right) {
        limiter.process(dc.process(left, right), delayedLeft, delayedRight, 0);
        exchange(delayedLeft, left);
        exchange(delayedRight, right);
    }

    private void exchange(float[] delayed, float[] block) {
        System.arraycopy(block, 0, spare, 0, Voice.BLOCK);
        System.arraycopy(delayed, 0, block, 0, Voice.BLOCK);
        System.arraycopy(spare, 0, delayed, 0, Voice.BLOCK);
    }
}
