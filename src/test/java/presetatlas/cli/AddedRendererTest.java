package presetatlas.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.UUID;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import presetatlas.catalog.Renderers;
import presetatlas.format.LibraryWriter;
import presetatlas.format.json.Json;
import presetatlas.testing.PluckRenderer;

/** A renderer that is only handed in serves every command that listens. */
class AddedRendererTest {
    @TempDir
    Path folder;

    private final String version = UUID.randomUUID().toString();
    private PluckRenderer pluck = new PluckRenderer(version, preset -> false);
    private Path library;

    @BeforeEach
    void writeLibrary() throws IOException {
        library = folder.resolve("plucks.json");
        LibraryWriter.write(PluckRenderer.library(), library);
    }

    private AtlasRun run(Object... args) {
        return AtlasRun.with(Renderers.bundled().with(pluck), args);
    }

    private String succeed(Object... args) {
        AtlasRun run = run(args);
        assertThat(run.status()).as(run.err()).isZero();
        return run.out();
    }

    private static List<String[]> rows(Path table) throws IOException {
        return Files.readAllLines(table).stream()
                .skip(1)
                .map(line -> line.split(","))
                .toList();
    }

    @Test
    void itsMapBySoundRunsFromDullToBright() throws IOException {
        Path map = folder.resolve("map.csv");
        succeed("map", library, "--axes", "brightness,length", "-o", map);
        assertThat(rows(map).stream()
                        .sorted(Comparator.comparingDouble(row -> Double.parseDouble(row[2])))
                        .map(row -> PluckRenderer.library().presets().stream()
                                .filter(preset -> preset.name().equals(row[0]))
                                .findFirst()
                                .orElseThrow()
                                .value("tone"))
                        .toList())
                .hasSize(12)
                .isSorted();
    }

    @Test
    void itsFeaturesAreCachedUntilItsIdentityChanges() {
        Object[] map = {"map", library, "--by", "sound", "-o", folder.resolve("map.csv")};
        succeed(map);
        assertThat(pluck.renders()).isEqualTo(12);
        pluck = new PluckRenderer(version, preset -> false);
        succeed(map);
        assertThat(pluck.renders()).isZero();
        pluck = new PluckRenderer(version + ".1", preset -> false);
        succeed(map);
        assertThat(pluck.renders()).isEqualTo(12);
    }

    @Test
    void aNoteThatItExportedIsMatchedToItsPreset() throws IOException {
        Path note = folder.resolve("note.wav");
        succeed("render", library, "--preset", "Pluck 7", "--note", 57, "-o", note);
        JsonNode found = Json.parse(
                succeed("match", note, library, "--renders", 20, "-o", folder.resolve("found.json"), "--json"), "out");
        assertThat(found.at("/nearest/0").asText()).isEqualTo("Pluck 7");
        assertThat(found.get("distanceBefore").asDouble()).isLessThan(0.1);
    }

    @Test
    void aStudyJudgesByItsSound() throws IOException {
        Path study = folder.resolve("study");
        succeed(
                "simulate",
                library,
                "--metric",
                "sound",
                "--interface",
                "knobs-best",
                "--sigma",
                0,
                "--goals",
                3,
                "--iterations",
                4,
                "-o",
                study);
        List<String[]> curve = rows(study.resolve("curves.csv"));
        assertThat(Double.parseDouble(curve.get(curve.size() - 1)[3])).isLessThan(0.5);
    }

    @Test
    void theGuidedGeneratorListensThroughItInAStudyByParameters() {
        succeed(
                "simulate",
                library,
                "--interface",
                "blend-guided",
                "--sigma",
                0,
                "--goals",
                2,
                "--repeats",
                1,
                "--iterations",
                2,
                "-o",
                folder.resolve("study"));
        assertThat(pluck.renders()).isPositive();
    }

    @Test
    void itsFailureIsOneMessageAndNoFile() {
        pluck = new PluckRenderer(version, preset -> preset.name().equals("Pluck 5"));
        Path map = folder.resolve("map.csv");
        Path note = folder.resolve("note.wav");
        for (AtlasRun run : List.of(
                run("map", library, "--by", "sound", "-o", map),
                run("render", library, "--preset", "#5", "-o", note))) {
            assertThat(run.status()).isEqualTo(1);
            assertThat(run.err().lines()).containsExactly("atlas: pluck cannot play 'Pluck 5': a string broke");
        }
        assertThat(map).doesNotExist();
        assertThat(note).doesNotExist();
    }

    @Test
    void anotherRunKnowsNothingOfIt() {
        succeed("render", library, "-o", folder.resolve("note.wav"));
        assertThat(AtlasRun.of("render", library, "-o", folder.resolve("other.wav"))
                        .err())
                .contains("no bundled engine can play 'pluck'");
    }
}
