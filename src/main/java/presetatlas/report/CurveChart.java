package presetatlas.report;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.geom.Line2D;
import java.awt.geom.Rectangle2D;
import java.text.DecimalFormat;
import java.text.DecimalFormatSymbols;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.LegendItem;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.DeviationRenderer;
import org.jfree.chart.renderer.xy.XYLineAndShapeRenderer;
import org.jfree.chart.ui.RectangleEdge;
import org.jfree.chart.ui.RectangleInsets;
import org.jfree.data.general.DatasetUtils;
import org.jfree.data.xy.XYSeries;
import org.jfree.data.xy.XYSeriesCollection;
import org.jfree.data.xy.YIntervalSeries;
import org.jfree.data.xy.YIntervalSeriesCollection;
import presetatlas.report.analysis.ChartStyle;
import presetatlas.study.Curve;
import presetatlas.study.Run;

/** Error left against iteration for some curves. It is immutable, and any thread may draw it. */
public final class CurveChart {
    /** Longer curves are thinned to about this many points, which is more than a chart can show. */
    private static final int MAX_POINTS = 100;

    private static final int MAX_RUNS = 24;
    private static final int POINTS_PER_RUN = 25;

    /** With more curves than this, their intervals would blur into one. */
    private static final int MAX_BANDS = 3;

    private static final int MARKERS_PER_CURVE = 10;

    /** From this width the legend stands beside the plot. */
    private static final int WIDE = 600;

    /** In a tag: its style, other attributes, and perhaps its clip. */
    private static final Pattern STYLE =
            Pattern.compile(" style='([^'<>]*)'([^<>]*?)(?: clip-path='([^'<>]*)'|(?=/?>))");

    private final List<Curve> curves;
    private final Function<Curve, String> labels;
    private final boolean bands;
    private final boolean runs;
    private final double top;

    private CurveChart(List<Curve> curves, Function<Curve, String> labels, boolean bands, boolean runs, double top) {
        this.curves = curves;
        this.labels = labels;
        this.bands = bands;
        this.runs = runs;
        this.top = top;
    }

    /** The legend says what tells the curves apart. Up to three curves have their intervals as bands. */
    public static CurveChart of(List<Curve> curves) {
        Function<Curve, String> labels = Curve::label;
        if (count(curves, Curve::user) == 1 && !curves.get(0).isHuman()) {
            labels = Curve::interfaceId;
        } else if (count(curves, Curve::interfaceId) == 1) {
            labels = Curve::user;
        }
        return new CurveChart(List.copyOf(curves), labels, curves.size() <= MAX_BANDS, false, 1);
    }

    private static long count(List<Curve> curves, Function<Curve, String> key) {
        return curves.stream().map(key).distinct().count();
    }

    public CurveChart withLabels(Function<Curve, String> value) {
        return new CurveChart(curves, value, bands, runs, top);
    }

    /** Whether to show the 95% intervals. */
    public CurveChart withBands(boolean value) {
        return new CurveChart(curves, labels, value, runs, top);
    }

    /** Draws under each curve the first run of up to 24 goals, each as a share of its own error at the start. */
    public CurveChart withRuns() {
        return new CurveChart(curves, labels, bands, true, top);
    }

    /** Makes room for errors up to {@code value} at least, so that charts that share it can be compared by eye. */
    public CurveChart withTop(double value) {
        return new CurveChart(curves, labels, bands, runs, value);
    }

    public void draw(Graphics2D g, double width, double height, ChartStyle style) {
        chart(style, width >= WIDE ? RectangleEdge.RIGHT : RectangleEdge.BOTTOM)
                .draw(g, new Rectangle2D.Double(0, 0, width, height));
    }

    /** An {@code svg} element in the style for print. {@code id} must be unique in the page. */
    public String svg(String id, int width, int height) {
        return withClasses(Pictures.svg(id, width, height, g -> draw(g, width, height, ChartStyle.PRINT)), id);
    }

    /** Each marker and line comes with its whole style, which would be nearly half of a report's size. */
    private static String withClasses(String svg, String id) {
        String prefix = "c" + Integer.toUnsignedString(id.hashCode(), Character.MAX_RADIX) + "-";
        Map<String, String> classes = new LinkedHashMap<>();
        String brief = STYLE.matcher(svg).replaceAll(found -> {
            String rule = found.group(1) + (found.group(3) == null ? "" : ";clip-path:" + found.group(3));
            return Matcher.quoteReplacement(
                    " class='" + classes.computeIfAbsent(rule, r -> prefix + classes.size()) + "'" + found.group(2));
        });
        StringBuilder sheet = new StringBuilder("<style>");
        classes.forEach((rule, name) ->
                sheet.append('.').append(name).append('{').append(rule).append('}'));
        int inside = brief.indexOf('>') + 1;
        return brief.substring(0, inside) + sheet + "</style>" + brief.substring(inside);
    }

    /** Every one of the first iterations, where curves bend most, and then about {@code most} at even steps. */
    private static IntStream thinned(int iterations, int most) {
        int stride = Math.max(1, iterations / most);
        return IntStream.rangeClosed(0, iterations).filter(i -> i < 4 || i % stride == 0 || i == iterations);
    }

    private YIntervalSeriesCollection means() {
        YIntervalSeriesCollection data = new YIntervalSeriesCollection();
        for (Curve curve : curves) {
            YIntervalSeries series = new YIntervalSeries(data.getSeriesCount());
            thinned(curve.iterations(), bands ? MAX_POINTS / 2 : MAX_POINTS).forEach(i -> {
                double mean = curve.mean(i);
                series.add(i, mean, bands ? curve.low(i) : mean, bands ? curve.high(i) : mean);
            });
            data.addSeries(series);
        }
        return data;
    }

