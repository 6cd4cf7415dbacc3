package presetatlas.ui.connect;

import java.util.List;
import javax.swing.JComponent;
import javax.swing.JDialog;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.SwingUtilities;
import org.jspecify.annotations.Nullable;
import presetatlas.ui.kit.Command;
import presetatlas.ui.kit.Context;
import presetatlas.ui.kit.MenuBar.Menu;
import presetatlas.ui.kit.PlainText;
import presetatlas.ui.kit.SideWindow;
import presetatlas.ui.kit.Widgets;
import presetatlas.workbench.Workbench;
import presetatlas.workbench.playback.SynthConnection;

/** The ways into the connection dialog: a menu entry, and a strip that shows while nothing can play the library. */
public final class Connecting {
    private static final String TITLE = "Connect a synth";

    private static final String USUAL_ADVICE = "It has no built-in synth. Connect its own over MIDI or OSC to hear it.";

    private final Context context;
    private final JPanel strip = Widgets.panel("insets 4 12 4 6, gap 8", "[][0:0, grow, fill][]", "");
    private @Nullable JDialog dialog;

    private Connecting(Context context) {
        this.context = context;
    }

    /** One to a window. Also adds the menu entry. */
    public static Connecting of(Context context) {
        Connecting connecting = new Connecting(context);
        JPanel strip = Widgets.styled(connecting.strip, "background: $Atlas.canvas; arc: 8");
        JLabel reason = Widgets.named(PlainText.of(Widgets.muted("")), "What to connect");
        Workbench bench = context.bench();
        SynthConnection connection = context.playback().connection();
        bench.watch(() -> List.of(bench.plugins().scan(), bench.workspace().schema(), connection.status()), changed -> {
            reason.setText(
                    connection.hasFailed()
                            ? connection.status()
                            : bench.plugins().advice().orElse(USUAL_ADVICE));
        });
        strip.add(Widgets.named(Widgets.heading("Nothing can play this library."), "Nothing can play"));
        strip.add(reason);
        strip.add(Widgets.primaryButton(
                TITLE + "…", "Choose a plug-in, or a profile for another synth", connecting::open));
        bench.watch(
                () -> connection.isSilent()
                        && bench.capabilities().canSound()
                        && !bench.plugins().isSearchingForLibrary(),
                strip::setVisible);
        context.menus().add(Menu.PLAY, 40, connecting.command());
        return connecting;
    }

    public JComponent strip() {
        return strip;
    }

    /** Opens the dialog, or brings it to the front. */
    public Command command() {
        return Command.of(TITLE + "…", this::open);
    }

    private void open() {
        if (dialog != null && dialog.isDisplayable()) {
            dialog.toFront();
            return;
        }
        ConnectionPanel panel = new ConnectionPanel(context);
        dialog = SideWindow.show(SwingUtilities.getWindowAncestor(strip), TITLE, panel);
        dialog.getRootPane().setDefaultButton(panel.connectButton());
    }
}
