package presetatlas.report.findings;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.function.UnaryOperator;
import presetatlas.preset.Library;
import presetatlas.preset.Preset;
import presetatlas.report.analysis.Trust;
import presetatlas.space.Layout;
import presetatlas.space.LayoutKind;
import presetatlas.space.MapQuality;
import presetatlas.space.Point;
import presetatlas.space.PresetMap;
import presetatlas.space.Projection;
import presetatlas.space.Scaling;

/** Whether the neighbours layout groups like presets, and how still the PCA map keeps as a library grows. */
final class MapsPart implements FindingsPart {
    private static final double TARGET = 0.42;
    private static final int FIRST = 8;
    private static final int LAST = 64;
    private static final int ORDERS = 5;

    @Override
    public String id() {
        return "maps";
    }

    @Override
    public String question() {
        return "Do the maps keep like presets together, and keep still?";
    }

    @Override
    public List<Corpus> corpora() {
        return Corpus.SYNTHS;
    }

    @Override
    public void answer(FindingsContext context, FindingsPage page) {
        page.section("Neighbours");
        FindingsTable table = new FindingsTable(
                "Library, layout", List.of("Neighbours in the same category", "Trustworthiness", "Variation of areas"));
        Map<String, Double> trusts = new LinkedHashMap<>();
        OptionalDouble reached = OptionalDouble.empty();
        for (Corpus corpus : corpora()) {
            Library library = context.library(corpus);
            Projection fit = Projection.fit(library, Scaling.WEIGHTED);
            Layout layout = Layout.ofNeighbours(library, fit.pca(), true, context.seed, context.progress);
            for (LayoutKind kind : List.of(LayoutKind.PCA, LayoutKind.NEIGHBOURS)) {
                MapQuality quality =
                        MapQuality.of(PresetMap.of(library, fit, kind == LayoutKind.PCA ? fit::place : layout::place));
                OptionalDouble trust = quality.trustworthiness(fit.pca(), UnaryOperator.identity(), context.progress);
                String name = corpus.title + ", " + kind.label();
                trust.ifPresent(score -> trusts.put(name, score));
                table.row(
                        name,
                        List.of(
                                corpus == Corpus.OBXF ? percent(quality.categoryAgreement()) : "–",
                                trust.isPresent() ? FindingsPage.text("%.3f", trust.getAsDouble()) : "–",
                                FindingsPage.text("%.2f", quality.areaVariation())));
                reached = corpus == Corpus.OBXF ? quality.categoryAgreement() : reached;
            }
        }
        page.finding(FindingsPage.text(
                "On OB-Xf, %s of a cell's five nearest neighbours share its category under the neighbours layout. The "
                        + "target of %.0f%% is %s. The variation of areas is their standard deviation over their mean.",
                percent(reached), 100 * TARGET, reached.orElse(0) >= TARGET ? "met" : "not met"));
        page.finding(table);
        page.finding(
                "The strength with which the layout evens out its cells was chosen on OB-Xf, and not changed for the others.");
        page.figure(
                "Trustworthiness for five neighbours, against the weighted parameters.",
                id -> Trust.figure(trusts, "parameters", 0).svg());
        steadiness(context, page);
    }

    private static String percent(OptionalDouble share) {
        return share.isPresent() ? FindingsPage.text("%.1f%%", 100 * share.getAsDouble()) : "–";
    }

    private void steadiness(FindingsContext context, FindingsPage page) {
        page.section("Steadiness");
        FindingsTable table = new FindingsTable(
                "Mean cell movement per added preset",
                List.of("No correction", "The paper's signs", "Signs and Procrustes", "Variance kept"));
        for (Corpus corpus : corpora()) {
            Random random = new Random(context.seed);
            List<double[]> steps = new ArrayList<>();
            for (int order = 0; order < ORDERS; order++) {
                grow(FindingsContext.sample(context.library(corpus), LAST, random), context, steps);
            }
            table.row(
                    corpus.title,
                    List.of(
                            FindingsPage.text("%.3f", mean(steps, 0)),
                            FindingsPage.text("%.3f", mean(steps, 1)),
                            FindingsPage.text("%.3f", mean(steps, 2)),
                            FindingsPage.text("%.1f%%", 100 * mean(steps, 3))));
        }
        page.finding(FindingsPage.text(
                "Each library grows from %d presets to at most %d, one at a time, in %d random orders. The PCA map is "
                        + "2 wide. No correction makes each component's largest loading positive. The variance kept "
                        + "is that along the steadied axes, as a share of that along PC1 and PC2.",
                FIRST, LAST, ORDERS));
        page.finding(table);
    }

    private static double mean(List<double[]> steps, int column) {
        return steps.stream().mapToDouble(step -> step[column]).average().orElse(0);
    }

    /** Adds, for each preset added, the movement under each of the three rules and the variance kept. */
    private static void grow(Library library, FindingsContext context, List<double[]> steps) {
        List<Projection> before = List.of();
        for (int size = Math.min(FIRST, library.size() - 1); size <= library.size(); size++) {
            context.progress.report(size, library.size());
            List<Preset> presets = library.presets().subList(0, size);
            Projection fresh = Projection.fit(Library.of(library.schema(), presets), Scaling.WEIGHTED);
            if (before.isEmpty()) {
                before = List.of(fresh, fresh, fresh);
                continue;
            }
            List<Projection> after = List.of(
                    fresh,
                    fresh.following(before.get(1).orientation()),
                    fresh.steadied(before.get(2).orientation()));
            double[] step = {0, 0, 0, after.get(2).varianceShown() / fresh.varianceShown()};
            for (int rule = 0; rule < after.size(); rule++) {
                for (Preset preset : presets.subList(0, size - 1)) {
                    Point was = before.get(rule).place(preset);
                    step[rule] += was.distance(after.get(rule).place(preset)) / (size - 1);
                }
            }
            steps.add(step);
            before = after;
        }
    }
}
