package presetatlas.ui.edit;

import com.formdev.flatlaf.FlatClientProperties;
import java.awt.Component;
import java.awt.Container;
import java.awt.KeyboardFocusManager;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.swing.BorderFactory;
import javax.swing.JButton;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JScrollPane;
import javax.swing.JTabbedPane;
import javax.swing.JToggleButton;
import presetatlas.preset.Parameter;
import presetatlas.preset.Preset;
import presetatlas.preset.Schema;
import presetatlas.ui.kit.Command;
import presetatlas.ui.kit.Context;
import presetatlas.ui.kit.MenuBar.Menu;
import presetatlas.ui.kit.PlainText;
import presetatlas.ui.kit.Screen;
import presetatlas.ui.kit.Widgets;
import presetatlas.workbench.Workbench;

/** A control for every parameter of the current sound, on pages that are built when they are first opened. */
public final class EditScreen implements Screen {
    private static final int MENU_SECTION = 2;

    private final Context context;
    private final AbSwitch comparison;
    private final JPanel view =
            Widgets.panel("insets 0, gap 8, fill, wrap", "[0:0, grow, fill]", "[0:0, grow, fill][]");
    private final JTabbedPane tabs = Widgets.named(PlainText.of(new JTabbedPane()), "Parameter pages");
    private final JLabel changes = Widgets.named(Widgets.muted(" "), "Changes");
    private List<EditorPage> pages = List.of();

    private EditScreen(Context context) {
        this.context = context;
        comparison = new AbSwitch(context);
        tabs.setTabLayoutPolicy(JTabbedPane.SCROLL_TAB_LAYOUT);
        Widgets.styled(tabs, "tabHeight: 30; tabInsets: 4,12,4,12; maximumTabWidth: 280; tabSelectionHeight: 2");
        tabs.addChangeListener(event -> fillPage());
        view.add(tabs);
        view.add(footer());
        Workbench bench = context.bench();
        bench.watch(() -> ControlSet.of(comparison.shown()), this::layOut);
        bench.watch(() -> List.of(comparison.shown(), bench.editing().original()), sounds -> refresh());
        bench.watch(context.playback().midiLearn()::learning, target -> refresh());
    }

    /** Adds the editor's menu entries now, and returns what makes the screen. */
    public static Supplier<Screen> install(Context context) {
        AbSwitch comparison = new AbSwitch(context);
        context.menus()
                .add(
                        Menu.SOUND,
                        MENU_SECTION,
                        Command.of("Compare with original", () -> comparison.hear(!comparison.onOriginal()))
                                .key("menu B")
                                .enabledWhen(comparison::possible)
                                .tickedWhen(comparison::onOriginal),
                        Command.of("Revert to original", comparison::revert).enabledWhen(comparison::possible));
        return () -> new EditScreen(context);
    }

    private JComponent footer() {
        JButton revert = Widgets.button(
                "Revert", "Take back every edit of this sound. Undo brings them back.", comparison::revert);
        context.bench().watch(comparison::possible, revert::setEnabled);
        JPanel footer = Widgets.panel("insets 0, gap 4", "[0:0, grow, fill][][]12[]", "");
        footer.add(changes);
        footer.add(side("A: Original", "Go back to the original for now. Your edit is kept.", true));
        footer.add(side("B: Edit", "Return to your edit.", false));
        footer.add(revert);
        return footer;
    }

    private JToggleButton side(String text, String tip, boolean original) {
        JToggleButton button = Widgets.named(new JToggleButton(text), text);
        button.putClientProperty(FlatClientProperties.BUTTON_TYPE, FlatClientProperties.BUTTON_TYPE_TOOLBAR_BUTTON);
        button.setToolTipText(tip);
        Supplier<Boolean> chosen = () -> comparison.possible() && comparison.onOriginal() == original;
        button.addActionListener(event -> {
            comparison.hear(original);
            button.setSelected(chosen.get());
        });
        context.bench().watch(chosen, button::setSelected);
        context.bench().watch(comparison::possible, button::setEnabled);
        return button;
    }

    /** The controls to show. They change with a module's type and with the routings, as well as with the library. */
    private record ControlSet(Schema schema, List<Parameter> inUse) {
        static ControlSet of(Preset preset) {
            return new ControlSet(preset.schema(), preset.parametersInUse());
        }
    }

    private void layOut(ControlSet controls) {
        Optional<String> focused =
                KeyboardFocusManager.getCurrentKeyboardFocusManager().getFocusOwner() instanceof ControlView control
                        ? Optional.of(control.control().parameter().id())
                        : Optional.empty();
        Optional<String> place = pages.isEmpty()
                        || controls.schema().dependent().isEmpty()
                ? Optional.empty()
                : focused.or(() -> pages.get(tabs.getSelectedIndex()).ids().findFirst());
        pages = List.of();
        tabs.removeAll();
        pages = Editors.pagesOf(controls.schema(), controls.inUse());
        for (EditorPage page : pages) {
            JScrollPane pane = new JScrollPane();
            pane.setBorder(BorderFactory.createEmptyBorder());
            tabs.addTab(page.tab(pages), null, pane, page.title());
        }
        place.ifPresent(id -> returnTo(id, focused.isPresent()));
    }

    /** Keeps the user at the parameter that they were working on when the pages were made again. */
    private void returnTo(String id, boolean focus) {
        IntStream.range(0, pages.size())
                .filter(page -> pages.get(page).ids().anyMatch(id::equals))
                .forEach(tabs::setSelectedIndex);
        controlsIn(tabs.getSelectedComponent())
                .filter(control -> focus && control.control().parameter().id().equals(id))
                .forEach(ControlView::requestFocusInWindow);
    }

    private static Stream<ControlView> controlsIn(Component component) {
        if (component instanceof ControlView control) {
            return Stream.of(control);
        }
        return component instanceof Container parent
                ? Stream.of(parent.getComponents()).flatMap(EditScreen::controlsIn)
                : Stream.empty();
    }

    private void fillPage() {
        if (!pages.isEmpty()
                && tabs.getSelectedComponent() instanceof JScrollPane pane
                && pane.getViewport().getView() == null) {
            pane.setViewportView(new PageView(context, pages.get(tabs.getSelectedIndex())));
        }
    }

    private void refresh() {
        Preset original = context.bench().editing().original();
        Preset current = context.bench().workspace().current();
        int count = 0;
        for (int i = 0; i < current.schema().size(); i++) {
            count += current.value(i) == original.value(i) ? 0 : 1;
        }
        changes.setText(
                count == 0 ? "No changes" : count + (count == 1 ? " change" : " changes") + " from " + original.name());
        if (KeyboardFocusManager.getCurrentKeyboardFocusManager().getFocusOwner() instanceof ControlView focused) {
            focused.describe();
        }
        tabs.repaint();
    }

    @Override
    public JComponent view() {
        return view;
    }

    @Override
    public String hint() {
        if (context.playback().midiLearn().learning().isPresent()) {
            return "Move a knob or slider on your MIDI controller.";
        }
        return comparison.onOriginal()
                ? "This is the original. Choose B, or touch any control, to go back to your edit."
                : "Drag a control, with Shift for fine moves. Enter types a value; a double-click resets it.";
    }
}
