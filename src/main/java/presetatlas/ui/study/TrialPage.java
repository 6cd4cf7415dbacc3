package presetatlas.ui.study;

import java.awt.CardLayout;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javax.swing.JButton;
import javax.swing.JComboBox;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JTextArea;
import javax.swing.JTextField;
import presetatlas.blend.Pad;
import presetatlas.space.Point;
import presetatlas.ui.blend.PadSurface;
import presetatlas.ui.kit.Context;
import presetatlas.ui.kit.FileDialogs;
import presetatlas.ui.kit.Widgets;
import presetatlas.workbench.Workbench;
import presetatlas.workbench.trials.LiveTrial;
import presetatlas.workbench.trials.StudyFields;
import presetatlas.workbench.trials.StudySession;
import presetatlas.workbench.trials.TrialSession;

/** A person's turn at the simulated users' task. */
final class TrialPage {
    private final Context context;
    private final TrialSession trials;
    private final CardLayout cards = new CardLayout();
    private final JPanel view = new JPanel(cards);
    private final JPanel stage = Widgets.panel("insets 0, fill", "[0:0, grow, fill]", "[0:0, grow, fill]");
    private final JButton hearGoal = Widgets.primaryButton(
            "Hear the goal", "The preset to reach. This costs no move", () -> with(LiveTrial::hearGoal));

    TrialPage(Context context, StudySession studies) {
        this.context = context;
        trials = studies.trials();
        view.add(welcome(studies.form()), "welcome");
        view.add(task(), "task");
        context.bench().watch(trials::current, current -> {
            stage.removeAll();
            current.ifPresent(trial -> stage.add(
                    trial.pad().isPresent()
                            ? new TrialPad(context, trial)
                            : new TrialControls(
                                            trial, context.bench().workspace().schema())
                                    .view()));
            stage.revalidate();
            cards.show(view, current.isPresent() ? "task" : "welcome");
            if (current.isPresent()) {
                hearGoal.requestFocusInWindow();
            }
        });
    }

    JComponent view() {
        return view;
    }

    private void with(Consumer<LiveTrial> action) {
        trials.current().ifPresent(action);
    }

    private JPanel welcome(StudyFields form) {
        Workbench bench = context.bench();
        JPanel panel = Widgets.panel("insets 12 0 0 0, gap 12 8, wrap 2, hidemode 3", "[80::][0:320:420, fill]", "");
        panel.add(Widgets.heading("Take the simulated user’s place"), "span");
        panel.add(
                StudyWidgets.paragraph(
                        "About trials",
                        "You will be given a preset that has been taken out of the library, and start from the one nearest to it. "
                                + "Get as close as you can. Each move is one iteration, and comparing is free. "
                                + "The goals, the metric and the most moves are those of the Set up page.",
                        "foreground: $Atlas.muted"),
                "span, growx, wmin 0, gapbottom 8");
        JTextField participant = StudyWidgets.field(
                "Participant", "The label of this person’s rows in runs.csv, such as P1", trials::setParticipant);
        participant.setText(trials.participant());
        panel.add(new JLabel("Participant"));
        panel.add(participant);
        panel.add(
                StudyWidgets.refusal(bench, participant, trials::participantProblem),
                "span, growx, wmin 0, gapleft 92");
        List<LiveTrial.Tool> tools = List.of(LiveTrial.Tool.values());
        JComboBox<String> tool = StudyWidgets.choice(
                "Trial interface", tools.stream().map(LiveTrial.Tool::label).toList());
        panel.add(new JLabel("Interface"));
        panel.add(tool);
        JButton start = Widgets.primaryButton(
                "Start trial",
                "Hear a goal that this participant has not yet met",
                () -> trials.start(tools.get(tool.getSelectedIndex())));
        bench.watch(() -> form.study().isPresent() && trials.canStart(), start::setEnabled);
        panel.add(start, "skip, growx 0, gaptop 4");
        JTextArea outcome = StudyWidgets.paragraph("Trial outcome", "", "foreground: $Label.foreground");
        bench.watch(trials::status, outcome::setText);
        panel.add(outcome, "span, growx, wmin 0, gaptop 16");
        JButton retry = Widgets.button(
                "Save trials elsewhere…",
                "Choose a folder that can be written",
                () -> FileDialogs.open(
                        view,
                        "Folder for trials",
                        paths -> paths.stream().findFirst().ifPresent(trials::saveIn)));
        bench.watch(trials::hasUnsaved, retry::setVisible);
        panel.add(retry, "span");
        panel.add(interrupted(), "span, growx, wmin 0, gaptop 8");
        return panel;
    }

