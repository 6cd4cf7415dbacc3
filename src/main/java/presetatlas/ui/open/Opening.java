package presetatlas.ui.open;

import java.awt.Dimension;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import javax.swing.JButton;
import javax.swing.JDialog;
import javax.swing.JFrame;
import javax.swing.JMenu;
import javax.swing.JMenuItem;
import javax.swing.JPanel;
import javax.swing.JScrollPane;
import javax.swing.JTextArea;
import javax.swing.SwingUtilities;
import org.jspecify.annotations.Nullable;
import presetatlas.format.InstalledLibrary;
import presetatlas.format.LoadSummary;
import presetatlas.ui.kit.Command;
import presetatlas.ui.kit.Context;
import presetatlas.ui.kit.MenuBar.Menu;
import presetatlas.ui.kit.PlainText;
import presetatlas.ui.kit.SideWindow;
import presetatlas.ui.kit.Theme;
import presetatlas.ui.kit.Widgets;
import presetatlas.workbench.storage.DocumentSession;
import presetatlas.workbench.storage.SynthCandidates;

/** Offers installed libraries, asks which synth to open, and tells what a load did. Nothing here is modal. */
public final class Opening {
    private final DocumentSession documents;
    private final JFrame frame;
    private @Nullable JDialog shown;

    private Opening(DocumentSession documents, JFrame frame) {
        this.documents = documents;
        this.frame = frame;
    }

    /** Adds its entries to the File menu and follows the documents from then on. */
    public static void install(Context context, JFrame frame) {
        DocumentSession documents = context.storage();
        Opening opening = new Opening(documents, frame);
        JMenu installed = Widgets.named(new JMenu("Open installed"), "Open installed");
        opening.offer(installed, List.of());
        var unused = CompletableFuture.supplyAsync(InstalledLibrary::find)
                .thenAcceptAsync(found -> opening.offer(installed, found), SwingUtilities::invokeLater);
        context.menus().add(Menu.FILE, 10, installed);
        if (context.bench().plugins().isAvailable()) {
            context.menus().add(Menu.FILE, 10, InstrumentMenu.of(documents));
        }
        context.menus()
                .add(
                        Menu.FILE,
                        10,
                        Command.of("Loading summary", () -> documents.summary().ifPresent(opening::summarise))
                                .enabledWhen(() -> documents.summary().isPresent()));
        // Later, so that at the start the frame is on the screen first.
        context.bench()
                .watch(
                        () -> List.of(documents.question(), documents.summary()),
                        state -> SwingUtilities.invokeLater(opening::follow));
    }

    private void offer(JMenu menu, List<InstalledLibrary> found) {
        menu.removeAll();
        for (InstalledLibrary library : found) {
            JMenuItem item = Widgets.named(new JMenuItem(library.title()), library.title());
            item.setToolTipText(library.path().toString());
            item.addActionListener(
                    event -> documents.open(List.of(library.path().toString())));
            menu.add(item);
        }
        if (found.isEmpty()) {
            menu.add("No banks of Dexed, amsynth or hexter were found").setEnabled(false);
        }
    }

    private void follow() {
        close();
        documents.question().ifPresentOrElse(this::ask, () -> documents.news().ifPresent(this::summarise));
    }

    private void close() {
        if (shown != null) {
            shown.dispose();
            shown = null;
        }
    }

    private void ask(SynthCandidates choice) {
        JPanel panel = Widgets.panel("insets 16, wrap, fillx, gap 8", "[360::560, fill]", "");
        panel.add(Widgets.heading("Which synth's presets do you want to open?"));
        panel.add(Widgets.muted(choice.title() + " holds several. A map shows one synth."), "wmin 0, gapbottom 4");
        panel.add(buttons(choice), "wmin 0");
        shown = SideWindow.show(frame, "Choose a synth", panel);
    }

    private JScrollPane buttons(SynthCandidates choice) {
        JPanel rows = Widgets.panel("insets 2, wrap 2, gap 12 8", "[140::260, fill][]", "");
        choice.synths().forEach((id, amount) -> {
            JButton button = PlainText.of(Widgets.button("Open", "Open the presets for " + id, () -> {
                close();
                documents.choose(choice, id);
            }));
            button.setText(id);
            rows.add(Widgets.named(button, "Open " + id));
            rows.add(Widgets.muted(amount));
        });
        JScrollPane pane = new JScrollPane(rows);
        pane.setBorder(null);
        return pane;
    }

    private void summarise(LoadSummary summary) {
        close();
        JPanel panel = Widgets.panel("insets 16, flowy, fill, gap 8", "[fill]", "");
        panel.add(Widgets.heading(documents.title()), "wmin 0");
        panel.add(Widgets.muted(summary.headline()), "wmin 0");
        String details = String.join("\n", summary.details()).strip();
        JTextArea text = Widgets.named(
                new JTextArea(details.isEmpty() ? "Nothing needed repair, and nothing was skipped." : details),
                "Loading details");
        text.setEditable(false);
        text.setFont(Theme.font());
        text.setLineWrap(true);
        text.setWrapStyleWord(true);
        text.setCaretPosition(0);
        JScrollPane pane = new JScrollPane(Widgets.styled(text, "margin: 8,8,8,8"));
        pane.setPreferredSize(new Dimension(Theme.scale(720), Theme.scale(details.isEmpty() ? 48 : 280)));
        panel.add(pane, "grow, push");
        SynthCandidates others = documents.otherSynths();
        if (!others.synths().isEmpty()) {
            panel.add(Widgets.heading("Also here"), "gaptop 4");
            panel.add(buttons(others), "hmax 180");
        }
        shown = SideWindow.show(frame, "Loading summary", panel);
    }
}
