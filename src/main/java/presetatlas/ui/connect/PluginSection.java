package presetatlas.ui.connect;

import java.util.ArrayList;
import java.util.List;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JScrollPane;
import javax.swing.JTextArea;
import presetatlas.host.PluginInfo;
import presetatlas.host.scan.PluginScan;
import presetatlas.ui.kit.FileDialogs;
import presetatlas.ui.kit.Widgets;
import presetatlas.workbench.PluginChoice;
import presetatlas.workbench.Subscription;
import presetatlas.workbench.Workbench;

/** What the search for plug-ins found, and the ways to search again. */
final class PluginSection {
    private final PluginChoice plugins;
    private final JPanel view = Widgets.panel("insets 0, gap 8, hidemode 3", "[][0:0, grow][][]", "");
    private final JLabel count = Widgets.named(Widgets.small(""), "Plug-ins found");
    private final JTextArea details = TargetForm.paragraph("Plug-in details", 1);
    private final JScrollPane pane = new JScrollPane(Widgets.styled(details, "margin: 0,0,0,0"));

    PluginSection(PluginChoice plugins) {
        this.plugins = plugins;
        view.add(Widgets.heading("Plug-ins"));
        view.add(count, "wmin 0");
        view.add(Widgets.button(
                "Add folder…",
                "Look for plug-ins in another folder too",
                () -> FileDialogs.open(view, "Add a folder of plug-ins", plugins::addFolders)));
        view.add(Widgets.button("Scan again", "Look for new plug-ins, and retry those that failed", plugins::rescan));
        pane.setBorder(null);
        view.add(pane, "newline, span, growx, w 0:0, h 54!");
    }

    JComponent view() {
        return view;
    }

    /** Starts the search, and follows it. */
    Subscription follow(Workbench bench) {
        plugins.findAll();
        return bench.watch(
                () -> List.of(
                        plugins.scan(),
                        plugins.isSearching(),
                        bench.pairing(),
                        bench.workspace().schema()),
                changed -> show());
    }

    private void show() {
        PluginScan scan = plugins.scan();
        List<String> names =
                scan.plugins().stream().map(PluginInfo::name).distinct().toList();
        String found = names.size() + (names.size() == 1 ? " instrument" : " instruments") + " found"
                + (scan.failures().isEmpty() ? "" : ", " + scan.failures().size() + " failed");
        count.setText(plugins.isSearching() ? "Looking…" : found);
        List<String> lines = new ArrayList<>();
        plugins.advice().filter(advice -> !plugins.isSearching()).ifPresent(lines::add);
        scan.failures().forEach(failure -> lines.add(failure.path() + ": " + failure.cause()));
        if (lines.isEmpty()) {
            lines.add("Those that can play this library are in the Synth list. File > Open instrument opens the "
                    + "presets that come with any other.");
        }
        details.setText(String.join("\n", lines));
        details.setCaretPosition(0);
    }
}
