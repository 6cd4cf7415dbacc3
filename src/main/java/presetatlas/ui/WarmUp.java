package presetatlas.ui;

import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.awt.image.BufferedImage;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import javax.swing.JButton;
import javax.swing.JComboBox;
import javax.swing.JFrame;
import javax.swing.JList;
import javax.swing.JMenu;
import javax.swing.JMenuItem;
import javax.swing.JPanel;
import javax.swing.JScrollPane;
import javax.swing.JSlider;
import javax.swing.JTextField;
import javax.swing.SwingUtilities;
import presetatlas.catalog.Instruments;
import presetatlas.catalog.Renderers;
import presetatlas.format.Builtins;
import presetatlas.format.LibraryWriter;
import presetatlas.link.OscSynthLink;
import presetatlas.link.SynthLink;
import presetatlas.link.SynthServer;
import presetatlas.progress.Daemons;
import presetatlas.progress.Progress;
import presetatlas.ui.kit.Drawing;
import presetatlas.ui.kit.Theme;
import presetatlas.ui.kit.Widgets;
import presetatlas.workbench.Home;
import presetatlas.workbench.playback.PresetPlayer;
import presetatlas.workbench.storage.DocumentSession;
import presetatlas.workbench.storage.LoadedWorkspace;

/** Work whose only use is the classes, fonts and schemas that it loads before the window needs them. */
final class WarmUp {
    private static final int SIDE = 64;

    private WarmUp() {}

    /** Sets the Swing thread and one other to work while the library loads. */
    static void start() {
        SwingUtilities.invokeLater(() -> {
            Theme.install();
            controls();
        });
        Daemons.named("atlas-warm-up")
                .newThread(() -> Instruments.ids().forEach(Instruments::byId))
                .start();
    }

    private static void controls() {
        JPanel panel = Widgets.panel("insets 0, fill", "[grow]", "");
        panel.add(Widgets.heading("Atlas"));
        panel.add(Widgets.small("Atlas"));
        panel.add(new JButton("Atlas"));
        panel.add(new JTextField());
        panel.add(new JSlider());
        panel.add(new JComboBox<String>());
        panel.add(new JScrollPane(new JList<String>()));
        new JMenu().add(new JMenuItem());
        panel.setSize(panel.getPreferredSize());
        Graphics2D g = Drawing.smooth(AppIcon.of(SIDE).getGraphics());
        Drawing.tag(g, "Atlas", panel.getLocation(), new Rectangle(SIDE, SIDE));
        g.dispose();
    }

    /** Builds and paints windows that are never shown, on a synth that opens no device, in a home of its own. */
    static void rehearse() throws IOException {
        Path folder = Files.createTempDirectory("atlas-rehearsal");
        try (SynthServer synth = SynthServer.local().silent().start(notice -> {});
                SynthLink link = OscSynthLink.connect(synth.address(), notice -> {})) {
            Home home = Home.at(folder);
            rehearse(LoadedWorkspace.of(List.of(), null, home, Progress.NONE), home, link);
            Path voices = folder.resolve("voices.syx");
            LibraryWriter.write(Builtins.library("dx7"), voices);
            rehearse(LoadedWorkspace.of(List.of(voices.toString()), null, home, Progress.NONE), home, link);
        } finally {
            try (Stream<Path> files = Files.walk(folder)) {
                files.sorted(Comparator.reverseOrder()).map(Path::toFile).forEach(File::delete);
            }
        }
    }

    private static void rehearse(LoadedWorkspace opened, Home home, SynthLink link) {
        CompletableFuture.supplyAsync(
                        () -> DocumentSession.of(opened, home, Renderers.bundled(), new SwingLoop(), Runnable::run),
                        SwingUtilities::invokeLater)
                .thenComposeAsync(
                        documents -> {
                            paintUnseen(documents, PresetPlayer.of(documents.bench(), link));
                            return documents.save();
                        },
                        SwingUtilities::invokeLater)
                .join();
    }

    private static void paintUnseen(DocumentSession documents, PresetPlayer player) {
        JFrame frame = new MainWindow(documents, player, () -> {}).frame();
        frame.pack();
        player.play();
        Graphics2D g =
                new BufferedImage(frame.getWidth(), frame.getHeight(), BufferedImage.TYPE_INT_RGB).createGraphics();
        frame.getRootPane().paint(g);
        g.dispose();
        frame.dispose();
    }
}
