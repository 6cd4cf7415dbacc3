package presetatlas.workbench;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import presetatlas.format.Builtins;
import presetatlas.format.LibraryWriter;
import presetatlas.preset.Library;
import presetatlas.preset.Preset;
import presetatlas.space.Alignment;
import presetatlas.space.Point;
import presetatlas.space.Scaling;

class MappingTest {
    private static final Library ALL = Builtins.library("fm6");

    @TempDir
    Path folder;

    @Test
    void settingsMoveTheMapAndAreUndoneAndSaved() throws IOException {
        TestBench t = new TestBench(folder);
        Mapping mapping = Mapping.of(t.bench);
        Point first = t.bench.analysis().place(t.preset(3));
        mapping.putAcross(1);
        t.settle();
        assertThat(t.bench.analysis().place(t.preset(3))).isEqualTo(new Point(first.y(), first.x()));
        t.bench.undo();
        t.settle();
        assertThat(t.bench.analysis().place(t.preset(3))).isEqualTo(first);

        mapping.putUp(4);
        mapping.equalise(false);
        mapping.scale(Scaling.RAW);
        t.settle();
        TestBench again = new TestBench(folder);
        assertThat(again.now().mapSettings()).isEqualTo(t.now().mapSettings()).isNotEqualTo(MapSettings.DEFAULT);
        assertThat(again.bench.analysis().map().projection().isEqualised()).isFalse();
        assertThat(again.bench.analysis().place(t.preset(3)))
                .isEqualTo(t.bench.analysis().place(t.preset(3)));
    }

    @Test
    void workFollowsAlignmentThroughAReopenAndAGrowingSource() throws IOException {
        Path source = folder.resolve("source.json");
        LibraryWriter.write(Library.of(ALL.schema(), ALL.presets().subList(0, 20)), source);
        byte[] bytes = Files.readAllBytes(source);
        TestBench t = new TestBench(folder, source.toString());
        work(t);
        Workspace before = t.now();

        Mapping mapping = Mapping.of(t.bench);
        mapping.align(Alignment.LEVEL);
        mapping.align(Alignment.SEARCH);
        assertThat(mapping.pending()).contains(Alignment.SEARCH);
        t.settle();
        assertThat(t.now().favourites()).isNotEqualTo(before.favourites());
        assertTied(t.now(), 19);
        assertThat(t.now().history().orElseThrow().pad().a()).isEqualTo(t.preset(0));
        assertThat(source).hasBinaryContent(bytes);

        Workspace reopened = new TestBench(folder, source.toString()).now();
        assertThat(reopened.library()).isEqualTo(t.now().library());
        assertThat(reopened.current()).isEqualTo(t.now().current());
        assertThat(reopened.picks()).isEqualTo(t.now().picks());
        LibraryWriter.write(ALL, source);
        assertTied(new TestBench(folder, source.toString()).now(), ALL.size() - 1);

        mapping.align(Alignment.NONE);
        t.settle();
        assertThat(t.now().library()).isEqualTo(before.library());
        assertThat(t.now().current()).isEqualTo(before.current());
        t.bench.undo();
        t.bench.undo();
        assertThat(t.now()).isSameAs(before);
        assertThat(t.problems()).isEmpty();
    }

    /** Renames one preset, deletes one, likes all, starts a blend and edits one operator. */
    private static void work(TestBench t) {
        Preset renamed = t.preset(5);
        Workspace curated = t.now()
                .withCurated(t.now()
                        .curated()
                        .relabelling(p -> p.equals(renamed) ? p.named("Mine") : p)
                        .without(List.of(t.preset(19))));
        t.bench.change("Work", curated.withFavourites(curated.library().presets()));
        t.startBlend(0, 1, 2);
        t.bench.change("Choose", t.now().choosing(t.preset(5)));
        t.bench.editing().set("Edit", t.preset(5).with("level.2", 0.123));
    }

    private static void assertTied(Workspace now, int size) {
        assertThat(now.library().size()).isEqualTo(size);
        assertThat(now.library().presets()).containsAll(now.favourites());
        assertThat(now.favourites()).hasSize(19);
        Marker edit = now.markerOf(now.current()).orElseThrow();
        assertThat(edit.original()).isEqualTo(now.library().get(5));
        assertThat(edit.original().name()).isEqualTo("Mine");
        assertThat(ALL.schema().parameters())
                .filteredOn(p -> edit.preset().value(p.id()) != edit.original().value(p.id()))
                .hasSize(1);
    }
}
