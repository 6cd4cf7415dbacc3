package presetatlas.report.findings;

import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jfree.chart.JFreeChart;
import org.jfree.data.xy.XYSeries;
import org.jfree.data.xy.XYSeriesCollection;
import presetatlas.preset.Library;
import presetatlas.progress.Progress;
import presetatlas.report.analysis.ChartStyle;
import presetatlas.report.analysis.Figure;
import presetatlas.report.analysis.Scree;
import presetatlas.report.analysis.Stability;
import presetatlas.space.Pca;
import presetatlas.space.Sample;
import presetatlas.space.Scaling;

/** Section 5.2.5 on each synth: whether PCA finds more than it would in noise, and how steady its axes are. */
final class StructurePart implements FindingsPart {
    /** Shares depend on a library's size, so all are compared at that of the paper's. */
    private static final int PRESETS = 36;

    private static final int DRAWS = 80;
    private static final int COMPONENTS = 10;
    private static final int MAX_GROWN = 100;

    @Override
    public String id() {
        return "structure";
    }

    @Override
    public String question() {
        return "Does PCA find structure in other libraries?";
    }

    @Override
    public List<Corpus> corpora() {
        return Corpus.SYNTHS;
    }

    @Override
    public void answer(FindingsContext context, FindingsPage page) {
        FindingsTable table = new FindingsTable(
                "Share of variance", List.of("PC1–2", "PC1–10", "Random, PC1–10", "Random minus real"));
        table.row("The paper’s own figures, raw", List.of("over 0.50", "over 0.90", "0.50", ""));
        Verdict unscaled = compare(context, Corpus.THESIS, Scaling.RAW, table);
        List<Verdict> gaps = corpora().stream()
                .map(corpus -> compare(context, corpus, Scaling.WEIGHTED, table))
                .toList();
        page.section("Answer");
        page.finding(FindingsPage.text(
                "Ten components hold more of a real library than of random presets on %d of %d synths. With the "
                        + "paper’s raw scaling, its own presets are ahead of random ones by %.2f, where it found over "
                        + "0.40. Our random presets span each parameter’s own range, so a few wide parameters carry "
                        + "much of their variance too.",
                gaps.stream().filter(Verdict::isNegative).count(),
                gaps.size(),
                -unscaled.difference().value()));
        page.finding(table);
        page.paragraph(FindingsPage.text(
                "Each figure is the mean of %d draws of up to %d presets, with the middle 95%% of the draws. A library "
                        + "of no more presets than that is the same in every draw. Random presets are uniform in "
                        + "each parameter that varies in the draw.",
                DRAWS, PRESETS));
        corpora().forEach(corpus -> charts(context, corpus, page));
    }

    private static Verdict compare(FindingsContext context, Corpus corpus, Scaling scaling, FindingsTable table) {
        Random random = new Random(context.seed);
        List<Shares> draws = Stream.generate(() -> FindingsContext.sample(context.library(corpus), PRESETS, random))
                .limit(DRAWS)
                .map(drawn -> Shares.of(drawn, scaling, random.nextLong()))
                .toList();
        Verdict gap = new Verdict(Interval.over(draws, s -> s.random(COMPONENTS) - s.real(COMPONENTS)), true);
        table.row(
                corpus.title + ", " + scaling.id(),
                List.of(
                        Interval.over(draws, s -> s.real(2)).toString(),
                        Interval.over(draws, s -> s.real(COMPONENTS)).toString(),
                        Interval.over(draws, s -> s.random(COMPONENTS)).toString(),
                        gap.say("structure", "less than chance")));
        return gap;
    }

    private static void charts(FindingsContext context, Corpus corpus, FindingsPage page) {
        boolean asPublished = corpus == Corpus.THESIS;
        Scaling scaling = asPublished ? Scaling.RAW : Scaling.WEIGHTED;
        Library library = asPublished
                ? context.library(corpus)
                : FindingsContext.sample(context.library(corpus), MAX_GROWN, new Random(context.seed));
        Map<Integer, Shares> grown = new TreeMap<>();
        for (int size :
                Sample.evenly(IntStream.rangeClosed(2, library.size()).boxed().toList(), PRESETS)) {
            grown.put(
                    size,
                    Shares.of(Library.of(library.schema(), library.presets().subList(0, size)), scaling, context.seed));
        }
        page.section(corpus.title);
        page.paragraph(FindingsPage.text(
                "%d presets are added in %s order, under %s scaling.",
                library.size(), asPublished ? "their own" : "a seeded random", scaling.id()));
        page.figure(
                "The share of the variance in the first components as the library grows, in the manner of Fig. 5.7.",
                id -> Plots.panels(
                        id,
                        List.of(
                                growth(corpus.title, grown, Shares::real),
                                growth("Random presets", grown, Shares::random))));
        Stability stability = Stability.of(library, scaling, context.progress);
        for (Figure figure : List.of(stability.figure(0), stability.figure(1))) {
            page.figure(
                    "In the manner of Fig. 5.5. " + figure.sentence(),
                    id -> Plots.wide(id, g -> figure.draw(g, Plots.WIDTH, Plots.HEIGHT, ChartStyle.PRINT)));
        }
    }

    private static JFreeChart growth(
            String title, Map<Integer, Shares> grown, ToDoubleBiFunction<Shares, Integer> share) {
        XYSeriesCollection data = new XYSeriesCollection();
        for (int count : List.of(COMPONENTS, 5, 2, 1)) {
            XYSeries series = new XYSeries(count == 1 ? "PC1" : "PC1–" + count);
            grown.forEach((size, shares) -> series.add(size.doubleValue(), share.applyAsDouble(shares, count)));
            data.addSeries(series);
        }
        return Plots.shares(title, data);
    }

    /** The running totals of a scree plot, for a library and for as many random presets. */
    private record Shares(List<List<?>> table) {
        static Shares of(Library library, Scaling scaling, long seed) {
            return new Shares(Scree.figure(library, Pca.fit(library, scaling), seed, Progress.NONE)
                    .table());
        }

        double real(int components) {
            return total("cumulative", components);
        }

        double random(int components) {
            return total("random_cumulative", components);
        }

        private double total(String column, int components) {
            List<?> row = table.get(Math.min(components, table.size() - 1));
            return row.get(table.get(0).indexOf(column)) instanceof Number total ? total.doubleValue() : 0;
        }
    }
}
