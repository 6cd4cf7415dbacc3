package presetatlas.ui.study;

import static presetatlas.math.Bounds.clamp;

import java.awt.event.FocusAdapter;
import java.awt.event.FocusEvent;
import java.awt.event.KeyAdapter;
import java.awt.event.KeyEvent;
import java.awt.event.MouseAdapter;
import java.awt.event.MouseEvent;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import javax.swing.JComboBox;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JSlider;
import presetatlas.preset.Kind;
import presetatlas.preset.Parameter;
import presetatlas.preset.Schema;
import presetatlas.space.Macros;
import presetatlas.ui.kit.Readout;
import presetatlas.ui.kit.Widgets;
import presetatlas.workbench.trials.LiveTrial;

/** A slider for each of a trial's knobs or macros, a page at a time. A drag, or a key until it is let go, is one move. */
final class TrialControls {
    private static final int PER_PAGE = 60;
    private static final int RESOLUTION = 1000;

    private final LiveTrial trial;
    private final JPanel view = Widgets.panel("insets 0, gap 8, fill, wrap, hidemode 3", "[0:0, grow, fill]", "");
    private final JPanel rows;

    /** Knobs that overflow one page are paged by the groups of {@code schema}. */
    TrialControls(LiveTrial trial, Schema schema) {
        this.trial = trial;
        List<Parameter> controls = trial.controls();
        String column = "[0:130:200, fill]8[0:0, grow, fill]8[62!, right]";
        Map<String, List<Integer>> pages = new LinkedHashMap<>();
        boolean many = controls.size() > Macros.MOST;
        rows = many
                ? StudyWidgets.filling("insets 0 0 0 8, gapy 8, wrap 6", column + "28" + column, "")
                : StudyWidgets.filling(
                        "insets 12 0 0 8, gapy 20, wrap 3", "[90::200]8[0:560:560, fill]8[62!, right]", "");
        if (controls.size() > PER_PAGE) {
            schema.groups()
                    .forEach(group -> addPages(
                            pages,
                            schema.groupLabel(group),
                            IntStream.range(0, controls.size())
                                    .filter(i -> controls.get(i).group().equals(group))
                                    .boxed()
                                    .toList()));
        } else {
            pages.put("All", IntStream.range(0, controls.size()).boxed().toList());
        }
        List<List<Integer>> contents = List.copyOf(pages.values());
        JComboBox<String> page = StudyWidgets.choice("Page of knobs", List.copyOf(pages.keySet()));
        page.setVisible(pages.size() > 1);
        page.addActionListener(event -> fill(contents.get(page.getSelectedIndex())));
        view.add(page, "wmin 0, wmax 320");
        view.add(StudyWidgets.scrolling(rows), "h 0:0, grow, pushy");
        fill(contents.get(0));
    }

    private static void addPages(Map<String, List<Integer>> pages, String title, List<Integer> members) {
        for (int first = 0; first < members.size(); first += PER_PAGE) {
            pages.put(
                    (pages.size() + 1) + ". " + title,
                    members.subList(first, Math.min(members.size(), first + PER_PAGE)));
        }
    }

    JComponent view() {
        return view;
    }

    private void fill(List<Integer> members) {
        rows.removeAll();
        members.forEach(i -> add(i, trial.controls().get(i)));
        rows.revalidate();
        rows.repaint();
    }

    private void add(int index, Parameter control) {
        double count = control.values().isEmpty()
                ? control.max() - control.min() + 1
                : control.values().size();
        int notches = control.kind() == Kind.CONTINUOUS ? RESOLUTION : (int) clamp(count - 1, 1, RESOLUTION);
        JSlider slider = Widgets.named(
                new JSlider(0, notches, (int) Math.round(notches * control.travel(trial.value(index)))),
                "Trial " + control.label());
        if (control.min() < 0) {
            // A fill from the left would make zero look like half of something.
            Widgets.styled(slider, "trackValueColor: $Slider.trackColor");
        }
        slider.setToolTipText(control.label() + ": " + Readout.limits(control));
        JLabel value = Widgets.small(Readout.of(control, trial.value(index)));
        slider.addChangeListener(event -> {
            trial.turn(index, control.atTravel((double) slider.getValue() / notches));
            value.setText(Readout.of(control, trial.value(index)));
        });
        slider.addMouseListener(new MouseAdapter() {
            @Override
            public void mouseReleased(MouseEvent event) {
                trial.letGo();
            }
        });
        slider.addKeyListener(new KeyAdapter() {
            @Override
            public void keyReleased(KeyEvent event) {
                // Letting go of a note in the middle of a drag must not split the move.
                if (!slider.getValueIsAdjusting() && event.isActionKey()) {
                    trial.letGo();
                }
            }
        });
        slider.addFocusListener(new FocusAdapter() {
            @Override
            public void focusGained(FocusEvent event) {
                rows.scrollRectToVisible(slider.getBounds());
            }
        });
        int stride = Math.max(1, notches / 100);
        Widgets.onKey(slider, () -> slider.setValue(slider.getValue() + stride), "RIGHT", "UP");
        Widgets.onKey(slider, () -> slider.setValue(slider.getValue() - stride), "LEFT", "DOWN");
        Widgets.onKey(slider, trial::hearOwn, "SPACE");
        JLabel label = new JLabel(control.label());
        label.setToolTipText(slider.getToolTipText());
        rows.add(label, "wmin 0");
        rows.add(slider, "wmin 0");
        rows.add(value, "wmin 0");
    }
}
