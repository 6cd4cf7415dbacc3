package presetatlas.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import presetatlas.catalog.Renderers;
import presetatlas.format.json.Json;
import presetatlas.format.wav.AudioFile;
import presetatlas.host.scan.InstalledPlugins;
import presetatlas.testing.AtlasProcess;
import presetatlas.testing.FaultyPlugins;
import presetatlas.testing.TonePresets;

/** Finding, pairing and choosing plug-ins from the command line. */
@Timeout(180)
class InstrumentsCommandTest {
    private static final String BANK = "/usr/share/amsynth/banks/amsynth_factory.bank";

    @TempDir
    Path folder;

    private AtlasRun run(List<Path> folders, Object... args) {
        return AtlasRun.with(
                Renderers.bundled().withInstalled(InstalledPlugins.in(folders, folder, Duration.ofSeconds(60))), args);
    }

    /** Through the real entry point, with only these folders installed. */
    private AtlasRun launch(String folders, String... args) throws IOException, InterruptedException {
        ProcessBuilder builder =
                AtlasProcess.builder(args).directory(folder.toFile()).redirectErrorStream(true);
        builder.command()
                .addAll(1, List.of("-XX:TieredStopAtLevel=1", "-D" + InstalledPlugins.PATH_PROPERTY + "=" + folders));
        builder.environment().put("ATLAS_HOME", folder.toString());
        Process process = builder.start();
        String said = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        return new AtlasRun(process.waitFor(), said, said);
    }

    @Test
    void amsynthsBanksPlayWithNoOption() throws IOException, InterruptedException {
        AtlasRun run = launch(TonePresets.amsynthFolder().toString(), "render", BANK, "--preset", "#1", "-o", "x.wav");
        assertThat(run.status()).as(run.err()).isZero();
        float[] samples = AudioFile.read(folder.resolve("x.wav")).mono();
        assertThat(IntStream.range(0, samples.length)
                        .mapToDouble(i -> Math.abs(samples[i]))
                        .max()
                        .orElseThrow())
                .isBetween(0.02, 0.9);
    }

    @Test
    void aFilterThatIsUnstableAtALowRateStillPlaysAtIt() throws IOException, InterruptedException {
        String calf = "/usr/lib/lv2/calf.lv2";
        assumeTrue(Files.exists(Path.of(calf)), "Debian's calf-plugins is not installed");
        AtlasRun run = launch(calf, "render", "instrument:Calf Monosynth", "--all", "--rate=8000", "-o", "notes");
        assertThat(run.out()).contains("Wrote 21 files").doesNotContain("skipped");
    }

    @Test
    void aStudySaysThatAmsynthsNoiseDoesNotRepeat() throws IOException {
        List<Path> installed = List.of(TonePresets.amsynthFolder());
        String noise = "<preset> <name> Noise %1$s\n<parameter> osc1_waveform 3\n<parameter> filter_cutoff %1$s\n";
        Path bank = Files.writeString(
                folder.resolve("noise.bank"), "amSynth\n" + noise.formatted(0.5) + noise.formatted(1) + "EOF\n");
        AtlasRun run = run(
                installed,
                "simulate",
                bank,
                "--metric=sound",
                "--interface=knobs-random",
                "--sigma=0",
                "--iterations=1",
                "--repeats=1",
                "-o",
                folder.resolve("study"));
        assertThat(run.err()).containsOnlyOnce("amsynth does not repeat");
        assertThat(folder.resolve("study/report.html")).content().contains("amsynth does not repeat");
    }

    @Test
    void withoutTheSynthEachCommandSaysWhichToGet() {
        TonePresets.amsynthFolder();
        Path out = folder.resolve("out");
        assertThat(Stream.of(
                        run(List.of(), "render", BANK, "-o", out + ".wav"),
                        run(List.of(), "map", BANK, "--by", "sound", "-o", out + ".csv"),
                        run(List.of(), "vary", BANK, "--macro", "brightness=1", "-o", out + ".json"),
                        run(List.of(), "simulate", BANK, "--metric", "sound", "-o", out)))
                .allSatisfy(run -> {
                    assertThat(run.status()).isEqualTo(1);
                    assertThat(run.err().lines()).singleElement().asString().contains("install amsynth as a plug-in");
                });
    }

