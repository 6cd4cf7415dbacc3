package presetatlas.report.analysis;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.axis.AxisLocation;
import org.jfree.chart.axis.CategoryAxis;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.plot.CategoryPlot;
import org.jfree.chart.plot.PlotOrientation;
import org.jfree.chart.renderer.category.BarRenderer;
import org.jfree.chart.renderer.category.StandardBarPainter;
import org.jfree.data.category.DefaultCategoryDataset;
import presetatlas.format.Failures;
import presetatlas.preset.Schema;
import presetatlas.space.Pca;

/** The parameters that one component is made of. */
public final class Loadings {
    private static final List<String> HEADER = List.of("column", "label", "loading");
    private static final int MAX_BARS = 16;

    private Loadings() {}

    /** The largest loadings of component {@code k}, counted from 0. The table has them all, the largest first. */
    public static Figure figure(Pca pca, int k) {
        String name = "loadings-" + Charts.component(k).toLowerCase(Locale.ROOT);
        if (k >= pca.components()) {
            return Figure.lacking(name, k, HEADER);
        }
        List<String> columns = pca.columns();
        List<Double> loadings = pca.loadings(k);
        List<Bar> all = IntStream.range(0, columns.size())
                .mapToObj(j -> new Bar(columns.get(j), label(pca.schema(), columns.get(j)), loadings.get(j)))
                .sorted(Comparator.comparingDouble(bar -> -Math.abs(bar.loading)))
                .toList();
        List<List<?>> table = new ArrayList<>(List.of(HEADER));
        all.forEach(bar -> table.add(List.of(bar.column, bar.label, bar.loading)));
        List<Bar> shown = all.subList(0, Math.min(MAX_BARS, all.size()));
        double held =
                shown.stream().mapToDouble(bar -> bar.loading * bar.loading).sum();
        String sentence = "A component is a weighted mix of parameters: as " + Charts.component(k)
                + " rises, those with bars to the right go up and those to the left go down. The " + shown.size()
                + " shown, of " + all.size() + ", make up " + Charts.percent(held) + " of it.";
        String title = "Loadings of " + Charts.component(k) + ", which holds "
                + Charts.percent(pca.explainedVarianceRatio(k)) + " of the variance";
        double reach = 1.1 * Math.abs(shown.get(0).loading);
        return new Figure(
                name,
                sentence,
                table,
                charts -> List.of(chart(charts, title, shown, charts.axis("Loading", "0.##", -reach, reach))));
    }

    /** A column is a parameter's id or "id=choice", and both may hold an equals sign of their own. */
    private static String label(Schema schema, String column) {
        for (int end = column.length(); end > 0; end = column.lastIndexOf('=', end - 1)) {
            if (schema.has(column.substring(0, end))) {
                String label = schema.parameter(schema.indexOf(column.substring(0, end)))
                        .label();
                return end == column.length() ? label : label + ": " + column.substring(end + 1);
            }
        }
        return column;
    }

    static JFreeChart chart(Charts charts, String title, List<Bar> bars, NumberAxis values) {
        DefaultCategoryDataset data = new DefaultCategoryDataset();
        bars.forEach(bar -> data.addValue(bar.loading, "Loading", bar));
        BarRenderer renderer = new BarRenderer();
        renderer.setBarPainter(new StandardBarPainter());
        renderer.setShadowVisible(false);
        renderer.setSeriesPaint(0, charts.style.accent);
        renderer.setMaximumBarWidth(0.06);
        CategoryAxis names = charts.styled(new CategoryAxis());
        names.setTickLabelPaint(charts.style.ink);
        names.setMaximumCategoryLabelWidthRatio(0.42f);
        names.setLowerMargin(0.01);
        names.setUpperMargin(0.01);
        names.setCategoryMargin(0.3);
        CategoryPlot plot = new CategoryPlot(data, names, values, renderer);
        plot.setOrientation(PlotOrientation.HORIZONTAL);
        plot.setRangeAxisLocation(AxisLocation.BOTTOM_OR_LEFT);
        plot.setRangeGridlinePaint(charts.style.grid);
        plot.setRangeGridlineStroke(Charts.THIN);
        return charts.chart(title, plot);
    }

    /** The key of a bar, so that parameters that share a label keep a bar each. */
    record Bar(String column, String label, double loading) implements Comparable<Bar> {
        @Override
        public int compareTo(Bar other) {
            return column.compareTo(other.column);
        }

        @Override
        public String toString() {
            String text = Failures.oneLine(label).strip();
            return text.isEmpty() ? "?" : text;
        }
    }
}
