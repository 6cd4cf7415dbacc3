package presetatlas.ui.analyse;

import static presetatlas.math.Bounds.clamp;

import java.awt.event.HierarchyEvent;
import java.io.IOException;
import java.io.OutputStream;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.IntFunction;
import javax.swing.JButton;
import javax.swing.JComponent;
import javax.swing.JPanel;
import javax.swing.JTextArea;
import org.jspecify.annotations.Nullable;
import presetatlas.preset.Preset;
import presetatlas.report.Pictures;
import presetatlas.report.analysis.ChartStyle;
import presetatlas.report.analysis.Figure;
import presetatlas.space.Projection;
import presetatlas.ui.kit.Choice;
import presetatlas.ui.kit.Context;
import presetatlas.ui.kit.FileDialogs;
import presetatlas.ui.kit.Widgets;
import presetatlas.workbench.Analysis;
import presetatlas.workbench.Job;
import presetatlas.workbench.Workbench;
import presetatlas.workbench.storage.DocumentSession;

/** One topic's figure with its sentence and controls. It is computed in the background, and only while on screen. */
final class FigurePane {
    private static final int WARMING_PIXELS = 300;

    private final Workbench bench;
    private final DocumentSession documents;
    private final FigureView canvas = new FigureView();
    private final JTextArea sentence = WrappingLabel.area("What the figure shows");
    private final Choice component = new Choice("Component", "The component that the figure is of", this::choose);
    private final RebuildControls rebuild;
    private final List<JButton> exports = List.of(export("PNG"), export("SVG"), export("CSV"));
    private final JPanel view =
            Widgets.panel("insets 0, gap 8, fill, wrap, hidemode 3", "[0:0, grow, fill]", "[0:0, grow, fill][]");
    private final Map<Topic, Computed> computed = new EnumMap<>(Topic.class);
    private Topic topic = Topic.SCREE;
    private int chosen;
    private @Nullable Figure figure;
    private @Nullable Job job;
    private @Nullable Object requested;

    FigurePane(Context context) {
        bench = context.bench();
        documents = context.storage();
        rebuild = new RebuildControls(context, this::refresh);
        JPanel footer = Widgets.panel("insets 0, gap 4, hidemode 0", "[]push[][][][]", "");
        footer.add(component.box());
        footer.add(Widgets.muted("Export"), "gapright 4");
        exports.forEach(footer::add);
        view.add(canvas);
        view.add(sentence, "wmin 0");
        view.add(rebuild.view(), "wmin 0");
        view.add(footer, "wmin 0");
        view.addHierarchyListener(event -> {
            if ((event.getChangeFlags() & HierarchyEvent.SHOWING_CHANGED) != 0) {
                refresh();
            }
        });
        bench.watch(this::key, ignored -> refresh());
        bench.watch(this::hasStopped, stopped -> {
            if (stopped) {
                blank("Stopped. Choose the tab again to retry.");
            }
        });
    }

    JComponent view() {
        return view;
    }

    Topic topic() {
        return topic;
    }

    void show(Topic next) {
        topic = next;
        stop();
        blank("Working…");
        refresh();
    }

    private void choose(int k) {
        chosen = k;
        refresh();
    }

    private Object key() {
        return topic.key(bench.analysis(), bench.workspace().current());
    }

    /** Whether the work was cancelled from elsewhere, or failed. */
    private boolean hasStopped() {
        return job != null && !bench.jobs().running().contains(job);
    }

    private void refresh() {
        int components = bench.analysis().map().projection().pca().components();
        int offered = clamp(components, 1, Projection.AXES);
        chosen = Math.min(chosen, offered - 1);
        component.show(Choice.components(offered), chosen);
        component.box().setVisible(topic.isByComponent());
        rebuild.view().setVisible(topic == Topic.REBUILD);
        Computed ready = computed.get(topic);
        Object key = key();
        if (ready != null && ready.key.equals(key)) {
            stop();
            display(ready.figures.apply(topic == Topic.REBUILD ? rebuild.count() : chosen));
        } else if (!view.isShowing()) {
            stop();
            blank("Working…");
        } else if (!key.equals(requested)) {
            start(key);
        }
    }

    /** The last figure stays up meanwhile, so that a change of setting does not flash. */
    private void start(Object key) {
        stop();
        Topic wanted = topic;
        Analysis analysis = bench.analysis();
        Preset current = bench.workspace().current();
        boolean first = computed.isEmpty();
        requested = key;
        job = bench.jobs()
                .run(
                        "Analysing",
                        progress -> {
                            IntFunction<Figure> figures = wanted.compute(analysis, current, progress);
                            if (first) {
                                warm(figures.apply(0));
                            }
                            return figures;
                        },
                        figures -> {
                            computed.put(wanted, new Computed(key, figures));
                            refresh();
                        });
    }

    /** Loads the chart library's many classes off the Swing thread. */
    private static void warm(Figure any) throws IOException {
        Pictures.png(
                OutputStream.nullOutputStream(),
                1,
                1,
                g -> any.draw(g, WARMING_PIXELS, WARMING_PIXELS, ChartStyle.PRINT));
    }

    private void stop() {
        if (job != null) {
            job.cancel();
        }
        job = null;
        requested = null;
    }

    private void display(Figure next) {
        figure = next;
        canvas.display(next);
        sentence.setText(next.sentence());
        exports.forEach(button -> button.setEnabled(!next.isEmpty()));
    }

    private void blank(String words) {
        figure = null;
        canvas.say(words);
        sentence.setText("");
        exports.forEach(button -> button.setEnabled(false));
    }

    private JButton export(String format) {
        String tip = format.equals("CSV") ? "Save the figure's numbers" : "Save the figure, dark on white";
        return Widgets.named(Widgets.quietButton(format, tip, () -> save(format)), "Export " + format);
    }

    private void save(String format) {
        Figure shown = figure;
        if (shown == null) {
            return;
        }
        String name = shown.name() + "." + format.toLowerCase(Locale.ROOT);
        FileDialogs.save(
                view,
                "Export figure",
                name,
                documents.guarded(path -> bench.jobs()
                        .run(
                                "Exporting",
                                progress -> {
                                    shown.write(path);
                                    return path;
                                },
                                written -> bench.notices().say("Exported the figure to " + written))));
    }

    private record Computed(Object key, IntFunction<Figure> figures) {}
}
