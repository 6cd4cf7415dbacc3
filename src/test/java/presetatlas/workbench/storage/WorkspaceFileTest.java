package presetatlas.workbench.storage;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import presetatlas.format.FormatException;
import presetatlas.format.LibraryWriter;
import presetatlas.preset.ParameterSet;
import presetatlas.preset.Preset;
import presetatlas.preset.Schema;
import presetatlas.space.Point;
import presetatlas.testing.Samples;
import presetatlas.workbench.Marker;
import presetatlas.workbench.TestBench;
import presetatlas.workbench.Workspace;

class WorkspaceFileTest {
    @TempDir
    Path folder;

    private Path source() throws IOException {
        Path file = folder.resolve("source.json");
        LibraryWriter.write(Samples.randomLibrary(Samples.MIXED, 12, 1), file);
        return file;
    }

    private TestBench worked(Path source) throws IOException {
        TestBench test = new TestBench(folder.resolve("home"), source.toString());
        test.startBlend(0, 1, 2);
        test.bench.blender().click(new Point(0.3, 0.1));
        test.bench.curation().save("<html>=1+1 “Ünï”");
        test.bench.editing().freeze(ParameterSet.section(Samples.MIXED, Schema.TIME));
        test.bench.blender().click(new Point(-2, 1));
        test.bench.selection().toggle(test.preset(4));
        test.bench.editing().turnMacro(0, 1.5);
        test.settle();
        return test;
    }

    @Test
    void theSameLibraryOpensWithAllItsWorkAndTheSourceIsUntouched() throws IOException {
        Path source = source();
        byte[] bytes = Files.readAllBytes(source);
        Workspace before = worked(source).now();
        TestBench again = new TestBench(folder.resolve("home"), source.toString());
        assertThat(again.now())
                .usingRecursiveComparison()
                .ignoringFields("turn")
                .ignoringFieldsMatchingRegexes(".*[.]grouped")
                .isEqualTo(before);
        assertThat(again.problems()).isEmpty();
        assertThat(source).hasBinaryContent(bytes);
    }

    @Test
    void withItsSourceGoneAWorkspaceStillGivesTheUsersSounds() throws IOException {
        Path source = source();
        TestBench test = worked(source);
        Files.delete(source);
        TestBench again =
                new TestBench(folder.resolve("home"), test.documents.file().toString());
        assertThat(again.now().library().presets())
                .isEqualTo(test.now().saved())
                .hasSize(1);
        assertThat(again.now().markers())
                .extracting(Marker::preset)
                .contains(test.now().current());
        assertThat(again.problems()).singleElement().asString().contains("source.json");
    }

    @Test
    void aBrokenWorkspaceNamesThePlaceAndIsKeptAside() throws IOException {
        Path source = source();
        Path file = worked(source).documents.file();
        String broken = Files.readString(file).replaceFirst("\"current\": \\d+", "\"current\": 999");
        Files.writeString(file, broken);
        assertThatThrownBy(() -> new TestBench(folder, file.toString()))
                .isInstanceOf(FormatException.class)
                .hasMessageStartingWith(file + ": /current: expected a whole number");
        TestBench afresh = new TestBench(folder.resolve("home"), source.toString());
        assertThat(afresh.problems()).singleElement().asString().contains(file + ".bak");
        assertThat(Path.of(file + ".bak")).hasContent(broken);
    }

    @Test
    void aFailedSaveIsReportedOnceAndMadeGoodLater() throws IOException {
        Path blocker = Files.writeString(folder.resolve("home"), "a file where the folder should be");
        Path source = source();
        TestBench test = worked(source);
        test.bench.editing().turnMacro(1, 1);
        test.settle();
        assertThat(test.problems()).singleElement().asString().startsWith("Your latest work is not saved.");
        Preset current = test.now().current();
        Files.delete(blocker);
        test.documents.saveNow("");
        test.settle();
        assertThat(new TestBench(blocker, source.toString()).now().current()).isEqualTo(current);
    }

    @Test
    void anExportWithWarningsStillEndsBySayingThatItWasWritten() throws IOException {
        TestBench dx7 = new TestBench(folder, "builtin:dx7");
        Path file = folder.resolve("one.syx");
        dx7.documents.export(List.of(dx7.preset(0).named("Longer than ten letters")), file);
        dx7.settle();
        assertThat(dx7.problems()).isNotEmpty();
        assertThat(dx7.bench
                        .notices()
                        .all()
                        .get(dx7.bench.notices().count() - 1)
                        .text())
                .startsWith("Exported “Longer than ten letters” to " + file);
    }
}
