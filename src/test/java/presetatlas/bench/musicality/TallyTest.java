package presetatlas.bench.musicality;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Random;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import presetatlas.bench.musicality.Statistic.Median;
import presetatlas.bench.musicality.Statistic.Proportion;
import presetatlas.blend.Pad;
import presetatlas.blend.Weights;
import presetatlas.synth.Audio;
import presetatlas.timbre.NoteMeasures;
import presetatlas.timbre.Quality;

/** The tallies, on tones whose pitch, level and shape are set by formula. */
class TallyTest {
    private static final int RATE = 16_000;
    private static final NoteMeasures TONE = tone(0, 0);
    private static final NoteMeasures SILENCE = sound(time -> 0);

    private static NoteMeasures sound(DoubleUnaryOperator wave) {
        float[] samples = new float[RATE];
        for (int i = 0; i < RATE; i++) {
            samples[i] = (float) (0.05 * wave.applyAsDouble((double) i / RATE));
        }
        return NoteMeasures.of(Audio.of(RATE, samples, samples));
    }

    private static double sine(double hertz, double time) {
        return Math.sin(2 * Math.PI * hertz * time);
    }

    private static NoteMeasures tone(double cents, double decibels) {
        double hertz = 220 * Math.pow(2, cents / 1200);
        double gain = Math.pow(10, decibels / 20);
        return sound(time -> gain * sine(hertz, time));
    }

    private static NoteMeasures rising(double seconds) {
        return sound(time -> Math.min(1, time / seconds) * sine(440, time));
    }

    private static NoteMeasures noise() {
        Random random = new Random(1);
        return sound(time -> random.nextGaussian());
    }

    private static List<HeardMove> movesTo(NoteMeasures... ends) {
        return Stream.of(ends).map(end -> new HeardMove(TONE, end)).toList();
    }

    private static PadTally edge(Function<Integer, NoteMeasures> soundAtStep) {
        return new PadTally(
                List.of(IntStream.rangeClosed(0, 16).boxed().map(soundAtStep).toList()), List.of(), List.of());
    }

    private static QualityTally turned(Quality quality, int sign, DoubleFunction<NoteMeasures> soundAt) {
        return new QualityTally(quality, sign, List.of(QualityTally.turn(sign, soundAt)));
    }

    @Test
    void inKeyAllowsOctavesAndLeavesOutOriginalsWithoutAPitch() {
        assertThat(HeardMove.inKey(movesTo(tone(15, 0), tone(1190, 9), tone(-25, 0), tone(700, 0), SILENCE)))
                .isEqualTo(new Proportion(2, 5));
        assertThat(HeardMove.inKey(List.of(new HeardMove(noise(), TONE))).text())
                .isEqualTo("no cases");
    }

    @Test
    void levelIsWithinThreeDecibelsEitherWayAndIsNoBandDistance() {
        List<HeardMove> moves = movesTo(tone(0, 2.9), tone(0, -2.9), tone(0, 3.1), tone(0, -3.1), SILENCE);
        assertThat(HeardMove.atLevel(moves).text()).isEqualTo("40% (2/5)");
        assertThat(HeardMove.difference(moves).value()).isCloseTo(0, within(0.01));
        assertThat(Statistic.median(List.of(9, 1, 2, 4), number -> number)).isEqualTo(new Median(3, 4));
    }

    @Test
    void aPadsLevelIsComparedWithItsCornersWeightedInDecibels() {
        Function<Weights, Double> level = weights -> -20 * weights.b() - 10 * weights.c();
        PadTally held = PadTally.of(place -> tone(0, Math.min(0, level.apply(Pad.weightsAt(place)))), 1);
        assertThat(held.edgesAtLevel()).isEqualTo(new Proportion(45, 45));
        assertThat(held.insideAtLevel()).isEqualTo(new Proportion(16, 16));
        assertThat(held.outsideLouderBy(3)).isEqualTo(new Proportion(0, 16));
        NoteMeasures louder = tone(0, 4);
        PadTally swollen = PadTally.of(place -> List.of(Pad.A, Pad.B, Pad.C).contains(place) ? TONE : louder, 1);
        PadTally both = PadTally.joined(List.of(held, swollen));
        assertThat(both.edgesAtLevel()).isEqualTo(new Proportion(45, 90));
        assertThat(both.insideAtLevel()).isEqualTo(new Proportion(16, 32));
        assertThat(both.outsideLouderBy(3)).isEqualTo(new Proportion(16, 32));
        assertThat(both.outsideLouderBy(6)).isEqualTo(new Proportion(0, 32));
    }

