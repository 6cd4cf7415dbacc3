package presetatlas.synth;

/**
 * Turns the gain of both channels down rather than bending the wave, so a loud chord stays clean. It looks one block
 * ahead, and so the gain is down before a peak arrives.
 */
final class Limiter {
    /** Up to this peak the gain is exactly 1. */
    static final float KNEE = 0.82f;

    /** No sample passes this, about 1 dB under full scale. */
    static final float CEILING = 0.9f;

    /** Longer than half a period of the lowest audible note, so that the gain does not follow the wave. */
    private static final double HOLD_SECONDS = 0.04;

    private static final double RECOVERY_SECONDS = 0.12;

    private final int holdBlocks;
    private final double recovery;
    private double gain = 1;
    private double allowedBefore = 1;
    private int holdLeft;

    Limiter(int sampleRate) {
        holdBlocks = (int) (HOLD_SECONDS * sampleRate / Voice.BLOCK);
        recovery = 1 - Math.exp(-Voice.BLOCK / (RECOVERY_SECONDS * sampleRate));
    }

    /** Given the peak of a block, limits the block before it, which starts at index {@code at}. */
    void process(float peakAhead, float[] left, float[] right, int at) {
        double allowed = allowedGain(peakAhead);
        double limit = allowed < allowedBefore ? allowed : allowedBefore;
        allowedBefore = allowed;
        if (limit == 1 && gain == 1) {
            return;
        }
        double next = gain;
        if (limit < 1 && limit <= gain * 1.02) {
            holdLeft = holdBlocks;
        } else if (holdLeft > 0) {
            holdLeft--;
        } else {
            next = gain > 0.9999 ? 1 : gain + recovery * (1 - gain);
        }
        next = Math.min(next, limit);
        float step = (float) ((next - gain) / Voice.BLOCK);
        for (int i = 0; i < Voice.BLOCK; i++) {
            float factor = (float) gain + step * i;
            left[at + i] *= factor;
            right[at + i] *= factor;
        }
        gain = next;
    }

    private static double allowedGain(float peak) {
        if (peak <= KNEE) {
            return 1;
        }
        // The margin covers the rounding of the ramp.
        double room = CEILING - KNEE - 1e-3;
        return (KNEE + room * Math.tanh((peak - KNEE) / room)) / peak;
    }
}
