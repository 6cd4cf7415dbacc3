package presetatlas.ui.library;

import com.formdev.flatlaf.FlatClientProperties;
import com.formdev.flatlaf.icons.FlatSearchIcon;
import java.util.List;
import java.util.Locale;
import javax.swing.BorderFactory;
import javax.swing.JButton;
import javax.swing.JComboBox;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JScrollPane;
import javax.swing.JTextField;
import javax.swing.JToggleButton;
import javax.swing.ScrollPaneConstants;
import presetatlas.ui.kit.Command;
import presetatlas.ui.kit.Context;
import presetatlas.ui.kit.MenuBar.Menu;
import presetatlas.ui.kit.PlainText;
import presetatlas.ui.kit.Star;
import presetatlas.ui.kit.Widgets;
import presetatlas.workbench.Browsing;
import presetatlas.workbench.Workbench;

/** The list of sounds under its search, filters and order. */
public final class LibraryPanel {
    private static final int SECTION = 30;
    /** In the order of {@link Browsing.Order}'s values. */
    private static final List<String> ORDERS = List.of("File order", "By name", "By category", "Last added");

    private final Workbench bench;
    private final Browsing browsing;
    private final SoundList list;
    private final JPanel view =
            Widgets.panel("insets 8 0 8 0, gap 6, wrap, fillx, hidemode 3", "[0:0, grow, fill]", "");
    private boolean following;

    private LibraryPanel(Context context) {
        bench = context.bench();
        browsing = bench.browsing();
        LabelEditor editor = new LabelEditor(bench);
        SoundMenu menu = SoundMenu.of(context);
        menu.install(editor);
        list = Widgets.named(new SoundList(context, menu), "Library");
        JScrollPane scroll = new JScrollPane(list);
        scroll.setBorder(BorderFactory.createEmptyBorder());
        scroll.setHorizontalScrollBarPolicy(ScrollPaneConstants.HORIZONTAL_SCROLLBAR_NEVER);
        JLabel count = Widgets.named(Widgets.small(""), "Number of presets");
        bench.watch(
                () -> List.of(
                        bench.workspace().library().size(),
                        browsing.highlight().narrows(),
                        browsing.presets().size()),
                counts -> count.setText(countText()));
        JTextField search = search();
        context.menus()
                .add(
                        Menu.EDIT,
                        SECTION,
                        Command.of("Find", () -> {
                                    search.requestFocusInWindow();
                                    search.selectAll();
                                })
                                .key("menu F"));
        view.add(Widgets.heading("Library"), "split 2, growx");
        view.add(count, "growx 0");
        view.add(search, "split 2, wmin 0");
        view.add(favourites(), "growx 0");
        view.add(CategoryButton.of(bench), "wmin 0");
        view.add(order(), "wmin 0");
        view.add(likeness(), "wmin 0");
        view.add(scroll, "h 0:0, growy, pushy");
        view.add(editor.view());
    }

    public static JComponent of(Context context) {
        return new LibraryPanel(context).view;
    }

    private String countText() {
        int size = bench.workspace().library().size();
        return browsing.highlight().narrows()
                ? String.format(Locale.ROOT, "%,d of %,d", browsing.presets().size(), size)
                : String.format(Locale.ROOT, size == 1 ? "%,d preset" : "%,d presets", size);
    }

    private JTextField search() {
        JTextField field = Widgets.named(new JTextField(), "Search");
        field.setToolTipText("Search names, categories and metadata. Down goes to the results, Esc clears");
        field.putClientProperty(FlatClientProperties.PLACEHOLDER_TEXT, "Search");
        field.putClientProperty(FlatClientProperties.TEXT_FIELD_LEADING_ICON, new FlatSearchIcon());
        field.putClientProperty(FlatClientProperties.TEXT_FIELD_SHOW_CLEAR_BUTTON, true);
        Widgets.onText(field, text -> {
            if (!following) {
                browsing.search(text);
            }
        });
        bench.watch(browsing::search, text -> {
            if (!text.equals(field.getText())) {
                following = true;
                field.setText(text);
                following = false;
            }
        });
        Widgets.onKey(field, list::enter, "DOWN", "ENTER");
        Widgets.onKey(
                field,
                () -> {
                    browsing.search("");
                    list.requestFocusInWindow();
                },
                "ESCAPE");
        return field;
    }

    private JComponent favourites() {
        JToggleButton button = Widgets.named(new JToggleButton(Star.HOLLOW), "Favourites only");
        button.setSelectedIcon(Star.FILLED);
        button.setToolTipText("Only favourites");
        button.addActionListener(event -> browsing.favouritesOnly(button.isSelected()));
        bench.watch(browsing::favouritesOnly, button::setSelected);
        return button;
    }

    private JComponent order() {
        JComboBox<String> box = Widgets.named(new JComboBox<>(ORDERS.toArray(String[]::new)), "Order of the list");
        box.addActionListener(
                event -> browsing.order(List.of(Browsing.Order.values()).get(box.getSelectedIndex())));
        bench.watch(() -> browsing.like().isEmpty(), box::setVisible);
        return box;
    }

    /** Stands in the place of the order while the list is of the sounds nearest to one. */
    private JComponent likeness() {
        JButton button = PlainText.of(
                Widgets.button("Stop listing similar sounds", "Nearest first. Click to list all", browsing::showAll));

        button.setHorizontalAlignment(JButton.LEADING);
        Widgets.styled(button, "margin: 2,6,2,6");
        bench.watch(browsing::like, like -> {
            button.setText(like.map(sound -> "×  Like " + sound.name()).orElse(""));
            button.setVisible(like.isPresent());
        });
        return button;
    }
}
