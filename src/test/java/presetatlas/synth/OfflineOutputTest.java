package presetatlas.synth;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class OfflineOutputTest {
    @Test
    void noSamplePassesTheCeilingWhereverAPeakComes() {
        Random random = new Random(1);
        for (int trial = 0; trial < 200; trial++) {
            float[] samples = new float[1 + random.nextInt(300)];
            for (int i = 0; i < samples.length; i++) {
                samples[i] = (float) (random.nextGaussian() * (random.nextInt(20) == 0 ? 30 : 0.1));
            }
            float[] limited = OfflineOutput.finish(8000, samples, samples, 1).right();
            assertThat(limited).hasSameSizeAs(samples);
            assertThat(IntStream.range(0, limited.length)
                            .mapToDouble(i -> Math.abs(limited[i]))
                            .max()
                            .orElseThrow())
                    .isLessThanOrEqualTo(Limiter.CEILING);
        }
    }

    @Test
    void samplesThatAreNoSoundAreRefused() {
        for (float fault : new float[] {Float.NaN, Float.NEGATIVE_INFINITY, 1e9f}) {
            assertThatIllegalArgumentException()
                    .isThrownBy(() -> OfflineOutput.finish(8000, new float[2], new float[] {0, fault}, 1));
        }
    }
}
