package presetatlas.ui.study;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import javax.swing.JButton;
import javax.swing.JCheckBox;
import javax.swing.JComboBox;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JTextArea;
import javax.swing.JTextField;
import presetatlas.study.Interfaces;
import presetatlas.study.Metrics;
import presetatlas.ui.kit.FileDialogs;
import presetatlas.ui.kit.PlainText;
import presetatlas.ui.kit.Widgets;
import presetatlas.workbench.Workbench;
import presetatlas.workbench.storage.DocumentSession;
import presetatlas.workbench.trials.StudyFields;
import presetatlas.workbench.trials.StudyFields.Field;
import presetatlas.workbench.trials.StudySession;

/** The study's options. Each is checked as it is typed, and nothing runs until all are sound. */
final class SetupPage {
    private final Workbench bench;
    private final StudyFields form;
    private final JPanel view =
            Widgets.panel("insets 12 0 0 0, gap 12, fill, wrap", "[0:0, grow, fill]", "[0:0, grow, fill][]");

    /** Whether the form is writing to a field, rather than the user. */
    private boolean filling;

    SetupPage(DocumentSession documents, StudySession studies, Runnable started) {
        bench = documents.bench();
        form = studies.form();
        JPanel columns = StudyWidgets.filling("insets 0, gap 24", "[0:380:420, fill][0:320:420, fill]", "[top]");
        columns.add(interfaces(), "wmin 0");
        columns.add(options(), "wmin 0");
        view.add(StudyWidgets.scrolling(columns));

        JButton run =
                Widgets.primaryButton("Run study", "Run it in the background, leaving a core for the sound", () -> {
                    if (studies.run()) {
                        started.run();
                    }
                });
        JButton save = Widgets.button(
                "Save study…",
                "Write a study file, which the simulate command also runs",
                () -> FileDialogs.save(view, "Save study", "study.json", documents.guarded(form::save)));
        JPanel buttons = Widgets.panel("insets 0, gap 8", "", "");
        buttons.add(run);
        buttons.add(Widgets.button(
                "Load study…",
                "Fill in the options from a study file",
                () -> FileDialogs.open(
                        view, "Load study", paths -> paths.stream().findFirst().ifPresent(form::load))));
        buttons.add(save);
        buttons.add(Widgets.button(
                "Load plug-in…",
                "Add your own interfaces from a jar. Its code is run, so you must trust it",
                () -> FileDialogs.open(view, "Load a plug-in jar that you trust", form::addPlugins)));
        view.add(buttons);
        bench.watch(() -> form.study().isPresent() && !studies.isRunning(), run::setEnabled);
        bench.watch(() -> form.study().isPresent(), save::setEnabled);
    }

    JComponent view() {
        return view;
    }

    private JPanel interfaces() {
        JPanel panel = Widgets.named(
                Widgets.panel("insets 0, gap 0, wrap, hidemode 3", "[0:0, grow, fill]", ""), "Interfaces");
        panel.add(Widgets.heading("Interfaces"), "gapbottom 6");
        panel.add(StudyWidgets.refusal(bench, panel, () -> form.problem(Field.INTERFACES)), "wmin 0, gapbottom 6");
        Set<String> listed = new HashSet<>();
        bench.watch(Interfaces::ids, ids -> {
            for (String id : ids) {
                if (listed.add(id)) {
                    list(panel, id);
                }
            }
            panel.revalidate();
        });
        return panel;
    }

    private void list(JPanel panel, String id) {
        JCheckBox box = Widgets.named(PlainText.of(new JCheckBox()), id);
        box.setText(id);
        box.setToolTipText(Interfaces.description(id));
        box.addActionListener(event -> form.include(id, box.isSelected()));
        bench.watch(() -> form.includes(id), box::setSelected);
        panel.add(box, "wmin 0");
        panel.add(Widgets.small(Interfaces.description(id)), "wmin 0, gapleft 22, gapbottom 5");
    }

    private JPanel options() {
        JPanel panel = Widgets.panel("insets 0 0 0 2, gap 12 8, wrap 2, hidemode 3", "[80::][0:0, grow, fill]", "");
        panel.add(Widgets.heading("Simulated users"), "span");
        text(
                panel,
                Field.SIGMAS,
                "Sigmas",
                "How far the hand slips; 0 is perfect. Several may be given, such as 0, 0.1, 0.3");
        text(panel, Field.SKILL, "Skill", "From 0, a knob at random, to 1, always the most useful knob");
        text(panel, Field.THRESHOLD, "Threshold", "The smallest difference that the user hears; 0 hears all");
        JComboBox<String> metric = StudyWidgets.choice("Metric", List.copyOf(Metrics.ids()));
        metric.setToolTipText("The distance that the user lowers and the curves show");
        metric.addActionListener(event -> form.set(Field.METRIC, String.valueOf(metric.getSelectedItem())));
        bench.watch(() -> form.text(Field.METRIC), id -> metric.getModel().setSelectedItem(id));
        row(panel, Field.METRIC, metric);
        panel.add(Widgets.heading("Size"), "span, gaptop 16");
        text(panel, Field.ITERATIONS, "Iterations", "The moves in each run");
        text(panel, Field.REPEATS, "Repeats", "The runs towards each goal");
        text(panel, Field.GOALS, "Goals", "The most presets to use as goals");
        text(panel, Field.SEED, "Seed", "Any whole number. The same seed gives the same results");
        JTextArea others = StudyWidgets.paragraph("Other options", "", "foreground: $Atlas.muted; font: $small.font");
        bench.watch(form::otherOptions, others::setText);
        panel.add(others, "span, growx, wmin 0, gaptop 8");
        return panel;
    }

    private void text(JPanel panel, Field field, String name, String tip) {
        JTextField box = StudyWidgets.field(name, tip, typed -> {
            if (!filling) {
                form.set(field, typed);
            }
        });
        bench.watch(() -> form.text(field), text -> {
            if (!text.equals(box.getText())) {
                filling = true;
                box.setText(text);
                filling = false;
            }
        });
        row(panel, field, box);
    }

    private void row(JPanel panel, Field field, JComponent control) {
        JLabel label = new JLabel(control.getName());
        label.setLabelFor(control);
        label.setToolTipText(control.getToolTipText());
        panel.add(label);
        panel.add(control, "wmin 0");
        panel.add(StudyWidgets.refusal(bench, control, () -> form.problem(field)), "span, growx, wmin 0, gapleft 92");
    }
}
