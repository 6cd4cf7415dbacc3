package presetatlas.workbench;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import presetatlas.blend.Pad;
import presetatlas.format.json.Json;
import presetatlas.preset.ParameterSet;
import presetatlas.preset.Preset;
import presetatlas.preset.Schema;
import presetatlas.space.Point;
import presetatlas.testing.SharedData;

class WorkbenchTest {
    private TestBench test;
    private Workbench bench;

    @BeforeEach
    void open(@TempDir Path home) throws IOException {
        test = new TestBench(home);
        bench = test.bench;
    }

    @Test
    void aFourthPickReplacesTheOldestAndASecondClickLetsGo() {
        for (int index : List.of(0, 1, 2, 3, 3)) {
            bench.selection().toggle(test.preset(index));
        }
        assertThat(test.now().picks()).containsExactly(test.preset(1), test.preset(2));
    }

    @Test
    void aMacroMakesOneMarkerThatTakesThePickAndGoesAwayAtZero() {
        Preset origin = test.preset(5);
        bench.selection().toggle(origin);
        bench.editing().turnMacro(0, 1);
        bench.editing().turnMacro(2, -2);
        assertThat(test.now().markers()).singleElement().satisfies(marker -> {
            assertThat(marker.parents()).containsExactly(origin);
            assertThat(test.now().picks()).containsExactly(marker.preset());
            assertThat(marker.preset().sameValues(origin)).isFalse();
        });
        bench.editing().resetMacros();
        assertThat(test.now().markers()).isEmpty();
        assertThat(test.now().picks()).containsExactly(origin);
        assertThat(test.now().current()).isEqualTo(origin);
    }

    @Test
    void oneDragIsOneStepToUndo() {
        Workspace start = test.now();
        bench.editing().turnMacro(0, 0.5);
        bench.editing().turnMacro(0, 1);
        bench.endGesture();
        Workspace dragged = test.now();
        bench.editing().turnMacro(0, 2);
        bench.undo();
        assertThat(test.now()).isSameAs(dragged);
        bench.undo();
        assertThat(test.now()).isSameAs(start);
        bench.redo();
        assertThat(test.now()).isSameAs(dragged);
    }

    @Test
    void aClickKeepsWhatWasHeardAndOneMarkerFollowsTheClicks() {
        test.startBlend(0, 20, 40);
        for (Point cursor : List.of(new Point(0, 0), new Point(1.5, 1))) {
            Preset heard = bench.blender().at(cursor).orElseThrow().preset();
            bench.blender().click(cursor);
            test.settle();
            assertThat(test.now().current().toArray()).isEqualTo(heard.toArray());
            assertThat(bench.blender().pad().orElseThrow().a().toArray()).isEqualTo(heard.toArray());
        }
        assertThat(test.now().markers())
                .singleElement()
                .extracting(Marker::parents)
                .isEqualTo(List.of(test.preset(0), test.preset(20), test.preset(40)));
    }

    @Test
    void aSavedBlendOfPatchesGoesBackToItsSynthWhole(@TempDir Path folder) throws IOException {
        TestBench helm = new TestBench(folder, SharedData.path("helm").toString());
        helm.startBlend(0, 30, 60);
        helm.bench.blender().click(new Point(0.7, 0.4));
        helm.bench.curation().save("Mine");
        helm.settle();
        TestBench again = new TestBench(folder);
        again.documents.export(again.now().saved(), folder.resolve("mine.helm"));
        again.documents.export(List.of(again.preset(60)), folder.resolve("corner.helm"));
        again.settle();
        assertThat(Json.read(folder.resolve("mine.helm")).findValuesAsText("destination"))
                .isNotEmpty()
                .containsAll(Json.read(folder.resolve("corner.helm")).findValuesAsText("destination"));
    }

    @Test
    void editsToABlendBecomeCornerA() {
        test.startBlend(0, 20, 40);
        bench.blender().click(new Point(0, 0));
        bench.editing().set("Stereo", test.now().current().with("stereo", 0.987));
        bench.curation().save("Wide");
        assertThat(bench.blender().at(Pad.A).orElseThrow().preset().value("stereo"))
                .isEqualTo(0.987);
    }

    @Test
    void frozenParametersSurviveMacrosAndClicks() {
        ParameterSet time = ParameterSet.section(test.now().schema(), Schema.TIME);
        test.startBlend(0, 20, 40);
        bench.editing().freeze(time);
        bench.blender().click(new Point(1, 1));
        bench.editing().turnMacro(0, 3);
        test.settle();
        bench.editing().turnMacro(1, 3);
        Preset made = test.now().current();
        assertThat(made.withValuesOf(test.preset(0), time)).isEqualTo(made);
        assertThat(made.sameValues(test.preset(0))).isFalse();
    }

    @Test
    void savingTurnsAMarkerIntoACellAndATakenNameGetsANumber() {
        int cells = bench.analysis().map().cells().size();
        bench.editing().turnMacro(0, 1);
        bench.curation().save(test.preset(3).name());
        test.settle();
        assertThat(test.now().current().name()).isEqualTo(test.preset(3).name() + " 2");
        assertThat(test.now().markers()).isEmpty();
        assertThat(bench.analysis().map().cells()).hasSize(cells + 1);
        bench.undo();
        test.settle();
        assertThat(bench.analysis().map().cells()).hasSize(cells);
    }

    @Test
    void aCancelledJobDeliversNothingAndAFailedOneIsReported() {
        StringBuilder results = new StringBuilder();
        bench.jobs().run("Counting", progress -> "one", results::append).cancel();
        bench.jobs()
                .<String>run(
                        "Reading",
                        progress -> {
                            throw new IOException("the tape is torn");
                        },
                        results::append);
        test.settle();
        assertThat(results).isEmpty();
        assertThat(test.problems()).containsExactly("Reading failed. the tape is torn");
        assertThat(bench.jobs().running()).isEmpty();
    }
}
