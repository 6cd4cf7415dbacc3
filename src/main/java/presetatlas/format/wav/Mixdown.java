package presetatlas.format.wav;

import java.util.Arrays;
import presetatlas.format.FormatException;
import presetatlas.format.internal.Limits;

/**
 * Takes frames from a decoder until it has enough, and gives the mean of the channels, or where they cancel, their mean
 * with every other one inverted. Digital silence at the start is dropped.
 */
final class Mixdown {
    private static final int MIN_RATE = 4_000;
    private static final int MAX_RATE = 768_000;
    private static final int MAX_CHANNELS = 256;
    /** Of all channels together. A small compressed file can hold years of silence. */
    private static final long MAX_SILENT_SAMPLES = 1L << 29;
    /** The plain mean is given up when it has this many times less power than the other. */
    private static final double CANCELLED = 10;

    final int rate;
    final int channels;
    private final SoundBytes source;
    private final int most;
    private float[] together = new float[MIN_RATE];
    private float[] opposed = new float[MIN_RATE];
    private double balance;
    private int frames;
    private long silentFrames;

    Mixdown(SoundBytes source, double rate, int channels) throws FormatException {
        if (!(rate >= MIN_RATE && rate <= MAX_RATE) || channels < 1 || channels > MAX_CHANNELS) {
            throw new FormatException(
                    source.name,
                    "header",
                    Math.round(rate) + " Hz in " + channels + " channels is outside what can be read: " + MIN_RATE
                            + " to " + MAX_RATE + " Hz in up to " + MAX_CHANNELS);
        }
        this.source = source;
        this.rate = (int) Math.round(rate);
        this.channels = channels;
        most = AudioFile.MOST_SECONDS * this.rate;
    }

    /** A signed sample of so many bits, scaled so that both of its extremes are full scale. */
    static float scaled(int sample, int bits) {
        long full = 1L << (bits - 1);
        return (float) sample / (float) (sample > 0 ? full - 1 : full);
    }

    boolean isFull() {
        return frames == most;
    }

    /** Takes {@code count} samples of each channel, from {@code from} on. */
    void add(float[][] block, int[] from, int count) throws FormatException {
        for (int i = 0; i < count && !isFull(); i++) {
            float sum = 0;
            float difference = 0;
            for (int channel = 0; channel < channels; channel++) {
                float share = block[channel][from[channel] + i] / channels;
                sum += share;
                difference += channel % 2 == 0 ? share : -share;
            }
            add(sum, difference);
        }
    }

    void add(float[][] block, int count) throws FormatException {
        add(block, new int[channels], count);
    }

    private void add(float sum, float difference) throws FormatException {
        if (!Float.isFinite(sum) || !Float.isFinite(difference)) {
            throw source.damaged("it has samples that are not numbers");
        }
        if (frames == 0 && sum == 0 && difference == 0) {
            if (++silentFrames * channels > MAX_SILENT_SAMPLES) {
                throw new FormatException(
                        source.name,
                        "the first " + Limits.figure(silentFrames / rate) + " seconds are silent; trim them");
            }
            return;
        }
        if (frames == together.length) {
            together = Arrays.copyOf(together, Math.min(most, 2 * frames));
            opposed = Arrays.copyOf(opposed, together.length);
        }
        together[frames] = sum;
        opposed[frames++] = difference;
        balance += CANCELLED * sum * sum - (double) difference * difference;
    }

    /** The error for a fault just after what has been taken. */
    FormatException damagedHere(String format) {
        return source.damaged("the " + format + " data cannot be decoded after "
                + Limits.figure(1000 * (silentFrames + frames) / rate) + " ms");
    }

    float[] samples() {
        return Arrays.copyOf(balance >= 0 ? together : opposed, frames);
    }
}