    private JPanel interrupted() {
        JPanel panel = Widgets.panel("insets 0, gap 8, wrap", "[0:0, grow]", "");
        JTextArea text = StudyWidgets.paragraph("Unfinished trial", "", "foreground: $Atlas.problem");
        panel.add(text, "growx, wmin 0");
        panel.add(
                Widgets.button("Log it", "Count it as a trial that ended after its last move", trials::logInterrupted),
                "split 2");
        panel.add(Widgets.button("Discard it", "Delete its file", trials::discardInterrupted));
        context.bench().watch(trials::interrupted, left -> {
            text.setText(left.orElse(""));
            panel.setVisible(left.isPresent());
        });
        return panel;
    }

    private JPanel task() {
        JLabel moves = Widgets.named(Widgets.muted(" "), "Moves");
        JButton finish = Widgets.button("Finish", "Log this trial as it stands", trials::finish);
        context.bench()
                .watch(
                        () -> trials.current()
                                .map(trial -> trial.moves() + " of " + trial.mostMoves() + " moves")
                                .orElse(" "),
                        moves::setText);
        context.bench().watch(() -> trials.current().map(LiveTrial::moves).orElse(0) > 0, finish::setEnabled);
        JPanel bar = Widgets.panel("insets 0, gap 8", "[][]12[grow][][]", "");
        bar.add(hearGoal);
        JButton hearOwn = Widgets.button("Hear mine", "Go back to your own preset", () -> with(LiveTrial::hearOwn));
        context.bench().watch(() -> context.bench().capabilities().wording("Hear", "See"), verb -> {
            hearGoal.setText(verb + " the goal");
            hearOwn.setText(verb + " mine");
            Stream.of(hearGoal, hearOwn).forEach(button -> Widgets.named(button, button.getText()));
        });
        bar.add(hearOwn);
        bar.add(moves);
        bar.add(Widgets.quietButton("Discard", "Leave this trial without logging it", trials::discard));
        bar.add(finish);
        JPanel panel = Widgets.panel("insets 12 0 0 0, gap 12, fill, wrap", "[0:0, grow, fill]", "[][0:0, grow, fill]");
        panel.add(bar);
        panel.add(stage);
        return panel;
    }

    /** Its colours come from the library without the goal. */
    private static final class TrialPad extends PadSurface {
        private final LiveTrial trial;

        TrialPad(Context context, LiveTrial trial) {
            super(context, "Trial pad", true);
            this.trial = trial;
            recolour();
        }

        private void recolour() {
            trial.pad().ifPresent(pad -> trial.projection().ifPresent(projection -> recolour(pad, projection)));
        }

        @Override
        protected Optional<Pad> pad() {
            return trial.pad();
        }

        @Override
        protected List<String> cornerNames(Pad pad) {
            return List.of("Yours", "On offer", "On offer");
        }

        @Override
        protected void hovered(Point point) {
            trial.hover(point);
        }

        @Override
        protected void kept(Point point) {
            trial.click(point);
            recolour();
        }

        @Override
        protected void left() {
            trial.rest();
        }

        @Override
        protected void hear() {
            trial.hearOwn();
        }
    }
}
