package presetatlas.ui.study;

import java.awt.Graphics2D;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.swing.JButton;
import javax.swing.JCheckBox;
import javax.swing.JComboBox;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JPanel;
import org.jspecify.annotations.Nullable;
import presetatlas.report.CurveChart;
import presetatlas.report.StudyReport;
import presetatlas.report.analysis.ChartStyle;
import presetatlas.study.Curve;
import presetatlas.study.Results;
import presetatlas.ui.kit.Canvas;
import presetatlas.ui.kit.FileDialogs;
import presetatlas.ui.kit.Theme;
import presetatlas.ui.kit.Widgets;
import presetatlas.workbench.Workbench;
import presetatlas.workbench.trials.StudySession;

/** The chart, which grows while the study runs. People's curves stand beside the simulated users of any sigma. */
final class CurvesPage {
    private final StudySession studies;
    private final JPanel view =
            Widgets.panel("insets 12 0 0 0, gap 8, fill, wrap", "[0:0, grow, fill]", "[][0:0, grow, fill][]");
    private final JComboBox<String> user = StudyWidgets.choice("Simulated user", List.of());
    private final JCheckBox bands = Widgets.named(new JCheckBox("95% intervals", true), "Intervals");
    private final Chart chart = new Chart();
    private @Nullable CurveChart drawn;

    CurvesPage(Workbench bench, StudySession studies) {
        this.studies = studies;
        JLabel status = Widgets.named(Widgets.muted(" "), "Study status");
        JButton cancel = Widgets.button("Cancel study", "Stop, and keep the curves so far", studies::cancel);
        JButton clear = Widgets.button("Clear", "Forget the simulated runs. People’s trials stay", studies::clear);
        JButton export = Widgets.primaryButton(
                "Export…",
                "Write the report and tables of a finished study into a folder",
                () -> FileDialogs.save(
                        view,
                        "Export the study into a folder",
                        "study",
                        folder -> studies.export(
                                (results, version) -> StudyReport.in(folder).write(results, version))));
        JPanel top = Widgets.panel("insets 0, gap 8", "[][110::, fill]12[]", "");
        top.add(new JLabel("Simulated user"));
        top.add(user);
        top.add(bands);
        JPanel bottom = Widgets.panel("insets 0, gap 8", "[0:0, grow, fill][][][]", "");
        bottom.add(status, "wmin 0");
        Stream.of(cancel, clear, export).forEach(bottom::add);
        view.add(top);
        view.add(chart);
        view.add(bottom);
        user.addActionListener(event -> redraw());
        bands.addActionListener(event -> redraw());
        bench.watch(studies::status, status::setText);
        bench.watch(studies::isRunning, cancel::setEnabled);
        bench.watch(() -> studies.hasModels() && !studies.isRunning(), clear::setEnabled);
        bench.watch(
                () -> curves().stream()
                        .filter(curve -> !curve.isHuman())
                        .map(Curve::user)
                        .distinct()
                        .toList(),
                users -> StudyWidgets.offer(user, users));
        bench.watch(() -> List.of(studies.results(), studies.isComplete()), state -> {
            export.setEnabled(studies.isComplete());
            bands.setEnabled(studies.isComplete());
            redraw();
        });
    }

    JComponent view() {
        return view;
    }

    private List<Curve> curves() {
        return studies.results().map(Results::curves).orElse(List.of());
    }

    private void redraw() {
        List<Curve> chosen = curves().stream()
                .filter(curve -> curve.isHuman() || curve.user().equals(user.getSelectedItem()))
                .toList();
        drawn = chosen.isEmpty()
                ? null
                : CurveChart.of(chosen)
                        .withLabels(curve -> curve.isHuman() ? curve.label() : curve.interfaceId())
                        .withBands(bands.isSelected() && studies.isComplete());
        chart.getAccessibleContext()
                .setAccessibleDescription(chosen.stream()
                        .map(curve -> String.format(
                                Locale.ROOT,
                                "%s leaves %.0f%% of the error",
                                curve.label(),
                                100 * curve.mean(curve.iterations())))
                        .collect(Collectors.joining("; ")));
        chart.repaint();
    }

    private final class Chart extends Canvas {
        Chart() {
            super("Error curves");
        }

        @Override
        protected void draw(Graphics2D g) {
            g.setColor(Theme.canvas());
            g.fill(area());
            if (drawn != null) {
                double zoom = Theme.scale(1f);
                g.scale(zoom, zoom);
                drawn.draw(
                        g,
                        getWidth() / zoom,
                        getHeight() / zoom,
                        ChartStyle.of(Theme.canvas(), Theme.text(), Theme.accent(), Theme.font()));
            }
        }
    }
}
