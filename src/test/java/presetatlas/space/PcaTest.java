package presetatlas.space;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import presetatlas.preset.Library;
import presetatlas.preset.Parameter;
import presetatlas.preset.ParameterSet;
import presetatlas.preset.Preset;
import presetatlas.preset.Schema;
import presetatlas.testing.Samples;
import presetatlas.testing.SharedData;
import smile.math.MathEx;

class PcaTest {
    @Test
    void varianceRatiosOfTheThesisPresetsMatchNumPy() throws IOException {
        JsonNode expected = new ObjectMapper()
                .readTree(SharedData.path("thesis/expected.json").toFile())
                .get("explainedVarianceRatio");
        for (Scaling scaling : List.of(Scaling.RAW, Scaling.WEIGHTED)) {
            Pca pca = Pca.fit(Tables.thesis(), scaling);
            for (int k = 0; k < 10; k++) {
                assertThat(pca.explainedVarianceRatio(k))
                        .isCloseTo(expected.get(scaling.id()).get(k).asDouble(), within(1e-6));
            }
        }
    }

    @Test
    void pointsOnALineHaveOneComponentAlongIt() {
        Library library = Tables.of(Tables.numbers(3, 10), new double[][] {{3, -4, 7}, {0, 0, 7}, {-3, 4, 7}});
        Pca pca = Pca.fit(library, Scaling.RAW);
        assertThat(pca.components()).isEqualTo(1);
        assertThat(pca.columns()).containsExactly("p0", "p1");
        assertThat(pca.variance(0)).isCloseTo(25, within(1e-12));
        assertThat(pca.loadings(0).get(0)).isCloseTo(-0.6, within(1e-12));
        assertThat(pca.loadings(0).get(1)).isCloseTo(0.8, within(1e-12));
        assertThat(pca.score(library.get(0), 0)).isCloseTo(-5, within(1e-12));
        assertThat(pca.score(library.get(0), 1)).isZero();
        assertThat(pca.rebuild(library.get(0), 0).toArray()).containsExactly(new double[] {0, 0, 7}, within(1e-12));
    }

    @Test
    void eachScalingGivesItsOwnTotalVariance() {
        Schema schema = Schema.of(
                "two",
                "Two",
                List.of(
                        Parameter.continuous("level", 0, 8).weight(3).span(2).build(),
                        Parameter.categorical("wave", List.of("sine", "saw", "square"))
                                .weight(2)
                                .build()));
        // Two presets a distance d apart have a variance of d² / 2.
        Library library = Tables.of(schema, new double[][] {{1, 0}, {5, 2}});
        Map.of(
                        Scaling.RAW,
                        (16 + 2) / 2.0,
                        Scaling.RANGE,
                        (0.25 + 1) / 2,
                        Scaling.ZSCORE,
                        2.0,
                        Scaling.WEIGHTED,
                        (36 + 4) / 2.0)
                .forEach((scaling, variance) ->
                        assertThat(Pca.fit(library, scaling).variance(0)).isCloseTo(variance, within(1e-12)));
        assertThat(Pca.fit(library, Scaling.RAW).columns()).containsExactly("level", "wave=sine", "wave=square");
    }

    @Property(tries = 40, seed = "1")
    void scoresAreUncorrelatedWithTheStatedVariances(
            @ForAll @IntRange(min = 2, max = 30) int size, @ForAll Scaling scaling, @ForAll long seed) {
        Library library = Samples.randomLibrary(Samples.MIXED, size, seed);
        Pca pca = Pca.fit(library, scaling);
        double[][] scores = IntStream.range(0, pca.components())
                .mapToObj(k -> library.presets().stream()
                        .mapToDouble(preset -> pca.score(preset, k) / pca.standardDeviation(k))
                        .toArray())
                .toArray(double[][]::new);
        for (int k = 0; k < scores.length; k++) {
            assertThat(pca.variance(k)).isGreaterThanOrEqualTo(pca.variance(k + 1));
            for (int other = 0; other <= k; other++) {
                assertThat(MathEx.dot(scores[k], scores[other]) / (size - 1))
                        .isCloseTo(k == other ? 1 : 0, within(1e-3));
            }
        }
        assertThat(IntStream.range(0, scores.length)
                        .mapToDouble(pca::explainedVarianceRatio)
                        .sum())
                .isCloseTo(1, within(1e-12));
    }

