package presetatlas.ui.match;

import java.awt.Component;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.swing.JButton;
import javax.swing.JComboBox;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JList;
import javax.swing.JPanel;
import javax.swing.JProgressBar;
import javax.swing.JScrollPane;
import javax.swing.ListSelectionModel;
import javax.swing.Timer;
import presetatlas.timbre.match.Example;
import presetatlas.timbre.match.Match;
import presetatlas.ui.kit.Context;
import presetatlas.ui.kit.Swatch;
import presetatlas.ui.kit.Theme;
import presetatlas.ui.kit.Widgets;
import presetatlas.workbench.Job;
import presetatlas.workbench.Workbench;
import presetatlas.workbench.browsing.RecordingSearch;

/** What was heard in a recording, the presets nearest to it, and the button that refines one. */
final class MatchPanel {
    private static final int KEYS = 128;
    private static final int TICK_MILLIS = 100;

    private final Workbench bench;
    private final RecordingSearch matching;
    private final JPanel view = Widgets.panel("insets 12, wrap, gap 8, hidemode 0", "[266::,grow,fill]", "");
    private final JList<Match> list = Widgets.named(new JList<>(), "Nearest presets");
    private final JProgressBar bar = Widgets.named(new JProgressBar(0, 100), "Progress of matching");
    private final JLabel status = Widgets.named(Widgets.muted(" "), "State of matching");
    private final JButton action;
    private final Timer ticker = new Timer(TICK_MILLIS, event -> showProgress());

    MatchPanel(Context context, RecordingSearch matching) {
        this.matching = matching;
        bench = context.bench();
        action = Widgets.primaryButton("Refine", "Search for settings nearer to the recording, or stop", this::act);
        JLabel name = Widgets.heading(" ");
        JLabel heard = Widgets.named(Widgets.muted(" "), "Pitch found");
        view.add(name, "w 0:266:");
        view.add(heard, "w 0:266:");
        view.add(new JLabel("Key played"), "split 2, growx 0");
        view.add(keys(), "growx");
        view.add(new JScrollPane(list), "grow, pushy, w 0:266:");
        view.add(bar);
        view.add(status, "w 0:266:");
        view.add(action);

        list.setVisibleRowCount(8);
        list.setFixedCellHeight(Theme.scale(26));
        list.setFixedCellWidth(1);
        list.setSelectionMode(ListSelectionModel.SINGLE_SELECTION);
        list.setCellRenderer((owner, match, index, selected, focused) -> row(match, selected));
        list.setToolTipText("The key to play, and the distance from the recording, where 0 dB is the same sound");
        list.addListSelectionListener(event -> {
            if (list.hasFocus() && list.getSelectedValue() != null) {
                matching.choose(list.getSelectedValue());
            }
        });
        bench.watch(matching::example, example -> {
            name.setText(example.map(Example::name).orElse(" "));
            heard.setText(example.map(Example::describe).orElse(" "));
        });
        bench.watch(matching::nearest, nearest -> {
            list.setListData(nearest.toArray(Match[]::new));
            list.setSelectedIndex(0);
        });
        bench.watch(
                () -> List.of(matching.job(), matching.isRefining(), matching.nearest(), matching.outcome()),
                state -> showState());
    }

    JComponent view() {
        return view;
    }

    private JComboBox<String> keys() {
        String[] names = Stream.concat(
                        Stream.of("Best for each preset"),
                        IntStream.range(0, KEYS).mapToObj(key -> Match.keyName(key) + " (" + key + ")"))
                .toArray(String[]::new);
        JComboBox<String> box = Widgets.named(new JComboBox<>(names), "Key played");
        box.setToolTipText("A preset may sound an octave from its key. Choose one to play every preset on it");
        box.addActionListener(event -> {
            int key = box.getSelectedIndex() - 1;
            if (key != matching.key().orElse(-1)) {
                matching.search(key < 0 ? OptionalInt.empty() : OptionalInt.of(key));
            }
        });
        bench.watch(matching::key, key -> box.setSelectedIndex(key.orElse(-1) + 1));
        return box;
    }

    private Component row(Match match, boolean selected) {
        JPanel row = Widgets.panel("insets 0 8 0 8, fill", "[grow][30!][54!,right]", "");
        JLabel name = new JLabel(match.preset().name());
        name.setIcon(new Swatch(bench.analysis().colour(match.preset()), 10));
        row.add(name, "wmin 0");
        row.add(new JLabel(Match.keyName(match.note().key())));
        row.add(new JLabel(String.format(Locale.ROOT, "%.2f dB", match.distance())));
        row.setBackground(selected ? list.getSelectionBackground() : list.getBackground());
        for (Component label : row.getComponents()) {
            label.setForeground(selected ? list.getSelectionForeground() : list.getForeground());
        }
        return Widgets.named(row, match.preset().name());
    }

    private void act() {
        if (matching.job().isPresent()) {
            matching.stop();
            showState();
        } else if (matching.nearest().isEmpty()) {
            matching.search(matching.key());
        } else {
            matching.refine(matching.nearest().get(Math.max(0, list.getSelectedIndex())));
        }
    }

    private void showState() {
        Optional<Job> job = matching.job();
        bar.setVisible(job.isPresent());
        if (job.isPresent()) {
            status.setText(job.get().title() + "…");
            action.setText(matching.isRefining() ? "Stop and keep the best" : "Cancel");
            ticker.start();
        } else {
            boolean found = !matching.nearest().isEmpty();
            String next = found ? "Choose a preset, then refine it." : "The library has not been searched.";
            status.setText(matching.outcome().isEmpty() ? next : matching.outcome());
            action.setText(found ? "Refine" : "Search");
            ticker.stop();
        }
        showProgress();
    }

    private void showProgress() {
        // NaN, for a share that is not yet known, becomes 0.
        bar.setValue((int) (100 * matching.job().map(Job::fraction).orElse(0.0)));
    }
}
