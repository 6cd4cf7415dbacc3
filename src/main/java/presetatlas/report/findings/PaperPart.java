package presetatlas.report.findings;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import presetatlas.space.Scaling;
import presetatlas.study.Curve;

/** Chapter 6 again on the paper's own presets, beside the figures read from its Fig. 6.5. */
final class PaperPart implements FindingsPart {
    /** A value read by eye from a printed chart is taken to be this far out at most. */
    private static final double READING = 0.01;

    private static final List<Reading> READINGS = List.of(
            new Reading("knobs-best", 10, 0.32),
            new Reading("knobs-best", 100, 0),
            new Reading("knobs-random", 10, 0.90),
            new Reading("knobs-random", 20, 0.78),
            new Reading("knobs-random", 100, 0.34),
            new Reading("macros-global", 10, 0.73),
            new Reading("macros-global", 20, 0.69),
            new Reading("macros-global", 100, 0.66),
            new Reading("blend-classic", 10, 0.71),
            new Reading("blend-classic", 20, 0.63),
            new Reading("blend-classic", 100, 0.45));

    @Override
    public String id() {
        return "paper";
    }

    @Override
    public String question() {
        return "Do we get the paper’s figures?";
    }

    @Override
    public List<Corpus> corpora() {
        return List.of(Corpus.THESIS);
    }

    @Override
    public void answer(FindingsContext context, FindingsPage page) {
        InterfaceComparison interfaces =
                context.interfaces(Corpus.THESIS, context.byParameters().scaling(Scaling.RAW));
        InterfaceComparison leaky = context.interfaces(
                Corpus.THESIS, context.byParameters().scaling(Scaling.RAW).goalInPca(true));
        List<Reading> readings =
                READINGS.stream().filter(r -> r.iteration <= interfaces.last()).toList();
        page.section("Answer");
        FindingsTable table = new FindingsTable("Error left by", List.of("After", "Paper", "Ours", "Agrees"));
        int agreeing = 0;
        for (Reading reading : readings) {
            Interval ours = Interval.of(interfaces.curve(reading.id, 0), reading.iteration);
            boolean agrees = ours.low() - READING <= reading.value && reading.value <= ours.high() + READING;
            agreeing += agrees ? 1 : 0;
            table.row(
                    reading.id,
                    List.of(
                            Integer.toString(reading.iteration),
                            FindingsPage.text("%.2f", reading.value),
                            ours.toString(),
                            agrees ? "yes" : "no"));
        }
        page.finding(FindingsPage.text(
                "Of %d values read from its Fig. 6.5, %d lie in our interval, allowing %.2f for reading a chart.",
                readings.size(), agreeing, READING));
        page.finding(table);
        explain(
                page,
                readings,
                "Leaving the goal in the PCA, contrary to the paper’s text,",
                interfaces.curve("macros-global", 0),
                leaky.curve("macros-global", 0));
        explain(
                page,
                readings,
                "A user who misses the best point of the pad (σ = " + FindingsContext.IMPERFECT + ")",
                interfaces.curve("blend-classic", 0),
                interfaces.curve("blend-classic", FindingsContext.IMPERFECT));
        page.paragraph("A change that closes a gap is a possible cause, not a proven one. The paper’s perfect user "
                + "searched the pad with MATLAB’s patternsearch, which we do not have.");
        charts(page, interfaces);
    }

    /** Says whether one change to the study brings a curve nearer to the paper's. */
    private static void explain(FindingsPage page, List<Reading> all, String change, Curve ours, Curve changed) {
        List<Reading> readings =
                all.stream().filter(r -> r.id.equals(ours.interfaceId())).toList();
        if (readings.isEmpty()) {
            return;
        }
        double before = gap(readings, ours);
        double after = gap(readings, changed);
        page.finding(FindingsPage.text(
                "%s takes %s to %s. Its mean distance from the paper’s values goes from %.3f to %.3f, so this %s.",
                change,
                ours.interfaceId(),
                readings.stream()
                        .map(r -> Interval.of(changed, r.iteration) + " after " + r.iteration)
                        .collect(Collectors.joining(", ")),
                before,
                after,
                after >= before
                        ? "does not explain the difference"
                        : "could explain " + (after < before / 2 ? "most" : "part") + " of the difference"));
    }

    private static double gap(List<Reading> readings, Curve curve) {
        return readings.stream()
                .mapToDouble(r -> Math.abs(curve.mean(r.iteration) - r.value))
                .average()
                .orElseThrow();
    }

    private static void charts(FindingsPage page, InterfaceComparison interfaces) {
        page.section("Knobs");
        runs(page, "6.1", interfaces.curves(0, "knobs-best", "knobs-random"));
        List<Curve> knobs = Stream.of(0.0, FindingsContext.IMPERFECT, 0.6)
                .flatMap(sigma -> interfaces.curves(sigma, "knobs-best", "knobs-random").stream())
                .toList();
        page.figure("Order against accuracy, as in Fig. 6.2.", id -> Plots.curves(id, knobs));
        page.section("Macros");
        runs(page, "6.3a", interfaces.curves(0, "macros-both", "macros-both-random"));
        List<Curve> macros = interfaces.curves(
                0, "macros-global", "macros-global-random", "macros-split", "macros-both", "macros-both-random");
        page.figure("The sets of macros, as in Fig. 6.3b.", id -> Plots.curves(id, macros));
        page.section("Blending");
        runs(
                page,
                "6.4",
                List.of(
                        interfaces.curve("blend-classic", 0),
                        interfaces.curve("blend-classic", FindingsContext.IMPERFECT)));
        interfaces.show(page, interfaces.curves(0, "knobs-best", "knobs-random", "macros-global", "blend-classic"));
    }

    private static void runs(FindingsPage page, String figure, List<Curve> curves) {
        page.figure(
                "One run towards each of several goals, and the curve of all runs in bold, as in Fig. " + figure + ".",
                id -> Plots.runs(id, curves));
    }

    private record Reading(String id, int iteration, double value) {}
}
