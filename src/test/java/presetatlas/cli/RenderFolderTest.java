package presetatlas.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import presetatlas.format.Builtins;
import presetatlas.preset.Library;
import presetatlas.preset.Preset;
import presetatlas.testing.PluckRenderer;

class RenderFolderTest {
    private static final String SHORT = " --hold 0.05 --length 0.1 --rate 16000 --note 57";

    private AtlasFiles files;

    @BeforeEach
    void useFolder(@TempDir Path folder) {
        files = new AtlasFiles(folder);
    }

    private List<Path> renderAll(String line) throws IOException {
        AtlasRun run = files.run("render " + line + " --all -o @out");
        assertThat(run.status()).as(run.err()).isZero();
        try (Stream<Path> written = Files.list(files.folder().resolve("out"))) {
            return written.sorted().toList();
        }
    }

    private void writeNamed(String... names) throws IOException {
        Preset pluck = PluckRenderer.library().get(0);
        files.write(
                "in.json",
                Library.of(pluck.schema(), Stream.of(names).map(pluck::named).toList()));
    }

    @ParameterizedTest
    @ValueSource(strings = {"fm6", "dx7"})
    void eachFileIsWhatItsPresetGivesAlone(String id) throws IOException {
        Library bundled = Builtins.library(id);
        files.write(
                "in.json",
                Library.of(
                        bundled.schema(),
                        IntStream.range(0, 70)
                                .mapToObj(i -> bundled.get(i % 20))
                                .toList()));
        List<Path> all = renderAll("@in.json" + SHORT);
        assertThat(all).hasSize(70);
        for (int number : new int[] {1, 10, 17, 64, 65, 70}) {
            files.run("render @in.json --preset #" + number + SHORT + " -o @one.wav");
            assertThat(all.get(number - 1))
                    .hasSameBinaryContentAs(files.folder().resolve("one.wav"));
        }
    }

    @Test
    void namesStayInTheFolderAndApart() throws IOException {
        writeNamed("z", "../up", "z", "a:b*", "..");
        assertThat(renderAll("@in.json" + SHORT))
                .extracting(file -> file.getFileName().toString())
                .containsExactly("1 z.wav", "2 up.wav", "3 z.wav", "4 a b.wav", "5 Untitled.wav");
    }

    @Test
    void settingsApplyToAllAndWarnOnce() throws IOException {
        files.write("in.json", PluckRenderer.library());
        String line = "@in.json --set tone=3 --set decay=2" + SHORT;
        assertThat(files.run("render " + line + " --all -o @out").err()).hasLineCount(1);
        List<Path> all = renderAll(line);
        assertThat(all.get(11)).hasSameBinaryContentAs(all.get(0));
    }

    @Test
    void aWorkspaceOrAFileInTheWayIsKept() throws IOException {
        writeNamed("a", "b");
        Path out = Files.createDirectory(files.folder().resolve("out"));
        Files.writeString(out.resolve("2 b.wav"), "{\"format\": \"preset-atlas-workspace\"}");
        assertThat(files.run("render @in.json --all -o @out").err()).contains("2 b.wav", "a workspace");
        assertThat(out.resolve("1 a.wav")).doesNotExist();
        assertThat(renderAll("@in.json --force" + SHORT)).hasSize(2);
        assertThat(files.run("render @in.json --all -o @in.json").err()).contains("in.json", "this is a file");
    }

    @Test
    void theImageFilterGivesPictures() throws IOException {
        Library filters = Builtins.library("image");
        files.write("in.json", Library.of(filters.schema(), filters.presets().subList(0, 2)));
        List<Path> all = renderAll("@in.json");
        files.run("render @in.json --preset #2 -o @one.png");
        assertThat(all.get(1)).hasSameBinaryContentAs(files.folder().resolve("one.png"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"--preset #1", "--image @p.png", "--rate 1"})
    void optionsThatDoNotApplyAreWrongUsage(String option) {
        assertThat(files.run("render builtin:fm6 --all -o @out " + option).status())
                .isEqualTo(2);
        assertThat(files.folder().resolve("out")).doesNotExist();
    }
}
