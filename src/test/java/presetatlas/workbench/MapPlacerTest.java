package presetatlas.workbench;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import presetatlas.catalog.Instruments;
import presetatlas.format.Builtins;
import presetatlas.format.LibraryWriter;
import presetatlas.preset.Library;
import presetatlas.preset.Preset;
import presetatlas.progress.Progress;
import presetatlas.space.Cell;
import presetatlas.space.LayoutKind;
import presetatlas.space.Point;
import presetatlas.timbre.Descriptor;
import presetatlas.timbre.SoundFeatures;

class MapPlacerTest {
    @TempDir
    Path folder;

    private static List<Point> sites(TestBench t) {
        return t.bench.analysis().map().cells().stream().map(Cell::site).toList();
    }

    @Test
    void neighboursStayPutThroughASaveAndARestartAndAreUndone() throws IOException {
        TestBench t = new TestBench(folder);
        List<Point> plain = sites(t);
        Mapping.of(t.bench).layOut(LayoutKind.NEIGHBOURS, false);
        assertThat(sites(t)).isEqualTo(plain);
        t.settle();
        List<Point> laidOut = sites(t);
        assertThat(laidOut).isNotEqualTo(plain);
        t.bench.undo();
        t.settle();
        assertThat(sites(t)).isEqualTo(plain);
        t.bench.redo();

        t.bench
                .editing()
                .set(
                        "Edit",
                        t.now().current().with(0, t.now().schema().parameter(0).atTravel(0.77)));
        t.bench.curation().save("Mine");
        t.settle();
        assertThat(sites(t)).hasSize(laidOut.size() + 1).startsWith(laidOut.toArray(Point[]::new));
        assertThat(sites(new TestBench(folder))).isEqualTo(sites(t));
        assertThat(t.bench.analysis().trustworthiness(Progress.NONE))
                .containsOnlyKeys(LayoutKind.PCA, LayoutKind.NEIGHBOURS);
    }

    @Test
    void cancellingGoesBackToTheMapOnShow() throws IOException {
        TestBench t = new TestBench(folder);
        Mapping.of(t.bench).layOut(LayoutKind.NEIGHBOURS, true);
        t.bench.jobs().running().get(0).cancel();
        t.settle();
        assertThat(t.now().mapSettings()).isEqualTo(MapSettings.DEFAULT);
        assertThat(t.bench.jobs().running()).isEmpty();
    }

    @Test
    void namedAxesOrderCellsByTheirSound() throws IOException {
        Library all = Builtins.library("fm6");
        Library few = Library.of(all.schema(), all.presets().subList(0, 12));
        Path source = folder.resolve("few.json");
        LibraryWriter.write(few, source);
        TestBench t = new TestBench(folder, source.toString());
        Mapping.of(t.bench).layOut(LayoutKind.AXES, true);
        Mapping.of(t.bench).putUp(Descriptor.BRIGHTNESS);
        t.settle();
        Analysis analysis = new TestBench(folder, source.toString()).bench.analysis();
        assertThat(t.now().library().presets().stream()
                        .sorted(Comparator.comparingDouble(
                                p -> analysis.place(p).y()))
                        .map(MapPlacerTest::brightness))
                .isSorted();
        assertThat(analysis.trustworthiness(Progress.NONE)).containsOnlyKeys(LayoutKind.values());
    }

    private static double brightness(Preset preset) {
        return SoundFeatures.of(Instruments.byId("fm6"), preset).value(Descriptor.BRIGHTNESS);
    }

    @Test
    void aSynthWithNoEngineIsToldWhy() throws IOException {
        Path source = Files.writeString(folder.resolve("other.csv"), "name,a,b\nx,1,2\ny,2,5\nz,4,1\n");
        TestBench t = new TestBench(folder, source.toString());
        Mapping.of(t.bench).layOut(LayoutKind.PCA, true);
        t.settle();
        assertThat(t.problems()).anyMatch(text -> text.contains("no bundled engine"));
        assertThat(t.now().mapSettings()).isEqualTo(MapSettings.DEFAULT);
    }
}
