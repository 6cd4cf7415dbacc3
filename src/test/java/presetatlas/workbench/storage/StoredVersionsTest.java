package presetatlas.workbench.storage;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import presetatlas.format.json.Json;
import presetatlas.preset.Preset;
import presetatlas.workbench.Home;
import presetatlas.workbench.Recent;
import presetatlas.workbench.Settings;
import presetatlas.workbench.TestBench;

/** A sample of each stored version. The samples never change: users' files are like them. */
class StoredVersionsTest {
    @TempDir
    Path folder;

    private Path copy(String sample, String name) throws IOException {
        try (InputStream in = getClass().getResourceAsStream("/presetatlas/workbench/" + sample)) {
            Files.copy(in, folder.resolve(name));
        }
        return folder.resolve(name);
    }

    @Test
    void workspaceVersionOneOpensWhole() throws IOException {
        Path file = copy("workspace-1.json", "work.json");
        JsonNode stored = Json.read(file);
        TestBench test = new TestBench(folder.resolve("home"), file.toString());
        assertThat(test.problems()).isEmpty();
        assertThat(test.now().history().orElseThrow().nodes()).hasSize(5);
        assertThat(test.now().markers()).singleElement().satisfies(marker -> {
            assertThat(marker.preset()).isEqualTo(test.now().current());
            assertThat(marker.parents())
                    .extracting(Preset::name)
                    .containsExactly("Walking Upright", "Herald Trumpet", "Distant Choir");
        });
        assertThat(stored.at("/sounds/presets/0/values").properties())
                .hasSizeGreaterThan(30)
                .allSatisfy(value -> assertThat(test.now().current().value(value.getKey()))
                        .isEqualTo(value.getValue().asDouble()));
    }

    @Test
    void earlierClicksOpenPlainWhichIsSaidOnceAndCanBeLeft() throws IOException {
        Path file = copy("workspace-1.json", "work.json");
        TestBench test = open(file);
        assertThat(test.now().isPlain()).isTrue();
        assertThat(test.bench.notices().all()).singleElement().asString().contains("Plain");
        TestBench again = open(file);
        assertThat(again.now().isPlain()).isTrue();
        assertThat(again.bench.notices().all()).isEmpty();
        again.bench.editing().setPlain(false);
        again.settle();
        assertThat(open(file).now().isPlain()).isFalse();
    }

    /** The file holds the sound that a macro made, and not the macro's position. */
    @Test
    void anEarlierMacroEditOpensMusicalWithTheSoundThatItHad() throws IOException {
        Path file = copy("workspace-1-macro.json", "work.json");
        JsonNode stored = Json.read(file);
        TestBench test = open(file);
        assertThat(test.now().isPlain()).isFalse();
        assertThat(test.bench.notices().all()).isEmpty();
        assertThat(test.bench.editing().isEdited()).isTrue();
        assertThat(stored.at("/sounds/presets/" + stored.get("current") + "/values")
                        .properties())
                .isNotEmpty()
                .allSatisfy(value -> assertThat(test.now().current().value(value.getKey()))
                        .isEqualTo(value.getValue().asDouble()));
    }

    private TestBench open(Path file) throws IOException {
        return new TestBench(folder.resolve("home"), file.toString());
    }

    @Test
    void settingsVersionOneOpen() throws IOException {
        copy("settings-1.json", "settings.json");
        Settings settings = Home.at(folder).settings();
        assertThat(settings.text("theme", "")).isEqualTo("light");
        assertThat(settings.number("zoom", 1)).isEqualTo(1.25);
        assertThat(RecentFiles.in(settings)).containsExactly(new Recent("My work", Path.of("work.json")));
    }
}
