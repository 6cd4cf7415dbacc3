package presetatlas.report.findings;

import java.util.List;
import java.util.Map;
import presetatlas.blend.ContrastGenerator;
import presetatlas.blend.CornerSurvey;
import presetatlas.blend.CornerSurvey.HeardPad;
import presetatlas.blend.Generator;
import presetatlas.blend.GuidedGenerator;
import presetatlas.study.Curve;

/** The macros and the pad that keep key and level, beside the plain ones, and how the pad's corners sound. */
final class MusicalPart implements FindingsPart {
    /** The four qualities come first among the musical macros. */
    private static final int QUALITY_MOVES = 4;

    /** Enough to move each of the musical macros once. */
    private static final int MACRO_MOVES = 12;

    private static final int CLICKS = 8;
    private static final int SURVEY_CLICKS = 10;

    private static final List<Contest> CONTESTS = List.of(
            new Contest("macros-musical", "macros-global", QUALITY_MOVES),
            new Contest("macros-musical", "macros-global", MACRO_MOVES),
            new Contest("blend-even", "blend-classic", CLICKS),
            new Contest("blend-even", "blend-guided", CLICKS));

    private record Contest(String musical, String plain, int iteration) {
        Map.Entry<Curve, Curve> curves(InterfaceComparison arena) {
            InterfaceComparison ended = arena.until(iteration);
            return Map.entry(ended.curve(musical, 0), ended.curve(plain, 0));
        }
    }

    @Override
    public String id() {
        return "musical";
    }

    @Override
    public String question() {
        return "Do the macros and the pad that keep key and level get as near as the plain ones?";
    }

    @Override
    public List<Corpus> corpora() {
        return List.of(Corpus.BUNDLED_FM6, Corpus.DX7);
    }

    @Override
    public void answer(FindingsContext context, FindingsPage page) {
        // Every place that the user tries is first brought to level, which costs many renders more.
        int goals = Math.max(2, context.sizes.soundGoals / 3);
        List<InterfaceComparison> arenas = corpora().stream()
                .map(corpus -> context.interfaces(corpus, context.bySound().goals(goals)))
                .toList();
        page.section("Answer");
        contests(page, arenas);
        page.finding(FindingsPage.text(
                "A perfect user lowers the log-mel distance between rendered notes, towards up to %d goals. The first "
                        + "%d musical macros are Brightness, Attack, Length and Motion. That distance counts level and "
                        + "pitch, which the plain interfaces may change towards the goal’s and the musical ones hold.",
                goals, QUALITY_MOVES));
        page.paragraph(Verdict.METHOD);
        page.section("Corners");
        corners(context, page, goals);
        for (InterfaceComparison arena : arenas) {
            InterfaceComparison macros = arena.until(MACRO_MOVES);
            macros.show(page, macros.curves(0, "macros-global", "macros-musical"));
            InterfaceComparison pads = arena.until(CLICKS);
            pads.show(page, pads.curves(0, "blend-classic", "blend-guided", "blend-even"));
        }
    }

    private static void contests(FindingsPage page, List<InterfaceComparison> arenas) {
        List<List<Map.Entry<Curve, Curve>>> pairs = arenas.stream()
                .map(arena ->
                        CONTESTS.stream().map(contest -> contest.curves(arena)).toList())
                .toList();
        List<List<Verdict>> verdicts = Verdict.table(pairs);
        FindingsTable table =
                new FindingsTable("Error left", List.of("Library", "After", "Musical", "Plain", "Musical minus plain"));
        for (int i = 0; i < arenas.size(); i++) {
            for (int k = 0; k < CONTESTS.size(); k++) {
                Contest contest = CONTESTS.get(k);
                int last = arenas.get(i).upTo(contest.iteration);
                table.row(
                        contest.musical + " against " + contest.plain,
                        List.of(
                                arenas.get(i).corpus().title,
                                Integer.toString(last),
                                FindingsPage.text(
                                        "%.2f", pairs.get(i).get(k).getKey().mean(last)),
                                FindingsPage.text(
                                        "%.2f", pairs.get(i).get(k).getValue().mean(last)),
                                verdicts.get(i).get(k).say("wins", "loses")));
            }
        }
        List<Verdict> all = verdicts.stream().flatMap(List::stream).toList();
        page.finding(FindingsPage.text(
                "In %d comparisons by sound, the musical interface is shown to win %d and to lose %d. On average it "
                        + "leaves more of the error in %d.",
                all.size(),
                all.stream().filter(Verdict::isNegative).count(),
                all.stream().filter(Verdict::isPositive).count(),
                all.stream().filter(each -> each.difference().value() > 0).count()));
        page.finding(table);
    }

    private void corners(FindingsContext context, FindingsPage page, int runs) {
        ContrastGenerator middle = ContrastGenerator.standard();
        ContrastGenerator explore = middle.withFocus(0);
        FindingsTable table = new FindingsTable(
                "Corners of",
                List.of(
                        "Library",
                        "Median contrast",
                        "Contrast reached",
                        "In key",
                        "At level",
                        "Playable",
                        "Named apart"));
        for (Corpus corpus : corpora()) {
            table.row("blend-guided", survey(context, corpus, GuidedGenerator.standard(), middle.contrast(), runs));
            table.row("blend-even", survey(context, corpus, middle, middle.contrast(), runs));
            table.row("blend-even, Explore", survey(context, corpus, explore, explore.contrast(), runs));
        }
        page.finding(FindingsPage.text(
                "The corners after each of %d clicks at random places in the triangle, from up to %d presets. Contrast "
                        + "is the least band distance between two of A, B and C. In key means A’s pitch in A’s octave; "
                        + "playable, neither silent nor newly hanging; named apart, that B and C get different words.",
                surveyClicks(context), runs));
        page.finding(table);
    }

    private static int surveyClicks(FindingsContext context) {
        return Math.min(SURVEY_CLICKS, context.sizes.soundIterations);
    }

    private static List<String> survey(
            FindingsContext context, Corpus corpus, Generator generator, double contrast, int runs) {
        CornerSurvey survey = CornerSurvey.of(
                context.library(corpus),
                generator,
                context.renderers,
                runs,
                surveyClicks(context),
                context.seed,
                context.progress);
        return List.of(
                corpus.title,
                FindingsPage.text("%.1f dB", survey.medianContrast()),
                FindingsPage.text("%.0f dB: ", contrast) + percent(survey.share(pad -> pad.contrast() >= contrast)),
                percent(survey.share(HeardPad::isInKey)),
                percent(survey.share(HeardPad::isAtLevel)),
                percent(survey.share(HeardPad::isPlayable)),
                percent(survey.share(HeardPad::isNamedApart)));
    }

    private static String percent(double share) {
        return FindingsPage.text("%.0f%%", 100 * share);
    }
}
