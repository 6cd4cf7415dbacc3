package presetatlas.ui.edit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.awt.Point;
import java.awt.event.KeyEvent;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import javax.swing.JLabel;
import javax.swing.JTabbedPane;
import javax.swing.JTextField;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import presetatlas.format.LibraryWriter;
import presetatlas.preset.Library;
import presetatlas.preset.Preset;
import presetatlas.testing.ModularSynth;
import presetatlas.ui.Hands;
import presetatlas.ui.TestWindow;

class EditScreenTest {
    @TempDir
    Path folder;

    private static void page(TestWindow window, int index) {
        JTabbedPane tabs = window.find("Parameter pages", JTabbedPane.class);
        window.run(() -> tabs.setSelectedIndex(index));
        window.settle();
    }

    private static void awaitValue(TestWindow window, String id, double value) {
        window.await(
                id + " to be " + value,
                () -> Math.abs(window.bench.workspace().current().value(id) - value) < 1e-9);
    }

    private static void type(TestWindow window, String text) {
        JTextField field = window.find("Typed value", JTextField.class);
        window.await("the field's focus", field::isFocusOwner);
        window.hands.type(text + "\n");
        window.settle();
    }

    @Test
    void aModulesControlsFollowItsTypeAndTheFocusStays() throws IOException {
        Path file = folder.resolve("modular.json");
        Preset delay = ModularSynth.SCHEMA.defaults().with("fx1.type", 1);
        LibraryWriter.write(Library.of(delay.schema(), List.of(delay)), file);
        try (TestWindow window = new TestWindow(folder, file.toString())) {
            window.click("Edit screen");
            window.click("Time");
            window.hands.keys(KeyEvent.VK_END);
            awaitValue(window, "fx1.a", 2000);
            window.hands.keys(KeyEvent.VK_SHIFT, KeyEvent.VK_TAB);
            window.settle();
            window.hands.keys(KeyEvent.VK_END);
            awaitValue(window, "fx1.a", 8);
            window.settle();
            window.hands.keys(KeyEvent.VK_TAB);
            window.await("the focus to move on from the type", window.find("Bits", ControlView.class)::isFocusOwner);
            window.hands.keys(KeyEvent.VK_END);
            awaitValue(window, "fx1.a", 16);
        }
    }

    @Test
    void dragTypeCompareAndRevert() throws IOException {
        try (TestWindow window = new TestWindow(folder)) {
            Preset original = window.now().current();
            window.click("Edit screen");
            Point knob = Hands.at(window.bounds("Op 2 LFO A"), 0.5, 0.4);
            window.hands.drag(knob, new Point(knob.x, knob.y - 60));
            awaitValue(window, "lfoADepth.2", original.value("lfoADepth.2") + 0.3);
            window.settle();
            window.run(window.bench::undo);
            assertThat(window.now().current()).isEqualTo(original);
            window.hands.keys(KeyEvent.VK_END);
            window.hands.keys(KeyEvent.VK_PAGE_DOWN);
            window.hands.keys(KeyEvent.VK_SHIFT, KeyEvent.VK_UP);
            awaitValue(window, "lfoADepth.2", 0.901);
            window.hands.keys(KeyEvent.VK_DELETE);
            awaitValue(window, "lfoADepth.2", 0);

            page(window, 1);
            window.click("Phase modulation grid", 0.18, 0.12);
            window.hands.keys(KeyEvent.VK_DOWN);
            window.hands.keys(KeyEvent.VK_2);
            type(window, ".5");
            awaitValue(window, "pm.2.1", 2.5);

            page(window, 3);
            window.click("Amp attack");
            window.hands.keys(KeyEvent.VK_ENTER);
            type(window, "250");
            JLabel reason = window.find("Allowed values", JLabel.class);
            window.await("the refusal", () -> reason.getText().equals("250 is outside 0 to 10 s."));
            type(window, "250 ms");
            awaitValue(window, "ampEnv.attack", 0.25);

            var picture = window.bounds("Amp envelope editor");
            int width = picture.width - 28;
            Point peak = new Point(picture.x + 14 + (int) (width * (0.01 + 0.29 * Math.cbrt(0.025))), picture.y + 14);
            window.hands.drag(peak, new Point(peak.x + 40, peak.y));
            window.settle();
            assertThat(Math.cbrt(window.now().current().value("ampEnv.attack") / 10))
                    .isCloseTo(Math.cbrt(0.025) + 40 / (0.29 * width), within(1e-6));

            Preset edit = window.now().current();
            Knob attack = window.find("Amp attack", Knob.class);
            window.click("A: Original");
            assertThat(window.get(() -> attack.control().value())).isEqualTo(original.value("ampEnv.attack"));
            assertThat(window.get(() -> attack.control().context().playback().sounding()))
                    .isEqualTo(original);
            window.click("B: Edit");
            assertThat(window.get(() -> attack.control().context().playback().sounding()))
                    .isEqualTo(edit);
            window.click("Revert");
            assertThat(window.now().current()).isEqualTo(original);
            window.run(window.bench::undo);
            assertThat(window.now().current()).isEqualTo(edit);
        }
    }

    @Test
    void anotherLibraryGetsItsOwnSwitchesSelectorsAndSteps() throws IOException {
        Path library = Files.writeString(folder.resolve("mono.json"), """
                {"format": "preset-atlas-library", "version": 1, "presets": [{"name": "Init", "values": {}}],
                 "schema": {"parameters": [{"id": "wave", "choices": ["sine", "saw", "pulse"]},
                   {"id": "sync", "choices": ["off", "on"]}, {"id": "octave", "kind": "stepped", "min": -2, "max": 2}]}}
                """);
        try (TestWindow window = new TestWindow(folder)) {
            window.click("Edit screen");
            window.run(() -> window.documents.open(List.of(library.toString())));
            window.click("sync");
            awaitValue(window, "sync", 1);
            window.click("wave");
            window.click("pulse");
            awaitValue(window, "wave", 2);
            window.hands.move(Hands.at(window.bounds("octave"), 0.5, 0.5));
            window.hands.robot().mouseWheel(-1);
            awaitValue(window, "octave", -1);
            ParameterControl octave = window.find("octave", Knob.class).control();
            window.click("octave", 0.5, 0.45);
            window.hands.keys(KeyEvent.VK_SHIFT, KeyEvent.VK_F10);
            window.click("MIDI learn");
            window.await("learning", octave::learning);
        }
    }
}
