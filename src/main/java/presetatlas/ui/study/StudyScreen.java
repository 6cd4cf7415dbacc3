package presetatlas.ui.study;

import java.awt.event.HierarchyEvent;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import javax.swing.JComponent;
import javax.swing.JTabbedPane;
import javax.swing.SwingUtilities;
import presetatlas.ui.kit.Context;
import presetatlas.ui.kit.Screen;
import presetatlas.ui.kit.Widgets;
import presetatlas.workbench.trials.StudySession;

/** Sets up and runs simulated user studies, replays their runs, and gives people the same task. */
public final class StudyScreen implements Screen {
    private static final int SET_UP = 0;
    private static final int CURVES = 1;
    private static final int REPLAY = 2;

    private final StudySession studies;
    private final JTabbedPane pages = Widgets.named(new JTabbedPane(), "Study pages");

    private StudyScreen(Context context) {
        studies = StudySession.of(context.storage(), context.playback());
        ReplayPage replay = new ReplayPage(context, studies);
        pages.addTab("Set up", new SetupPage(context.storage(), studies, this::showCurves).view());
        pages.addTab("Curves", new CurvesPage(context.bench(), studies).view());
        pages.addTab("Replay", replay.view());
        pages.addTab("Trial", new TrialPage(context, studies).view());
        pages.addChangeListener(event -> {
            studies.hush();
            if (pages.getSelectedIndex() == REPLAY) {
                replay.shown();
            }
        });
        pages.addHierarchyListener(event -> {
            if ((event.getChangeFlags() & HierarchyEvent.SHOWING_CHANGED) != 0) {
                // Later, so that the layout is not changed in the middle of a change of screens.
                context.bench().loop().post(studies::hush);
            }
        });
        context.bench().watch(() -> studies.trials().current().isPresent() && pages.isShowing(), hide -> {
            if (hide) {
                TrialBlinding.lower(context.bench());
            } else {
                TrialBlinding.raise(context.bench());
            }
        });
        // The curves and the replay name goals, so a participant stays on the trial's page.
        context.bench().watch(() -> studies.trials().current().isEmpty(), free -> {
            if (!free) {
                pages.setSelectedIndex(pages.getTabCount() - 1);
                if (!pages.isShowing()) {
                    // The screen was left while the trial was being prepared.
                    context.show("Study");
                }
            }
            IntStream.of(SET_UP, CURVES, REPLAY).forEach(page -> pages.setEnabledAt(page, free));
        });
    }

    /** The button that had the focus is disabled while the study runs, which would send it to the sound column. */
    private void showCurves() {
        pages.setSelectedIndex(CURVES);
        SwingUtilities.invokeLater(pages::requestFocusInWindow);
    }

    /** Brings back any columns that a trial left hidden, and gives the maker of the screen. */
    public static Supplier<Screen> install(Context context) {
        TrialBlinding.raise(context.bench());
        return () -> new StudyScreen(context);
    }

    @Override
    public JComponent view() {
        return pages;
    }

    @Override
    public String hint() {
        boolean sound = studies.form().study().isPresent();
        return switch (pages.getSelectedIndex()) {
            case SET_UP ->
                sound
                        ? "Choose the interfaces and users to compare, then press Run study."
                        : "Mend what is marked, and the study can run.";
            case CURVES ->
                studies.results().isEmpty() && !studies.isRunning()
                        ? "Run a study from the Set up page, or finish a trial, to see its curves."
                        : "Lower is better. Replay any run, or export them all once the study is complete.";
            case REPLAY ->
                studies.replayable().isEmpty()
                        ? "Run a study on this library, or finish a trial, and its runs can be replayed here."
                        : "Choose a run, then press Play or Step to follow each move.";
            default ->
                studies.trials().current().isPresent()
                        ? "Compare with the goal, and bring yours as close as you can. Press Finish when you are done."
                        : sound
                                ? "Give the participant a label, choose an interface and press Start trial."
                                : "Mend what is marked on the Set up page before a trial.";
        };
    }
}
