package presetatlas.space;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import presetatlas.format.LibraryLoader;
import presetatlas.preset.Library;
import presetatlas.preset.Parameter;
import presetatlas.preset.Preset;
import presetatlas.preset.Schema;
import presetatlas.progress.Progress;
import presetatlas.testing.SharedData;

class LayoutTest {
    private static final Schema SCHEMA = Schema.of(
            "four",
            "Four",
            IntStream.range(0, 4)
                    .mapToObj(j -> Parameter.continuous("p" + j, -9, 9).build())
                    .toList());

    private static Library library(int size, IntFunction<double[]> row) {
        return Library.of(
                SCHEMA,
                IntStream.range(0, size)
                        .mapToObj(i -> Preset.of(SCHEMA, "n" + i, row.apply(i)))
                        .toList());
    }

    private static Library random(int size) {
        Random random = new Random(size);
        return library(size, i -> random.doubles(4).toArray());
    }

    private static Layout neighbours(Library library, long seed) {
        return Layout.ofNeighbours(library, Pca.fit(library, Scaling.WEIGHTED), true, seed, Progress.NONE);
    }

    /** The value is that of trustworthiness(X, X[:, :2], n_neighbors=5) in scikit-learn 1.2.1. */
    @Test
    void trustworthinessIsThatOfScikitLearn() {
        Library library = library(
                60,
                i -> IntStream.of(2, 3, 5, 7)
                        .mapToDouble(prime -> (i + 1) * (i + 1) * Math.sqrt(prime) % 1)
                        .toArray());
        Projection fit = Projection.fit(library, Scaling.RAW);
        PresetMap map = PresetMap.of(library, fit, preset -> new Point(preset.value(0), preset.value(1)));
        assertThat(MapQuality.of(map)
                        .trustworthiness(fit.pca(), UnaryOperator.identity(), Progress.NONE)
                        .orElseThrow())
                .isCloseTo(0.7410256410256411, within(1e-12));
    }

    @Test
    void obxfKeepsItsCategoriesTogetherInCellsOfSimilarSize() throws IOException {
        Library library = LibraryLoader.of(List.of(SharedData.path("obxf").toString()))
                .load(Progress.NONE)
                .library();
        MapQuality quality = MapQuality.of(PresetMap.of(
                library, Projection.fit(library, Scaling.WEIGHTED), neighbours(library, Layout.SEED)::place));
        assertThat(quality.categoryAgreement().orElseThrow()).isGreaterThanOrEqualTo(0.42);
        assertThat(quality.areaVariation()).isLessThan(0.55);
    }

    @Test
    void anySizeIsLaidOutTheSameForOneSeedAndCanBeCancelled() {
        for (int size : new int[] {1, 2, 3, 7, 40}) {
            Library library = random(size);
            List<Point> places = library.presets().stream()
                    .map(neighbours(library, 1)::place)
                    .toList();
            assertThat(places).doesNotHaveDuplicates().allMatch(p -> Math.abs(p.x()) < 1 && Math.abs(p.y()) < 1);
            assertThat(library.presets().stream().map(neighbours(library, 1)::place))
                    .isEqualTo(places);
        }
        Library library = random(40);
        assertThat(neighbours(library, 2).place(library.get(0)))
                .isNotEqualTo(neighbours(library, 1).place(library.get(0)));
        assertThatThrownBy(() -> Layout.ofNeighbours(library, Pca.fit(library, Scaling.RAW), true, 1, (done, total) -> {
                    if (done > 0) {
                        throw new CancellationException();
                    }
                }))
                .isInstanceOf(CancellationException.class);
    }

    @Test
    void aMarkerTravelsFromCellToCellWithoutJumps() {
        Library library = random(60);
        Layout layout = neighbours(library, 1);
        Preset from = library.get(0);
        Preset to = library.get(1);
        Point last = layout.place(from);
        for (int step = 1; step < 2000; step++) {
            double share = step / 2000.0;
            Point next = layout.place(from.withValues(IntStream.range(0, 4)
                    .mapToDouble(j -> from.value(j) + share * (to.value(j) - from.value(j)))
                    .toArray()));
            assertThat(next.distance(last)).isLessThan(0.03);
            last = next;
        }
        assertThat(last.distance(layout.place(to))).isLessThan(1e-3);
    }

    /** Each pair of presets lies along one parameter, so the components are the parameters in order of reach. */
    private static Library cross(double... reach) {
        return library(
                8,
                i -> IntStream.range(0, 4)
                        .mapToDouble(j -> j == i / 2 ? reach[j] * (i % 2 == 0 ? 1 : -1) : 0)
                        .toArray());
    }

    @Test
    void aSteadiedMapIgnoresSwapsUntilTheyMatterAndSurvivesStorage() {
        Library before = cross(3.01, 3, 2.99, 1);
        Projection first = Projection.fit(before, Scaling.RAW);
        for (Library after : List.of(cross(3, 3.01, 2.99, 1), cross(3.01, 2.99, 3, 1))) {
            Projection fresh = Projection.fit(after, Scaling.RAW);
            Projection steady = fresh.steadied(first.orientation());
            Projection restarted =
                    fresh.steadied(Orientation.fromLists(steady.orientation().toLists()));
            Preset probe = Preset.of(SCHEMA, "probe", new double[] {2.5, -2.5, 2.5, 0});
            assertThat(fresh.following(first.orientation()).place(probe).distance(first.place(probe)))
                    .isGreaterThan(1);
            assertThat(steady.place(probe).distance(first.place(probe))).isLessThan(0.05);
            assertThat(restarted.place(probe)).isEqualTo(steady.place(probe));
            assertThat(steady.turn()).isCloseTo(90, within(1e-3));
            assertThat(steady.withSteadiness(false).turn()).isZero();
        }
        Projection changed = Projection.fit(cross(3, 1, 3.5, 0.5), Scaling.RAW);
        assertThat(changed.steadied(first.orientation()).varianceShown()).isGreaterThan(0.9 * changed.varianceShown());
    }
}
