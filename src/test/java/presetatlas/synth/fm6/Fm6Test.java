package presetatlas.synth.fm6;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static presetatlas.synth.Sounds.FM6;
import static presetatlas.synth.Sounds.RATE;
import static presetatlas.synth.Sounds.UNIT;
import static presetatlas.synth.Sounds.hertz;
import static presetatlas.synth.Sounds.level;
import static presetatlas.synth.Sounds.part;
import static presetatlas.synth.Sounds.patch;
import static presetatlas.synth.Sounds.peak;
import static presetatlas.synth.Sounds.sharpestCorner;
import static presetatlas.synth.Sounds.spectrum;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import presetatlas.format.Builtins;
import presetatlas.preset.Interchangeable;
import presetatlas.preset.Preset;
import presetatlas.synth.Audio;
import presetatlas.synth.Note;
import presetatlas.synth.parts.Sine;
import presetatlas.testing.Samples;

class Fm6Test {
    /** 3,520 Hz, at which a millisecond holds enough cycles to read a level. */
    private static final int HIGH = 105;

    private static float[] play(String changes, int key, double hold, double length) {
        return FM6.render(patch(changes), Note.of(key, 127, hold, length), RATE).left();
    }

    @Test
    void theSineIsAccurate() {
        for (float cycles = -1; cycles < 1; cycles += 1e-4f) {
            assertThat((double) Sine.of(cycles)).isCloseTo(Math.sin(2 * Math.PI * cycles), within(2e-6));
        }
    }

    @ParameterizedTest
    @CsvSource({"69,1,0,48000,440", "21,1,0,44100,27.5", "57,0.5,0,8000,110", "57,3,0.25,192000,825"})
    void pitchFollowsKeyAndRatioAtAnyRate(int key, double coarse, double fine, int rate, double expected) {
        Audio audio = FM6.render(patch("coarse.1=" + coarse + " fine.1=" + fine), Note.of(key, 100, 9, 1), rate);
        float[] steady = part(audio.left(), 0.3 * rate / RATE, 1.0 * rate / RATE);
        assertThat(hertz(steady) * rate / RATE).isCloseTo(expected, withinPercentage(0.002));
    }

    @Test
    void sidebandsAreBesselFunctionsOfTheIndex() {
        double[] bins = spectrum(part(play("coarse.1=10 pm.1.4=2", 57, 9, 1.2), 0.2, 1.2));
        double[] bessel = {0.223891, 0.576725, 0.352834, 0.128943, 0.033996};
        for (int k = -4; k <= 4; k++) {
            assertThat(bins[2200 + 220 * k] / UNIT).isCloseTo(bessel[Math.abs(k)], within(1e-3));
        }
    }

    @Test
    void velocityScalesLoudness() {
        assertThat(peak(FM6.render(patch(""), Note.of(69, 32, 1, 0.3), RATE).left()))
                .isCloseTo(UNIT * 32 / 127, withinPercentage(0.5));
    }

    /** Halfway through a segment, SuperCollider's {@code Env} has gone 1 / (1 + e^(curve / 2)) of the way. */
    @ParameterizedTest
    @CsvSource({"0,0.5", "-4,0.880797", "4,0.119203"})
    void bothEnvelopesCurveAsSuperCollidersDo(double curve, double half) {
        String shape = "X.attack=0.2 X.decay=0.4 X.sustain=0.5 X.release=0.2 X.curve=" + curve;
        float[] amp = play(shape.replace("X", "ampEnv"), HIGH, 0.8, 1.2);
        float[] mod =
                play(shape.replace("X", "modEnv") + " envAmount.1=1 ampEnv.release=10 ampEnv.curve=5", HIGH, 0.8, 1.2);
        double[][] points = {{0.1, half}, {0.2, 1}, {0.4, 1 - half / 2}, {0.7, 0.5}, {0.9, (1 - half) / 2}, {1.1, 0}};
        for (double[] point : points) {
            assertThat(level(amp, point[0])).isCloseTo(point[1], within(0.012));
            assertThat(level(mod, point[0])).isCloseTo(point[1], within(0.012));
            assertThat(Fm6Shapes.envelope(0.2, 0.4, 0.5, 0.2, curve, 0.8, point[0]))
                    .isCloseTo(point[1], within(1e-6));
        }
    }

