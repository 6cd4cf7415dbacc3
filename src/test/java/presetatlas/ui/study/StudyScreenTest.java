package presetatlas.ui.study;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import javax.swing.JButton;
import javax.swing.JComboBox;
import javax.swing.JLabel;
import javax.swing.JMenu;
import javax.swing.JPanel;
import javax.swing.JTabbedPane;
import javax.swing.JTextArea;
import javax.swing.JTextField;
import javax.swing.JToggleButton;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import presetatlas.preset.Parameter;
import presetatlas.preset.Schema;
import presetatlas.ui.TestWindow;
import presetatlas.workbench.Workspace;
import presetatlas.workbench.trials.LiveTrial;

class StudyScreenTest {
    @Test
    void setsUpRunsReplaysAndTakesATrial(@TempDir Path folder) throws IOException {
        try (TestWindow window = new TestWindow(folder)) {
            Workspace before = window.now();
            window.click("Study screen");
            type(window, "Iterations", "none");
            JTextArea refusal = window.find("Iterations problem", JTextArea.class);
            assertThat(window.<String>get(refusal::getText)).contains("whole number");
            assertThat(window.get(window.find("Run study", JButton.class)::isEnabled))
                    .isFalse();
            Map.of("Iterations", "2", "Goals", "2", "Repeats", "1", "Sigmas", "0")
                    .forEach((name, text) -> type(window, name, text));
            window.click("Run study");
            window.await("the results", window.find("Export…", JButton.class)::isEnabled);
            window.await("the focus to stay", window.find("Study pages", JTabbedPane.class)::isFocusOwner);
            assertThat(curves(window)).contains("knobs-best", "blend-classic");

            turnTo(window, 2);
            window.await("the replay", window.find("Step", JButton.class)::isEnabled);
            window.click("Step");
            JLabel step = window.find("Replay step", JLabel.class);
            window.await("a step", () -> step.getText().startsWith("Iteration 1 of 2"));

            turnTo(window, 3);
            JComboBox<?> tool = window.find("Trial interface", JComboBox.class);
            window.run(() -> tool.setSelectedItem(LiveTrial.Tool.PAD.label()));
            window.click("Start trial");
            window.await("the scope and the list to be hidden", () -> columns(window) == 0);
            window.settle();
            window.click("Trial pad", 0.5, 0.4);
            window.await("a move", window.find("Finish", JButton.class)::isEnabled);
            window.click("Finish");
            JTextArea outcome = window.find("Trial outcome", JTextArea.class);
            window.await("the outcome", () -> outcome.getText().contains("after 1 move"));
            assertThat(window.<Double>get(() -> columns(window))).isEqualTo(2);
            turnTo(window, 1);
            window.await("the results", window.find("Export…", JButton.class)::isEnabled);
            assertThat(curves(window)).contains("people");

            turnTo(window, 3);
            window.run(() -> tool.setSelectedItem(LiveTrial.Tool.KNOBS.label()));
            window.click("Start trial");
            window.await("the scope and the list to be hidden", () -> columns(window) == 0);
            window.settle();
            Schema schema = before.schema();
            Parameter first = schema.parameters().stream()
                    .filter(parameter ->
                            parameter.group().equals(schema.groups().get(0)))
                    .findFirst()
                    .orElseThrow();
            window.click("Trial " + first.label(), 0.93, 0.5);
            JLabel moves = window.find("Moves", JLabel.class);
            window.await("a move", () -> moves.getText().equals("1 of 2 moves"));
            JToggleButton map = window.find("Map screen", JToggleButton.class);
            JMenu viewMenu = window.find("View menu", JMenu.class);
            assertThat(window.<Boolean>get(() -> map.isEnabled() || viewMenu.isEnabled()))
                    .isFalse();
            window.click("Discard");
            window.await("the columns", () -> columns(window) == 2);
            window.await("the other screens", () -> map.isEnabled() && viewMenu.isEnabled());
            assertThat(window.now()).isEqualTo(before);
        }
    }

    private static double columns(TestWindow window) {
        return window.bench.settings().number("showSound", 1)
                + window.bench.settings().number("showLibrary", 1);
    }

    private static void type(TestWindow window, String name, String text) {
        JTextField field = window.find(name, JTextField.class);
        window.run(() -> field.setText(text));
    }

    private static void turnTo(TestWindow window, int page) {
        JTabbedPane pages = window.find("Study pages", JTabbedPane.class);
        window.run(() -> pages.setSelectedIndex(page));
    }

    private static String curves(TestWindow window) {
        return window.get(window.find("Error curves", JPanel.class).getAccessibleContext()::getAccessibleDescription);
    }
}