    @Test
    void whatNeedsNoPluginLooksAtNone() {
        List<Path> installed = List.of(TonePresets.amsynthFolder());
        assertThat(Stream.of(
                        run(installed, "render", "builtin:fm6", "--instrument", "FM6", "-o", folder.resolve("a.wav")),
                        run(installed, "render", "builtin:dx7", "-o", folder.resolve("b.wav")),
                        run(installed, "synth", "--instrument=dx7", "--port=0", "--silent", "--seconds=0.01"),
                        run(installed, "info", BANK),
                        run(
                                installed,
                                "simulate",
                                BANK,
                                "--goals=1",
                                "--iterations=1",
                                "--repeats=1",
                                "-o",
                                folder.resolve("study")),
                        run(installed, "map", BANK, "-o", folder.resolve("map.csv"))))
                .allSatisfy(run -> assertThat(run.status()).as(run.err()).isZero());
        assertThat(folder.resolve("cache/plugins.json")).doesNotExist();
    }

    @Test
    void itListsEnginesPluginsAndFailuresOfTheFoldersThatWereAdded() throws IOException {
        Path tone = FaultyPlugins.sound().path();
        Path crasher = FaultyPlugins.crashesOnScan().path();
        JsonNode listed = Json.parse(
                run(List.of(crasher.getParent()), "instruments", "--add-folder", tone.getParent(), "--json")
                        .out(),
                "");
        assertThat(listed.path("instruments")
                        .valueStream()
                        .map(each -> Stream.of("id", "name", "format", "path")
                                .map(field -> each.get(field).asText())
                                .toList()))
                .contains(List.of("dx7", "DX7 voice", "bundled", ""), List.of("1", "Tone", "VST2", tone.toString()));
        assertThat(listed.at("/failures/0/cause").asText()).isEqualTo("it crashed");
        assertThat(run(List.of(crasher.getParent()), "instruments").out())
                .containsPattern("Tone +VST2")
                .contains(crasher + ": it crashed", tone.getParent() + " (added)");
    }

    @Test
    void aChoiceThatCannotPlayThePresetsIsRefusedRatherThanPassedOver() {
        List<Path> installed = List.of(FaultyPlugins.sound().path().getParent());
        Path wav = folder.resolve("x.wav");
        for (List<String> choice : List.of(
                List.of("tone", "Tone cannot play presets of"),
                List.of("dx7", "dx7 cannot play presets of"),
                List.of("Vital", "no installed instrument is called 'Vital'; there are Tone"),
                List.of(folder.toString(), "not a VST3, CLAP, LV2 or VST2 plug-in"),
                List.of("./absent.so", "no such file"))) {
            AtlasRun run = run(installed, "render", "builtin:fm6", "--instrument", choice.get(0), "-o", wav);
            assertThat(run.status()).isEqualTo(1);
            assertThat(run.err()).contains(choice.get(1));
        }
        assertThat(wav).doesNotExist();
    }

    @Test
    void noLibraryOrStudyLoadsABinaryThatTheUserHasNotChosen() throws IOException, InterruptedException {
        Path binary = Files.copy(FaultyPlugins.sound().path(), folder.resolve("Tone.so"));
        AtlasRun chosen = launch(
                "",
                "vary",
                "instrument:Tone",
                "--instrument",
                "Tone.so",
                "--plain",
                "--macro=global1=0",
                "-o",
                "own.json");
        assertThat(chosen.status()).as(chosen.err()).isZero();
        Path cache = folder.resolve("cache/plugins.json");
        Files.delete(cache);
        Path own = folder.resolve("own.json");
        Path byPath = Files.writeString(
                folder.resolve("path.json"),
                Files.readString(own).replace("vst2:1", "vst2:" + binary).replace("\"Tone\"", "\"" + binary + "\""));
        Path study = Files.writeString(
                folder.resolve("study.json"),
                "{\"format\": \"preset-atlas-study\", \"version\": 1, \"metric\": \"sound\", \"record\": {\"instrument\": \""
                        + binary + "\"}}");
        assertThat(Stream.of(
                        run(List.of(), "render", own, "-o", folder.resolve("x.wav")),
                        run(List.of(), "render", byPath, "-o", folder.resolve("x.wav")),
                        run(List.of(), "simulate", own, "--study", study, "-o", folder.resolve("out")),
                        launch("", "info", "instrument:" + binary)))
                .allSatisfy(run -> {
                    assertThat(run.status()).isEqualTo(1);
                    assertThat(run.err()).contains("install");
                });
        // Whatever a scan has loaded is in the cache.
        assertThat(cache).doesNotExist();
        assertThat(run(List.of(), "render", own, "--instrument", binary, "-o", folder.resolve("x.wav"))
                        .status())
                .isZero();
        assertThat(cache).exists();
    }
}
