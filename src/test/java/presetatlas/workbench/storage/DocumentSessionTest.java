package presetatlas.workbench.storage;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import presetatlas.cli.Atlas;
import presetatlas.format.LibraryLoader;
import presetatlas.format.LibraryWriter;
import presetatlas.preset.Preset;
import presetatlas.progress.Progress;
import presetatlas.space.Point;
import presetatlas.testing.AtlasProcess;
import presetatlas.testing.Samples;
import presetatlas.workbench.Home;
import presetatlas.workbench.Recent;
import presetatlas.workbench.TestBench;

class DocumentSessionTest {
    @TempDir
    Path folder;

    private TestBench withSavedSound(String... places) throws IOException {
        TestBench test = new TestBench(folder.resolve("home"), places);
        test.bench.editing().turnMacro(0, 1);
        test.bench.curation().save("Mine");
        test.settle();
        return test;
    }

    private static List<Preset> load(Path file) throws IOException {
        return LibraryLoader.of(List.of(file.toString()))
                .load(Progress.NONE)
                .library()
                .presets();
    }

    @Test
    void aChangeIsOnDiskWithinTwoSecondsEvenDuringAnEndlessDrag() throws IOException {
        TestBench test = new TestBench(folder);
        for (int step = 1; step <= 40; step++) {
            test.bench.editing().set("Stereo", test.now().current().with("stereo", step / 100.0));
            test.loop.advance(100);
        }
        assertThat(new TestBench(folder).now().current().value("stereo")).isGreaterThan(0.2);
    }

    @Test
    void aWorkspaceMovesWithItsLibraryAndIsTheNextToOpen() throws IOException {
        Path project = Files.createDirectory(folder.resolve("project"));
        LibraryWriter.write(Samples.randomLibrary(Samples.MIXED, 9, 1), project.resolve("lib.json"));
        TestBench test = withSavedSound(project.resolve("lib.json").toString());
        test.documents.saveAs(project.resolve("work.json"));
        test.settle();
        assertThat(new TestBench(folder.resolve("home")).documents.title()).isEqualTo("work.json");
        assertThat(test.documents.recent()).extracting(Recent::title).containsExactly("work.json", "lib.json");
        Path moved = Files.move(project, folder.resolve("moved"));
        TestBench again =
                new TestBench(folder.resolve("home"), moved.resolve("work.json").toString());
        assertThat(again.now().library()).isEqualTo(test.now().library());
        assertThat(again.problems()).isEmpty();
    }

    @Test
    void savedSoundsComeOutUnchangedByExportAndFromTheWorkspace() throws IOException {
        TestBench test = withSavedSound();
        test.documents.export(test.now().saved(), folder.resolve("mine.csv"));
        test.settle();
        assertThat(load(folder.resolve("mine.csv")))
                .hasSize(1)
                .isEqualTo(test.now().saved())
                .isEqualTo(load(test.documents.file()));
    }

    @Test
    void aWorkspaceAndALibraryNeverReplaceEachOther() throws IOException {
        Path library = folder.resolve("lib.json");
        LibraryWriter.write(Samples.randomLibrary(Samples.MIXED, 9, 1), library);
        TestBench test = withSavedSound(library.toString());
        test.documents.saveAs(library);
        test.documents.export(List.of(test.preset(0)), test.documents.file());
        test.settle();
        assertThat(test.problems()).hasSize(2).allMatch(text -> text.endsWith("left as it is"));
        assertThat(load(library)).hasSize(9);
    }

    @Test
    void brokenSettingsAreSetAside() throws IOException {
        Files.writeString(folder.resolve("settings.json"), "{\"theme\": ");
        TestBench test = new TestBench(folder);
        assertThat(test.problems()).singleElement().asString().contains("settings.json.bak");
        test.bench.settings().put("theme", "light");
        test.settle();
        assertThat(Home.at(folder).settings().text("theme", "")).isEqualTo("light");
    }

    @Test
    void aKillDuringSavingLeavesAWholeWorkspace() throws Exception {
        Process child = saver(List.of()).start();
        try (BufferedReader lines = child.inputReader()) {
            assertThat(lines.lines().limit(8)).hasSize(8).containsOnly("saved");
            child.destroyForcibly().waitFor();
        }
        TestBench next = new TestBench(folder);
        assertThat(next.problems()).isEmpty();
        assertThat(next.now().history().orElseThrow().nodes()).hasSizeGreaterThan(8);
    }

    @Test
    void aFullDiskGivesAMessageAndLeavesTheOldFileWhole() throws Exception {
        assumeTrue(Files.isExecutable(Path.of("/bin/bash")), "needs bash to limit the size of files");
        Process child = saver(List.of("/bin/bash", "-c", "ulimit -f 120; exec \"$@\"", "bash"))
                .start();
        List<String> lines;
        try (BufferedReader output = child.inputReader()) {
            lines = output.lines().toList();
        }
        assertThat(lines.get(lines.size() - 1)).contains("not saved").contains(".atlas.json");
        assertThat(new TestBench(folder).now().history().orElseThrow().nodes())
                .hasSize(lines.size())
                .hasSizeGreaterThan(1);
    }

    private ProcessBuilder saver(List<String> prefix) throws IOException {
        // The child must find Smile's natives unpacked, as it may not be allowed to write large files.
        new TestBench(folder.resolve("another home"));
        List<String> command = new ArrayList<>(prefix);
        command.addAll(AtlasProcess.builder(folder.toString()).command());
        command.replaceAll(word -> word.equals(Atlas.class.getName()) ? Saver.class.getName() : word);
        return new ProcessBuilder(command)
                .redirectError(ProcessBuilder.Redirect.to(folder.resolve("log").toFile()));
    }

    /** Clicks and saves until a save fails. */
    static final class Saver {
        public static void main(String[] args) throws IOException {
            TestBench test = new TestBench(Path.of(args[0]));
            test.startBlend(0, 1, 2);
            for (int click = 0; click < 300 && test.problems().isEmpty(); click++) {
                test.bench.blender().click(new Point(0.2, 0.1));
                test.settle();
                System.out.println(
                        test.problems().isEmpty() ? "saved" : test.problems().get(0));
            }
        }
    }
}
