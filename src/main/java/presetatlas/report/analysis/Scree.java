package presetatlas.report.analysis;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.jfree.chart.JFreeChart;
import org.jfree.data.xy.XYIntervalSeries;
import org.jfree.data.xy.XYIntervalSeriesCollection;
import org.jfree.data.xy.XYSeries;
import org.jfree.data.xy.XYSeriesCollection;
import presetatlas.preset.Kind;
import presetatlas.preset.Library;
import presetatlas.preset.Parameter;
import presetatlas.preset.Preset;
import presetatlas.progress.Progress;
import presetatlas.space.Pca;

/** Each component's share of the variance, beside that of random presets: Fig. 5.7 of O'Connor (2018). */
public final class Scree {
    private static final List<String> HEADER =
            List.of("component", "share", "cumulative", "random_share", "random_cumulative");
    private static final List<String> SERIES = List.of("This library", "Random presets");
    private static final int MAX_BARS = 12;
    private static final int MAX_SUMMED = 40;

    /** The random library has no more values than this in all. */
    private static final int MAX_VALUES = 5_000_000;

    private final List<Pca> fits;
    private final int components;

    private Scree(Pca own, Pca random) {
        fits = List.of(own, random);
        components = Math.max(own.components(), random.components());
    }

    /** This is slow. {@code pca} is the fit of {@code library}. */
    public static Figure figure(Library library, Pca pca, long seed, Progress progress) {
        if (pca.components() == 0) {
            return Figure.lacking("scree", 0, HEADER);
        }
        Library random = randomLike(library, new Random(seed), progress);
        Scree scree = new Scree(pca, Pca.fit(random, pca.scaling()));
        int few = Math.min(2, pca.components());
        String sentence = (few == 1 ? "PC1 holds " : "PC1 and PC2 hold ") + Charts.percent(scree.sum(0, few))
                + " of this library's variance, against " + Charts.percent(scree.sum(1, few)) + " for "
                + Charts.count(random.size(), "random preset")
                + ". The steeper the fall, the more structure PCA has found and the less a flat map hides.";
        return new Figure("scree", sentence, scree.table(), charts -> List.of(scree.bars(charts), scree.sums(charts)));
    }

    /** Parameters that the library never moves stay put, or the random presets would have more ways to vary. */
    private static Library randomLike(Library library, Random random, Progress progress) {
        Preset first = library.get(0);
        int[] varying = IntStream.range(0, library.schema().size())
                .filter(i -> library.presets().stream().anyMatch(p -> p.value(i) != first.value(i)))
                .toArray();
        int size = Math.min(
                library.size(), Math.max(2, MAX_VALUES / library.schema().size()));
        List<Preset> presets = new ArrayList<>();
        while (presets.size() < size) {
            progress.report(presets.size(), 2L * size);
            double[] values = first.toArray();
            for (int index : varying) {
                values[index] = anyValue(library.schema().parameter(index), random);
            }
            presets.add(first.withValues(values));
        }
        return Library.of(library.schema(), presets);
    }

    private static double anyValue(Parameter parameter, Random random) {
        if (!parameter.values().isEmpty()) {
            return parameter.values().get(random.nextInt(parameter.values().size()));
        }
        // Without the margin, rounding would give the two end steps half a chance each.
        double margin = parameter.kind() == Kind.STEPPED ? 0.5 : 0;
        double along = random.nextDouble();
        return (1 - along) * (parameter.min() - margin) + along * (parameter.max() + margin);
    }

    private double share(int fit, int k) {
        return fits.get(fit).explainedVarianceRatio(k);
    }

    private double sum(int fit, int count) {
        return IntStream.range(0, count).mapToDouble(k -> share(fit, k)).sum();
    }

    private List<List<?>> table() {
        List<List<?>> rows = new ArrayList<>(List.of(HEADER));
        for (int k = 0; k < components; k++) {
            rows.add(List.of(k + 1, share(0, k), sum(0, k + 1), share(1, k), sum(1, k + 1)));
        }
        return rows;
    }

    private JFreeChart bars(Charts charts) {
        int count = Math.min(MAX_BARS, components);
        XYIntervalSeriesCollection data = new XYIntervalSeriesCollection();
        for (int fit = 0; fit < fits.size(); fit++) {
            XYIntervalSeries series = new XYIntervalSeries(SERIES.get(fit) + (fit == 0 ? " (left)" : " (right)"));
            for (int k = 0; k < count; k++) {
                double left = k + 0.6 + 0.4 * fit;
                series.add(left, left, left + 0.4, share(fit, k), 0, share(fit, k));
            }
            data.addSeries(series);
        }
        return charts.withLegend(charts.chart(
                "Variance of each component",
                charts.plot(
                        data,
                        charts.axis("Component", "0", 0.5, count + 0.5),
                        charts.axis("Share of variance", "0.#%", 0, 1.05 * Math.max(share(0, 0), share(1, 0))),
                        charts.bars(charts.style.accent, charts.style.second))));
    }

    private JFreeChart sums(Charts charts) {
        int count = Math.min(MAX_SUMMED, components);
        XYSeriesCollection data = new XYSeriesCollection();
        for (int fit = 0; fit < fits.size(); fit++) {
            XYSeries series = new XYSeries(SERIES.get(fit));
            for (int k = 0; k <= count; k++) {
                series.add(k, sum(fit, k));
            }
            data.addSeries(series);
        }
        return charts.withLegend(charts.chart(
                "Running total",
                charts.plot(
                        data,
                        charts.axis("Components kept", "0", 0, count),
                        charts.axis("Share of variance", "0%", 0, 1.03),
                        charts.lines())));
    }
}
