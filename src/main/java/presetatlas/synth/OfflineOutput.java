package presetatlas.synth;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.Arrays;
import java.util.List;
import org.apiguardian.api.API;

/** Gives a note from elsewhere the DC removal and the limiter that those of the bundled engines have. */
@API(status = INTERNAL)
public final class OfflineOutput {
    private OfflineOutput() {}

    /**
     * @param gain a factor, which comes before the limiter
     * @throws IllegalArgumentException if a sample is not a number, or is beyond any that a working synth gives
     */
    public static Audio finish(int sampleRate, float[] left, float[] right, float gain) {
        int frames = left.length;
        int padded = (frames / Voice.BLOCK + 2) * Voice.BLOCK;
        float[] wholeLeft = Arrays.copyOf(left, padded);
        float[] wholeRight = Arrays.copyOf(right, padded);
        float[] blockLeft = new float[Voice.BLOCK];
        float[] blockRight = new float[Voice.BLOCK];
        DcFilter dc = new DcFilter(sampleRate);
        Limiter limiter = new Limiter(sampleRate);
        for (int at = 0; at < padded; at += Voice.BLOCK) {
            take(wholeLeft, at, gain, blockLeft);
            take(wholeRight, at, gain, blockRight);
            float peak = dc.process(blockLeft, blockRight);
            // The limiter is a block behind. Its first turn is on the start, which is then overwritten.
            limiter.process(peak, wholeLeft, wholeRight, Math.max(0, at - Voice.BLOCK));
            System.arraycopy(blockLeft, 0, wholeLeft, at, Voice.BLOCK);
            System.arraycopy(blockRight, 0, wholeRight, at, Voice.BLOCK);
        }
        return new Audio(Audio.checkedRate(sampleRate), frames, List.of(wholeLeft), List.of(wholeRight));
    }

    private static void take(float[] whole, int at, float gain, float[] block) {
        for (int i = 0; i < Voice.BLOCK; i++) {
            float sample = whole[at + i];
            if (!(Math.abs(sample) < DcFilter.ABSURD)) {
                throw new IllegalArgumentException(
                        Float.isFinite(sample)
                                ? "its output ran away, far beyond full scale"
                                : "it gave samples that are not numbers (" + sample + ")");
            }
            block[i] = sample * gain;
        }
    }
}
