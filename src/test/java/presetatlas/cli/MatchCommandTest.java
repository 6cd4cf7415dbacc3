package presetatlas.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import presetatlas.format.Builtins;
import presetatlas.format.LibraryLoader;
import presetatlas.format.wav.WavWriter;
import presetatlas.preset.Library;
import presetatlas.progress.Progress;

class MatchCommandTest {
    @TempDir
    Path folder;

    @Test
    void namesTheNearestAndWritesTheRefinedPresetFirst() throws IOException {
        Path wav = folder.resolve("note.wav");
        Path out = folder.resolve("out.json");
        AtlasRun.of("render", "builtin:fm6", "--preset", "#3", "--note", 53, "--length", 0.5, "-o", wav);
        AtlasRun run = AtlasRun.of("match", wav, "builtin:fm6", "--renders", 40, "-o", out, "--json");
        assertThat(run.status()).as(run.err()).isZero();
        JsonNode result = new ObjectMapper().readTree(run.out());
        double pitch = result.get("pitch").asDouble();
        assertThat(result.get("cents").asDouble(Double.NaN)).isCloseTo(100 * (pitch - Math.rint(pitch)), within(0.6));
        String name = Builtins.library("fm6").get(2).name();
        assertThat(result.at("/nearest/0").asText()).isEqualTo(name);
        assertThat(result.get("note").asInt()).isEqualTo(53);
        assertThat(result.get("distanceAfter").asDouble())
                .isLessThanOrEqualTo(result.get("distanceBefore").asDouble());
        Library written =
                LibraryLoader.of(List.of(out.toString())).load(Progress.NONE).library();
        assertThat(written.get(0).name()).isEqualTo(name + " match");

        assertThat(AtlasRun.of("match", wav, "builtin:fm6", "--note", 41, "--renders", 0)
                        .out())
                .contains("on key 41");
        assertThat(AtlasRun.of("match", wav, "builtin:image").err()).contains("builtin:image: no bundled engine");
        assertThat(AtlasRun.of("match", wav, "builtin:fm6", "--note", 128).status())
                .isEqualTo(2);
        assertThat(AtlasRun.of("match", wav, "builtin:fm6", "-o", wav).status()).isEqualTo(2);
        assertThat(AtlasRun.of("match", wav).status()).isEqualTo(2);
    }

    @Test
    void explainsSilenceAndWhatIsNotAudio() throws IOException {
        Path silent = folder.resolve("silent.wav");
        WavWriter.write(silent, new float[4800], new float[4800], 48_000);
        refuses(silent, "silent.wav: the recording is silent");
        refuses(Files.writeString(folder.resolve("text.wav"), "hello"), "text.wav: not a WAV or AIFF audio file");
        refuses(folder.resolve("gone.wav"), "gone.wav: no such file");
    }

    private void refuses(Path file, String message) {
        AtlasRun run = AtlasRun.of("match", file, "builtin:fm6", "-o", folder.resolve("out.json"));
        assertThat(run.status()).isEqualTo(1);
        assertThat(run.err()).contains(message);
        assertThat(folder.resolve("out.json")).doesNotExist();
    }
}