    @Test
    void aNoteLetGoInItsAttackFallsFromWhereItIs() {
        float[] sound = play("ampEnv.attack=1 ampEnv.release=0.2", HIGH, 0.4, 0.7);
        assertThat(level(sound, 0.5)).isCloseTo(0.2, within(0.005));
        assertThat(Fm6Shapes.envelope(1, 0.3, 1, 0.2, 0, 0.4, 0.5)).isCloseTo(0.2, within(1e-9));
    }

    @Test
    void envelopeAmountMixesTheEnvelopeWithOne() {
        assertThat(level(play("envAmount.1=0.25 modEnv.sustain=0", HIGH, 1, 0.6), 0.5))
                .isCloseTo(0.75, within(0.005));
    }

    @Test
    void timesOfZeroStillSound() {
        float[] sound = play("ampEnv.attack=0 ampEnv.decay=0 ampEnv.sustain=0 ampEnv.release=0", HIGH, 0, 0.1);
        assertThat(peak(sound)).isGreaterThan(0.9 * UNIT);
        assertThat(level(sound, 0.02)).isLessThan(0.001);
    }

    @Test
    void lfoAIsATriangleAtItsRate() {
        float[] sound = play("lfoA.rate=2.5 lfoA.amp=0.8 lfoADepth.1=0.5", HIGH, 9, 2.5);
        double[] eighths = {1, 1.2, 1.4, 1.2, 1, 0.8, 0.6, 0.8};
        for (int i = 1; i < 48; i++) {
            assertThat(level(sound, i * 0.05)).isCloseTo(eighths[i % 8], within(0.01));
        }
    }

    @Test
    void lfoASpreadGivesNotesTheirOwnPhases() {
        double[] levels = IntStream.range(100, 110)
                .mapToDouble(
                        key -> level(play("lfoA.rate=0 lfoA.amp=1 lfoADepth.1=1 lfoA.spread=1", key, 1, 0.1), 0.05))
                .sorted()
                .toArray();
        assertThat(levels[0]).isLessThan(0.3);
        assertThat(levels[9]).isGreaterThan(1.7);
    }

