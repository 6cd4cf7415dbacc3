package presetatlas.synth;

/** A first-order high-pass on both channels, which takes away a running mean. */
final class DcFilter {
    /** No sum of voices comes near this. Beyond it an engine has gone wrong, and the sample is dropped. */
    static final float ABSURD = 1e4f;

    /** Takes 0.7% from a partial at 50 Hz. */
    private static final double CORNER_HERTZ = 6;

    private final float keep;
    private float leftOffset;
    private float rightOffset;

    DcFilter(int sampleRate) {
        keep = keep(sampleRate);
    }

    /** The share of the mean that outlasts a frame. */
    static float keep(int sampleRate) {
        return (float) Math.exp(-2 * Math.PI * CORNER_HERTZ / sampleRate);
    }

    /** Left to decay, a mean would become subnormal, which is slow. */
    static float settled(float mean) {
        return Math.abs(mean) < 1e-7f ? 0 : mean;
    }

    /** Filters a block, and returns the peak that is left. Each mean waits on its last value, so the two run together. */
    float process(float[] left, float[] right) {
        float leftMean = settled(leftOffset);
        float rightMean = settled(rightOffset);
        float share = 1 - keep;
        // Magnitudes are ordered as their bits are, and the greater of two ints is found without a branch.
        int peak = 0;
        for (int i = 0; i < Voice.BLOCK; i++) {
            float leftSample = Math.abs(left[i]) < ABSURD ? left[i] : 0;
            float rightSample = Math.abs(right[i]) < ABSURD ? right[i] : 0;
            leftMean = keep * leftMean + share * leftSample;
            rightMean = keep * rightMean + share * rightSample;
            float newLeft = leftSample - leftMean;
            float newRight = rightSample - rightMean;
            left[i] = newLeft;
            right[i] = newRight;
            peak = Math.max(peak, Math.max(magnitudeBits(newLeft), magnitudeBits(newRight)));
        }
        leftOffset = leftMean;
        rightOffset = rightMean;
        return Float.intBitsToFloat(peak);
    }

    private static int magnitudeBits(float sample) {
        return Float.floatToRawIntBits(sample) & Integer.MAX_VALUE;
    }
}
