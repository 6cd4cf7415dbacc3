package presetatlas.ui;

import java.awt.BorderLayout;
import java.awt.Dimension;
import java.awt.GraphicsEnvironment;
import java.awt.Rectangle;
import java.awt.event.WindowAdapter;
import java.awt.event.WindowEvent;
import java.util.List;
import javax.swing.JFrame;
import javax.swing.WindowConstants;
import presetatlas.ui.analyse.AnalyseScreen;
import presetatlas.ui.blend.BlendScreen;
import presetatlas.ui.edit.EditScreen;
import presetatlas.ui.kit.Context;
import presetatlas.ui.kit.Theme;
import presetatlas.ui.map.MapScreen;
import presetatlas.ui.match.MatchWindow;
import presetatlas.ui.open.MergeBar;
import presetatlas.ui.perform.PerformScreen;
import presetatlas.ui.study.StudyScreen;
import presetatlas.workbench.playback.PresetPlayer;
import presetatlas.workbench.storage.DocumentSession;

/** The frame, and the list of its screens. */
final class MainWindow {
    private final JFrame frame = new JFrame();

    MainWindow(DocumentSession documents, PresetPlayer player, Runnable close) {
        Appearance.follow(documents.bench());
        ScreenDeck deck = new ScreenDeck(documents.bench(), player);
        Context context = Context.of(documents, player, deck::show);
        deck.add("Map", () -> MapScreen.of(context));
        deck.add("Blend", () -> BlendScreen.of(context));
        deck.add("Edit", EditScreen.install(context));
        deck.add("Analyse", () -> AnalyseScreen.of(context));
        deck.add("Study", StudyScreen.install(context));
        deck.add("Perform", PerformScreen.install(context, frame));

        frame.add(WindowLayout.of(context, deck));
        frame.add(MergeBar.of(documents, frame), BorderLayout.NORTH);
        frame.add(new StatusBar(documents).view(), BorderLayout.SOUTH);
        frame.setTransferHandler(new FileDrop(documents, MatchWindow.install(context, frame)::open));
        frame.setIconImages(List.of(AppIcon.of(32), AppIcon.of(128)));
        Menus.install(context, deck, frame, close);
        deck.show("Map");

        context.bench().watch(documents::title, title -> frame.setTitle(title + " – Preset Atlas"));
        frame.setDefaultCloseOperation(WindowConstants.DO_NOTHING_ON_CLOSE);
        frame.addWindowListener(new WindowAdapter() {
            @Override
            public void windowOpened(WindowEvent event) {
                deck.focusFront();
            }

            @Override
            public void windowClosing(WindowEvent event) {
                close.run();
            }

            @Override
            public void windowClosed(WindowEvent event) {
                context.remoteControl().stop();
            }

            @Override
            public void windowDeactivated(WindowEvent event) {
                player.releaseAll();
            }
        });
    }

    void show() {
        Rectangle screen = GraphicsEnvironment.getLocalGraphicsEnvironment().getMaximumWindowBounds();
        frame.setMinimumSize(new Dimension(Math.min(screen.width, 640), Math.min(screen.height, 480)));
        frame.setSize(Math.min(screen.width, Theme.scale(1440)), Math.min(screen.height, Theme.scale(900)));
        frame.setLocationRelativeTo(null);
        frame.setVisible(true);
    }

    JFrame frame() {
        return frame;
    }
}
