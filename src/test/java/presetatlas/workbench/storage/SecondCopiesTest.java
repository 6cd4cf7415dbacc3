package presetatlas.workbench.storage;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import presetatlas.cli.Atlas;
import presetatlas.format.Builtins;
import presetatlas.preset.Preset;
import presetatlas.space.Point;
import presetatlas.testing.AtlasProcess;
import presetatlas.workbench.Recent;
import presetatlas.workbench.TestBench;
import presetatlas.workbench.Workspace;

class SecondCopiesTest {
    @TempDir
    Path folder;

    private TestBench open(String... places) throws IOException {
        return new TestBench(folder, places);
    }

    /** Lets a second window work on a copy of the bundled library's workspace, and close. */
    private Path secondWindow(int number, Consumer<TestBench> work) throws IOException {
        Path file = open("builtin:fm6").documents.file();
        TestBench second =
                open(Files.copy(file, WorkspacePaths.copy(file, number)).toString());
        work.accept(second);
        second.settle();
        return second.documents.file();
    }

    private static void save(TestBench test, String name, double position) {
        test.bench.editing().turnMacro(0, position);
        test.bench.curation().save(name);
    }

    private static void merge(TestBench test) {
        test.documents.copies().merge(test.documents.copies().offer().orElseThrow());
        test.settle();
    }

    @Test
    void aMergeTakesTheUnionInOneStepAndKeepsABackup() throws IOException {
        List<Preset> presets = Builtins.library("fm6").presets();
        Path copy = secondWindow(2, second -> {
            save(second, "Mine", 1);
            second.bench.curation().toggleFavourite(List.of(second.now().current(), presets.get(1), presets.get(6)));
            second.bench.curation().rename(presets.get(2), "Theirs");
            second.bench.curation().rename(presets.get(3), "Only there");
            second.bench.curation().delete(presets.subList(4, 6));
            second.startBlend(7, 8, 9);
            second.bench.blender().click(new Point(0.2, 0.1));
        });
        TestBench first = open();
        assertThat(first.documents.file()).isNotEqualTo(copy);
        save(first, "Mine", -1);
        first.startBlend(10, 11, 12);
        first.bench.curation().rename(presets.get(2), "Ours");
        first.bench.curation().toggleFavourite(List.of(presets.get(3), presets.get(5)));
        first.bench.curation().delete(List.of(presets.get(6)));
        Workspace before = first.now();
        assertThat(first.documents.copies().offer().orElseThrow().holds())
                .isEqualTo(
                        "1 saved sound, 3 stars, 1 unsaved sound, 2 name or tag changes, 2 deletions and 2 blend steps");

        merge(first);
        Workspace after = open().now();
        assertThat(after.saved()).extracting(Preset::name).containsExactly("Mine", "Theirs", "Mine 2");
        assertThat(after.favourites())
                .extracting(Preset::name)
                .containsExactlyInAnyOrder(
                        "Only there",
                        "Mine 2",
                        presets.get(1).name(),
                        presets.get(5).name(),
                        presets.get(6).name());
        assertThat(after.library().presets())
                .containsAll(after.favourites())
                .contains(presets.get(2).named("Ours"))
                .doesNotContain(presets.get(4));
        assertThat(after.history().orElseThrow().nodes()).hasSize(3);
        assertThat(after.markers()).hasSize(before.markers().size() + 1);
        assertThat(first.problems()).singleElement().asString().contains("both names", "“Mine 2”", "so it stays");
        assertThat(copy).doesNotExist();
        assertThat(Path.of(copy + ".bak")).exists();
        first.bench.undo();
        assertThat(first.now()).isSameAs(before);
    }

    @Test
    void laterAsksAgainAndKeepApartDoesNot() throws IOException {
        Path copy = secondWindow(3, second -> save(second, "Mine", 1));
        TestBench test = open("builtin:fm6");
        SecondCopies copies = test.documents.copies();
        copies.later(copies.offer().orElseThrow());
        copies.look();
        test.settle();
        assertThat(copies.offer()).isEmpty();

        TestBench next = open("builtin:fm6");
        next.documents.copies().keepApart(next.documents.copies().offer().orElseThrow());
        next.settle();
        assertThat(open().documents.copies().offer()).isEmpty();
        assertThat(open().documents.recent())
                .extracting(Recent::title)
                .containsExactly("builtin:fm6", "builtin:fm6 (copy 3)");
        assertThat(open(copy.toString()).now().saved()).hasSize(1);
    }

    @Test
    void aCopyWithNothingNewIsNotOffered() throws IOException {
        Consumer<TestBench> star = test -> test.bench.curation().toggleFavourite(List.of(test.preset(1)));
        secondWindow(2, second -> second.bench.selection().choose(second.preset(4)));
        assertThat(open("builtin:fm6").documents.copies().offer()).isEmpty();
        secondWindow(3, star);
        secondWindow(4, star);
        TestBench test = open("builtin:fm6");
        merge(test);
        assertThat(test.documents.copies().offer()).isEmpty();
    }

    @Test
    void aCopyIsOfferedOnlyOnceItsWindowHasClosed() throws Exception {
        TestBench first = open("builtin:fm6");
        List<String> command =
                new ArrayList<>(AtlasProcess.builder(folder.toString()).command());
        command.replaceAll(word -> word.equals(Atlas.class.getName()) ? Starrer.class.getName() : word);
        Process child = new ProcessBuilder(command)
                .redirectError(folder.resolve("log").toFile())
                .start();
        try (BufferedReader lines = child.inputReader()) {
            assertThat(lines.readLine()).endsWith("-2.atlas.json");
            first.documents.copies().look();
            first.settle();
            assertThat(first.documents.copies().offer()).isEmpty();
        } finally {
            child.destroyForcibly().waitFor();
        }
        first.documents.copies().look();
        first.settle();
        merge(first);
        assertThat(first.now().favourites()).containsExactly(first.preset(2));
    }

    /** Stars a preset, and stays open. */
    static final class Starrer {
        public static void main(String[] args) throws IOException {
            TestBench test = new TestBench(Path.of(args[0]), "builtin:fm6");
            test.bench.curation().toggleFavourite(List.of(test.preset(2)));
            test.settle();
            System.out.println(test.documents.file());
            System.in.readAllBytes();
        }
    }
}
