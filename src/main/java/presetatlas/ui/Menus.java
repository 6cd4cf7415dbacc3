package presetatlas.ui;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javax.swing.JComponent;
import javax.swing.JFrame;
import javax.swing.JMenu;
import presetatlas.ui.kit.Command;
import presetatlas.ui.kit.Context;
import presetatlas.ui.kit.MenuBar;
import presetatlas.ui.kit.MenuBar.Menu;
import presetatlas.workbench.Workbench;

/** The commands that belong to the window as a whole. */
final class Menus {
    private Menus() {}

    static void install(Context context, ScreenDeck deck, JFrame frame, Runnable close) {
        Workbench bench = context.bench();
        MenuBar menus = context.menus();
        FileMenu.addTo(context, frame);
        menus.add(Menu.FILE, 90, Command.of("Quit", close).key("menu Q"));
        menus.add(
                Menu.EDIT,
                10,
                Command.of("Undo", bench::undo)
                        .key("menu Z")
                        .text(() -> withStep("Undo", bench.undoLabel()))
                        .enabledWhen(() -> bench.undoLabel().isPresent()),
                Command.of("Redo", bench::redo)
                        .key("menu shift Z")
                        .text(() -> withStep("Redo", bench.redoLabel()))
                        .enabledWhen(() -> bench.redoLabel().isPresent()));
        // The usual key for it on Windows.
        frame.getRootPane()
                .registerKeyboardAction(
                        event -> bench.redo(), Command.keyStroke("control Y"), JComponent.WHEN_IN_FOCUSED_WINDOW);
        for (String title : deck.titles()) {
            menus.add(
                    Menu.VIEW,
                    10,
                    Command.of("Show " + title, () -> deck.show(title))
                            .text(() -> title)
                            .key("menu " + (deck.titles().indexOf(title) + 1)));
        }
        Appearance.addCommands(menus, bench.settings());
        menus.add(
                Menu.HELP,
                10,
                Command.of("Keyboard shortcuts", () -> Help.shortcuts(frame)).key("F1"),
                Command.of("About Preset Atlas", () -> Help.about(frame, context.storage())));
        frame.setJMenuBar(menus.view());
        bench.watch(bench::isInTrial, inTrial -> {
            // Any other screen would let a participant find the goal in the library.
            Stream.of(deck.tabs().getComponents()).forEach(tab -> tab.setEnabled(!inTrial));
            Stream.of(Menu.EDIT, Menu.SOUND, Menu.VIEW)
                    .forEach(menu -> shown(menus, menu).setEnabled(!inTrial));
        });
        bench.watch(() -> bench.capabilities().canSound(), heard -> {
            shown(menus, Menu.PLAY).setVisible(heard);
            shown(menus, Menu.SOUND).setText(heard ? "Sound" : "Preset");
        });
    }

    private static JMenu shown(MenuBar menus, Menu menu) {
        return menus.view().getMenu(List.of(Menu.values()).indexOf(menu));
    }

    private static String withStep(String verb, Optional<String> step) {
        return verb + step.map(label -> ": " + label).orElse("");
    }
}
