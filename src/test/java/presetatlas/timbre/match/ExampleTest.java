package presetatlas.timbre.match;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.util.List;
import java.util.OptionalInt;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import presetatlas.catalog.Instruments;
import presetatlas.format.Builtins;
import presetatlas.math.Pitch;
import presetatlas.preset.Library;
import presetatlas.preset.Preset;
import presetatlas.progress.Progress;
import presetatlas.synth.Note;
import presetatlas.testing.SharedData;

class ExampleTest {
    private static final int RATE = 24_000;

    private final Random random = new Random(1);

    private static float[] sound(double seconds, DoubleUnaryOperator atTime) {
        float[] samples = new float[(int) (seconds * RATE)];
        for (int i = 0; i < samples.length; i++) {
            samples[i] = (float) atTime.applyAsDouble((double) i / RATE);
        }
        return samples;
    }

    private static double tone(double key, double time) {
        double phase = 2 * Math.PI * Pitch.hertz(key) * time;
        return 0.3 * Math.sin(phase) + 0.2 * Math.sin(2 * phase) + 0.1 * Math.sin(3 * phase);
    }

    private static float[] played(Preset preset, int key, double seconds) {
        return Instruments.byId(preset.schema().id())
                .render(preset, Note.of(key, 100, 0.7 * seconds, seconds), RATE)
                .mono();
    }

    /** The level is in dB from the note's peak. Hiss and hum go on under the note. */
    private Example behind(String kind, double decibels, double lead, float[] note) {
        double level = AlignedSound.peak(note) * Math.pow(10, decibels / 20);
        int start = (int) (lead * RATE);
        float[] samples = sound(
                (start + note.length + 0.5) / RATE,
                time -> level
                        * switch (kind) {
                            case "hiss" -> random.nextGaussian();
                            case "hiss that stops" -> time < lead ? random.nextGaussian() : 0;
                            case "hum" -> Math.sin(2 * Math.PI * 50 * time) + Math.sin(2 * Math.PI * 150 * time);
                            default -> time < lead - 0.1 && time % 0.17 < 0.002 ? 1 : 0;
                        });
        for (int i = 0; i < note.length; i++) {
            samples[start + i] += note[i];
        }
        return Example.of(kind, samples, RATE);
    }

    @ParameterizedTest
    @CsvSource({"hiss, -45", "hiss, -22", "hiss that stops, -25", "hum, -40", "hum, -22", "clicks, -20", "clicks, 6"})
    void findsAPluckAPadAndADrumBehindNoise(String kind, double decibels) {
        float[] pluck = sound(1, time -> tone(57.2, time) * Math.exp(-4 * time));
        float[] pad = sound(2, time -> tone(64, time) * Math.min(1, time));
        float[] drum = sound(0.5, time -> (random.nextDouble() - 0.5) * Math.exp(-25 * time));
        for (double lead : new double[] {0.3, 1.01, 6}) {
            Example plucked = behind(kind, decibels, lead, pluck);
            assertThat(plucked.seconds()).isCloseTo(1, within(0.005));
            assertThat(plucked.pitch().orElseThrow()).isCloseTo(57.2, within(0.02));
            assertThat(behind(kind, decibels, lead, pad).seconds()).isCloseTo(2, within(0.1));
            assertThat(behind(kind, decibels, lead, drum).seconds()).isCloseTo(0.5, within(0.005));
        }
    }

    @Test
    void aBurstOrAClickMayBeTheSound() {
        float[] tick = sound(0.4, time -> time < 0.004 ? Math.cos(9000 * time) : 0);
        assertThat(Example.of("tick", tick, RATE).seconds()).isEqualTo(0.4);
        assertThat(behind("hiss", -40, 1, tick).seconds()).isCloseTo(0.4, within(0.002));
        float[] wind = sound(2, time -> (random.nextDouble() - 0.5) * Math.min(1, time));
        assertThat(Example.of("wind", wind, RATE).skippedSeconds()).isZero();
    }