    @Property(tries = 30, seed = "2")
    void allComponentsRebuildEveryKindOfParameter(@ForAll @IntRange(min = 1, max = 30) int size, @ForAll long seed) {
        Library library = Samples.randomLibrary(Samples.MIXED, size, seed);
        Pca pca = Pca.fit(library, Scaling.WEIGHTED);
        for (Preset preset : library.presets()) {
            assertThat(pca.rebuild(preset, pca.components()).toArray()).containsExactly(preset.toArray(), within(1e-6));
        }
    }

    @Test
    void magnitudeDoesNotChangeTheRatios() {
        for (Scaling scaling : Scaling.values()) {
            Pca ordinary = Pca.fit(Samples.randomLibrary(Tables.numbers(5, 1), 12, 4), scaling);
            for (double bound : new double[] {1e-305, 1e-160, 1e160, 8e307}) {
                Library library = Samples.randomLibrary(Tables.numbers(5, bound), 12, 4);
                Pca pca = Pca.fit(library, scaling);
                for (int k = 0; k < 5; k++) {
                    assertThat(pca.explainedVarianceRatio(k))
                            .isCloseTo(ordinary.explainedVarianceRatio(k), within(1e-9));
                    assertThat(pca.variance(k)).isFinite();
                    assertThat(pca.score(library.get(0), k)).isFinite();
                }
            }
        }
    }

    @Test
    void identicalPresetsHaveNoComponentsEvenWhereTheirMeanRounds() {
        double[] row = {0.1, 0.7};
        for (Scaling scaling : Scaling.values()) {
            Pca pca = Pca.fit(Tables.of(Tables.numbers(2, 1), row, row, row), scaling);
            assertThat(pca.components()).isZero();
            assertThat(pca.explainedVarianceRatio(0)).isZero();
        }
    }

    @Test
    void fitsOnSeveralThreadsGiveTheSameBits() {
        for (int size : new int[] {35, 200}) {
            Library library = Samples.randomLibrary(Tables.numbers(94, 1), size, 5);
            assertThat(IntStream.range(0, 40)
                            .parallel()
                            .mapToObj(i -> Pca.fit(library, Scaling.WEIGHTED).scores(library.get(0), 30))
                            .distinct())
                    .hasSize(1);
        }
    }

    @Test
    void equalVariancesGiveAxesNearestToTheColumnsInOrder() {
        double[][] turnedSquare = {{3, 4}, {-4, 3}, {-3, -4}, {4, -3}};
        Pca pca = Pca.fit(Tables.of(Tables.numbers(2, 5), turnedSquare), Scaling.RAW);
        for (int k = 0; k < 2; k++) {
            assertThat(pca.loadings(k).get(k)).isCloseTo(1, within(1e-12));
            assertThat(pca.loadings(k).get(1 - k)).isCloseTo(0, within(1e-12));
        }
    }

    @Test
    void theCovarianceInSharesGivesTheVarianceOfTheScores() {
        Schema schema = Schema.of(
                "gaps",
                "Gaps",
                List.of(
                        Parameter.continuous("a", -1, 1).build(),
                        Parameter.stepped("b", 0, 9).build(),
                        Parameter.categorical("c", List.of("1", "2", "4", "16")).build()));
        Random random = new Random(2);
        List<Preset> presets = IntStream.range(0, 2503)
                .mapToObj(i -> random.nextDouble())
                .map(x -> Preset.of(schema, "p", x, 9 * x * random.nextDouble(), 16 * x * random.nextDouble()))
                .toList();
        Pca pca = Pca.fit(Library.of(schema, presets), Scaling.ZSCORE, ParameterSet.all(schema));

        assertThat(IntStream.range(0, 5).mapToDouble(pca::variance).sum()).isCloseTo(3, within(1e-10));
        for (int k = 0; k < 5; k++) {
            int component = k;
            double squares = presets.stream()
                    .mapToDouble(preset -> Math.pow(pca.scores(preset, 5).get(component), 2))
                    .sum();
            assertThat(squares / (presets.size() - 1)).isCloseTo(pca.variance(k), within(1e-10));
        }
    }
}
