package presetatlas.workbench;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import presetatlas.blend.Blending;
import presetatlas.blend.ClassicGenerator;
import presetatlas.blend.Generator;
import presetatlas.blend.GuidedGenerator;
import presetatlas.blend.History;
import presetatlas.blend.Hyperparameter;
import presetatlas.blend.Pad;
import presetatlas.preset.ParameterSet;
import presetatlas.preset.Preset;
import presetatlas.progress.Progress;
import presetatlas.space.Point;
import presetatlas.study.GeneratorPlugin;
import presetatlas.workbench.storage.LoadedWorkspace;

class CornerSearchTest {
    private static final List<Point> CLICKS = List.of(new Point(0, 0), new Point(1, 1), new Point(-1, 0.5));

    @TempDir
    Path folder;

    private TestBench test;
    private Blender blender;

    @BeforeEach
    void open() throws IOException {
        test = new TestBench(folder);
        blender = test.bench.blender();
        test.bench.editing().setPlain(true);
        test.startBlend(0, 5, 9);
    }

    private History history() {
        return test.now().history().orElseThrow();
    }

    private void clickAndWait(Point cursor) {
        blender.click(cursor);
        test.loop.advance(0);
    }

    @Test
    void theClickIsHeardAtOnceAndTheCornersFollowInTheSameStep() {
        Workspace before = test.now();
        Preset heard = blender.at(CLICKS.get(0)).orElseThrow().preset();
        blender.click(CLICKS.get(0));
        assertThat(test.now().current().sameValues(heard)).isTrue();
        assertThat(blender.isAwaitingCorners()).isTrue();
        test.loop.advance(0);
        assertThat(history().pad().b().sameValues(heard)).isFalse();
        test.bench.undo();
        assertThat(test.now()).isSameAs(before);
    }

    @Test
    void quickClicksGiveWhatTheGuidedGeneratorWouldHaveGivenToSlowOnes() {
        History expected = history();
        for (Point cursor : CLICKS) {
            Blending run = Blending.resume(
                    expected.pad(),
                    expected,
                    test.now().library(),
                    test.bench.analysis().map().projection().pca(),
                    expected.seed() + expected.nodes().size());
            expected = expected.clicked(
                    cursor,
                    run.using(GuidedGenerator.standard())
                            .click(cursor, ParameterSet.NONE)
                            .pad());
        }
        CLICKS.forEach(blender::click);
        test.loop.advance(0);
        assertThat(history().path()).containsExactly(0, 1, 2, 3);
        assertThat(history().pad()).isEqualTo(expected.pad());
    }

    @Test
    void undoDropsTheSearchAndRedoTakesItUpAgain() {
        Workspace before = test.now();
        CLICKS.forEach(blender::click);
        test.bench.undo();
        test.loop.advance(0);
        assertThat(test.now()).isSameAs(before);
        test.bench.redo();
        test.loop.advance(0);
        assertThat(history().path()).containsExactly(0, 1);
        assertThat(blender.isAwaitingCorners()).isFalse();
    }

    @Test
    void anotherLibraryIsLeftAloneAndTheFirstGetsItsCornersWhenOpenedAgain() throws IOException {
        Path other = Files.writeString(folder.resolve("other.csv"), "name,x,y\na,1,2\nb,3,1\nc,2,5\n");
        Path first = test.documents.file();
        blender.click(CLICKS.get(0));
        test.bench.jobs().running().forEach(Job::cancel);
        test.settle();
        assertThat(blender.isAwaitingCorners()).isTrue();
        LoadedWorkspace opened = LoadedWorkspace.of(List.of(other.toString()), null, Home.at(folder), Progress.NONE);
        TestBench again = new TestBench(folder, first.toString());
        assertThat(again.now().history().orElseThrow().path()).containsExactly(0, 1);
        assertThat(again.bench.blender().isAwaitingCorners()).isFalse();

        CLICKS.forEach(blender::click);
        assertThat(blender.isFindingCorners()).isTrue();
        test.replace(opened);
        test.loop.advance(0);
        assertThat(test.now()).isSameAs(opened.workspace());
        assertThat(test.problems()).isEmpty();
    }

    @Test
    void theControlOffersNewCornersForTheSameAAndIsUndoneAndSaved() throws IOException {
        Pad picked = history().pad();
        blender.setFocus(0);
        assertThat(history().pad()).isEqualTo(picked);
        clickAndWait(CLICKS.get(0));
        Pad bold = history().pad();
        blender.setFocus(0.9);
        blender.setFocus(1);
        test.settle();
        assertThat(history().nodes()).hasSize(2);
        assertThat(history().pad().a()).isEqualTo(bold.a());
        assertThat(history().pad()).isNotEqualTo(bold);
        test.bench.undo();
        assertThat(history().pad()).isEqualTo(bold);
        blender.setGenerator(GeneratorChoice.CLASSIC);
        test.settle();
        assertThat(history().pad()).isNotEqualTo(bold);
        assertThat(new TestBench(folder, test.documents.file().toString()).now().generatorSetting())
                .isEqualTo(new GeneratorSetting("classic", 0));
    }

    @Test
    void cornersAreOfferedAroundAnEditedA() {
        clickAndWait(CLICKS.get(0));
        test.bench.editing().freeze(ParameterSet.where(test.now().schema(), p -> p.id().equals("stereo")));
        test.bench.editing().set("Stereo", test.now().current().with("stereo", 0.123));
        blender.setFocus(1);
        test.loop.advance(0);
        assertThat(history().pad().b().value("stereo")).isEqualTo(0.123);
    }

    @Test
    void aMissingPlugInGivesWayToTheGuidedGenerator() {
        test.bench.change("Open", test.now().withGeneratorSetting(new GeneratorSetting("gone", 0.5)));
        assertThat(blender.generator()).isSameAs(GeneratorChoice.GUIDED);
    }

    @Test
    void aPlugInGetsItsDefaultsAndAFocusInItsOwnRange() {
        GeneratorChoice choice = GeneratorChoice.of(new GeneratorPlugin() {
            @Override
            public String id() {
                return "mine";
            }

            @Override
            public String description() {
                return "Mine";
            }

            @Override
            public List<Hyperparameter> hyperparameters() {
                return List.of(Hyperparameter.of("focus", "", 3, 2, 6), Hyperparameter.of("size", "", 7, 0, 9));
            }

            @Override
            public Generator create(Map<String, Double> values) {
                assertThat(values).isEqualTo(Map.of("focus", 5.0, "size", 7.0));
                return ClassicGenerator.standard();
            }
        });
        assertThat(choice.hasFocus()).isTrue();
        assertThat(choice.at(0.75)).isInstanceOf(ClassicGenerator.class);
    }
}
