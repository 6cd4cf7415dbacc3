package presetatlas.report.analysis;

import java.awt.Color;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.plot.SeriesRenderingOrder;
import org.jfree.chart.plot.ValueMarker;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.XYLineAndShapeRenderer;
import org.jfree.chart.ui.Layer;
import org.jfree.data.xy.XYSeries;
import org.jfree.data.xy.XYSeriesCollection;
import presetatlas.preset.Library;
import presetatlas.preset.Preset;
import presetatlas.progress.Progress;
import presetatlas.space.Orientation;
import presetatlas.space.Projection;
import presetatlas.space.Sample;
import presetatlas.space.Scaling;

/** Where presets lie as the library grows, without and with sign correction: Fig. 5.5 of O'Connor (2018). */
public final class Stability {
    private static final List<String> HEADER = List.of("presets", "name", "uncorrected", "corrected", "flipped");
    private static final int MAX_PRESETS = 256;
    private static final int MAX_FITS = 64;
    private static final int MAX_LINES = 24;

    private final List<Preset> followed;
    private final List<Step> steps;
    private final String growth;

    private Stability(List<Preset> followed, List<Step> steps, String growth) {
        this.followed = followed;
        this.steps = steps;
        this.growth = growth;
    }

    /** Adds the distinct presets in order, or 256 of them at even steps, with up to 64 fits. This is slow. */
    public static Stability of(Library library, Scaling scaling, Progress progress) {
        List<Preset> distinct = library.distinct().presets();
        List<Preset> presets = Sample.evenly(distinct, MAX_PRESETS);
        List<Integer> lines =
                Sample.evenly(IntStream.range(0, presets.size()).boxed().toList(), MAX_LINES);
        List<Integer> sizes =
                Sample.evenly(IntStream.rangeClosed(2, presets.size()).boxed().toList(), MAX_FITS);
        List<Step> steps = new ArrayList<>();
        Orientation previous = Orientation.NONE;
        for (int size : sizes) {
            progress.report(steps.size(), sizes.size());
            Projection fresh = Projection.fit(Library.of(library.schema(), presets.subList(0, size)), scaling);
            Projection corrected = fresh.following(previous);
            previous = corrected.orientation();
            List<Preset> present =
                    lines.stream().filter(i -> i < size).map(presets::get).toList();
            steps.add(new Step(
                    size,
                    fresh.pca().components(),
                    present.stream().map(fresh::coordinates).toList(),
                    present.stream().map(corrected::coordinates).toList(),
                    IntStream.range(0, Projection.AXES)
                            .mapToObj(k -> !fresh.pca()
                                    .loadings(k)
                                    .equals(corrected.pca().loadings(k)))
                            .toList()));
        }
        return new Stability(
                lines.stream().map(presets::get).toList(),
                steps,
                presets.size() < distinct.size()
                        ? "a sample of " + presets.size() + " presets is added"
                        : "the library grows");
    }

    /** The figure of component {@code k}, from 0 to below {@link Projection#AXES}. */
    public Figure figure(int k) {
        String name = "stability-" + Charts.component(k).toLowerCase(Locale.ROOT);
        List<Step> fits = fitsWith(k);
        if (fits.isEmpty()) {
            return Figure.lacking(name, k, HEADER);
        }
        List<Integer> flips = flips(k);
        List<List<?>> table = new ArrayList<>(List.of(HEADER));
        for (Step step : fits) {
            for (int i = 0; i < step.fresh.size(); i++) {
                table.add(List.of(
                        step.size,
                        followed.get(i).name(),
                        step.at(false, i, k),
                        step.at(true, i, k),
                        flips.contains(step.size) ? 1 : 0));
            }
        }
        String sentence = "Each line is one preset's place as " + growth + ". A component's sign is arbitrary, "
                + (flips.isEmpty()
                        ? "but " + Charts.component(k) + " happens never to flip here" + another()
                        : "so " + Charts.component(k) + " flips "
                                + (flips.size() == 1 ? "once" : flips.size() + " times")
                                + " (dashed) unless it is corrected")
                + ". Other jumps are components that turn or swap.";
        return new Figure(
                name,
                sentence,
                table,
                charts -> List.of(chart(charts, fits, k, false, flips), chart(charts, fits, k, true, List.of())));
    }

    private List<Step> fitsWith(int k) {
        return steps.stream().filter(step -> k < step.components).toList();
    }

    /** The sizes at which the uncorrected sign is the opposite of the one before. */
    private List<Integer> flips(int k) {
        List<Step> fits = fitsWith(k);
        return IntStream.range(1, fits.size())
                .filter(i -> fits.get(i).isNegated(k) != fits.get(i - 1).isNegated(k))
                .mapToObj(i -> fits.get(i).size)
                .toList();
    }

    private String another() {
        return IntStream.range(0, Projection.AXES)
                .filter(k -> !flips(k).isEmpty())
                .mapToObj(k -> " (" + Charts.component(k) + " does)")
                .findFirst()
                .orElse("");
    }

    private JFreeChart chart(Charts charts, List<Step> fits, int k, boolean corrected, List<Integer> flips) {
        XYSeriesCollection data = new XYSeriesCollection();
        XYLineAndShapeRenderer lines = charts.lines();
        Color accent = charts.style.accent;
        for (int i = 0; i < followed.size(); i++) {
            XYSeries series = new XYSeries(i);
            for (Step step : fits) {
                if (i < step.fresh.size()) {
                    series.add(step.size, step.at(corrected, i, k));
                }
            }
            data.addSeries(series);
            // One strong line is easier to follow through a flip than many alike.
            lines.setSeriesPaint(i, i == 0 ? charts.style.ink : new Color(accent.getRGB() & 0x99ffffff, true));
            lines.setSeriesStroke(i, i == 0 ? Charts.LINE : Charts.THIN);
            lines.setSeriesShape(i, Charts.DOT);
            lines.setSeriesShapesVisible(i, fits.size() == 1);
        }
        XYPlot plot = charts.plot(
                data,
                charts.axis(
                        "Presets in the library", "0", fits.get(0).size - 0.5, fits.get(fits.size() - 1).size + 0.5),
                charts.axis("Position on the map", "0.##", -1, 1),
                lines);
        plot.setSeriesRenderingOrder(SeriesRenderingOrder.REVERSE);
        for (int size : flips) {
            int before = fits.stream()
                    .mapToInt(Step::size)
                    .filter(n -> n < size)
                    .max()
                    .orElse(size);
            plot.addDomainMarker(
                    new ValueMarker((before + size) / 2.0, charts.style.second, Charts.DASHED), Layer.BACKGROUND);
        }
        return charts.chart(Charts.component(k) + (corrected ? " with" : " without") + " sign correction", plot);
    }

    /** One fit, with the coordinates of the followed presets that are in it. */
    private record Step(
            int size, int components, List<List<Double>> fresh, List<List<Double>> corrected, List<Boolean> negated) {
        double at(boolean withCorrection, int preset, int k) {
            return (withCorrection ? corrected : fresh).get(preset).get(k);
        }

        boolean isNegated(int k) {
            return negated.get(k);
        }
    }
}
