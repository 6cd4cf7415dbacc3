package presetatlas.workbench;

import static org.assertj.core.api.Assertions.assertThat;
import static presetatlas.timbre.Quality.BRIGHTNESS;
import static presetatlas.timbre.Quality.LENGTH;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import presetatlas.catalog.Renderers;
import presetatlas.format.LibraryWriter;
import presetatlas.preset.ParameterSet;
import presetatlas.preset.Preset;
import presetatlas.progress.Progress;
import presetatlas.space.MacroSetting;
import presetatlas.space.Macros;
import presetatlas.space.Scaling;
import presetatlas.testing.PluckRenderer;
import presetatlas.timbre.macro.MusicalMacros;
import presetatlas.timbre.macro.QualitySetting;

class MacroListenerTest {
    private static final QualitySetting BRIGHTER = QualitySetting.ZERO.with(BRIGHTNESS, 0.5);

    @TempDir
    Path folder;

    private volatile boolean broken;
    private final PluckRenderer pluck = new PluckRenderer("1", preset -> broken);
    private TestBench test;
    private Workbench bench;
    private Preset base;

    @BeforeEach
    void choose() throws IOException {
        LibraryWriter.write(PluckRenderer.library(), folder.resolve("plucks.json"));
        test = open(Renderers.bundled().with(pluck), "plucks.json");
        bench = test.bench;
        base = test.preset(5);
        bench.selection().choose(base);
    }

    private TestBench open(Renderers renderers, String file) throws IOException {
        return new TestBench(
                folder.resolve("home"), renderers, folder.resolve(file).toString());
    }

    /** By macros that have heard nothing, as on the command line. */
    private double[] exact(MacroSetting setting, QualitySetting qualities, ParameterSet frozen) {
        Macros components = MusicalMacros.global(
                PluckRenderer.library(),
                Scaling.WEIGHTED,
                frozen,
                bench.analysis().map().projection().orientation());
        return MusicalMacros.of(base, components, frozen, Optional.of(new PluckRenderer()))
                .apply(setting, qualities, Progress.NONE)
                .toArray();
    }

    private double[] brighter() {
        return exact(MacroSetting.ZERO, BRIGHTER, ParameterSet.NONE);
    }

    /** Leaves Brightness turned, with a sketch that is neither the base nor the exact sound. */
    private void sketchBrighter() {
        bench.editing().slideMacro(0, 1);
        bench.editing().slideQuality(BRIGHTNESS, 0.5);
        assertThat(test.now().current().toArray()).isNotEqualTo(base.toArray()).isNotEqualTo(bothTurned());
    }

    private double[] bothTurned() {
        return exact(MacroSetting.ZERO.with(0, 1), BRIGHTER, ParameterSet.NONE);
    }

    @Test
    void aDragRendersNothingOnTheLoopAndSettlesWithinItsStepToUndo() {
        Workspace start = test.now();
        for (double amount : new double[] {-0.3, 0.9, 0.5}) {
            bench.editing().slideQuality(BRIGHTNESS, amount);
        }
        assertThat(pluck.renders()).isZero();
        test.settle();
        assertThat(test.now().current().toArray()).isEqualTo(brighter());
        assertThat(test.now().current().value("tone")).isGreaterThan(base.value("tone"));
        bench.undo();
        assertThat(test.now()).isSameAs(start);
    }

    @Test
    void zeroGivesThePresetBackAtOnce() {
        sketchBrighter();
        test.settle();
        bench.editing().slideQuality(BRIGHTNESS, 0);
        bench.editing().slideMacro(0, 0);
        assertThat(test.now().current()).isEqualTo(base);
        test.settle();
        assertThat(test.now().current()).isEqualTo(base);
        assertThat(test.now().markers()).isEmpty();
    }

    @Test
    void anUndoneSketchStaysUndoneAndSettlesWhenRedone() {
        bench.editing().slideQuality(BRIGHTNESS, 0.5);
        bench.undo();
        test.settle();
        assertThat(test.now().current()).isEqualTo(base);
        bench.redo();
        test.settle();
        assertThat(test.now().current().toArray()).isEqualTo(brighter());
    }

    @Test
    void aSketchThatIsLeftBehindStillSettles() {
        sketchBrighter();
        bench.selection().choose(test.preset(0));
        test.settle();
        assertThat(test.now().current()).isEqualTo(test.preset(0));
        assertThat(test.now().markers().get(0).preset().toArray()).isEqualTo(bothTurned());
    }

    @Test
    void aSketchThatIsSavedStillSettles() {
        sketchBrighter();
        double[] wanted = bothTurned();
        bench.curation().save("Mine");
        test.settle();
        assertThat(test.now().saved()).containsExactly(test.now().current());
        assertThat(test.now().current().toArray()).isEqualTo(wanted);
    }

