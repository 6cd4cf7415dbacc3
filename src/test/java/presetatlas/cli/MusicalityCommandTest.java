package presetatlas.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import presetatlas.format.json.Json;
import presetatlas.preset.Library;
import presetatlas.preset.Preset;
import presetatlas.synth.Sounds;
import presetatlas.testing.PluckRenderer;

class MusicalityCommandTest {
    private AtlasFiles files;

    @BeforeEach
    void writePlucks(@TempDir Path folder) throws IOException {
        files = new AtlasFiles(folder);
        files.write("pluck.json", PluckRenderer.library());
    }

    private JsonNode measure(String line) throws IOException {
        AtlasRun run = files.run("musicality " + line + " --json");
        assertThat(run.status()).as(run.err()).isZero();
        return Json.parse(run.out(), "the output");
    }

    @Test
    void aSynthThatCannotChangeItsPitchIsAlwaysInKeyAndOneWithoutAnAttackGetsNone() throws IOException {
        JsonNode table = measure("@pluck.json --presets 2 --pads 1");
        for (String arithmetic : List.of("plain", "musical")) {
            assertThat(table.get(arithmetic).at("/inKey/count").intValue()).isEqualTo(8);
            assertThat(table.get(arithmetic).at("/cornersApart/cases").intValue())
                    .isEqualTo(10);
            assertThat(table.get(arithmetic).at("/pitchJumpsOrStrays"))
                    .hasToString("{\"cases\":3,\"count\":0,\"share\":0}");
        }
        assertThat(table.at("/qualities/3"))
                .asString()
                .startsWith("{\"macro\":\"attack\",\"amount\":0.7,\"rightWay\":{\"cases\":2,\"count\":0,");
        assertThat(table.at("/qualities/2/rightWayOfThoseThatCan/share").isNull())
                .isTrue();
    }

    @Test
    void theSeedAloneChoosesTheSample() {
        String line = "musicality @pluck.json --presets 1 --pads 0 --seed ";
        String table = files.run(line + 1).out();
        assertThat(table)
                .contains("| In key after ±1 σ of Global 1 or 2 | 100% (4/4) | 100% (4/4) |", "| Motion +0.7 | ")
                .contains("| Pad: largest step along an edge, median | no cases | no cases |")
                .isEqualTo(files.run(line + 1).out());
        assertThat(files.run(line + 2).out().replace("Seed: 2", "Seed: 1")).isNotEqualTo(table);
    }

    @Test
    void silentPresetsAndCopiesAreLeftOut() throws IOException {
        Preset silent = Sounds.patch("level.1=0");
        Preset sine = Sounds.patch("coarse.1=1");
        files.write("few.json", Library.of(sine.schema(), List.of(silent, sine, sine.named("Copy"))));
        JsonNode table = measure("@few.json");
        assertThat(table.get("presets").intValue()).isOne();
        assertThat(table.get("pads").intValue()).isZero();
        files.write("silent.json", Library.of(sine.schema(), List.of(silent)));
        assertThat(files.run("musicality @silent.json").err()).contains("none of the presets makes a sound");
    }

    @Test
    void badCountsAndLibrariesThatNothingPlaysAreRefused() {
        assertThat(files.run("musicality @pluck.json --presets -1").status()).isEqualTo(2);
        assertThat(files.run("musicality @pluck.json --pads 501").status()).isEqualTo(2);
        assertThat(files.run("musicality builtin:image").err()).contains("cannot be judged by sound");
    }
}
