package presetatlas.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import javax.swing.JLabel;
import javax.swing.plaf.basic.BasicHTML;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class OddLibrariesTest {
    @TempDir
    Path folder;

    private TestWindow open(String rows) throws IOException {
        return new TestWindow(
                folder,
                Files.writeString(folder.resolve("odd.csv"), "name,x,y\n" + rows)
                        .toString());
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "a,1,2",
                "a,1,2\nb,3,1",
                "a,1,2\nb,3,1\nc,2,5",
                "a,1,2\nb,1,2\nc,1,2",
                "a,1,7\nb,2,7\nc,4,7\nd,5,7"
            })
    void tinyIdenticalAndConstantLibrariesDrawAndBlend(String rows) throws IOException {
        try (TestWindow window = open(rows)) {
            int expected = window.get(() -> window.bench
                    .analysis()
                    .colour(window.bench.workspace().current())
                    .rgb());
            window.await(
                    "the first preset's cell to be drawn",
                    () -> share(
                                    window.hands.look(Components.onScreen(
                                            Components.named("Map").orElseThrow())),
                                    expected)
                            > 0.05);
            window.click("Blend screen");
            window.click("Blending pad");
            assertThat(window.now().markers()).hasSize(1);
        }
    }

    private static double share(BufferedImage image, int rgb) {
        int[] pixels = image.getRGB(0, 0, image.getWidth(), image.getHeight(), null, 0, image.getWidth());
        return (double) Arrays.stream(pixels)
                        .filter(pixel -> (pixel & 0xffffff) == rgb)
                        .count()
                / pixels.length;
    }

    @Test
    void aBrokenFileGivesAMessageAndLeavesTheWorkAlone() throws IOException {
        Path empty = Files.createFile(folder.resolve("empty.csv"));
        try (TestWindow window = open("a,1,2\nb,3,1")) {
            window.run(() -> window.documents.open(List.of(empty.toString())));
            JLabel notice = window.find("Notice", JLabel.class);
            window.await("the message", () -> notice.getText().contains("empty.csv"));
            assertThat(window.now().library().size()).isEqualTo(2);
        }
    }

    @Test
    void namesAreNeverReadAsMarkup() throws IOException {
        try (TestWindow window = open("<html><b>x</b>,1,2")) {
            assertThat(window.get(() -> new JLabel("<html><b>x</b>").getClientProperty(BasicHTML.propertyKey)))
                    .isNull();
            assertThat(window.get(() -> {
                        var tip = new JLabel().createToolTip();
                        tip.setTipText("<html><b>x</b>");
                        return tip.getClientProperty(BasicHTML.propertyKey);
                    }))
                    .isNull();
        }
    }

    @Test
    void aLongNameDoesNotRunOverTheNextPick() throws IOException {
        try (TestWindow window = open("A name far too long for its third of the row ".repeat(2) + ",1,2\nb,3,1")) {
            window.run(() -> window.bench
                    .selection()
                    .toggle(window.bench.workspace().library().get(0)));
            window.settle();
            assertThat(window.bounds("Pick A").getMaxX()).isLessThanOrEqualTo(window.bounds("Pick B").x);
        }
    }
}
