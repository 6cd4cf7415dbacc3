package presetatlas.report.findings;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import presetatlas.report.CurveChart;
import presetatlas.study.Curve;
import presetatlas.study.Study;

/** One library under one design of study, in which any interface can be tried. */
record InterfaceComparison(FindingsContext context, Corpus corpus, Study.Builder design, int last) {
    Curve curve(String interfaceId, double sigma) {
        return context.curve(corpus, design.iterations(last), interfaceId, sigma);
    }

    List<Curve> curves(double sigma, String... interfaceIds) {
        return Arrays.stream(interfaceIds).map(id -> curve(id, sigma)).toList();
    }

    /** The same study, ended at {@code iteration} if it is longer. */
    InterfaceComparison until(int iteration) {
        return new InterfaceComparison(context, corpus, design, upTo(iteration));
    }

    /** {@code iteration}, or the last if the study is shorter. */
    int upTo(int iteration) {
        return Math.min(iteration, last());
    }

    String title() {
        return corpus.title + (design.build().metric().equals("sound") ? ", by sound" : "");
    }

    /** The knobs of a user who lacks skill are not in the best order, whatever their id says. */
    private String label(Curve curve) {
        double skill = design.build().skill();
        return skill < 1 && curve.interfaceId().equals("knobs-best")
                ? FindingsPage.text("knobs, skill %.1f", skill)
                : curve.interfaceId();
    }

    /** The size of the study behind {@code curve}. */
    String size(Curve curve) {
        Study study = design.build();
        return FindingsPage.text(
                "%d goals, %d iterations, %s of each random run, metric %s, %s scaling, skill %.1f",
                curve.goals(),
                last(),
                study.repeats() == 1 ? "one" : study.repeats() + " repeats",
                study.metric(),
                study.scaling().id(),
                study.skill());
    }

    /** A section with the curves in the manner of Fig. 6.5, and their figures. */
    void show(FindingsPage page, List<Curve> curves) {
        page.section(title());
        page.paragraph(size(curves.get(0)) + ".");
        page.figure(
                "Error left, in the manner of Fig. 6.5. Bands are 95% intervals.",
                id -> CurveChart.of(curves)
                        .withBands(true)
                        .withLabels(this::label)
                        .svg(id, Plots.WIDTH, Plots.HEIGHT));
        List<Integer> stops =
                Stream.of(1, 10, 20, last()).map(this::upTo).distinct().toList();
        FindingsTable table = new FindingsTable(
                "Interface", stops.stream().map(i -> "After " + i).toList());
        for (Curve curve : curves) {
            table.row(
                    label(curve),
                    stops.stream().map(i -> Interval.of(curve, i).toString()).toList());
        }
        page.table(table);
    }
}
