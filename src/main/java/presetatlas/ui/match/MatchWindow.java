package presetatlas.ui.match;

import java.awt.Window;
import java.nio.file.Path;
import javax.swing.JDialog;
import org.jspecify.annotations.Nullable;
import presetatlas.ui.kit.Command;
import presetatlas.ui.kit.Context;
import presetatlas.ui.kit.FileDialogs;
import presetatlas.ui.kit.MenuBar.Menu;
import presetatlas.ui.kit.SideWindow;
import presetatlas.ui.kit.Theme;
import presetatlas.workbench.browsing.RecordingSearch;

/** The commands of search by example, and the side window that opens when a recording has been read. */
public final class MatchWindow {
    private final Context context;
    private final Window owner;
    private final RecordingSearch matching;
    private @Nullable MatchPanel panel;
    private @Nullable JDialog dialog;

    private MatchWindow(Context context, Window owner) {
        this.context = context;
        this.owner = owner;
        matching = RecordingSearch.of(context.bench());
        context.menus()
                .add(
                        Menu.SOUND,
                        80,
                        Command.of("Match a recording…", this::ask)
                                .key("menu R")
                                .enabledWhen(
                                        () -> context.bench().capabilities().canSound()),
                        Command.of("Show matches", this::show)
                                .enabledWhen(() -> matching.example().isPresent()));
        context.bench().watch(matching::example, example -> example.ifPresent(read -> show()));
    }

    /** Adds the commands to the menus. */
    public static MatchWindow install(Context context, Window owner) {
        return new MatchWindow(context, owner);
    }

    /** Searches for the sound in a file. */
    public void open(Path file) {
        matching.open(file);
    }

    private void ask() {
        FileDialogs.open(
                owner,
                "Match a recording (WAV, AIFF, FLAC, MP3 or Ogg)",
                files -> files.stream().findFirst().ifPresent(this::open));
    }

    private void show() {
        if (panel == null) {
            panel = new MatchPanel(context, matching);
        }
        if (dialog == null || !dialog.isDisplayable()) {
            dialog = SideWindow.show(owner, "Match a recording", panel.view());
            // Over the right column, so that the list, the map and the keyboard stay in sight.
            dialog.setLocation(
                    owner.getX() + owner.getWidth() - dialog.getWidth() - Theme.scale(12),
                    owner.getY() + Theme.scale(72));
        }
        dialog.toFront();
    }
}
