package presetatlas.ui.perform;

import java.awt.Window;
import java.util.List;
import javax.swing.JButton;
import javax.swing.JComboBox;
import javax.swing.JDialog;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JTextArea;
import javax.swing.JTextField;
import javax.swing.SwingUtilities;
import org.jspecify.annotations.Nullable;
import presetatlas.link.Addresses;
import presetatlas.link.remote.Control;
import presetatlas.ui.kit.Choice;
import presetatlas.ui.kit.Context;
import presetatlas.ui.kit.SideWindow;
import presetatlas.ui.kit.Widgets;
import presetatlas.workbench.perform.RemoteControl;

/** The small window in which listening for trackers and remotes is switched on and watched. */
final class RemotePanel {
    private final RemoteControl remote;
    private final JPanel view = Widgets.panel("insets 16, gap 12 8, wrap 2", "[][320!, fill]", "");
    private final JComboBox<String> host =
            Widgets.named(new JComboBox<>(new String[] {Addresses.LOOPBACK, "0.0.0.0"}), "Remote host");
    private final JTextField port = Widgets.named(new JTextField(), "Remote port");
    private final JButton listen = Widgets.primaryButton("Listen", "Start or stop listening", this::toggle);
    private final JTextArea status = lines("Remote status", 3);
    private final JTextArea activity = lines("Remote activity", 4);
    private @Nullable JDialog dialog;

    RemotePanel(Context context) {
        remote = context.remoteControl();
        host.setEditable(true);
        host.setSelectedItem(remote.host());
        host.setToolTipText("127.0.0.1 hears this computer only; 0.0.0.0 hears tablets on its networks too");
        port.setText(String.valueOf(remote.portNumber()));
        port.setToolTipText(
                "0 to 65535, where 0 is any free port. TUIO trackers send to " + RemoteControl.DEFAULT_PORT);
        port.addActionListener(event -> toggle());
        List<Control> controls = List.of(Control.values());
        Choice wekinator = new Choice(
                "Wekinator moves", "What /wek/outputs moves", index -> remote.setWekinator(controls.get(index)));
        wekinator.show(controls.stream().map(Control::label).toList(), controls.indexOf(remote.wekinator()));
        view.add(Widgets.muted("Play from TUIO trackers, TouchOSC or Wekinator, over UDP."), "span, gapbottom 4");
        view.add(new JLabel("Host"));
        view.add(host);
        view.add(new JLabel("Port"));
        view.add(port);
        view.add(new JLabel("Wekinator moves"));
        view.add(wekinator.box());
        view.add(listen, "skip, gapbottom 4");
        view.add(new JLabel("Status"), "top");
        view.add(status);
        view.add(new JLabel("Activity"), "top");
        view.add(Widgets.styled(activity, style("$Atlas.muted")));
        context.bench().watch(remote::status, this::showStatus);
        context.bench()
                .watch(
                        () -> remote.activity().isEmpty() ? "None" : remote.activity() + "\n" + remote.ignored(),
                        activity::setText);
    }

    private static JTextArea lines(String name, int rows) {
        JTextArea area = Widgets.named(new JTextArea(rows, 1), name);
        area.setEditable(false);
        area.setFocusable(false);
        area.setOpaque(false);
        area.setLineWrap(true);
        area.setWrapStyleWord(true);
        return area;
    }

    private static String style(String colour) {
        return "margin: 0,0,0,0; foreground: " + colour;
    }

    private void showStatus(String text) {
        boolean on = remote.address().isPresent();
        status.setText(text);
        Widgets.styled(status, style(remote.hasFailed() ? "$Atlas.problem" : "$Label.foreground"));
        listen.setText(on ? "Stop listening" : "Listen");
        listen.getAccessibleContext().setAccessibleName(listen.getText());
        host.setEnabled(!on);
        port.setEnabled(!on);
    }

    private void toggle() {
        if (remote.address().isPresent()) {
            remote.stop();
        } else {
            remote.listen(String.valueOf(host.getEditor().getItem()), port.getText());
        }
    }

    void show(Window owner) {
        if (dialog != null && dialog.isShowing()) {
            dialog.toFront();
        } else {
            // The theme may have changed while it was closed.
            SwingUtilities.updateComponentTreeUI(view);
            dialog = SideWindow.show(owner, "Remote control", view);
            // At the side it hides less of the surface that is being played.
            dialog.setLocation(owner.getX() + owner.getWidth() - dialog.getWidth(), dialog.getY());
        }
    }
}
