package presetatlas.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import presetatlas.catalog.Renderers;
import presetatlas.format.Builtins;
import presetatlas.preset.Library;
import presetatlas.preset.ParameterSet;
import presetatlas.preset.Preset;
import presetatlas.progress.Progress;
import presetatlas.space.MacroSetting;
import presetatlas.space.Macros;
import presetatlas.space.Scaling;
import presetatlas.testing.PluckRenderer;
import presetatlas.testing.Samples;
import presetatlas.timbre.macro.MusicalMacros;
import presetatlas.timbre.macro.QualitySetting;
import presetatlas.workbench.Analysis;
import presetatlas.workbench.CuratedLibrary;
import presetatlas.workbench.MacroKind;
import presetatlas.workbench.Workspace;

class VaryCommandTest {
    private AtlasFiles files;

    @BeforeEach
    void writeLibraries(@TempDir Path folder) throws IOException {
        files = new AtlasFiles(folder);
        files.write("pluck.json", PluckRenderer.library());
        Library mixed = Samples.randomLibrary(Samples.MIXED.withTunings(List.of(List.of("octave", "ratio"))), 9, 1);
        files.write(
                "mixed.json",
                mixed.plus(mixed.get(0).named("Copy"))
                        .plus(mixed.schema().defaults().named("Empty").asEmptySlot()));
    }

    private List<Preset> vary(String line) throws IOException {
        AtlasRun run = files.run("vary " + line + " -o @out.json");
        assertThat(run.status()).as(run.err()).isZero();
        return files.read("out.json").presets();
    }

    @ParameterizedTest
    @CsvSource({"GLOBAL,global2,1,false", "SPLIT,time1,4,false", "GLOBAL,global1,0,true", "SPLIT,timbre3,2,true"})
    void componentsAreThoseOfAWindowThatHasJustOpenedTheLibrary(MacroKind kind, String id, int macro, boolean freeze)
            throws IOException {
        Library library = Builtins.library("fm6");
        ParameterSet frozen = ParameterSet.where(
                library.schema(), parameter -> freeze && parameter.id().equals("level.1"));
        Analysis analysis = Analysis.of(
                Workspace.of(library, CuratedLibrary.of(library)).withFrozen(frozen),
                Analysis.Signs.NONE,
                Progress.NONE);
        MacroSetting setting = MacroSetting.ZERO.with(macro, -0.8);
        String line = "builtin:fm6 --preset #3 --macro " + id + "=-0.8" + (freeze ? " --freeze level.1" : "");
        assertThat(vary(line + " --plain").get(0).toArray())
                .isEqualTo(analysis.macros(kind).apply(library.get(2), setting).toArray());
        Macros components = kind == MacroKind.GLOBAL
                ? MusicalMacros.global(
                        library, Scaling.WEIGHTED, frozen, analysis.signs().map())
                : MusicalMacros.split(
                        library, Scaling.WEIGHTED, frozen, analysis.signs().split());
        Optional<Preset> expected = Renderers.bundled()
                .find(library.schema())
                .map(renderer -> MusicalMacros.of(library.get(2), components, frozen, Optional.of(renderer))
                        .apply(setting, QualitySetting.ZERO, Progress.NONE));
        assertThat(vary(line).get(0).toArray())
                .isEqualTo(expected.orElseThrow().toArray())
                .isNotEqualTo(library.get(2).toArray());
    }

    @Test
    void aLibraryThatNothingPlaysKeepsItsOrderItsTuningsAndItsEmptySlots() throws IOException {
        List<Preset> before = files.read("mixed.json").presets();
        List<Preset> after = vary("@mixed.json --macro global1=2 --macro global2=-1 --scaling range");
        assertThat(after).zipSatisfy(before, (varied, original) -> {
            assertThat(varied.name()).isEqualTo(original.name());
            assertThat(varied.value("octave")).isEqualTo(original.value("octave"));
            assertThat(varied.value("ratio")).isEqualTo(original.value("ratio"));
            assertThat(varied.sameValues(original)).isEqualTo(original.name().equals("Empty"));
        });
        assertThat(after.get(9).toArray()).isEqualTo(after.get(0).toArray());
        assertThat(vary("@mixed.json --macro global1=2 --macro global2=-1")).isNotEqualTo(after);
    }

    @Test
    void brightnessFindsTheToneOfAnUnknownSynthAndZeroChangesNothing() throws IOException {
        Library plucks = PluckRenderer.library();
        List<Preset> brighter = vary("@pluck.json --preset #6 --preset #2 --macro brightness=0.7");
        assertThat(brighter).extracting(Preset::name).containsExactly("Pluck 6", "Pluck 2");
        assertThat(brighter).allMatch(preset -> preset.value("tone") > 0.4);
        assertThat(vary("@pluck.json --macro brightness=0 --macro global1=0")).isEqualTo(plucks.presets());
    }

    @Test
    void oneLineCountsThoseThatStopShort() {
        AtlasRun run = files.run(
                "vary @pluck.json --preset #2 --preset #3 --macro brightness=1 --freeze tone,decay" + " -o @out.json");
        assertThat(run.err()).isEqualToIgnoringNewLines("warning: 2 of 2 presets could not go as far as asked");
        assertThat(files.run("vary @pluck.json --preset #6 --macro global1=0.2 -o @out.json")
                        .err())
                .isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            global1                      | 2 | takes ID=AMOUNT
            global1=NaN                  | 2 | takes ID=AMOUNT
            global9=1                    | 2 | no such macro
            global1=-4.1                 | 2 | runs from -4 to 4 standard deviations
            attack=1.5                   | 2 | runs from -1 to 1
            time1=1 --macro Time1=2      | 2 | time1 is given twice
            time1=1 --macro global2=1    | 2 | global2 and time1 are of different sets
            length=1 --plain             | 2 | --plain does not apply to length
            motion=0.5                   | 1 | no bundled engine can play
            time3=1                      | 1 | they have timbre1, timbre2, time1, time2
            time1=1 --preset Nothing     | 1 | no preset named 'Nothing'
            """)
    void mistakesAreExplainedAndNothingIsWritten(String options, int status, String message) {
        AtlasRun run = files.run("vary @mixed.json -o @out.json --macro " + options);
        assertThat(run.err()).contains(message);
        assertThat(run.status()).isEqualTo(status);
        assertThat(files.folder().resolve("out.json")).doesNotExist();
    }

    @Test
    void theOriginalsAreNotReplacedUnasked() {
        assertThat(files.run("vary @mixed.json --macro global1=1 -o @mixed.json")
                        .err())
                .contains("would replace the library", "--force");
    }
}
