package presetatlas.ui;

import com.formdev.flatlaf.FlatClientProperties;
import java.awt.CardLayout;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import javax.swing.ButtonGroup;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JToggleButton;
import org.jspecify.annotations.Nullable;
import presetatlas.ui.kit.Screen;
import presetatlas.ui.kit.Widgets;
import presetatlas.workbench.Workbench;
import presetatlas.workbench.playback.PresetPlayer;

/** The screens, the tabs that switch between them, and the line that says what to do next. */
final class ScreenDeck {
    private final PresetPlayer player;
    private final Map<String, Supplier<Screen>> makers = new LinkedHashMap<>();
    private final Map<String, Screen> made = new HashMap<>();
    private final Map<String, JToggleButton> buttons = new HashMap<>();
    private final ButtonGroup group = new ButtonGroup();
    private final JPanel tabs = Widgets.panel("insets 0, gap 0", "", "[38!, fill]");
    private final CardLayout cards = new CardLayout();
    private final JPanel pages = new JPanel(cards);
    private final JPanel view =
            Widgets.panel("insets 8 0 8 0, gap 8, fill, wrap", "[fill, 0:0, grow]", "[][fill, 0:0, grow]");
    private final JLabel hint = Widgets.named(Widgets.muted(" "), "What to do next");
    private @Nullable Screen front;
    private int shownCount;

    ScreenDeck(Workbench bench, PresetPlayer player) {
        this.player = player;
        view.add(hint);
        view.add(pages);
        bench.watch(() -> List.of(shownCount, hintText()), ignored -> showHint(hintText()));
    }

    private String hintText() {
        return front == null ? " " : front.hint();
    }

    private void showHint(String text) {
        hint.setText(text);
        hint.setToolTipText(text);
    }

    void add(String title, Supplier<Screen> maker) {
        JToggleButton tab = Widgets.named(new JToggleButton(title), title + " screen");
        tab.putClientProperty(FlatClientProperties.BUTTON_TYPE, FlatClientProperties.BUTTON_TYPE_TAB);
        Widgets.styled(tab, "font: $semibold.font; margin: 0,16,0,16");
        tab.addActionListener(event -> show(title));
        group.add(tab);
        tabs.add(tab);
        buttons.put(title, tab);
        makers.put(title, maker);
    }

    List<String> titles() {
        return List.copyOf(makers.keySet());
    }

    void show(String title) {
        Screen screen = made.get(title);
        if (screen == null) {
            screen = Objects.requireNonNull(makers.get(title), title).get();
            made.put(title, screen);
            pages.add(screen.view(), title);
        }
        player.endPreview();
        front = screen;
        shownCount++;
        Objects.requireNonNull(buttons.get(title)).setSelected(true);
        cards.show(pages, title);
        screen.shown();
        focusFront();
        showHint(hintText());
    }

    /** Gives the keyboard to the front screen's main surface, such as the map or the pad. */
    void focusFront() {
        if (front != null) {
            front.takeFocus();
        }
    }

    JComponent tabs() {
        return tabs;
    }

    JComponent view() {
        return view;
    }
}
