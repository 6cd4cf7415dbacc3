package presetatlas.ui.perform.areas;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.Rectangle;
import java.awt.event.KeyEvent;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import presetatlas.ui.Hands;
import presetatlas.ui.TestWindow;
import presetatlas.workbench.perform.AreaEditing;

class AreasWindowTest {
    @Test
    void fillsPlaysAndDrawsByMouseAndKeys(@TempDir Path folder) throws IOException {
        try (TestWindow window = new TestWindow(folder, "builtin:speakers")) {
            AreaEditing editor = window.get(() -> AreaEditing.of(window.bench));
            window.click("Perform screen");
            window.settle();
            window.click("Fill");
            window.await("the areas", () -> editor.areas().size() == 12);
            Rectangle pad = window.bounds("Areas");
            window.hands.drag(Hands.at(pad, 0.5, 0.5), Hands.at(pad, 0.05, 0.4));
            window.await("the left speakers", () -> window.link.preset.value("gain.1.3") > 0.1);
            window.hands.keys(KeyEvent.VK_2);
            window.await(
                    "the second area",
                    () -> window.link.preset.sameValues(editor.areas().get(1).preset()));

            window.click("Clear");
            window.click("Draw areas");
            window.click("Areas", 0.2, 0.8);
            window.click("Areas", 0.8, 0.8);
            window.click("Areas", 0.5, 0.2);
            window.click("Areas", 0.5, 0.6);
            window.hands.keys(KeyEvent.VK_ENTER);
            window.await("one area", () -> editor.areas().size() == 1);
            assertThat(window.get(editor::areas).get(0).outline().corners())
                    .as("the corners, without the dent")
                    .hasSize(3);
            window.click("Shape areas");
            window.click("Areas", 0.5, 0.6);
            window.hands.keys(KeyEvent.VK_DELETE);
            window.await("no area", () -> editor.areas().isEmpty());
            assertThat(window.now().library().size()).isEqualTo(18);
        }
    }
}
