package presetatlas.synth;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static presetatlas.synth.Sounds.FM6;
import static presetatlas.synth.Sounds.RATE;
import static presetatlas.synth.Sounds.part;
import static presetatlas.synth.Sounds.patch;
import static presetatlas.synth.Sounds.peak;
import static presetatlas.synth.Sounds.spectrum;

import java.util.Arrays;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import presetatlas.preset.Preset;
import presetatlas.testing.Samples;

class OutputStageTest {
    private static float[] process(double seconds, IntToDoubleFunction signal) {
        OutputStage stage = new OutputStage(RATE);
        float[] out = new float[(int) (seconds * RATE)];
        float[] block = new float[Voice.BLOCK];
        for (int at = 0; at < out.length; at += Voice.BLOCK) {
            for (int i = 0; i < Voice.BLOCK; i++) {
                block[i] = (float) signal.applyAsDouble(at + i);
            }
            stage.process(block, new float[Voice.BLOCK]);
            System.arraycopy(block, 0, out, at, Voice.BLOCK);
        }
        return out;
    }

    private static double tone(double hertz, int frame) {
        return Math.sin(2 * Math.PI * hertz * frame / RATE);
    }

    /** A blend far outside the triangle: most values are at one of their bounds. */
    private static Preset wildPreset(Random random) {
        Preset inside = Samples.randomPreset(FM6.schema(), "wild", random);
        double[] values = inside.toArray();
        Arrays.setAll(values, i -> values[i] + 1e9 * (random.nextInt(3) - 1));
        return inside.withValues(values);
    }

    @ParameterizedTest
    @CsvSource({"28,0", "57,0", "57,1", "96,0"})
    void sixCarriersAtFullLevelPassUntouched(int key, double stereo) {
        Preset six = patch("level.2=1 level.3=1 level.4=1 level.5=1 level.6=1 ampEnv.attack=0 stereo=" + stereo);
        float[] loud = FM6.render(six, Note.of(key, 127, 1, 0.3), RATE).left();
        float[] soft = FM6.render(six, Note.of(key, 1, 1, 0.3), RATE).left();
        for (int i = 0; i < loud.length; i++) {
            soft[i] = loud[i] - 127 * soft[i];
        }
        assertThat(peak(loud)).isGreaterThan(0.65);
        assertThat(peak(soft)).isLessThan(1e-4);
    }

    @Test
    void aLoudChordIsTurnedDownAndNotDistorted() {
        float[] sound = process(1.5, i -> 4 * (tone(110, i) + tone(165, i)));
        double[] bins = spectrum(part(sound, 0.5, 1.5));
        assertThat(peak(sound)).isBetween(0.85, 0.9);
        Arrays.fill(bins, 109, 112, 0);
        Arrays.fill(bins, 164, 167, 0);
        assertThat(Arrays.stream(bins).max().orElseThrow()).isLessThan(0.001);
    }

    @Test
    void theGainRecoversAfterABurst() {
        float[] sound = process(1.6, i -> (i / 480 == 5 ? 90 : 0.5) * tone(1000, i));
        assertThat(peak(sound)).isLessThanOrEqualTo(Limiter.CEILING);
        assertThat(peak(part(sound, 1.5, 1.6))).isCloseTo(0.5, within(0.001));
    }

    @Test
    void aBrokenEngineLeavesNoTrace() {
        double[] junk = {Double.NaN, Double.POSITIVE_INFINITY, -1e30};
        float[] sound = process(0.2, i -> i < 300 ? junk[i % 3] : 0.5 * tone(1000, i));
        assertThat(peak(sound)).isCloseTo(0.5, within(0.01));
    }

    @Property(tries = 25, seed = "1")
    void wildChordsAreFiniteAndBounded(@ForAll long seed) {
        Random random = new Random(seed);
        LiveSynth synth = new LiveSynth(random.nextBoolean() ? Audio.MIN_RATE : RATE, FM6);
        float[] left = new float[500];
        float[] right = new float[500];
        for (int i = 0; i < 8; i++) {
            synth.preset(wildPreset(random));
            synth.bend(30 * random.nextGaussian());
            random.ints(8, 0, 128).forEach(key -> synth.note(key, 127));
            synth.render(left, right, left.length);
            assertThat(Math.max(peak(left), peak(right))).isBetween(0.0, (double) Limiter.CEILING);
        }
    }

    /** The output stage hides an engine's NaN, so this looks at the voice itself. */
    @Property(tries = 200, seed = "2")
    void theEngineItselfIsFinite(@ForAll long seed) {
        Random random = new Random(seed);
        VoiceSlot slot = FM6.newSlot(Audio.MIN_RATE);
        slot.start(wildPreset(random).toArray(), 0, random.nextInt(128), 127, 1);
        for (int block = 0; block < 120; block++) {
            if (block == 40) {
                slot.aimAt(wildPreset(random).toArray(), 48);
            } else if (block == 80) {
                slot.release();
            }
            float[] left = new float[Voice.BLOCK];
            slot.addTo(left, new float[Voice.BLOCK]);
            assertThat(peak(left)).isBetween(0.0, 3.01);
        }
    }

    @Property(tries = 25, seed = "3")
    void steadyNotesAreFreeOfDc(@ForAll long seed) {
        Random random = new Random(seed);
        // Operators at one frequency that modulate each other have a sideband at 0 Hz.
        Preset preset = patch("level.2=1 pm.1.1=" + (1 + random.nextDouble()) + " pm.2.1=" + 3 * random.nextDouble());
        float[] sound = FM6.render(preset, Note.of(45 + random.nextInt(50), 127, 9, 0.8), RATE)
                .left();
        assertThat(spectrum(part(sound, 0.3, 0.8))[0]).isLessThan(2e-4);
    }
}
