package presetatlas.ui.blend;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.event.KeyEvent;
import java.awt.geom.Point2D;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JTextField;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import presetatlas.blend.EvenPad;
import presetatlas.blend.History;
import presetatlas.blend.Pad;
import presetatlas.catalog.Renderers;
import presetatlas.preset.ParameterSet;
import presetatlas.preset.Preset;
import presetatlas.preset.Schema;
import presetatlas.progress.Progress;
import presetatlas.space.Point;
import presetatlas.ui.TestWindow;
import presetatlas.workbench.MacroKind;

class BlendScreenTest {
    @TempDir
    Path folder;

    @Test
    void blendWithAFreezeGoBackAndSetNewCorners() throws IOException {
        try (TestWindow window = new TestWindow(folder)) {
            window.click("Blend screen");
            Preset start = history(window).pad().a();
            window.click("Freeze Time");
            window.await("the freeze", () -> !window.bench.workspace().frozen().isEmpty());
            assertThat(window.get(window.find("What is frozen", JLabel.class)::getText))
                    .isEqualTo("Frozen: Time");
            window.click("Blending pad", 0.4, 0.4);
            window.hands.keys(KeyEvent.VK_2);
            window.hands.keys(KeyEvent.VK_UP);
            window.hands.keys(KeyEvent.VK_ENTER);
            awaitPath(window, 0, 1, 2);
            assertThat(history(window).nodes().get(2).cursor()).isEqualTo(new Point(Pad.B.x(), 0.625));
            Preset blend = window.now().current();
            assertThat(blend.sameValues(start)).isFalse();
            assertThat(blend.withValuesOf(start, ParameterSet.section(start.schema(), Schema.TIME)))
                    .isEqualTo(blend);

            window.await("the corners", () -> !window.bench.blender().isAwaitingCorners());
            window.click("Explore to Refine", 0.9, 0.5);
            window.await(
                    "corners to refine with",
                    () -> window.bench.blender().focus() > 0.5
                            && !window.bench.blender().isAwaitingCorners());
            assertThat(window.now().current()).isEqualTo(blend);

            HistoryView graph = window.find("Blend history", HistoryView.class);
            Point2D node = window.get(() -> graph.placement().place(1));
            window.click("Blend history", node.getX() / graph.getWidth(), node.getY() / graph.getHeight());
            Preset step = history(window).soundOf(1);
            window.await("step 1 to sound", () -> step.equals(window.link.preset));
            window.click("Resume");
            window.click("Blending pad", 0.7, 0.5);
            awaitPath(window, 0, 1, 3);

            window.click("Blend history", 0.02, 0.02);
            for (int i = 0; i < 3; i++) {
                window.hands.keys(KeyEvent.VK_SPACE);
                window.hands.keys(KeyEvent.VK_LEFT);
            }
            window.await("three picks", () -> graph.pickCount() == 3);
            window.click("Use as corners");
            awaitPath(window, 0, 1, 3, 4);
            assertThat(history(window).pad().c()).isEqualTo(step);

            window.hands.keys(KeyEvent.VK_CONTROL, KeyEvent.VK_S);
            window.await("the name field", window.find("Name of the sound", JTextField.class)::isFocusOwner);
            window.hands.keys(KeyEvent.VK_CONTROL, KeyEvent.VK_S);
            window.await("the save", () -> window.bench.workspace().saved().size() == 1);
        }
    }

    @Test
    void aClickKeepsTheEvenBlendAndTheCornersAreNamedByEarUntilTheMixIsPlain() throws IOException {
        try (TestWindow window = new TestWindow(folder)) {
            window.click("Blend screen");
            Pad first = history(window).pad();
            window.click("Blending pad", 0.42, 0.4);
            awaitPath(window, 0, 1);
            Point cursor = history(window).nodes().get(1).cursor();
            assertThat(cursor.distance(new Point(-0.22, 0.03))).isLessThan(0.05);
            EvenPad even = EvenPad.of(
                    first, ParameterSet.NONE, Renderers.bundled().find(first.a().schema()));
            assertThat(window.now().current().toArray())
                    .containsExactly(even.at(cursor, Progress.NONE).preset().toArray());

            window.await(
                    "the corners to be heard",
                    () -> window.bench.blender().heard().isPresent());
            JComponent weights = window.find("Weights", JComponent.class);
            List<String> words = window.get(
                    () -> window.bench.blender().heard().orElseThrow().words());
            assertThat(window.get(weights.getAccessibleContext()::getAccessibleDescription))
                    .endsWith(String.join("; ", words));

            window.click("Plain mix");
            window.await("the plain mix", () -> window.bench.workspace().isPlain());
            Pad second = history(window).pad();
            assertThat(window.get(weights.getAccessibleContext()::getAccessibleDescription))
                    .endsWith(new CornerChanges(second.a(), second.c()).brief(name -> true));
            window.click("Blending pad", 0.6, 0.4);
            awaitPath(window, 0, 1, 2);
            assertThat(window.now().current().toArray())
                    .containsExactly(second.at(history(window).nodes().get(2).cursor())
                            .preset()
                            .toArray());
        }
    }

    @Test
    void theScreenAndTheColumnFollowAnotherSchema() throws IOException {
        Path other = Files.writeString(folder.resolve("other.csv"), "name,x,y\na,1,2\nb,3,1\nc,2,5\n");
        try (TestWindow window = new TestWindow(folder)) {
            window.click("Blend screen");
            window.click("Blending pad");
            window.click("Freeze Amp envelope");
            window.find("Operator routing", JComponent.class);
            window.run(() -> window.documents.open(List.of(other.toString())));
            window.find("Values by group", JComponent.class);
            window.click("New blend");
            window.click("Blending pad");
            awaitPath(window, 0, 1);
            window.click("Macro 1", 0.8, 0.5);
            window.await(
                    "the macro", () -> window.bench.workspace().macroSetting().get(0) > 2);
            window.hands.keys(KeyEvent.VK_DELETE);
            window.await(
                    "its reset", () -> window.bench.workspace().macroSetting().get(0) == 0);
            window.click("Freeze main");
            window.await(
                    "no macros",
                    () -> window.bench.analysis().macros(MacroKind.GLOBAL).size() == 0);
        }
    }

    private static History history(TestWindow window) {
        return window.now().history().orElseThrow();
    }

    private static void awaitPath(TestWindow window, Integer... path) {
        window.await(
                "the path " + List.of(path),
                () -> window.bench.workspace().history().orElseThrow().path().equals(List.of(path)));
    }
}
