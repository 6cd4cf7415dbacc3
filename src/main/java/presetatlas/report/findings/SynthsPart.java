package presetatlas.report.findings;

import java.util.List;

/** The paper's conclusions about interfaces, tested on other synths by weighted L1. */
final class SynthsPart implements FindingsPart {
    @Override
    public String id() {
        return "synths";
    }

    @Override
    public String question() {
        return "Do its conclusions hold on other synths?";
    }

    @Override
    public List<Corpus> corpora() {
        return Corpus.SYNTHS;
    }

    @Override
    public void answer(FindingsContext context, FindingsPage page) {
        List<InterfaceComparison> arenas = corpora().stream()
                .map(c -> context.interfaces(c, context.byParameters()))
                .toList();
        page.section("Answer");
        Hypothesis.judge(page, Hypothesis.ALL, arenas);
        page.paragraph("An iteration moves one knob, so random knobs need more iterations the more parameters a synth "
                + "has. In a larger library the user starts nearer to the goal, often at a variant of it.");
        for (InterfaceComparison interfaces : arenas) {
            interfaces.show(page, interfaces.curves(0, "knobs-best", "knobs-random", "macros-global", "blend-classic"));
        }
    }
}
