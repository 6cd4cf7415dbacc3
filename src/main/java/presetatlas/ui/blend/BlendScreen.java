package presetatlas.ui.blend;

import javax.swing.JComponent;
import javax.swing.JPanel;
import presetatlas.ui.kit.Context;
import presetatlas.ui.kit.Screen;
import presetatlas.ui.kit.Widgets;
import presetatlas.ui.sound.FreezeControls;
import presetatlas.workbench.Workbench;

/** The blending pad, its history and what is frozen. Coming to it with three picks puts them on the corners. */
public final class BlendScreen implements Screen {
    /** After this many clicks the classic generator's noise has about a fifth of its first spread. */
    private static final int CLOSED_IN = 30;

    private final Workbench bench;
    private final JPanel view = Widgets.panel(
            "insets 0, gap 12 8, fill", "[0:0, grow 67, fill][0:0, grow 33, fill]", "[][0:0, grow, fill][32!, fill][]");

    private BlendScreen(Context context) {
        bench = context.bench();
        WeightsView weights = new WeightsView(bench);
        view.add(new PadView(context, weights), "cell 0 0 1 2, growy");
        view.add(new IdeasPanel(bench).view(), "cell 1 0, wmin 0");
        view.add(new HistoryPanel(context).view(), "cell 1 1, wmin 0");
        view.add(weights, "cell 0 2 2 1, wmin 0");
        view.add(FreezeControls.panel(bench), "cell 0 3 2 1, wmin 0");
    }

    public static Screen of(Context context) {
        return new BlendScreen(context);
    }

    @Override
    public JComponent view() {
        return view;
    }

    @Override
    public void shown() {
        bench.blender().arrive();
    }

    @Override
    public String hint() {
        if (bench.workspace().frozen().indices().count()
                == bench.workspace().schema().size()) {
            return "Everything is frozen, so the whole pad "
                    + bench.capabilities().wording("sounds", "looks") + " like A. Thaw something below.";
        }
        int clicks = bench.workspace()
                .history()
                .map(history -> history.chosen().size())
                .orElse(0);
        if (bench.blender().isAwaitingCorners() && !bench.blender().isFindingCorners()) {
            return "Your choice is now A. Click the pad to look for a new B and C.";
        }
        if (clicks >= CLOSED_IN && bench.blender().generator().id().equals("classic")) {
            return "The ideas have closed in on this " + bench.capabilities().wording("sound", "look")
                    + ". Save it, or press New blend to explore widely again.";
        }
        return clicks > 0
                ? "Your choice is now A, and B and C say what they change. Click again, go back in the history, or save it."
                : "Move over the pad to " + bench.capabilities().wording("hear", "see")
                        + " the mix, inside the triangle or beyond. Click where it "
                        + bench.capabilities().wording("sounds", "looks") + " best.";
    }
}
