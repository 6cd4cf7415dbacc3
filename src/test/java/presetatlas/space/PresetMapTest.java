package presetatlas.space;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import presetatlas.preset.Library;
import presetatlas.preset.Preset;
import presetatlas.preset.Schema;
import presetatlas.testing.Samples;
import smile.math.MathEx;

class PresetMapTest {
    @Test
    void equalisationEvensOutTheThesisCells() throws IOException {
        Library thesis = Tables.thesis();
        Projection projection = Projection.fit(thesis, Scaling.RAW);
        PresetMap equalised = PresetMap.of(thesis, projection);
        PresetMap linear = PresetMap.of(thesis, projection.withEqualisation(false));
        assertTiles(equalised, thesis);
        assertTiles(linear, thesis);
        assertThat(variation(equalised)).isLessThanOrEqualTo(0.6);
        assertThat(variation(linear)).isCloseTo(1.78, within(0.01));
    }

    private static double variation(PresetMap map) {
        double[] areas = map.cells().stream().mapToDouble(Cell::area).toArray();
        double mean = MathEx.mean(areas);
        return Math.sqrt(Arrays.stream(areas).map(a -> (a - mean) * (a - mean)).sum() / areas.length) / mean;
    }

    private static void assertTiles(PresetMap map, Library library) {
        assertThat(map.cells().stream().map(Cell::preset).toList())
                .isEqualTo(library.distinct().presets());
        assertThat(map.cells().stream().mapToDouble(Cell::area).sum()).isCloseTo(4, within(1e-9));
        for (Cell cell : map.cells()) {
            assertThat(cell.area()).isPositive();
            assertThat(map.cellAt(cell.site())).containsSame(cell);
            assertThat(map.cellAt(cell.centre())).containsSame(cell);
            assertThat(map.cellOf(cell.preset().named("Renamed"))).containsSame(cell);
        }
    }

    private static PresetMap mapOf(Library library) {
        return PresetMap.of(library, Projection.fit(library, Scaling.RAW));
    }

    @Property(tries = 40, seed = "1")
    void everyLibraryTilesTheSquare(
            @ForAll @IntRange(min = 1, max = 150) int size, @ForAll Scaling scaling, @ForAll long seed) {
        Library library = Samples.randomLibrary(Samples.MIXED, size, seed);
        assertTiles(PresetMap.of(library, Projection.fit(library, scaling)), library);
    }

    @Test
    void oneTwoAndThreePresetsGetCellsOfDifferentColours() {
        for (int size = 1; size <= 3; size++) {
            Library library = Samples.randomLibrary(Samples.MIXED, size, 2);
            PresetMap map = mapOf(library);
            assertTiles(map, library);
            assertThat(map.cells().stream().map(Cell::colour).distinct()).hasSize(size);
        }
    }

    @Test
    void anEmptyLibraryHasNoCells() {
        PresetMap map = mapOf(Library.of(Samples.MIXED, List.of()));
        assertThat(map.cells()).isEmpty();
        assertThat(map.cellAt(new Point(0, 0))).isEmpty();
    }

    @Test
    void identicalPresetsShareOneCell() {
        Preset preset = Samples.MIXED.defaults();
        Library library = Library.of(Samples.MIXED, List.of(preset, preset.named("Copy"), preset.named("Again")));
        PresetMap map = mapOf(library);
        assertTiles(map, library);
        assertThat(map.cells().get(0).presets()).isEqualTo(library.presets());
        assertThat(map.cellOf(preset.with("attack", 1))).isEmpty();
    }

    @Test
    void collinearPresetsBesideAConstantColumnGetStrips() {
        Library library = Tables.of(
                Tables.numbers(3, 100),
                IntStream.range(0, 50).mapToObj(i -> new double[] {i, 2 * i, 7}).toArray(double[][]::new));
        PresetMap map = mapOf(library);
        assertTiles(map, library);
        assertThat(map.cells()).allSatisfy(cell -> assertThat(cell.outline()).hasSize(4));
    }

    @Test
    void presetsThatDifferOnlyInLaterComponentsGetCellsLargeEnoughToClick() {
        Library library = Tables.of(
                Tables.numbers(3, 100),
                IntStream.range(0, 40)
                        .mapToObj(i -> new double[] {i % 2 * 90, i / 2 % 2 * 50, i / 4})
                        .toArray(double[][]::new));
        PresetMap map = mapOf(library);
        assertTiles(map, library);
        assertThat(map.cells()).allSatisfy(cell -> {
            assertThat(cell.area()).isGreaterThan(2e-4);
            assertThat(cell.site().distance(map.projection().place(cell.preset())))
                    .isLessThan(0.04);
        });
    }

    @Test
    void hugeAndTinyMagnitudesGiveTheSameMap() {
        PresetMap ordinary = mapOf(Samples.randomLibrary(Tables.numbers(6, 1), 20, 3));
        for (double bound : new double[] {1e-300, 1e300}) {
            PresetMap map = mapOf(Samples.randomLibrary(Tables.numbers(6, bound), 20, 3));
            for (int i = 0; i < 20; i++) {
                assertThat(map.cells()
                                .get(i)
                                .site()
                                .distance(ordinary.cells().get(i).site()))
                        .isLessThan(1e-5);
            }
        }
    }

    @Test
    void aPresetFarOutsideTheLibraryStaysOnTheMap() {
        Schema schema = Tables.numbers(2, 1e300);
        PresetMap map = mapOf(Tables.of(schema, new double[][] {{0, 0}, {1e-300, 0}, {0, 3e-300}}));
        Preset far = Preset.of(schema, "Far", 1e300, -1e300);
        assertThat(map.cellAt(map.projection().place(far))).isPresent();
        assertThat(map.cellAt(new Point(1.001, 0))).isEmpty();
        assertThat(map.cellAt(new Point(Double.NaN, 0))).isEmpty();
    }

    @Test
    void awkwardLayoutsFromElsewhereTileTheSquare() {
        Library library = Tables.of(
                Tables.numbers(1, 1000),
                IntStream.range(0, 144).mapToObj(i -> new double[] {i}).toArray(double[][]::new));
        List<DoubleFunction<Point>> layouts = List.of(
                i -> new Point(0.9 * Math.cos(i * Math.PI / 72), 0.9 * Math.sin(i * Math.PI / 72)),
                i -> new Point(i % 12 / 5.5 - 1, Math.floor(i / 12) / 5.5 - 1),
                i -> new Point(i / 150, i / 450),
                i -> new Point(i * 1e-15, 0.3),
                i -> new Point(i * 2e-5, i * i * 1e-9),
                i -> new Point(5, Double.POSITIVE_INFINITY));
        Projection projection = Projection.fit(library, Scaling.RAW);
        for (var layout : layouts) {
            assertTiles(PresetMap.of(library, projection, preset -> layout.apply(preset.value(0))), library);
        }
        assertThatIllegalArgumentException()
                .isThrownBy(() -> PresetMap.of(library, projection, preset -> new Point(Double.NaN, 0)))
                .withMessageContaining("Row 0");
    }
}
