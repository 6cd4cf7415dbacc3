package presetatlas.synth;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import presetatlas.catalog.Instruments;
import presetatlas.preset.Preset;

/** What any engine owes the synth, whatever its values. */
public abstract class EngineChecks {
    protected final Instrument instrument;
    private final double highestPeak;

    /** @param highestPeak the most that a voice may put out, ahead of the limiter */
    protected EngineChecks(String id, double highestPeak) {
        instrument = Instruments.byId(id);
        this.highestPeak = highestPeak;
    }

    /** The defaults with changes such as "order=5 teeth=0.5". */
    protected final Preset patch(String changes) {
        return Sounds.patch(instrument.schema().defaults(), changes);
    }

    /** A third of the values lie at an end of their range. */
    private double[] anyValues(Random random) {
        return instrument.schema().parameters().stream()
                .mapToDouble(parameter -> parameter.atTravel(1.5 * random.nextDouble() - 0.25))
                .toArray();
    }

    @Test
    void anyValuesKeyAndRateGiveABoundedSoundEvenAsTheyChange() {
        Random random = new Random(1);
        for (int trial = 0; trial < 150; trial++) {
            VoiceSlot slot = instrument.newSlot(new int[] {8_000, 48_000, 192_000}[trial % 3]);
            slot.start(anyValues(random), 0, random.nextInt(128), 127, trial);
            for (int block = 0; block < 120; block++) {
                if (block == 60) {
                    slot.aimAt(anyValues(random), 2);
                }
                float[] left = new float[Voice.BLOCK];
                float[] right = new float[Voice.BLOCK];
                slot.addTo(left, right);
                assertThat(Math.max(Sounds.peak(left), Sounds.peak(right))).isBetween(0.0, highestPeak);
            }
        }
    }

    @Test
    void aVoiceForgetsItsLastNoteAndAllocatesNothing() {
        ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
        double[] values = patch("").toArray();
        double[] others = anyValues(new Random(2));
        VoiceSlot slot = instrument.newSlot(Sounds.RATE);
        float[][] sums = new float[3][Voice.BLOCK];
        float[] right = new float[Voice.BLOCK];
        long[] bytes = new long[sums.length];
        for (int note = 0; note < sums.length; note++) {
            long before = threads.getCurrentThreadAllocatedBytes();
            slot.start(values, 0, 60, 100, 1);
            for (int block = 0; block < 200; block++) {
                if (block == 100) {
                    slot.aimAt(others, 1);
                }
                slot.addTo(sums[note], right);
            }
            bytes[note] = threads.getCurrentThreadAllocatedBytes() - before;
        }
        assertThat(Sounds.peak(sums[0])).isPositive();
        assertThat(sums[2]).isEqualTo(sums[0]);
        assertThat(Math.min(bytes[1], bytes[2])).isZero();
    }

    /** The power of the bins from {@code first} to {@code last}. */
    protected static double power(double[] spectrum, int first, int last) {
        return IntStream.rangeClosed(first, last)
                .mapToDouble(bin -> spectrum[bin] * spectrum[bin])
                .sum();
    }
}