    private SeriesStyle styleOf(int index) {
        String id = curves.get(index).interfaceId();
        if (curves.size() > 1 && count(curves, Curve::interfaceId) == 1) {
            return SeriesStyle.numbered(index);
        }
        return SeriesStyle.ofInterface(id).variant((int) curves.subList(0, index).stream()
                .filter(curve -> curve.interfaceId().equals(id))
                .count());
    }

    private void addRuns(XYPlot plot, ChartStyle style) {
        for (int c = 0; c < curves.size(); c++) {
            Curve curve = curves.get(c);
            List<Run> firsts = curve.runs().stream()
                    .filter(run -> run.repeat() == 1 && run.error(0) > 0)
                    .toList();
            XYSeriesCollection data = new XYSeriesCollection();
            int shown = Math.min(MAX_RUNS, firsts.size());
            for (int r = 0; r < shown; r++) {
                Run run = firsts.get(r * firsts.size() / shown);
                XYSeries series = new XYSeries(r);
                thinned(curve.iterations(), POINTS_PER_RUN).forEach(i -> series.add(i, run.error(i) / run.error(0)));
                data.addSeries(series);
            }
            Color colour = styleOf(c).colourOn(style.paper());
            XYLineAndShapeRenderer lines = new XYLineAndShapeRenderer(true, false);
            lines.setDrawSeriesLineAsPath(true);
            lines.setAutoPopulateSeriesPaint(false);
            lines.setAutoPopulateSeriesStroke(false);
            lines.setDefaultPaint(new Color(colour.getRed(), colour.getGreen(), colour.getBlue(), 70));
            lines.setDefaultStroke(new BasicStroke(0.7f));
            lines.setDefaultSeriesVisibleInLegend(false);
            plot.setDataset(c + 1, data);
            plot.setRenderer(c + 1, lines);
        }
    }

    private JFreeChart chart(ChartStyle style, RectangleEdge legendEdge) {
        YIntervalSeriesCollection data = means();
        int iterations = curves.stream().mapToInt(Curve::iterations).max().orElse(1);
        double highest = curves.isEmpty()
                ? top
                : Math.max(top, DatasetUtils.findRangeBounds(data).getUpperBound());
        NumberAxis across = axis("Iteration", "0", iterations * 1.02, style);
        across.setStandardTickUnits(NumberAxis.createIntegerTickUnits(Locale.ROOT));
        NumberAxis up = axis("Error left", "0.0#", highest * 1.03, style);
        up.setStandardTickUnits(NumberAxis.createStandardTickUnits(Locale.ROOT));
        up.setTickLabelInsets(new RectangleInsets(10, 4, 10, 4));
        // A little room below zero keeps the markers of a finished curve whole.
        up.setLowerBound(-0.025 * highest);
        across.setTickLabelInsets(new RectangleInsets(3, 14, 2, 14));

        XYPlot plot = new XYPlot(data, across, up, renderer(data, style));
        if (runs) {
            addRuns(plot, style);
        }
        plot.setBackgroundPaint(style.paper());
        plot.setOutlineVisible(false);
        plot.setDomainGridlinesVisible(false);
        plot.setRangeGridlinePaint(style.grid());
        plot.setRangeGridlineStroke(new BasicStroke(1));
        JFreeChart chart = new JFreeChart(null, style.font(), plot, true);
        chart.setBackgroundPaint(style.paper());
        chart.getLegend().setPosition(legendEdge);
        chart.getLegend().setBackgroundPaint(style.paper());
        chart.getLegend().setItemFont(style.font());
        chart.getLegend().setItemPaint(style.ink());
        chart.getLegend().setItemLabelPadding(new RectangleInsets(3, 4, 3, 10));
        return chart;
    }

    private DeviationRenderer renderer(YIntervalSeriesCollection data, ChartStyle look) {
        DeviationRenderer renderer = new DeviationRenderer() {
            /** Markers are sparse, and staggered so that those of curves that run together do not hide each other. */
            @Override
            public boolean getItemShapeVisible(int series, int item) {
                int gap = Math.max(1, data.getItemCount(series) / MARKERS_PER_CURVE);
                return (item + gap * series / curves.size()) % gap == 0 && (item > 0 || gap == 1);
            }

            @Override
            public LegendItem getLegendItem(int dataset, int series) {
                LegendItem item = super.getLegendItem(dataset, series);
                item.setShapeVisible(true);
                return item;
            }
        };
        renderer.setAlpha(bands ? 0.14f : 0);
        renderer.setLegendLine(new Line2D.Double(-16, 0, 16, 0));
        renderer.setLegendItemLabelGenerator((dataset, series) -> labels.apply(curves.get(series)));
        for (int i = 0; i < curves.size(); i++) {
            SeriesStyle style = styleOf(i);
            renderer.setSeriesPaint(i, style.colourOn(look.paper()));
            renderer.setSeriesFillPaint(i, style.colourOn(look.paper()));
            renderer.setSeriesStroke(i, style.stroke());
            renderer.setSeriesShape(i, style.marker());
            renderer.setSeriesShapesFilled(i, !style.dashed());
            renderer.setSeriesOutlineStroke(i, new BasicStroke(1.3f));
        }
        return renderer;
    }

    private static NumberAxis axis(String label, String pattern, double end, ChartStyle style) {
        NumberAxis axis = new NumberAxis(label);
        axis.setRange(0, end);
        axis.setNumberFormatOverride(new DecimalFormat(pattern, DecimalFormatSymbols.getInstance(Locale.ROOT)));
        axis.setLabelFont(style.font());
        axis.setTickLabelFont(style.font());
        axis.setLabelPaint(style.ink());
        axis.setTickLabelPaint(style.ink());
        return axis;
    }
}
