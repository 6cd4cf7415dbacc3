package presetatlas.host.library;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.ShortBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Base64;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Stream;
import javax.sound.sampled.AudioInputStream;
import javax.sound.sampled.AudioSystem;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import presetatlas.format.LibraryLoader;
import presetatlas.host.process.ChildProcess;
import presetatlas.host.scan.InstalledPlugins;
import presetatlas.preset.Library;
import presetatlas.preset.Preset;
import presetatlas.progress.Progress;
import presetatlas.synth.Audio;
import presetatlas.testing.AtlasProcess;
import presetatlas.timbre.NoteMeasures;

/** Uses Debian's LV2 instruments through the command line, as a user does. */
class InstrumentCommandsTest {
    @TempDir
    Path home;

    private record Run(int status, String output) {}

    private Run run(String... arguments) throws IOException, InterruptedException {
        ProcessBuilder builder = AtlasProcess.builder(arguments).directory(home.toFile());
        builder.command()
                .addAll(
                        1,
                        List.of(
                                "-XX:TieredStopAtLevel=1",
                                "-D" + ChildProcess.HOME_PROPERTY + "=" + home,
                                "-D" + InstalledPlugins.PATH_PROPERTY + "=" + home.resolve("lv2")));
        builder.environment().put("ATLAS_HOME", home.resolve("atlas").toString());
        builder.environment().put("LV2_PATH", home.resolve("lv2").toString());
        Process process = builder.redirectErrorStream(true).start();
        String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        return new Run(process.waitFor(), output);
    }

    private void atlas(String... arguments) throws IOException, InterruptedException {
        Run run = run(arguments);
        assertThat(run.status()).as(run.output()).isZero();
    }

    private Library library(String file) throws IOException {
        return LibraryLoader.of(List.of(home.resolve(file).toString()))
                .load(Progress.NONE)
                .library();
    }

    @ParameterizedTest
    @CsvSource({"mda-lv2, mda.lv2, MDA DX10, 32", "calf-plugins, calf.lv2, Calf Monosynth, 21"})
    void ownPresetsOpenMapBlendSoundAndComeBackFromTheSavedBundle(String debian, String bundle, String name, int count)
            throws Exception {
        Path installed = Path.of("/usr/lib/lv2", bundle);
        assumeTrue(Files.isDirectory(installed), "needs Debian's package " + debian);
        Files.createSymbolicLink(Files.createDirectory(home.resolve("lv2")).resolve(bundle), installed);
        String source = "instrument:" + name.toLowerCase(Locale.ROOT);

        atlas("map", source, "-o", "map.csv");
        assertThat(Files.readAllLines(home.resolve("map.csv"))).hasSize(count + 1);

        atlas(
                "blend",
                source,
                "--preset",
                "#1",
                "--preset",
                "#2",
                "--preset",
                "#3",
                "--at",
                "1,0,0",
                "--at",
                "0,1,0",
                "--at",
                "0.4,0.3,0.3",
                "-o",
                "blends.json");
        atlas("render", "blends.json", "--all", "--length", "0.4", "--hold", "0.3", "-o", "notes");
        try (Stream<Path> notes = Files.list(home.resolve("notes"))) {
            Set<String> sounds = new HashSet<>();
            for (Path note : notes.toList()) {
                sounds.add(Base64.getEncoder().encodeToString(Files.readAllBytes(note)));
            }
            assertThat(sounds.size()).isEqualTo(3);
        }

        atlas("convert", "blends.json", "-o", "lv2/mine.lv2");
        atlas("convert", source, "-o", "all.json");
        Library all = library("all.json");
        assertThat(all.size()).isEqualTo(count + 3);
        for (Preset blend : library("blends.json").presets()) {
            assertThat(all.presets().subList(count, count + 3))
                    .anyMatch(saved -> saved.name().equals(blend.name())
                            && saved.state().equals(blend.state())
                            && Arrays.stream(saved.errors(blend)).sum() < 1e-5);
        }

        Run refused = run("vary", source, "--preset", "#1", "--macro", "global1=1", "-o", "lv2/mine.lv2");
        assertThat(refused.output()).contains("--force");
        assertThat(home.resolve("lv2/mine.lv2").toFile().list()).hasSize(4);
    }

    @Test
    void aPresetThatEqualsThePluginsDefaultsIsInTune() throws Exception {
        Path installed = Path.of("/usr/lib/lv2/mda.lv2");
        assumeTrue(Files.isDirectory(installed), "needs Debian's package mda-lv2");
        Files.createSymbolicLink(Files.createDirectory(home.resolve("lv2")).resolve("mda.lv2"), installed);
        atlas("render", "instrument:MDA DX10", "--preset", "#1", "-o", "note.wav");
        byte[] wav = Files.readAllBytes(home.resolve("note.wav"));
        try (AudioInputStream in = AudioSystem.getAudioInputStream(new ByteArrayInputStream(wav))) {
            ShortBuffer pcm = ByteBuffer.wrap(in.readAllBytes())
                    .order(ByteOrder.LITTLE_ENDIAN)
                    .asShortBuffer();
            float[] left = new float[48_000];
            for (int i = 0; i < left.length; i++) {
                left[i] = pcm.get(i * in.getFormat().getChannels()) / 32_768f;
            }
            assertThat(NoteMeasures.of(Audio.of(48_000, left, left)).hertz()).isCloseTo(261.63, within(1.0));
        }
    }
}
