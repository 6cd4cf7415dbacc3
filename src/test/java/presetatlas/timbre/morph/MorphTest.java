package presetatlas.timbre.morph;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import presetatlas.catalog.Instruments;
import presetatlas.catalog.Renderers;
import presetatlas.format.Builtins;
import presetatlas.format.LibraryLoader;
import presetatlas.preset.Library;
import presetatlas.preset.Parameter;
import presetatlas.preset.ParameterSet;
import presetatlas.preset.Preset;
import presetatlas.preset.Schema;
import presetatlas.progress.Progress;
import presetatlas.synth.OperatorWiring;
import presetatlas.testing.PluckRenderer;
import presetatlas.testing.SharedData;
import presetatlas.timbre.Listener;
import presetatlas.timbre.NoteMeasures;

class MorphTest {
    private static final Library DX7 = Builtins.library("dx7");

    private static Morph morph(ParameterSet frozen, Preset... presets) {
        return Morph.of(List.of(presets), frozen, Renderers.bundled().find(presets[0].schema()));
    }

    private static Listener judge(Preset preset) {
        return Listener.exact(Renderers.bundled().find(preset.schema()).orElseThrow());
    }

    private static List<NoteMeasures> edge(Preset from, Preset to) {
        Morph morph = morph(ParameterSet.NONE, from, to);
        return judge(from)
                .hearAll(IntStream.rangeClosed(0, 16)
                        .mapToObj(k -> morph.at(new double[] {1 - k / 16.0, k / 16.0}, Progress.NONE))
                        .toList());
    }

    private static double[] anywhere(Random random, double least) {
        double a = random.nextDouble(least, 1);
        double b = random.nextDouble(least, 1 - a - least);
        return new double[] {a, b, 1 - a - b};
    }

    @ParameterizedTest
    @ValueSource(strings = {"builtin:fm6", "dx7/reference/voices.dx7"})
    void anEdgeChangesEvenlyAndHoldsItsLevel(String source) throws IOException {
        String path = source.startsWith(Builtins.PREFIX)
                ? source
                : SharedData.path(source).toString();
        Library library = LibraryLoader.of(List.of(path)).load(Progress.NONE).library();
        List<List<NoteMeasures>> edges = IntStream.range(0, 15)
                .parallel()
                .mapToObj(i -> edge(library.get(i), library.get(31 - i)))
                .toList();
        double[] largest = edges.stream()
                .mapToDouble(edge -> IntStream.range(0, 16)
                                .mapToDouble(k -> edge.get(k).differenceFrom(edge.get(k + 1)))
                                .max()
                                .orElseThrow()
                        / edge.get(0).differenceFrom(edge.get(16)))
                .sorted()
                .toArray();
        long atLevel = edges.stream()
                .flatMapToDouble(edge -> IntStream.range(1, 16)
                        .mapToDouble(k -> edge.get(k).level()
                                - ((16 - k) * edge.get(0).level()
                                                + k * edge.get(16).level())
                                        / 16))
                .filter(off -> Math.abs(off) <= 3)
                .count();
        assertThat(largest[7]).isLessThanOrEqualTo(0.4);
        assertThat(atLevel / (15.0 * 15)).isGreaterThanOrEqualTo(0.9);
    }

    @Test
    void oneSoundWithItsOperatorsRenumberedIsThatSoundAllTheWay() {
        Preset towers = DX7.get(0).with("algorithm", 5).with("feedback", 0);
        Preset matrix = Builtins.library("fm6").get(0).with("stereo", 0);
        for (Preset preset : List.of(towers, matrix)) {
            OperatorWiring wiring =
                    Instruments.anatomy(preset.schema()).operators().orElseThrow();
            Preset renumbered = preset.withValues(wiring.reordered(preset.toArray(), new int[] {2, 3, 4, 5, 0, 1}));
            assertThat(renumbered.sameValues(preset)).isFalse();
            List<NoteMeasures> edge = edge(preset, renumbered);
            assertThat(edge)
                    .allSatisfy(
                            sound -> assertThat(sound.distanceTo(edge.get(0))).isLessThan(0.1));
        }
    }

    @Test
    void onePitchWrittenWithTwoTranspositionsNeverLeavesItsOctave() {
        Preset plain = DX7.schema()
                .defaults()
                .with("op2.output", 75)
                .with("op3.output", 90)
                .with("op4.output", 70);
        Preset other = plain.with("transpose", -24).with("op2.output", 82);
        for (int op = 1; op <= 6; op++) {
            other = other.with("op" + op + ".coarse", 4);
        }
        List<NoteMeasures> edge = edge(plain, other);
        assertThat(edge).allSatisfy(sound -> assertThat(sound.hertz()).isCloseTo(261.63, within(1.0)));
    }

    @Test
    void cornersTwoOctavesApartPassThroughTheOneBetween() {
        Preset voice = DX7.schema()
                .defaults()
                .with("op2.output", 75)
                .with("op3.output", 90)
                .with("op4.output", 70);
        Preset tone = Builtins.schema("brightness").defaults();
        for (List<NoteMeasures> edge : List.of(
                edge(voice.with("transpose", -12), voice.with("transpose", 12)),
                edge(tone.with("octave", 1), tone.with("octave", -2)))) {
            assertThat(Math.abs(edge.get(16).octavesAbove(edge.get(0)))).isGreaterThan(1.9);
            for (int k = 0; k < 16; k++) {
                assertThat(Math.abs(edge.get(k + 1).octavesAbove(edge.get(k)))).isLessThan(1.05);
                assertThat(edge.get(k).centsFrom(edge.get(0))).isLessThan(20);
            }
        }
    }