    @Test
    void aSwitchIsOneWholeStepAndAnEvenFadeASixteenth() {
        NoteMeasures high = tone(1200, 0);
        assertThat(edge(step -> step < 5 ? TONE : high).largestStep(NoteMeasures::distanceTo))
                .isEqualTo(new Median(1, 1));
        assertThat(edge(step -> TONE).largestStep(NoteMeasures::distanceTo).cases())
                .isZero();
        PadTally fade = edge(step -> sound(time -> sine(220, time) + Math.pow(10, -step / 10.0) * sine(1760, time)));
        assertThat(fade.largestStep(NoteMeasures::distanceTo).value()).isCloseTo(1 / 16.0, within(0.02));
    }

    @Test
    void anOctaveIsNoJumpButTwoAreAndAPitchBeyondBothCornersStrays() {
        List<NoteMeasures> octaves = List.of(TONE, tone(1200, 0), tone(2400, 0));
        NoteMeasures flat = tone(-100, 0);
        NoteMeasures noise = noise();
        PadTally edges = PadTally.joined(List.of(
                edge(step -> octaves.get(step / 6)),
                edge(step -> octaves.get(2 - step / 6)),
                edge(step -> octaves.get(step < 8 ? 0 : 2)),
                edge(step -> step == 8 ? flat : TONE),
                edge(step -> step == 8 ? noise : TONE),
                edge(step -> step < 8 ? noise : TONE)));
        assertThat(edges.jumping()).isEqualTo(new Proportion(1, 5));
        assertThat(edges.jumpingOrStraying()).isEqualTo(new Proportion(2, 5));
    }

    @Test
    void brightnessMustMoveTheCentroidFarEnoughTheWayThatWasAsked() {
        // At 0.7 these are 0.35, 0.035 and -0.35 of an octave.
        QualityTally tally = QualityTally.joined(Stream.of(600, 60, -600)
                        .map(cents -> turned(Quality.BRIGHTNESS, -1, amount -> tone(1200 + cents * amount, 0)))
                        .toList())
                .get(0);
        assertThat(tally.rightWay()).isEqualTo(new Proportion(1, 3));
        assertThat(tally.steady()).isEqualTo(new Proportion(2, 3));
        assertThat(tally.ownChange().value()).isCloseTo(-0.035, within(0.01));
        assertThat(tally.otherChange().value()).isLessThan(0.02);
        assertThat(tally.rightWayOfThoseThatCan()).isEmpty();
    }

    @Test
    void lessAttackIsAlsoCountedAmongThoseThatHaveAnyToLose() {
        QualityTally tally = QualityTally.joined(List.of(
                        turned(Quality.ATTACK, -1, amount -> rising(0.4 * Math.pow(4, amount))),
                        turned(Quality.ATTACK, -1, amount -> rising(0.4 * Math.pow(1.15, amount))),
                        turned(Quality.ATTACK, -1, amount -> rising(0.001))))
                .get(0);
        assertThat(tally.rightWay()).isEqualTo(new Proportion(1, 3));
        assertThat(tally.rightWayOfThoseThatCan()).contains(new Proportion(1, 2));
    }

    @Test
    void silenceIsNotShorterAndATurnThatComesBackIsNotSteady() {
        assertThat(turned(Quality.LENGTH, -1, amount -> amount == 0 ? TONE : SILENCE)
                        .rightWay())
                .isEqualTo(new Proportion(0, 1));
        QualityTally tremolo = turned(
                Quality.MOTION,
                1,
                amount -> sound(time -> (1 + (amount == 1 ? 0 : 0.6 * amount) * sine(6, time)) * sine(440, time)));
        assertThat(tremolo.rightWay()).isEqualTo(new Proportion(1, 1));
        assertThat(tremolo.steady()).isEqualTo(new Proportion(0, 1));
    }
}
