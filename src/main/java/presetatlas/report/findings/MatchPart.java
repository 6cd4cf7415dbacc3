package presetatlas.report.findings;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.XYLineAndShapeRenderer;
import org.jfree.data.xy.XYSeries;
import org.jfree.data.xy.XYSeriesCollection;
import presetatlas.format.Builtins;
import presetatlas.preset.Library;
import presetatlas.preset.Preset;

/** Search by example, on rendered notes whose true preset is known. */
final class MatchPart implements FindingsPart {
    private static final int RENDERS_PER_ITERATION = 75;

    @Override
    public String id() {
        return "match";
    }

    @Override
    public String question() {
        return "Does a recording find its preset, and does refining bring another near?";
    }

    @Override
    public List<Corpus> corpora() {
        return List.of(Corpus.THESIS_FM6, Corpus.DX7);
    }

    @Override
    public void answer(FindingsContext context, FindingsPage page) {
        List<String> titles = List.of("Bundled fm6", "Bundled dx7", Corpus.THESIS_FM6.title, "DX7 sample");
        List<Library> libraries = List.of(
                Builtins.library("fm6"),
                Builtins.library("dx7"),
                context.library(Corpus.THESIS_FM6),
                context.library(Corpus.DX7));
        FindingsTable table = new FindingsTable(
                "Library",
                List.of(
                        "Presets",
                        "In the first five: other pitch and gain",
                        "All else varied too",
                        "Cut by refining"));
        XYSeriesCollection points = new XYSeriesCollection();
        List<Double> cuts = new ArrayList<>();
        int renders = RENDERS_PER_ITERATION * context.sizes.soundIterations;
        double least = 1;
        double slowest = 0;
        for (int i = 0; i < libraries.size(); i++) {
            Library library = libraries.get(i);
            int goals = Math.max(1, context.sizes.soundGoals * 5 / 9);
            MatchTrials trials = new MatchTrials(library, context.renderers, context.seed, context.progress);
            List<Preset> targets = FindingsContext.sample(library, goals, new Random(context.seed + 1))
                    .presets();
            int plain = trials.found(targets, false);
            int varied = trials.found(targets, true);
            least = Math.min(least, (double) Math.min(plain, varied) / targets.size());
            XYSeries series = new XYSeries(titles.get(i));
            List<Double> own = new ArrayList<>();
            for (Preset target : targets.subList(0, Math.max(1, targets.size() / 4))) {
                MatchTrials.Refined refined = trials.refined(target, renders);
                series.add(refined.before(), refined.after());
                own.add(refined.cut());
                slowest = Math.max(slowest, refined.seconds());
            }
            points.addSeries(series);
            cuts.addAll(own);
            table.row(
                    titles.get(i),
                    List.of(
                            FindingsPage.text("%,d", library.size()),
                            plain + " of " + targets.size(),
                            varied + " of " + targets.size(),
                            FindingsPage.text("%.0f%%, median of %d", 100 * median(own), own.size())));
        }
        page.section("Answer");
        page.finding(FindingsPage.text(
                "A preset in the library should be among the first five at least 90%% of the time: %s, with %.0f%% in "
                        + "the worst cell below. For one held out, refining should cut the sound distance by at least "
                        + "30%% at the median within 20 s: %s, with %.0f%% over %d presets, at %,d renders each.",
                least >= 0.9 ? "met" : "not met",
                100 * least,
                median(cuts) >= 0.3 && slowest <= 20 ? "met" : "not met",
                100 * median(cuts),
                cuts.size(),
                renders));
        page.finding(table);
        page.figure(
                "Each held-out preset's distance from its nearest neighbour, and from that neighbour once refined.",
                id -> Plots.panels(id, List.of(chart(points))));
        method(page, slowest);
    }

    private static void method(FindingsPage page, double slowest) {
        page.section("Method");
        page.paragraph("Each target is a seeded draw from its library, rendered on a key from 43 to 77 other than "
                + "middle C, turned down by up to 24 dB and rounded to 16 bits. The search is not told the key. In the "
                + "first column it is held for 1 s of 1.5 s at velocity 100 and 48 kHz. In the second, it is held for "
                + "0.3 to 2 s at velocity 40 to 127 and 22.05 to 96 kHz, after up to 0.3 s of silence. A silent note "
                + "counts as a miss. These are the synth's own notes: recordings of other instruments are not tested. "
                + "With so few targets the shares are rough; --sound-goals raises their number.");
        page.paragraph("For refining, the target is taken out of the library and played as in the first column. The "
                + "distance is the one that the search lowers, on the one note that it hears. "
                + FindingsPage.text(
                        "The slowest refinement took %.0f s of processor time, summed over the cores.",
                        Math.ceil(slowest)));
    }

    private static double median(List<Double> values) {
        List<Double> sorted = values.stream().sorted().toList();
        return (sorted.get(sorted.size() / 2) + sorted.get((sorted.size() - 1) / 2)) / 2;
    }

    private static JFreeChart chart(XYSeriesCollection points) {
        JFreeChart chart = Plots.shares("Sound distance", points);
        XYPlot plot = chart.getXYPlot();
        plot.setDomainAxis(new NumberAxis("Before refining (dB)"));
        plot.setRangeAxis(new NumberAxis("After (dB)"));
        ((XYLineAndShapeRenderer) plot.getRenderer()).setDefaultLinesVisible(false);
        ((XYLineAndShapeRenderer) plot.getRenderer()).setDefaultShapesVisible(true);
        return chart;
    }
}
