package presetatlas.report.findings;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import presetatlas.study.Curve;

/** A conclusion of the paper, as a prediction that one curve lies below another at an iteration. */
record Hypothesis(String text, String lower, double sigma, String higher, int iteration) {
    private static final int EARLY = 10;
    private static final int END = Integer.MAX_VALUE;

    static final Hypothesis MACROS_START_FASTER =
            new Hypothesis("Macros start faster than random knobs", "macros-global", 0, "knobs-random", EARLY);
    static final Hypothesis BLENDING_STARTS_FASTER =
            new Hypothesis("Blending starts faster than random knobs", "blend-classic", 0, "knobs-random", EARLY);
    static final Hypothesis BLENDING_BEATS_MACROS =
            new Hypothesis("Blending ends below macros", "blend-classic", 0, "macros-global", END);

    static final Hypothesis MACROS_IN_ORDER =
            new Hypothesis("Macros are best taken in order", "macros-global", 0, "macros-global-random", EARLY);

    static final List<Hypothesis> ALL = List.of(
            new Hypothesis(
                    "The choice of knob matters more than accuracy",
                    "knobs-best",
                    FindingsContext.IMPERFECT,
                    "knobs-random",
                    20),
            new Hypothesis("Knobs in the best order beat blending", "knobs-best", 0, "blend-classic", EARLY),
            MACROS_START_FASTER,
            BLENDING_STARTS_FASTER,
            new Hypothesis("Random knobs overtake blending", "knobs-random", 0, "blend-classic", END),
            BLENDING_BEATS_MACROS,
            MACROS_IN_ORDER,
            new Hypothesis("Global macros end below split ones", "macros-global", 0, "macros-split", END),
            new Hypothesis("Both sets of macros end below global ones", "macros-both", 0, "macros-global", END));

    private Map.Entry<Curve, Curve> pair(InterfaceComparison interfaces) {
        InterfaceComparison ended = interfaces.until(iteration);
        return Map.entry(ended.curve(lower, sigma), ended.curve(higher, 0));
    }

    /** Gives the verdict on each claim in each arena. The arenas have the same number of iterations. */
    static void judge(FindingsPage page, List<Hypothesis> claims, List<InterfaceComparison> arenas) {
        FindingsTable table = new FindingsTable(
                "Conclusion", arenas.stream().map(InterfaceComparison::title).toList());
        FindingsTable method =
                new FindingsTable("Conclusion", List.of("Error left by", "Minus that by", "At iteration"));
        List<String> exceptions = new ArrayList<>();
        int everywhere = 0;
        List<List<Verdict>> verdicts = Verdict.table(claims.stream()
                .map(hypothesis -> arenas.stream().map(hypothesis::pair).toList())
                .toList());
        for (int row = 0; row < claims.size(); row++) {
            Hypothesis hypothesis = claims.get(row);
            List<Verdict> found = verdicts.get(row);
            Map.Entry<Curve, Curve> pair = hypothesis.pair(arenas.get(0));
            table.row(
                    hypothesis.text,
                    found.stream().map(e -> e.say("holds", "reversed")).toList());
            method.row(
                    hypothesis.text,
                    List.of(
                            pair.getKey().label(),
                            pair.getValue().label(),
                            Integer.toString(arenas.get(0).upTo(hypothesis.iteration))));
            everywhere += found.stream().allMatch(Verdict::isNegative) ? 1 : 0;
            List<String> reversed = IntStream.range(0, found.size())
                    .filter(i -> found.get(i).isPositive())
                    .mapToObj(i -> arenas.get(i).title())
                    .toList();
            if (!reversed.isEmpty()) {
                exceptions.add(" “" + hypothesis.text + "” is reversed on: " + String.join("; ", reversed) + ".");
            }
        }
        page.finding(FindingsPage.text("Conclusions that hold in every column: %d of %d.", everywhere, claims.size())
                + (exceptions.isEmpty() ? " None is reversed." : String.join("", exceptions)));
        page.finding(table);
        page.section("How each conclusion is tested");
        page.paragraph(Verdict.METHOD);
        page.table(method);
    }
}