    @Test
    void lfoBIsAPulseOfZeroMeanAtItsRateAndWidth() {
        float[] sound = play("lfoB.rate=5 lfoB.amp=0.6 lfoB.width=0.25 lfoBDepth.1=1", HIGH, 9, 2);
        for (int cycle = 0; cycle < 10; cycle++) {
            assertThat(level(sound, cycle * 0.2 + 0.015)).isCloseTo(1.6, within(0.01));
            assertThat(level(sound, cycle * 0.2 + 0.048)).isCloseTo(1.6, within(0.01));
            assertThat(level(sound, cycle * 0.2 + 0.065)).isCloseTo(0.8, within(0.01));
            assertThat(level(sound, cycle * 0.2 + 0.198)).isCloseTo(0.8, within(0.01));
        }
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, 0.1, 0.5, 0.8, 1})
    void lfoBHasZeroMeanAtEveryWidth(double width) {
        assertThat(IntStream.range(0, 1000)
                        .mapToDouble(i -> Fm6Shapes.lfoB((i + 0.5) / 1000, width))
                        .sum())
                .isCloseTo(0, within(1e-9));
    }

    @Test
    void lfoBDoesNotClick() {
        // Unrounded, each edge would be a jump of up to 0.25, and a ramp over one block a corner of 0.008.
        assertThat(sharpestCorner(play("lfoB.rate=17 lfoB.amp=1 lfoBDepth.1=1", 45, 9, 1)))
                .isLessThan(0.002);
    }

    private static double semitonesAt(float[] sound, double time) {
        return 12 * Math.log(hertz(part(sound, time - 0.002, time + 0.002)) / 3520) / Math.log(2);
    }

    @Test
    void vibratoDepthRampsExponentiallyInSemitones() {
        float[] sound = play("vibrato.startDepth=0.1 vibrato.endDepth=0.9 vibrato.time=0.9", HIGH, 9, 1.5);
        assertThat(semitonesAt(sound, 0.45)).isCloseTo(0.3, within(0.01));
        assertThat(semitonesAt(sound, 1.05)).isCloseTo(0.9, within(0.01));
        assertThat(semitonesAt(sound, 1.35)).isCloseTo(-0.9, within(0.01));
    }

    @Test
    void vibratoRateRampsExponentially() {
        float[] sound =
                play("vibrato.startDepth=1 vibrato.endDepth=1 vibrato.startRate=2 vibrato.endRate=8", HIGH, 9, 1.5);
        for (double time = 0.05; time < 1.45; time += 0.05) {
            double cycles = 2 * (Math.pow(4, Math.min(1, time)) - 1) / Math.log(4) + 8 * Math.max(0, time - 1);
            assertThat(semitonesAt(sound, time)).isCloseTo(Math.sin(2 * Math.PI * cycles), within(0.04));
        }
    }

    @Test
    void vibratoRampsCopeWithZero() {
        assertThat(Fm6Shapes.vibratoRamp(0, 1, 2, 0)).isZero();
        assertThat(Fm6Shapes.vibratoRamp(0, 1, 2, 1)).isBetween(0.05, 0.15);
        assertThat(Fm6Shapes.vibratoRamp(0, 1, 2, 1.9999)).isCloseTo(1, within(1e-3));
        assertThat(Fm6Shapes.vibratoRamp(1, 0, 2, 1.9999)).isCloseTo(0, within(1e-3));
        assertThat(Fm6Shapes.vibratoRamp(0, 0, 2, 1)).isZero();
        assertThat(Fm6Shapes.vibratoRamp(0, Double.MIN_VALUE, 2, 1)).isCloseTo(0, within(1e-9));
        assertThat(semitonesAt(play("vibrato.endDepth=0.5 vibrato.time=0", HIGH, 1, 0.1), 0.05))
                .isCloseTo(0.5, within(0.01));
    }

    @ParameterizedTest
    @CsvSource({"1,-0.2", "2,0.2", "3,0.6", "4,-0.6", "5,-1", "6,1"})
    void stereoFansOperatorsOutAtEqualPower(int operator, double place) {
        for (double spread : new double[] {0, 0.5, 1}) {
            Preset solo = patch("level.1=0 level." + operator + "=1 stereo=" + spread);
            Audio audio = FM6.render(solo, Note.of(HIGH, 127, 1, 0.1), RATE);
            assertThat(Math.pow(peak(audio.left()) / UNIT, 2)).isCloseTo(1 - spread * place, within(0.01));
            assertThat(Math.pow(peak(audio.right()) / UNIT, 2)).isCloseTo(1 + spread * place, within(0.01));
        }
    }

    @Property(tries = 20, seed = "3")
    void renumberingTheOperatorsOfAChaoticPatchChangesNoSample(@ForAll long seed) {
        Random random = new Random(seed);
        assertRenumberingIsUnheard(Samples.randomPreset(FM6.schema(), "random", random), random);
    }

    @Test
    void renumberingTheOperatorsOfABuiltInPresetChangesNoSample() {
        Random random = new Random(4);
        Builtins.library("fm6").presets().forEach(preset -> assertRenumberingIsUnheard(preset, random));
    }

    private static void assertRenumberingIsUnheard(Preset any, Random random) {
        Preset preset = any.with("stereo", 0);
        List<Integer> to = new ArrayList<>(List.of(1, 2, 3, 4, 5, 6));
        Collections.shuffle(to, random);
        Preset moved = preset;
        for (String pattern : FM6.schema().interchangeable().orElseThrow().ids()) {
            for (int k = 0; k < 36; k++) {
                moved = moved.with(
                        Interchangeable.id(pattern, to.get(k / 6), to.get(k % 6)),
                        preset.value(Interchangeable.id(pattern, k / 6 + 1, k % 6 + 1)));
            }
        }
        Note note = Note.of(60, 100, 0.1, 0.15);
        assertThat(FM6.render(moved, note, RATE).left())
                .as(preset.name())
                .isEqualTo(FM6.render(preset, note, RATE).right());
    }
}
