package presetatlas.report.analysis;

import java.util.ArrayList;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.plot.ValueMarker;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.XYLineAndShapeRenderer;
import org.jfree.chart.ui.Layer;
import org.jfree.data.xy.XYSeries;
import org.jfree.data.xy.XYSeriesCollection;
import presetatlas.format.Failures;
import presetatlas.preset.Metric;
import presetatlas.preset.Preset;
import presetatlas.progress.Progress;
import presetatlas.space.Pca;
import presetatlas.space.Sample;

/** The error that is left when a preset is rebuilt from its first k components. */
public final class Rebuilding {
    private static final List<String> HEADER = List.of("components", "error", "share_left");
    private static final int MAX_POINTS = 160;

    private final Pca pca;
    private final Preset preset;
    private final NavigableMap<Integer, Double> errors = new TreeMap<>();
    private final double atMean;

    private Rebuilding(Pca pca, Preset preset) {
        this.pca = pca;
        this.preset = preset;
        atMean = error(0);
    }

    /** This is slow. */
    public static Rebuilding of(Pca pca, Preset preset, Progress progress) {
        Rebuilding curve = new Rebuilding(pca, preset);
        for (int count :
                Sample.evenly(IntStream.rangeClosed(0, pca.components()).boxed().toList(), MAX_POINTS)) {
            progress.report(count, pca.components());
            curve.errors.put(count, curve.error(count));
        }
        return curve;
    }

    private double error(int count) {
        return Metric.L1.distance(pca.rebuild(preset, count), preset);
    }

    private double share(double error) {
        return atMean > 0 ? error / atMean : 0;
    }

    /** The whole curve, with a mark where {@code wanted} components are kept, or all if there are fewer. */
    public Figure figure(int wanted) {
        if (pca.components() == 0) {
            return Figure.lacking("rebuild", 0, HEADER);
        }
        int count = Math.min(wanted, pca.components());
        NavigableMap<Integer, Double> points = new TreeMap<>(errors);
        double left = share(points.computeIfAbsent(count, this::error));
        List<List<?>> table = new ArrayList<>(List.of(HEADER));
        points.forEach((k, error) -> table.add(List.of(k, error, share(error))));
        String sentence = "Rebuilding starts at the library's average preset and adds one component at a time. With "
                + count + " of " + pca.components() + ", " + Charts.percent(left)
                + " of the error between the average and this one is left.";
        return new Figure("rebuild", sentence, table, charts -> List.of(chart(charts, points, count, left)));
    }

    private JFreeChart chart(Charts charts, NavigableMap<Integer, Double> points, int count, double left) {
        XYSeries curve = new XYSeries("Error left");
        points.forEach((k, error) -> curve.add(k.doubleValue(), share(error)));
        XYSeries mark = new XYSeries("Chosen");
        mark.add(count, left);
        XYSeriesCollection data = new XYSeriesCollection(curve);
        data.addSeries(mark);
        XYLineAndShapeRenderer lines = charts.lines();
        lines.setSeriesPaint(1, charts.style.ink);
        lines.setSeriesShape(1, Charts.DOT);
        lines.setSeriesShapesVisible(1, true);
        double top = Math.max(1, curve.getMaxY());
        XYPlot plot = charts.plot(
                data,
                charts.axis("Components kept", "0", -0.02 * pca.components(), 1.02 * pca.components()),
                charts.axis("Error left", "0%", -0.02 * top, 1.03 * top),
                lines);
        plot.addDomainMarker(new ValueMarker(count, charts.style.second, Charts.DASHED), Layer.BACKGROUND);
        JFreeChart chart = charts.chart("Rebuilding " + Failures.oneLine(preset.name()), plot);
        chart.getTitle().setMaximumLinesToDisplay(1);
        return chart;
    }
}
