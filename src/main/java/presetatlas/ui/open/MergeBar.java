package presetatlas.ui.open;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.awt.Window;
import java.awt.event.WindowAdapter;
import java.awt.event.WindowEvent;
import java.util.List;
import javax.swing.JButton;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JPanel;
import org.apiguardian.api.API;
import presetatlas.ui.kit.Widgets;
import presetatlas.workbench.storage.DocumentSession;
import presetatlas.workbench.storage.SecondCopies;

/** A strip across the window that offers to merge what a second window saved. It never takes the keyboard. */
@API(status = INTERNAL)
public final class MergeBar {
    private MergeBar() {}

    public static JComponent of(DocumentSession documents, Window window) {
        SecondCopies copies = documents.copies();
        JPanel bar = Widgets.styled(
                Widgets.panel("insets 6 12 6 12, gap 8", "[0:0, grow, fill][][][]", ""),
                "background: $List.selectionBackground");
        JLabel text =
                Widgets.styled(Widgets.named(new JLabel(), "Other copy"), "foreground: $List.selectionForeground");
        bar.add(text);
        for (JButton button : List.of(
                Widgets.primaryButton(
                        "Merge",
                        "Add its work to this workspace, as one step to undo",
                        () -> copies.offer().ifPresent(copies::merge)),
                Widgets.button(
                        "Keep apart",
                        "Leave it as a workspace of its own, and do not ask again",
                        () -> copies.offer().ifPresent(copies::keepApart)),
                Widgets.button(
                        "Later",
                        "Ask again when this library is next opened",
                        () -> copies.offer().ifPresent(copies::later)))) {
            button.setRequestFocusEnabled(false);
            bar.add(button);
        }
        documents.bench().watch(copies::offer, offer -> {
            bar.setVisible(offer.isPresent());
            offer.ifPresent(found -> {
                text.setText("A second window saved work on this library that is not here: " + found.holds() + ".");
                text.setToolTipText(text.getText() + " It is in " + found.file());
            });
        });
        // Closing the other window brings the user back to this one.
        window.addWindowListener(new WindowAdapter() {
            @Override
            public void windowActivated(WindowEvent event) {
                copies.look();
            }
        });
        return bar;
    }
}
