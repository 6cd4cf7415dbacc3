package presetatlas.ui.open;

import java.util.List;
import javax.swing.JMenu;
import javax.swing.JMenuItem;
import presetatlas.format.internal.InstrumentPresets;
import presetatlas.host.PluginInfo;
import presetatlas.ui.kit.PlainText;
import presetatlas.ui.kit.Widgets;
import presetatlas.workbench.PluginChoice;
import presetatlas.workbench.storage.DocumentSession;

/** Opens the presets that come with an installed plug-in. The plug-ins are looked for when it is first shown. */
final class InstrumentMenu {
    /** More would leave a small screen, so they go into submenus. */
    private static final int MAX_ITEMS = 20;

    private final DocumentSession documents;
    private final PluginChoice plugins;
    private final JMenu menu = Widgets.named(new JMenu("Open instrument"), "Open instrument");

    private InstrumentMenu(DocumentSession documents) {
        this.documents = documents;
        plugins = documents.bench().plugins();
    }

    static JMenu of(DocumentSession documents) {
        InstrumentMenu made = new InstrumentMenu(documents);
        PluginChoice plugins = made.plugins;
        made.menu.addChangeListener(event -> {
            if (made.menu.isSelected()) {
                plugins.findAll();
            }
        });
        documents.bench().watch(() -> List.of(plugins.scan(), plugins.isSearching()), changed -> made.fill());
        return made.menu;
    }

    private void fill() {
        List<String> names = plugins.scan().plugins().stream()
                .map(PluginInfo::name)
                .distinct()
                .sorted(String.CASE_INSENSITIVE_ORDER)
                .toList();
        menu.removeAll();
        for (int from = 0; from < names.size(); from += MAX_ITEMS) {
            List<String> some = names.subList(from, Math.min(names.size(), from + MAX_ITEMS));
            JMenu group = menu;
            if (names.size() > MAX_ITEMS) {
                group = PlainText.of(new JMenu());
                group.setText(some.get(0) + " to " + some.get(some.size() - 1));
                menu.add(group);
            }
            some.stream().map(this::item).forEach(group::add);
        }
        if (plugins.isSearching() || names.isEmpty()) {
            menu.add(plugins.isSearching() ? "Looking for plug-ins…" : "No instrument plug-in was found")
                    .setEnabled(false);
        }
        if (menu.isPopupMenuVisible()) {
            menu.getPopupMenu().pack();
        }
    }

    private JMenuItem item(String name) {
        JMenuItem item = Widgets.named(PlainText.of(new JMenuItem()), "Instrument: " + name);
        item.setText(name);
        item.addActionListener(event -> documents.open(List.of(InstrumentPresets.PREFIX + name)));
        return item;
    }
}
