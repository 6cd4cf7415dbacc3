package presetatlas.ui.library;

import com.formdev.flatlaf.icons.FlatTreeExpandedIcon;
import java.util.HashSet;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import javax.swing.JButton;
import javax.swing.JCheckBoxMenuItem;
import javax.swing.JMenuItem;
import javax.swing.JPopupMenu;
import presetatlas.ui.kit.PlainText;
import presetatlas.ui.kit.Widgets;
import presetatlas.workbench.Browsing;
import presetatlas.workbench.Workbench;

/** The button whose menu ticks the categories to highlight. */
final class CategoryButton {
    /** A menu of more would be slow to open and to read. The search finds the smaller categories. */
    private static final int MAX_CATEGORIES = 100;

    private CategoryButton() {}

    static JButton of(Workbench bench) {
        Browsing browsing = bench.browsing();
        JButton button = Widgets.named(PlainText.of(new JButton()), "Categories");
        button.setToolTipText("Highlight one or more categories");
        button.setHorizontalAlignment(JButton.LEADING);
        button.setIcon(new FlatTreeExpandedIcon());
        Widgets.styled(button, "margin: 2,6,2,6");
        button.addActionListener(event -> menu(browsing).show(button, 0, button.getHeight()));
        bench.watch(
                browsing::categories,
                names -> button.setText(
                        switch (names.size()) {
                            case 0 -> "All categories";
                            case 1 -> names.iterator().next();
                            default -> names.size() + " categories";
                        }));
        return button;
    }

    private static JPopupMenu menu(Browsing browsing) {
        JPopupMenu menu = new JPopupMenu();
        Map<String, Integer> sizes = browsing.categorySizes();
        JMenuItem all = menu.add(sizes.isEmpty() ? "No categories yet: tag a sound to make one" : "All categories");
        all.setEnabled(!sizes.isEmpty());
        all.addActionListener(event -> browsing.categories(Set.of()));
        Set<String> largest = sizes.entrySet().stream()
                .sorted(Map.Entry.<String, Integer>comparingByValue().reversed())
                .limit(MAX_CATEGORIES)
                .map(Map.Entry::getKey)
                .collect(Collectors.toSet());
        sizes.forEach((name, size) -> {
            if (largest.contains(name)) {
                menu.add(item(browsing, name, size));
            }
        });
        if (sizes.size() > MAX_CATEGORIES) {
            menu.add("Search to find " + (sizes.size() - MAX_CATEGORIES) + " smaller ones")
                    .setEnabled(false);
        }
        return menu;
    }

    private static JMenuItem item(Browsing browsing, String name, int size) {
        JMenuItem item = Widgets.named(PlainText.of(new JCheckBoxMenuItem()), "Category " + name);
        item.putClientProperty("CheckBoxMenuItem.doNotCloseOnMouseClick", true);
        item.setText(String.format(Locale.ROOT, "%s (%,d)", name, size));
        item.setSelected(browsing.categories().contains(name));
        item.addActionListener(event -> {
            Set<String> next = new HashSet<>(browsing.categories());
            if (!next.remove(name)) {
                next.add(name);
            }
            browsing.categories(next);
        });
        return item;
    }
}
