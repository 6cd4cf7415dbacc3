package presetatlas.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import presetatlas.catalog.Renderers;
import presetatlas.format.LibraryLoader;
import presetatlas.format.LibraryWriter;
import presetatlas.format.json.Json;
import presetatlas.host.process.HostedRenderer;
import presetatlas.preset.Library;
import presetatlas.preset.Preset;
import presetatlas.progress.Progress;
import presetatlas.testing.FaultyPlugins;
import presetatlas.testing.TonePresets;

/** Every batch by sound, on a library of which the plug-in cannot play two presets. */
@Timeout(180)
class PluginBatchesTest {
    private static final List<String> WARNINGS = List.of(
            "warning: skipped, as Faulty cannot play 'CRASH': it crashed",
            "warning: skipped, as Faulty cannot play 'NAN': it gave samples that are not numbers (NaN)");

    private static HostedRenderer renderer;
    private static Path library;

    @TempDir
    Path folder;

    @BeforeAll
    static void open(@TempDir Path shared) throws IOException {
        renderer = new HostedRenderer(new TonePresets(FaultyPlugins.faulty()));
        library = shared.resolve("tones.json");
        List<Preset> presets = List.of(
                TonePresets.of("Dull", 0.5, 0.1, 0.1),
                TonePresets.of("CRASH", 0.4, 0.2, 0.3),
                TonePresets.of("PRINT", 0.6, 0.5, 0.4),
                TonePresets.of("NAN", 0.7, 0.6, 0.2),
                TonePresets.of("Bright", 0.5, 0.9, 0));
        LibraryWriter.write(Library.of(TonePresets.SCHEMA, presets), library);
    }

    @AfterAll
    static void close() {
        if (renderer != null) {
            renderer.close();
        }
    }

    private static AtlasRun run(Object... args) {
        return AtlasRun.with(Renderers.bundled().with(renderer), args);
    }

    private static String skipping(Object... args) {
        AtlasRun run = run(args);
        assertThat(run.status()).as(run.err()).isZero();
        assertThat(run.err().lines().filter(line -> line.contains("Faulty"))).isEqualTo(WARNINGS);
        assertThat(run.out() + run.err()).doesNotContain("noise from");
        return run.out();
    }

    @Test
    void renderAllWritesTheOthersUnderTheirOwnNumbers() throws IOException {
        assertThat(skipping("render", library, "--all", "-o", folder)).startsWith("Wrote 3 files");
        try (Stream<Path> files = Files.list(folder)) {
            assertThat(files.map(file -> file.getFileName().toString().replaceFirst("^0+", "")))
                    .containsExactlyInAnyOrder("1 Dull.wav", "3 PRINT.wav", "5 Bright.wav");
        }
    }

    @Test
    void theMapKeepsEveryCellAndAFailureIsNeverCached() throws IOException {
        Path map = folder.resolve("map.csv");
        for (int run = 0; run < 2; run++) {
            skipping("map", library, "--by", "sound", "-o", map);
            assertThat(Files.readAllLines(map)).hasSize(1 + 5);
        }
    }

    @Test
    void matchFindsThePresetThatWasRecordedAndOffersNoneThatFails() throws IOException {
        Path target = folder.resolve("target.wav");
        run("render", library, "--preset", "Bright", "--hold", 0.2, "--length", 0.3, "-o", target);
        JsonNode found = Json.parse(skipping("match", target, library, "--note", 60, "--renders", 8, "--json"), "");
        assertThat(found.path("nearest").valueStream().map(JsonNode::asText))
                .containsExactly("Bright", "PRINT", "Dull");
    }

    @Test
    void varyLeavesThemAsTheyWere() throws IOException {
        Path varied = folder.resolve("varied.json");
        skipping("vary", library, "--macro", "brightness=0.5", "-o", varied);
        Library after =
                LibraryLoader.of(List.of(varied.toString())).load(Progress.NONE).library();
        assertThat(after.get(0).value("brightness")).isGreaterThan(0.1);
        assertThat(after.get(1).toArray()).containsExactly(0.4, 0.2, 0.3);
    }

    @Test
    void blendGoesOnWithoutListening() {
        Path blend = folder.resolve("blend.json");
        AtlasRun run = run(
                "blend",
                library,
                "--preset=NAN",
                "--preset=#1",
                "--preset=#5",
                "--at=1,1,1",
                "--at=2,1,1",
                "-o",
                blend);
        assertThat(run.err().lines()).singleElement().asString().endsWith("; blending without listening");
        assertThat(blend).exists();
    }

    @Test
    void aStudyTakesNoneAsAGoalAndRecordsItsInstrument() throws IOException {
        skipping(
                "simulate",
                library,
                "--metric=sound",
                "--interface=knobs-best",
                "--sigma=0",
                "--iterations=1",
                "-o",
                folder);
        assertThat(folder.resolve("runs.csv"))
                .content()
                .contains("Dull", "PRINT", "Bright")
                .doesNotContain("CRASH", "NAN");
        assertThat(folder.resolve("report.html"))
                .content()
                .contains(renderer.identity(), "it crashed")
                .doesNotContain("does not repeat");
        assertThat(folder.resolve("study.json")).content().contains(renderer.identity());
    }

    @Test
    void aBatchOfWhichNothingPlaysFails() throws IOException {
        Path broken = folder.resolve("broken.json");
        LibraryWriter.write(
                Library.of(
                        TonePresets.SCHEMA,
                        List.of(TonePresets.of("NAN 1", 0.11, 0, 0), TonePresets.of("NAN 2", 0.12, 1, 0))),
                broken);
        for (AtlasRun run : List.of(
                run("render", broken, "--all", "-o", folder.resolve("notes")),
                run("map", broken, "--by", "sound", "-o", folder.resolve("map.csv")),
                run("simulate", broken, "--metric", "sound", "-o", folder.resolve("study")))) {
            assertThat(run.status()).isEqualTo(1);
            assertThat(run.err().lines())
                    .singleElement()
                    .asString()
                    .contains("every preset failed", "'NAN 1', 'NAN 2'");
        }
    }
}
