package presetatlas.synth;

import java.util.List;

/** A rendered stereo sound. Full scale is ±1. Every array that it returns is the caller's own. */
public final class Audio {
    /** The lowest sample rate at which the synth runs, in Hz. */
    public static final int MIN_RATE = 8_000;

    /** The highest sample rate at which the synth runs, in Hz. */
    public static final int MAX_RATE = 192_000;

    private final int sampleRate;
    private final int frames;
    private final List<float[]> left;
    private final List<float[]> right;

    /** Each channel is in pieces, which together may run past the end. */
    Audio(int sampleRate, int frames, List<float[]> left, List<float[]> right) {
        this.sampleRate = sampleRate;
        this.frames = frames;
        this.left = left;
        this.right = right;
    }

    /**
     * A copy of two channels. A mono sound gives the same array for both.
     *
     * @throws IllegalArgumentException if the rate is out of range, the channels are empty or of different lengths, or
     *     a sample is not a finite number
     */
    public static Audio of(int sampleRate, float[] left, float[] right) {
        if (left.length == 0 || left.length != right.length) {
            throw new IllegalArgumentException(
                    "channels must have the same length above 0, not " + left.length + " and " + right.length);
        }
        for (int i = 0; i < left.length; i++) {
            if (!Float.isFinite(left[i]) || !Float.isFinite(right[i])) {
                throw new IllegalArgumentException("frame " + i + " is not a finite number");
            }
        }
        return new Audio(checkedRate(sampleRate), left.length, List.of(left.clone()), List.of(right.clone()));
    }

    static int checkedRate(int sampleRate) {
        if (sampleRate < MIN_RATE || sampleRate > MAX_RATE) {
            throw new IllegalArgumentException(
                    "rate must be from " + MIN_RATE + " to " + MAX_RATE + " Hz, not " + sampleRate);
        }
        return sampleRate;
    }

    /** In Hz. */
    public int sampleRate() {
        return sampleRate;
    }

    public int frames() {
        return frames;
    }

    public float[] left() {
        return joined(left);
    }

    public float[] right() {
        return joined(right);
    }

    /** The mean of both channels. */
    public float[] mono() {
        float[] mono = left();
        int at = 0;
        for (float[] piece : right) {
            int count = Math.min(piece.length, frames - at);
            for (int i = 0; i < count; i++) {
                mono[at + i] = 0.5f * (mono[at + i] + piece[i]);
            }
            at += count;
        }
        return mono;
    }

    private float[] joined(List<float[]> pieces) {
        float[] whole = new float[frames];
        int at = 0;
        for (float[] piece : pieces) {
            int count = Math.min(piece.length, frames - at);
            System.arraycopy(piece, 0, whole, at, count);
            at += count;
        }
        return whole;
    }
}
