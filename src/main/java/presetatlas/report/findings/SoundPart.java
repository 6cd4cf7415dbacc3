package presetatlas.report.findings;

import java.util.ArrayList;
import java.util.List;

/** The same interfaces with a user who compares rendered notes, where the paper's compared parameters. */
final class SoundPart implements FindingsPart {
    @Override
    public String id() {
        return "sound";
    }

    @Override
    public String question() {
        return "Do they hold when the user judges by sound?";
    }

    @Override
    public List<Corpus> corpora() {
        return List.of(Corpus.THESIS_FM6, Corpus.DX7);
    }

    @Override
    public void answer(FindingsContext context, FindingsPage page) {
        List<InterfaceComparison> arenas = new ArrayList<>();
        for (Corpus corpus : corpora()) {
            arenas.add(context.interfaces(corpus, context.bySound()));
        }
        page.section("Answer");
        Hypothesis.judge(
                page,
                List.of(
                        Hypothesis.MACROS_START_FASTER,
                        Hypothesis.BLENDING_STARTS_FASTER,
                        Hypothesis.BLENDING_BEATS_MACROS,
                        Hypothesis.MACROS_IN_ORDER),
                arenas);
        page.finding(FindingsPage.text(
                "The user lowers the log-mel distance between rendered notes, for up to %d goals and %d iterations. "
                        + "The other conclusions are not tested by sound: they need long runs, or every knob tried at "
                        + "every move.",
                context.sizes.soundGoals, context.sizes.soundIterations));
        for (InterfaceComparison interfaces : arenas) {
            interfaces.show(page, interfaces.curves(0, "knobs-random", "macros-global", "blend-classic"));
        }
    }
}
