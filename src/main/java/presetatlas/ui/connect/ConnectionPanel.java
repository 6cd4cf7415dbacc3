package presetatlas.ui.connect;

import java.awt.KeyboardFocusManager;
import java.util.ArrayList;
import java.util.List;
import javax.swing.JButton;
import javax.swing.JCheckBox;
import javax.swing.JPanel;
import javax.swing.JScrollPane;
import javax.swing.JSeparator;
import javax.swing.JTextArea;
import net.miginfocom.swing.MigLayout;
import presetatlas.link.Target;
import presetatlas.ui.kit.Context;
import presetatlas.ui.kit.Widgets;
import presetatlas.workbench.Subscription;
import presetatlas.workbench.Workbench;
import presetatlas.workbench.playback.SynthConnection;

/** The connection dialog's content: the choice of synth, the outcome, a test note and the message monitor. */
final class ConnectionPanel extends JPanel {
    private final Workbench bench;
    private final SynthConnection connection;
    private final TargetForm form;
    private final PluginSection plugins;
    private final JButton connect;
    private final JTextArea status = TargetForm.paragraph("Connection status", 3);
    private final JTextArea monitor = Widgets.named(new JTextArea(), "Messages sent");
    private final JCheckBox pause = Widgets.named(new JCheckBox("Pause"), "Pause the monitor");
    private final List<String> lines = new ArrayList<>();
    private final List<Subscription> subscriptions = new ArrayList<>();

    ConnectionPanel(Context context) {
        super(new MigLayout("insets 14, gap 8, wrap", "[420:560, grow, fill]", ""));
        bench = context.bench();
        connection = context.playback().connection();
        form = new TargetForm(bench);
        connect = Widgets.button("Connect", "Play on this synth from now on", this::connect);
        plugins = new PluginSection(bench.plugins());
        // As high as with every field, so that the buttons stay where they are.
        add(form.view(), "h 122!");
        JPanel buttons = Widgets.panel("insets 0, gap 8", "", "");
        buttons.add(connect);
        buttons.add(
                Widgets.button("Test note", "Play the current sound on the connected synth", context.playback()::play));
        buttons.add(Widgets.button(
                "Send again",
                "Send the whole sound, for a synth that was restarted or changed by hand",
                connection::sendAgain));
        add(buttons, "gapleft 56");
        add(status, "h 36!, w 0:0, gapleft 56");
        if (bench.plugins().isAvailable()) {
            add(new JSeparator());
            add(plugins.view());
        }
        add(new JSeparator());
        JPanel heading = Widgets.panel("insets 0, gap 8", "[][grow][][]", "");
        heading.add(Widgets.heading("Messages sent"));
        heading.add(Widgets.small("the last " + SynthConnection.MAX_MESSAGES));
        heading.add(pause);
        heading.add(Widgets.quietButton("Clear", "Empty the monitor", () -> {
            lines.clear();
            monitor.setText("");
        }));
        add(heading);
        pause.addActionListener(event -> append(List.of()));
        monitor.setEditable(false);
        // Or it would keep Tab for itself.
        monitor.setFocusTraversalKeys(KeyboardFocusManager.FORWARD_TRAVERSAL_KEYS, null);
        monitor.setFocusTraversalKeys(KeyboardFocusManager.BACKWARD_TRAVERSAL_KEYS, null);
        add(
                new JScrollPane(Widgets.styled(
                        monitor, "font: $monospaced.font; margin: 6,8,6,8; inactiveBackground: $Atlas.canvas")),
                "h 80:160, grow, pushy");
    }

    private void connect() {
        Target target = form.target();
        if (target.equals(Target.BUNDLED)) {
            bench.plugins().choose(form.plugin());
        }
        connection.connect(target);
    }

    JButton connectButton() {
        return connect;
    }

    @Override
    public void addNotify() {
        super.addNotify();
        subscriptions.add(connection.watchMessages(this::append));
        subscriptions.add(bench.watch(connection::status, text -> {
            status.setText(text);
            Widgets.styled(status, "margin: 0,0,0,0" + (connection.hasFailed() ? "; foreground: $Atlas.problem" : ""));
        }));
        subscriptions.add(bench.watch(
                () -> List.of(bench.workspace().current().schema(), bench.pairing()),
                synth -> form.show(
                        connection.hasFailed() || connection.isConnecting()
                                ? connection.remembered()
                                : connection.target(),
                        connection.isSilent() && bench.pairing().isEmpty())));
        subscriptions.add(bench.watch(bench.plugins()::scan, scan -> form.listPlugins()));
        subscriptions.add(plugins.follow(bench));
    }

    @Override
    public void removeNotify() {
        subscriptions.forEach(Subscription::cancel);
        subscriptions.clear();
        super.removeNotify();
    }

    private void append(List<String> more) {
        lines.addAll(more);
        lines.subList(0, Math.max(0, lines.size() - SynthConnection.MAX_MESSAGES))
                .clear();
        if (!pause.isSelected()) {
            String text = String.join("\n", lines);
            monitor.setText(text);
            monitor.setCaretPosition(text.lastIndexOf('\n') + 1);
        }
    }
}