    @Test
    void anExportHasTheExactSoundEvenIfItsDialogHeldTheSketch() throws IOException {
        sketchBrighter();
        List<Preset> sketch = List.of(test.now().current());
        test.documents.export(sketch, folder.resolve("early.json"));
        test.settle();
        test.documents.export(sketch, folder.resolve("late.json"));
        test.settle();
        for (String file : List.of("early.json", "late.json")) {
            assertThat(open(Renderers.bundled(), file).preset(0).toArray()).isEqualTo(bothTurned());
        }
    }

    @Test
    void workThatIsClosedWithASketchIsStoredExact() throws IOException {
        sketchBrighter();
        double[] wanted = bothTurned();
        LibraryWriter.write(PluckRenderer.library(), folder.resolve("other.json"));
        TestBench other = open(Renderers.bundled(), "other.json");
        var unused = test.documents.save();
        bench.replace(other.now(), other.bench.analysis());
        // Not as far as the next autosave, since the other work has no file of its own here.
        test.loop.advance(0);
        assertThat(test.now()).isSameAs(other.now());
        assertThat(open(Renderers.bundled(), "plucks.json").now().current().toArray())
                .isEqualTo(wanted);
    }

    @Test
    void aTurnJustAfterAFreezeEndsAsALaterOneWould() {
        ParameterSet tone =
                ParameterSet.where(base.schema(), parameter -> parameter.id().equals("tone"));
        bench.editing().freeze(tone);
        bench.editing().slideMacro(0, 1);
        bench.editing().slideQuality(BRIGHTNESS, 0.5);
        test.settle();
        assertThat(test.now().current().toArray()).isEqualTo(exact(MacroSetting.ZERO.with(0, 1), BRIGHTER, tone));
        assertThat(test.now().current().value("tone")).isEqualTo(base.value("tone"));
    }

    @Test
    void theReleasedCommandIsFinalWhenItReturns() {
        bench.editing().turnMacro(0, 1);
        assertThat(bench.macros().isSettled()).isTrue();
        assertThat(test.now().current().toArray())
                .isEqualTo(exact(MacroSetting.ZERO.with(0, 1), QualitySetting.ZERO, ParameterSet.NONE));
    }

    @Test
    void plainMacrosRenderNothingAndActOnWhatTheQualitiesMake() {
        bench.editing().setPlain(true);
        bench.editing().slideMacro(1, 3);
        test.settle();
        Macros plain = bench.analysis().macros(MacroKind.GLOBAL);
        MacroSetting setting = MacroSetting.ZERO.with(1, 3);
        assertThat(test.now().current().toArray())
                .isEqualTo(plain.apply(base, setting).toArray());
        assertThat(pluck.renders()).isZero();
        bench.editing().slideQuality(BRIGHTNESS, 0.5);
        test.settle();
        assertThat(test.now().current().toArray())
                .isEqualTo(plain.apply(base.withValues(brighter()), setting).toArray());
    }

    @Test
    void onlyTheSoundThatStaysChosenIsHeardAndNoJobShows() {
        bench.macros().listenAhead(true);
        List<List<Job>> shown = new ArrayList<>();
        bench.watch(bench.jobs()::running, shown::add);
        List<MusicalMacros> passed = new ArrayList<>();
        for (int index = 0; index < 3; index++) {
            passed.add(bench.macros().heard());
            bench.selection().choose(test.preset(index));
        }
        test.settle();
        assertThat(passed).allMatch(macros -> macros.reach(LENGTH, 1).isEmpty());
        assertThat(bench.macros().heard().reach(LENGTH, 1)).isPresent();
        assertThat(bench.macros().heard().words(0, 1)).isPresent();
        assertThat(shown).containsExactly(List.of());
        int renders = pluck.renders();
        bench.browsing().hover(test.preset(7));
        test.settle();
        assertThat(pluck.renders()).isEqualTo(renders);
    }

    @Test
    void aFailingRendererCostsOneMessageAndTheSketchStays() {
        broken = true;
        bench.macros().listenAhead(true);
        for (int index = 0; index < 3; index++) {
            bench.selection().choose(test.preset(index));
            bench.editing().slideMacro(0, 1);
            test.settle();
        }
        assertThat(test.problems()).singleElement().asString().contains("a string broke");
        assertThat(test.now().markers()).hasSize(3);
        assertThat(bench.macros().hasFailed()).isTrue();
        assertThat(bench.macros().isSettled()).isTrue();
    }

    @Test
    void withNoRendererTheQualitiesStayAtZero() throws IOException {
        TestBench deaf = open(Renderers.bundled(), "plucks.json");
        Workspace before = deaf.now();
        deaf.bench.editing().slideQuality(BRIGHTNESS, 1);
        assertThat(deaf.now()).isSameAs(before);
    }
}