    @Test
    void cornersAreExactFreezesHoldAndNothingOutsideBlasts() {
        Preset[] corners = {DX7.get(1), DX7.get(9), DX7.get(20)};
        Morph free = morph(ParameterSet.NONE, corners);
        ParameterSet frozen = ParameterSet.section(DX7.schema(), Schema.TIME);
        Morph held = morph(frozen, corners);
        Listener judge = judge(corners[0]);
        double loudest = Stream.of(corners)
                .mapToDouble(corner -> judge.hear(corner).level())
                .max()
                .orElseThrow();
        for (int i = 0; i < 3; i++) {
            double[] weights = new double[3];
            weights[i] = 1;
            assertThat(free.at(weights, Progress.NONE).toArray()).isEqualTo(corners[i].toArray());
        }
        Random random = new Random(3);
        for (int i = 0; i < 20; i++) {
            double[] weights = anywhere(random, -1.5);
            Preset blend = held.at(weights, Progress.NONE);
            assertThat(blend.withValuesOf(corners[0], frozen)).isEqualTo(blend);
            assertThat(judge.hear(free.at(weights, Progress.NONE)).level()).isLessThan(loudest + 3);
        }
    }

    @Test
    void aPlaceGivesTheSamePresetWhateverWasHeardBefore() {
        Preset[] corners = {DX7.get(3), DX7.get(12), DX7.get(25)};
        Random random = new Random(4);
        List<double[]> places = IntStream.range(0, 10)
                .mapToObj(i -> anywhere(random, i % 2 * -0.5))
                .toList();
        Morph atOnce = morph(ParameterSet.NONE, corners);
        assertThat(atOnce.isHeard(places.get(0))).isFalse();
        atOnce.hear(places, Progress.NONE);
        Morph inTurn = morph(ParameterSet.NONE, corners);
        for (int i = places.size() - 1; i >= 0; i--) {
            assertThat(atOnce.isHeard(places.get(i))).isTrue();
            assertThat(inTurn.at(places.get(i), Progress.NONE)).isEqualTo(atOnce.sketch(places.get(i)));
        }
    }

    @Test
    void towardsASilentCornerTheBlendFades() {
        Preset sound = Builtins.library("fm6").get(0);
        Preset silence = sound;
        for (int op = 1; op <= 6; op++) {
            silence = silence.with("level." + op, 0);
        }
        List<NoteMeasures> edge = edge(sound, silence);
        assertThat(edge.get(8).level() - edge.get(0).level()).isCloseTo(-6, within(2.5));
        assertThat(edge.get(12).level() - edge.get(0).level()).isCloseTo(-12, within(2.5));
    }

    @Test
    void aSynthWithHundredsOfChoicesIsHeardSparingly() {
        List<Parameter> parameters = new ArrayList<>(PluckRenderer.SCHEMA.parameters());
        IntStream.range(0, 400)
                .forEach(i -> parameters.add(Parameter.categorical("choice" + i, List.of("off", "on"))
                        .build()));
        Schema schema = Schema.of("large", "Large", parameters);
        Preset dull = PluckRenderer.library().get(0).in(schema);
        double[] values = PluckRenderer.library().get(3).in(schema).toArray();
        Arrays.fill(values, 3, values.length, 1);
        PluckRenderer renderer = new PluckRenderer();
        Preset half = Morph.of(List.of(dull, dull.withValues(values)), ParameterSet.NONE, Optional.of(renderer))
                .at(new double[] {0.5, 0.5}, Progress.NONE);
        assertThat(half.value("tone")).isStrictlyBetween(0.1, 0.85);
        assertThat(renderer.renders()).isBetween(17, 40);
    }

    @Test
    void withoutARendererTimesMixAlongTheirTaperAndTuningsStayWhole() {
        Schema schema = Schema.of(
                        "own",
                        "Own",
                        List.of(
                                Parameter.continuous("decay", 0.01, 10)
                                        .unit("s")
                                        .build(),
                                Parameter.stepped("semitones", -24, 24).build()))
                .withTunings(List.of(List.of("semitones")));
        Morph morph = morph(ParameterSet.NONE, Preset.of(schema, "a", 0.1, 0), Preset.of(schema, "b", 10, 12));
        assertThat(morph.at(new double[] {0.5, 0.5}, Progress.NONE).value("decay"))
                .isCloseTo(1, within(1e-9));
        assertThat(IntStream.rangeClosed(0, 20)
                        .mapToObj(k -> morph.sketch(new double[] {1 - k / 20.0, k / 20.0})
                                .value("semitones"))
                        .distinct())
                .containsExactly(0.0, 12.0);
    }

    @Test
    void theLatticePointsAroundAnyWeightsAverageToThemAndKeepTheirZeros() {
        Random random = new Random(5);
        for (int trial = 0; trial < 500; trial++) {
            double[] weights = random.doubles(2 + trial % 5, -1, 2).toArray();
            int zero = random.nextInt(weights.length);
            weights[zero] = 0;
            weights[(zero + 1) % weights.length] += 1 - Arrays.stream(weights).sum();
            double[] mean = new double[weights.length];
            LatticePoint.around(weights, 16).forEach((point, share) -> {
                assertThat(point.counts().get(zero)).isZero();
                Arrays.setAll(mean, i -> mean[i] + share * point.weights()[i]);
            });
            assertThat(mean).containsExactly(weights, within(1e-5));
        }
    }
}
