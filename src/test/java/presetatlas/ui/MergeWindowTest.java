package presetatlas.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.event.KeyEvent;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import javax.swing.JLabel;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import presetatlas.preset.Preset;
import presetatlas.workbench.TestBench;

class MergeWindowTest {
    @Test
    void aSecondWindowsWorkIsMergedWithOneClickAndUndoneWithOneKey(@TempDir Path folder) throws IOException {
        Path file = new TestBench(folder).documents.file();
        for (int number = 2; number <= 4; number++) {
            Path copy = Path.of(file.toString().replace(".atlas.json", "-" + number + ".atlas.json"));
            TestBench second = new TestBench(folder, Files.copy(file, copy).toString());
            second.bench.editing().turnMacro(0, number);
            second.bench.curation().save("From window " + number);
            second.bench.curation().toggleFavourite(List.of(second.preset(number)));
            second.settle();
        }
        try (TestWindow window = new TestWindow(folder, "builtin:fm6")) {
            assertThat(window.get(window.find("Other copy", JLabel.class)::getText))
                    .endsWith("1 saved sound and 1 star.");
            window.click("Later");
            window.click("Keep apart");
            window.click("Merge");
            window.await(
                    "the merge",
                    () -> !window.bench.workspace().saved().isEmpty()
                            && Components.named("Other copy").isEmpty());
            assertThat(window.now().saved()).extracting(Preset::name).containsExactly("From window 4");

            window.hands.keys(KeyEvent.VK_CONTROL, KeyEvent.VK_Z);
            window.await("the undo", () -> window.bench.workspace().saved().isEmpty());
            assertThat(window.now().favourites()).isEmpty();
        }
    }
}
