package presetatlas.ui;

import java.awt.Component;
import java.awt.Container;
import java.awt.Dimension;
import java.awt.FocusTraversalPolicy;
import java.awt.KeyboardFocusManager;
import java.awt.Rectangle;
import java.util.List;
import javax.swing.JComponent;
import javax.swing.JPanel;
import javax.swing.JScrollPane;
import javax.swing.JSeparator;
import javax.swing.Scrollable;
import javax.swing.SwingUtilities;
import net.miginfocom.swing.MigLayout;
import presetatlas.ui.kit.Command;
import presetatlas.ui.kit.Context;
import presetatlas.ui.kit.MenuBar.Menu;
import presetatlas.ui.kit.Theme;
import presetatlas.ui.kit.Widgets;
import presetatlas.ui.library.LibraryPanel;
import presetatlas.ui.play.PlayPanel;
import presetatlas.ui.sound.SoundPanel;
import presetatlas.workbench.Settings;

/**
 * The library left, a screen in the middle, the sound right and the keyboard below. Where a small display or a large
 * zoom leaves too little room, the whole scrolls rather than being clipped.
 */
final class WindowLayout extends JPanel implements Scrollable {
    private static final int SCREEN_WIDTH = 660;
    private static final int LIBRARY_WIDTH = 222;
    private static final int SOUND_WIDTH = 302;
    private static final int HEIGHT_NEEDED = 690;

    private final JComponent library;
    private final JComponent sound;
    private final List<JComponent> inFocusOrder;

    private WindowLayout(Context context, ScreenDeck deck) {
        super(new MigLayout(
                "insets 0, gap 0, fill, hidemode 2, wrap", "[0:0, grow, fill]", "[][][0:0, grow, fill][][]"));
        library = LibraryPanel.of(context);
        sound = SoundPanel.of(context);
        JComponent play = PlayPanel.of(context);
        inFocusOrder = List.of(library, deck.view(), sound, play);
        JPanel middle = Widgets.panel("insets 0 12 0 12, gap 12, fill, nogrid, hidemode 3", "", "[0:0, grow, fill]");
        middle.add(library, "w 204:16%:300, growy, gapright 14");
        middle.add(deck.view(), "w 0:0, grow");
        middle.add(sound);
        add(deck.tabs(), "gapleft 12");
        add(new JSeparator(), "h 1!");
        add(middle);
        add(new JSeparator(), "h 1!");
        add(play);
        // A picture needs no keyboard, and more width than a sound does.
        context.bench().watch(context.bench()::capabilities, can -> {
            play.setVisible(can.canSound());
            String width = can.canPicture() ? "340:28%:640" : "290:22%:400";
            ((MigLayout) middle.getLayout()).setComponentConstraints(sound, "w " + width + ", growy, gapleft 14");
            middle.revalidate();
        });
        context.menus()
                .add(
                        Menu.VIEW,
                        70,
                        toggle(context, "Library list", "showLibrary", library),
                        toggle(context, "Sound column", "showSound", sound),
                        Command.of("Focus on the next area", this::focusNext).key("F6"));
    }

    static JComponent of(Context context, ScreenDeck deck) {
        JScrollPane scroll = new JScrollPane(new WindowLayout(context, deck));
        // Its arrow and Page keys would take those that the views leave unbound.
        scroll.setInputMap(WHEN_ANCESTOR_OF_FOCUSED_COMPONENT, null);
        return Widgets.styled(scroll, "border: 0,0,0,0");
    }

    private static Command toggle(Context context, String name, String key, JComponent region) {
        Settings settings = context.bench().settings();
        context.bench().watch(() -> settings.number(key, 1) != 0, region::setVisible);
        return Command.of(name, () -> settings.put(key, region.isVisible() ? 0 : 1))
                .tickedWhen(() -> settings.number(key, 1) != 0);
    }

    private void focusNext() {
        Component owner = KeyboardFocusManager.getCurrentKeyboardFocusManager().getPermanentFocusOwner();
        List<JComponent> shown =
                inFocusOrder.stream().filter(Component::isShowing).toList();
        int now = shown.stream()
                .filter(region -> owner != null && SwingUtilities.isDescendingFrom(owner, region))
                .mapToInt(shown::indexOf)
                .findFirst()
                .orElse(-1);
        focusIn(shown.get((now + 1) % shown.size()));
    }

    /** Gives the focus to the first control of a region. */
    private void focusIn(JComponent region) {
        Container root = getFocusCycleRootAncestor();
        FocusTraversalPolicy policy = root.getFocusTraversalPolicy();
        Component first = policy.getFirstComponent(root);
        Component next = first;
        while (next != null && !SwingUtilities.isDescendingFrom(next, region)) {
            next = policy.getComponentAfter(root, next);
            if (first.equals(next)) {
                return;
            }
        }
        if (next != null) {
            next.requestFocusInWindow();
        }
    }

    @Override
    public Dimension getPreferredSize() {
        int width = SCREEN_WIDTH + (library.isVisible() ? LIBRARY_WIDTH : 0) + (sound.isVisible() ? SOUND_WIDTH : 0);
        return new Dimension(Theme.scale(width), Theme.scale(HEIGHT_NEEDED));
    }

    @Override
    public Dimension getPreferredScrollableViewportSize() {
        return getPreferredSize();
    }

    @Override
    public int getScrollableUnitIncrement(Rectangle visible, int orientation, int direction) {
        return Theme.scale(20);
    }

    @Override
    public int getScrollableBlockIncrement(Rectangle visible, int orientation, int direction) {
        return Theme.scale(200);
    }

    @Override
    public boolean getScrollableTracksViewportWidth() {
        return getParent().getWidth() >= getPreferredSize().width;
    }

    @Override
    public boolean getScrollableTracksViewportHeight() {
        return getParent().getHeight() >= getPreferredSize().height;
    }
}
