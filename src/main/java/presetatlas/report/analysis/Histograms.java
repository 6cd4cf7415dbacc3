package presetatlas.report.analysis;

import static presetatlas.math.Bounds.clamp;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.jfree.chart.JFreeChart;
import org.jfree.data.xy.XYIntervalSeries;
import org.jfree.data.xy.XYIntervalSeriesCollection;
import presetatlas.preset.Library;
import presetatlas.preset.Preset;
import presetatlas.progress.Progress;
import presetatlas.space.Projection;

/** How the presets lie along each component before and after equalisation, as in section 5.2.3 of O'Connor (2018). */
public final class Histograms {
    private static final List<String> HEADER = List.of("bin", "from", "to", "before", "after");

    /** A library's positions fill the range from minus this to this. */
    private static final double EDGE = 0.95;

    private final int components;
    private final int bins;
    private final int[][] before;
    private final int[][] after;

    private Histograms(Projection projection) {
        components = projection.pca().components();
        bins = projection.bins();
        before = new int[Projection.AXES][bins];
        after = new int[Projection.AXES][bins];
    }

    /** Counts the distinct presets of the library that {@code projection} was fitted to. This is slow. */
    public static Histograms of(Library library, Projection projection, Progress progress) {
        Histograms histograms = new Histograms(projection);
        Projection linear = projection.withEqualisation(false);
        Projection spread = projection.withEqualisation(true);
        List<Preset> presets = library.distinct().presets();
        for (int i = 0; i < presets.size(); i++) {
            progress.report(i, presets.size());
            histograms.count(linear.coordinates(presets.get(i)), histograms.before);
            histograms.count(spread.coordinates(presets.get(i)), histograms.after);
        }
        return histograms;
    }

    private void count(List<Double> position, int[][] counts) {
        for (int k = 0; k < counts.length; k++) {
            counts[k][clamp((int) (bins * (position.get(k) + EDGE) / (2 * EDGE)), 0, bins - 1)]++;
        }
    }

    private double edge(int bin) {
        return EDGE * (2.0 * bin / bins - 1);
    }

    /** The figure of component {@code k}, from 0 to below {@link Projection#AXES}. */
    public Figure figure(int k) {
        String name = "histograms-" + Charts.component(k).toLowerCase(Locale.ROOT);
        if (k >= components) {
            return Figure.lacking(name, k, HEADER);
        }
        List<List<?>> table = new ArrayList<>(List.of(HEADER));
        for (int bin = 0; bin < bins; bin++) {
            table.add(List.of(bin + 1, edge(bin), edge(bin + 1), before[k][bin], after[k][bin]));
        }
        int fullest = Arrays.stream(before[k]).max().orElse(0);
        int fullestAfter = Arrays.stream(after[k]).max().orElse(0);
        String sentence = "Equalisation widens each of " + bins + " bins in proportion to the presets in it, so that"
                + " crowds get room on the map. Along " + Charts.component(k) + " the fullest bin holds "
                + Charts.count(fullest, "preset") + " before and " + String.format(Locale.ROOT, "%,d", fullestAfter)
                + " after.";
        int top = Math.max(fullest, fullestAfter);
        return new Figure(
                name,
                sentence,
                table,
                charts -> List.of(
                        chart(charts, Charts.component(k) + " before equalisation", before[k], top),
                        chart(charts, Charts.component(k) + " after equalisation", after[k], top)));
    }

    private JFreeChart chart(Charts charts, String title, int[] counts, int top) {
        XYIntervalSeries series = new XYIntervalSeries(title);
        for (int bin = 0; bin < bins; bin++) {
            series.add(edge(bin), edge(bin), edge(bin + 1), counts[bin], 0, counts[bin]);
        }
        XYIntervalSeriesCollection data = new XYIntervalSeriesCollection();
        data.addSeries(series);
        return charts.chart(
                title,
                charts.plot(
                        data,
                        charts.axis("Position on the map", "0.##", -1, 1),
                        charts.axis("Presets", "#,##0", 0, 1.05 * top),
                        charts.bars(charts.style.accent)));
    }
}
