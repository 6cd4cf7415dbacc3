package presetatlas.ui;

import java.awt.event.InputEvent;
import java.awt.event.KeyEvent;
import java.util.List;
import java.util.stream.Stream;
import javax.swing.JFrame;
import javax.swing.JLabel;
import javax.swing.JMenu;
import javax.swing.JMenuItem;
import javax.swing.JPanel;
import javax.swing.JScrollPane;
import javax.swing.KeyStroke;
import presetatlas.ui.kit.SideWindow;
import presetatlas.ui.kit.Widgets;
import presetatlas.workbench.storage.DocumentSession;

/** The windows of the Help menu. */
final class Help {
    private Help() {}

    /** Lists the menus' shortcuts, read from the menus themselves. */
    static void shortcuts(JFrame frame) {
        JPanel list = Widgets.panel("insets 14, gap 28 4, wrap 2", "", "");
        list.add(
                Widgets.muted("Letter keys play notes. Tab moves between controls; arrows and Enter work in each."),
                "span");
        for (int i = 0; i < frame.getJMenuBar().getMenuCount(); i++) {
            JMenu menu = frame.getJMenuBar().getMenu(i);
            List<JMenuItem> items = withShortcuts(menu).toList();
            if (!items.isEmpty()) {
                list.add(Widgets.heading(menu.getText()), "span, gaptop 10");
            }
            for (JMenuItem item : items) {
                list.add(new JLabel(item.getName()));
                list.add(Widgets.muted(text(item.getAccelerator())));
            }
        }
        JScrollPane scroll = new JScrollPane(list);
        scroll.getVerticalScrollBar().setUnitIncrement(list.getFont().getSize());
        SideWindow.show(frame, "Keyboard shortcuts", scroll);
    }

    private static Stream<JMenuItem> withShortcuts(JMenuItem item) {
        return item instanceof JMenu menu
                ? Stream.of(menu.getMenuComponents())
                        .filter(JMenuItem.class::isInstance)
                        .map(JMenuItem.class::cast)
                        .flatMap(Help::withShortcuts)
                : Stream.of(item).filter(leaf -> leaf.getAccelerator() != null);
    }

    private static String text(KeyStroke key) {
        String modifiers = InputEvent.getModifiersExText(key.getModifiers());
        return (modifiers.isEmpty() ? "" : modifiers + "+") + KeyEvent.getKeyText(key.getKeyCode());
    }

    static void about(JFrame frame, DocumentSession documents) {
        SideWindow.show(frame, "About Preset Atlas", """
                Preset Atlas is a workbench for exploring synthesiser presets.

                The map, the pad and the study follow Thomas O'Connor, “Using Machine Learning to Control Software \
                Synthesisers” (2018).

                It is free software under the GNU General Public License, version 3, and comes with no warranty.

                This workspace is saved as you work, in
                """ + documents.file());
    }
}
