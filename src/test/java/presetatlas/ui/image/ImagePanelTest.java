package presetatlas.ui.image;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.Color;
import java.awt.Component;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JMenu;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import presetatlas.format.Builtins;
import presetatlas.image.ImageFilter;
import presetatlas.image.Photo;
import presetatlas.ui.Hands;
import presetatlas.ui.TestWindow;
import presetatlas.workbench.Darkroom;

class ImagePanelTest {
    @TempDir
    Path folder;

    private static int centre(BufferedImage image) {
        return image.getRGB(image.getWidth() / 2, image.getHeight() / 2);
    }

    private static void awaitColour(TestWindow window, int rgb) {
        JComponent preview = window.find("Filtered picture", JComponent.class);
        Color wanted = new Color(rgb);
        window.await("the preview to be " + wanted, () -> {
            BufferedImage shot = new BufferedImage(preview.getWidth(), preview.getHeight(), BufferedImage.TYPE_INT_RGB);
            preview.paint(shot.createGraphics());
            Color seen = new Color(centre(shot));
            return Math.abs(seen.getRed() - wanted.getRed())
                            + Math.abs(seen.getGreen() - wanted.getGreen())
                            + Math.abs(seen.getBlue() - wanted.getBlue())
                    < 6;
        });
    }

    @Test
    void ownPictureIsPreviewedExportedAndRemembered() throws IOException {
        BufferedImage flat = new BufferedImage(600, 400, BufferedImage.TYPE_INT_RGB);
        for (int i = 0; i < 600 * 400; i++) {
            flat.setRGB(i % 600, i / 600, 0xb06030);
        }
        Path mine = folder.resolve("mine.png");
        ImageIO.write(flat, "png", mine.toFile());
        Path out = folder.resolve("out.png");
        int golden = centre(ImageFilter.of(Builtins.library("image").get(0)).apply(Photo.of(flat)));
        try (TestWindow window = new TestWindow(folder, "builtin:image")) {
            Darkroom darkroom = window.bench.darkroom();
            JLabel caption = window.find("Picture in use", JLabel.class);
            window.await("the test picture", () -> caption.getText().equals("Test picture, 1536 × 1024"));
            assertThat(window.find("What to do next", JLabel.class).getText()).contains("to see it");
            JMenu presetMenu = window.find("Sound menu", JMenu.class);
            assertThat(window.<String>get(presetMenu::getText)).isEqualTo("Preset");
            assertThat(window.<Long>get(() -> Stream.of(presetMenu.getParent().getComponents())
                            .filter(Component::isVisible)
                            .count()))
                    .isEqualTo(5);
            window.run(() -> darkroom.open(mine));
            awaitColour(window, golden);
            window.click("Show the original");
            awaitColour(window, 0xb06030);
            window.hands.move(Hands.at(window.bounds("Map"), 0.95, 0.05));
            window.await(
                    "a preset under the pointer",
                    () -> window.link.preset != null
                            && !window.link.preset.name().equals("Golden Hour"));
            awaitColour(window, centre(ImageFilter.of(window.link.preset).apply(Photo.of(flat))));

            window.run(() -> darkroom.open(folder.resolve("gone.png")));
            window.await(
                    "the complaint",
                    () -> window.bench.notices().all().toString().contains("no such file"));
            window.run(() -> darkroom.export(out));
            window.await("the export", () -> Files.exists(out));
            assertThat(centre(ImageIO.read(out.toFile()))).isEqualTo(golden);
            assertThat(window.get(() -> window.bench.settings().text("picture", "")))
                    .isEqualTo(mine.toString());

            window.run(() -> window.documents.open(List.of("builtin:fm6")));
            window.await("the picture to go", () -> !caption.isShowing());
            assertThat(window.bounds("Waveform and spectrum").height).isPositive();
            assertThat(window.bounds("Volume").height).isPositive();
            assertThat(window.bounds("Play menu").height).isPositive();
        }
    }
}
