package presetatlas.report.findings;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import presetatlas.study.Curve;

/** The sequence that section 6.4 recommends and never tested, against each interface alone. */
final class WorkflowPart implements FindingsPart {
    /** Five macro moves on each of three presets, ten clicks and twenty knobs. */
    private static final int LENGTH = 45;

    /** Both sides of a contest have the same user, or the workflow would be credited with the user's skill. */
    private static final List<Contest> CONTESTS = List.of(
            new Contest("knobs alone, for an expert", "knobs-best", 1),
            new Contest("knobs alone, at half skill", "knobs-best", 0.5),
            new Contest("knobs alone, for a novice", "knobs-best", 0),
            new Contest("macros alone, for a novice", "macros-global", 0),
            new Contest("blending alone, for a novice", "blend-classic", 0));

    @Override
    public String id() {
        return "workflow";
    }

    @Override
    public String question() {
        return "Does its recommended workflow pay?";
    }

    @Override
    public List<Corpus> corpora() {
        return Corpus.SYNTHS;
    }

    @Override
    public void answer(FindingsContext context, FindingsPage page) {
        List<List<Verdict>> verdicts = Verdict.table(CONTESTS.stream()
                .map(contest -> corpora().stream()
                        .map(corpus -> interfaces(context, corpus, contest.skill))
                        .map(interfaces ->
                                Map.entry(interfaces.curve("workflow", 0), interfaces.curve(contest.rival, 0)))
                        .toList())
                .toList());
        FindingsTable table = new FindingsTable(
                "The workflow against", corpora().stream().map(c -> c.title).toList());
        List<String> scores = new ArrayList<>();
        for (int row = 0; row < CONTESTS.size(); row++) {
            List<Verdict> found = verdicts.get(row);
            table.row(
                    CONTESTS.get(row).title,
                    found.stream().map(e -> e.say("wins", "loses")).toList());
            scores.add(FindingsPage.text(
                    "against %s, it wins on %d and loses on %d",
                    CONTESTS.get(row).title,
                    found.stream().filter(Verdict::isNegative).count(),
                    found.stream().filter(Verdict::isPositive).count()));
        }
        page.section("Answer");
        page.finding(FindingsPage.text(
                "After %d iterations, on %d libraries: %s.",
                Math.min(LENGTH, context.sizes.iterations), corpora().size(), String.join("; ", scores)));
        page.finding(table);
        page.finding("The workflow is 15 macro moves, 10 clicks, then knobs. An expert always picks the best knob, a "
                + "novice picks at random, and at half skill either is as likely. All set a control exactly.");
        page.paragraph(Verdict.METHOD);
        for (Corpus corpus : corpora()) {
            InterfaceComparison novice = interfaces(context, corpus, 0);
            novice.show(page, novice.curves(0, "workflow", "knobs-best", "macros-global", "blend-classic"));
            List<Curve> expert = interfaces(context, corpus, 1).curves(0, "workflow", "knobs-best");
            page.figure(
                    "Above is the novice, whose knobs are random. This is the expert.", id -> Plots.curves(id, expert));
        }
    }

    private static InterfaceComparison interfaces(FindingsContext context, Corpus corpus, double skill) {
        return context.interfaces(corpus, context.byParameters().skill(skill)).until(LENGTH);
    }

    private record Contest(String title, String rival, double skill) {}
}
