package presetatlas.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import presetatlas.blend.EvenPad;
import presetatlas.blend.Pad;
import presetatlas.blend.Weights;
import presetatlas.catalog.Renderers;
import presetatlas.format.Builtins;
import presetatlas.preset.Library;
import presetatlas.preset.ParameterSet;
import presetatlas.preset.Preset;
import presetatlas.progress.Progress;
import presetatlas.testing.Samples;

class BlendCommandTest {
    private static final String CORNERS = " --preset #1 --preset #2 --preset #3 ";

    private AtlasFiles files;

    @BeforeEach
    void writeCorners(@TempDir Path folder) throws IOException {
        files = new AtlasFiles(folder);
        Preset start = Samples.MIXED.defaults();
        files.write(
                "in.json",
                Library.of(
                        Samples.MIXED,
                        List.of(
                                start.with("attack", 4).with("resonance", 0.1).named("One"),
                                start.with("attack", 5).with("resonance", 0.5).named("Two"),
                                start.with("attack", 7).with("resonance", 0.9).named("Three"))));
    }

    private List<Preset> blend(String library, String options, String out) throws IOException {
        AtlasRun run = files.run("blend " + library + CORNERS + options + " -o @" + out);
        assertThat(run.status()).as(run.err()).isZero();
        return files.read(out).presets();
    }

    @Test
    void itGivesTheEvenPadsPresetsUnderNamesThatADx7Keeps() throws IOException {
        Library voices = Builtins.library("dx7");
        List<Preset> blends = blend("builtin:dx7", "--at 0,1,0 --at 1,3,0 --at .25,.75,0", "out.syx");
        assertThat(blends).extracting(Preset::name).containsExactly("1 B100", "2 B75 A25", "3 B75 A25");
        Preset expected = EvenPad.of(
                        Pad.of(voices.get(0), voices.get(1), voices.get(2)),
                        ParameterSet.NONE,
                        Renderers.bundled().find(voices.schema()))
                .at(new Weights(0.25, 0.75, 0), Progress.NONE)
                .preset();
        assertThat(blends)
                .extracting(Preset::toArray)
                .containsExactly(voices.get(1).toArray(), expected.toArray(), expected.toArray());
    }

    @Test
    void aLibraryThatNothingPlaysIsBlendedUnheard() throws IOException {
        Library in = files.read("in.json");
        Preset expected = EvenPad.of(Pad.of(in.get(0), in.get(1), in.get(2)), ParameterSet.NONE, Optional.empty())
                .at(new Weights(0.2, 0.3, 0.5), Progress.NONE)
                .preset();
        assertThat(blend("@in.json", "--at 2,3,5", "out.json").get(0).toArray()).isEqualTo(expected.toArray());
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {"1,0,0|4", "2,0,2|5.5", "-1,1,1|8", "-.5,1.5,0|5.5", "1e-300,0,1e-300|5.5"})
    void plainIsTheWeightedSum(String weights, double attack) throws IOException {
        assertThat(blend("@in.json", "--plain --at " + weights, "out.json")
                        .get(0)
                        .value("attack"))
                .isCloseTo(attack, within(1e-9));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {"1,1,1|1|1 A33 B33", "-1,1,1|3|3 B100C100", "1.5,0,-.5|4|4 A150C-50", "-1,1,1|12|12 Blend"})
    void aNameTellsThePlaceOrNothingOfIt(String weights, String number, String name) {
        assertThat(PadPlace.parse(weights).name(number)).isEqualTo(name);
    }

    @Test
    void beyondThePadIsItsNearestPlace() throws IOException {
        AtlasRun run = files.run("blend @in.json" + CORNERS + "--plain --at -9,5,5 -o @out.json");
        assertThat(run.err()).contains("--at -9,5,5 is beyond the pad", "-1.667,1.333,1.333");
        assertThat(files.read("out.json").get(0).value("attack")).isCloseTo(28 / 3.0, within(1e-9));
    }

    @ParameterizedTest
    @ValueSource(strings = {"env", "attack", "TIME", "osc,attack", "env --plain"})
    void whatIsFrozenKeepsTheValueOfA(String frozen) throws IOException {
        Preset blend =
                blend("@in.json", "--at 0,0,1 --freeze " + frozen, "out.json").get(0);
        assertThat(blend.value("attack")).isEqualTo(4);
        assertThat(blend.value("resonance")).isEqualTo(0.9);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            --at 1,0                           | 2 | takes three numbers
            --at 1,0,0,                        | 2 | takes three numbers
            --at NaN,0,1                       | 2 | takes three numbers
            --at 1e999,0,1                     | 2 | takes three numbers
            --at 0,0,0                         | 2 | sum to zero
            --at 0.1,0.2,-0.3                  | 2 | sum to zero
            --at 1,0,0 --preset One            | 2 | three times
            --at 1,0,0 --freeze filtre         | 1 | did you mean 'filter'?
            --at 1,0,0 --freeze zzzzzzzzzzzzzz | 1 | the groups are filter, osc, env
            """)
    void mistakesAreExplainedAndNothingIsWritten(String options, int status, String message) {
        AtlasRun run = files.run("blend @in.json" + CORNERS + options + " -o @out.json");
        assertThat(run.err()).contains(message);
        assertThat(run.status()).isEqualTo(status);
        assertThat(files.folder().resolve("out.json")).doesNotExist();
    }

    @Test
    void theOutputMustBeOfAFittingFormatAndNotTheLibrary() {
        String line = "blend @in.json" + CORNERS + "--at 1,1,1 -o ";
        assertThat(files.run(line + "@out.syx").err()).contains("out.syx", "end the name in .json or .csv");
        assertThat(files.run(line + "@in.json").err()).contains("would replace the library");
        assertThat(files.run(line + "@in.json --force").status()).isZero();
    }
}