    @Test
    void aQuietFirstStageBelongsToTheNote() {
        float[] swell = sound(2, time -> tone(60, time) * (time < 1 ? 0.05 : 1));
        assertThat(Example.of("swell", swell, RATE).seconds()).isCloseTo(2, within(0.005));
    }

    @ParameterizedTest
    @ValueSource(strings = {"fm6", "dx7"})
    void noCleanBundledPresetIsCut(String id) {
        for (Preset preset : Builtins.library(id).presets()) {
            assertThat(Example.of("clean", played(preset, 40 + random.nextInt(40), 1.5), RATE)
                            .skippedSeconds())
                    .as(preset.name())
                    .isZero();
        }
    }

    @Test
    void tellsTheCentsOnAnyKey() {
        for (int trial = 0; trial < 60; trial++) {
            int key = 28 + random.nextInt(70);
            int cents = random.nextInt(93) - 46;
            Example example = Example.of("tone", sound(0.5, time -> tone(key + cents / 100.0, time)), RATE);
            assertThat(example.likelyKey()).isEqualTo(key);
            assertThat(example.cents().orElseThrow()).isCloseTo(cents, within(2));
        }
        assertThat(behind("hiss", -30, 0.8, sound(1.5, time -> tone(57.23, time)))
                        .describe())
                .isEqualTo("Sounds at A3 (223 Hz), 23 cents sharp, 1.5 s after 0.8 s of noise");
        assertThat(Example.of("tone", sound(1, time -> tone(68.7, time)), RATE).describe())
                .isEqualTo("Sounds at A4 (432 Hz), 30 cents flat, 1.0 s");
        assertThat(Example.of("tone", sound(1, time -> tone(69, time)), RATE).describe())
                .isEqualTo("Sounds at A4 (440 Hz), 1.0 s");
    }

    private static Match best(Example example, List<Preset> presets) {
        return Matcher.of(example, presets.get(0).schema(), OptionalInt.empty())
                .nearest(presets, Progress.NONE)
                .get(0);
    }

    @Test
    void noiseUnderTheNoteDoesNotKeepAPresetFromIt() {
        Preset preset = Builtins.library("dx7").get(3);
        float[] note = played(preset, 67, 0.7);
        for (Example example : List.of(behind("hiss", -30, 0.5, note), behind("hum", -25, 0.5, note))) {
            Match match = best(example, List.of(preset));
            assertThat(match.note().key()).as(example.name()).isEqualTo(67);
            assertThat(match.distance()).as(example.name()).isLessThan(0.6);
        }
    }

    @ParameterizedTest
    @ValueSource(doubles = {-0.4, 0.3})
    void aDetunedNoteIsNearBothItselfAndTheNoteInTune(double off) {
        float[] detuned = sound(1, time -> tone(81 + off, time) * Math.exp(-4 * time));
        float[] inTune = sound(1, time -> tone(81, time) * Math.exp(-4 * time));
        AlignedSound own = AlignedSound.of(detuned, RATE, 1);
        AlignedSound tuned = AlignedSound.of(inTune, RATE, 1);
        Example example = Example.of("detuned", detuned, RATE);
        assertThat(example.distance(tuned)).isLessThan(own.print().distance(tuned.print()) / 3);
        assertThat(example.distance(own)).isLessThan(0.05);
    }

    @ParameterizedTest
    @CsvSource({"hiss-first.wav, Thumb Piano, 57", "click-first.wav, Silk Koto, 62", "offset.aiff, Thumb Piano, 57"})
    void matchesTheReferenceRecordings(String file, String name, int key) throws IOException {
        Library library = Builtins.library("fm6");
        Match match = best(Example.read(SharedData.path("cases/" + file)), library.presets());
        assertThat(match.preset().name()).isEqualTo(name);
        assertThat(match.note().key()).isEqualTo(key);
    }
}
