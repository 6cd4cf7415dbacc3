package presetatlas.ui.library;

import static presetatlas.math.Bounds.clamp;

import java.awt.geom.Point2D;
import java.util.List;
import java.util.Locale;
import java.util.function.Supplier;
import javax.swing.JCheckBoxMenuItem;
import javax.swing.JComponent;
import javax.swing.JMenu;
import javax.swing.JMenuItem;
import javax.swing.JPopupMenu;
import presetatlas.preset.Preset;
import presetatlas.space.Cell;
import presetatlas.ui.kit.Command;
import presetatlas.ui.kit.Context;
import presetatlas.ui.kit.MenuBar.Menu;
import presetatlas.ui.kit.PlainText;
import presetatlas.ui.kit.Widgets;
import presetatlas.workbench.Curation;
import presetatlas.workbench.Workbench;

/** The commands on the selected sounds, as the Sound menu, a context menu and keys in the list and on the map. */
public final class SoundMenu {
    private static final int SECTION = 20;
    private static final int MAX_DUPLICATES = 30;
    /** Under which the window's menu bar keeps the library panel's {@link LabelEditor}. */
    private static final String EDITOR = LabelEditor.class.getName();

    private final Context context;
    private final Workbench bench;
    private final JPopupMenu popup = new JPopupMenu();
    private final JMenu duplicates = new JMenu("Same values");

    private SoundMenu(Context context) {
        this.context = context;
        bench = context.bench();
        popup.add(Command.of("Pick for blending", this::pick)
                .text(() -> bench.workspace().picks().contains(current()) ? "Let this pick go" : "Pick for blending")
                .toItem(bench));
        popup.add(duplicates);
        popup.addSeparator();
        commands().forEach(command -> popup.add(command.toItem(bench)));
    }

    /** A context menu, which follows the workbench for as long as the window lives. */
    public static SoundMenu of(Context context) {
        return new SoundMenu(context);
    }

    /** Puts the commands in the menu bar, and has every context menu of the window type into {@code editor}. */
    void install(LabelEditor editor) {
        context.menus().view().putClientProperty(EDITOR, editor);
        context.menus().add(Menu.SOUND, SECTION, commands().toArray(Command[]::new));
    }

    private LabelEditor editor() {
        return (LabelEditor) context.menus().view().getClientProperty(EDITOR);
    }

    private List<Command> commands() {
        Curation curation = bench.curation();
        return List.of(
                Command.of("More like this", () -> bench.browsing().moreLike(current()))
                        .key("menu L"),
                Command.of("Favourite", () -> curation.toggleFavourite(selected()))
                        .key("menu D")
                        .tickedWhen(() -> curation.areFavourites(selected())),
                Command.of("Rename", () -> editor().rename(current()))
                        .key("F2")
                        .enabledWhen(() -> selected().size() == 1),
                Command.of("Tag", () -> editor().tag(selected())).key("menu T").text(() -> counted("Tag")),
                Command.of("Delete", this::delete).key("menu DELETE").text(() -> counted("Delete")));
    }

    private String counted(String verb) {
        return selected().size() == 1
                ? verb
                : String.format(Locale.ROOT, "%s %,d sounds", verb, selected().size());
    }

    private Preset current() {
        return bench.workspace().current();
    }

    private List<Preset> selected() {
        return bench.browsing().selected();
    }

    void pick() {
        bench.selection().toggle(current());
        context.playback().audition();
    }

    private void delete() {
        bench.browsing().hover(null);
        bench.curation().delete(selected());
    }

    /** Binds Enter, Space, Delete and the menu key, which opens the menu at {@code anchor}, in a focused view. */
    public void bindKeys(JComponent view, Supplier<Point2D> anchor) {
        Widgets.onKey(view, this::pick, "ENTER");
        Widgets.onKey(view, context.playback()::audition, "SPACE");
        Widgets.onKey(view, this::delete, "DELETE", "BACK_SPACE");
        Widgets.onKey(view, () -> show(current(), view, anchor.get()), "CONTEXT_MENU", "shift F10");
    }

    /** Opens the menu for {@code sound}, or for all the selected sounds if it is one of them. */
    public void show(Preset sound, JComponent view, Point2D at) {
        bench.selection().choose(sound);
        List<Preset> twins =
                bench.analysis().map().cellOf(sound).map(Cell::presets).orElse(List.of());
        duplicates.removeAll();
        duplicates.setVisible(twins.size() > 1);
        twins.stream().limit(MAX_DUPLICATES).forEach(twin -> {
            JMenuItem item = duplicates.add(PlainText.of(new JCheckBoxMenuItem()));
            item.setText(twin.name());
            item.setSelected(twin.equals(sound));
            item.addActionListener(event -> {
                if (bench.workspace().library().presets().contains(twin)) {
                    bench.selection().choose(twin);
                }
            });
        });
        popup.show(view, (int) clamp(at.getX(), 0, view.getWidth()), (int) clamp(at.getY(), 0, view.getHeight()));
    }
}
