package presetatlas.ui.study;

import java.awt.CardLayout;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import javax.swing.JButton;
import javax.swing.JCheckBox;
import javax.swing.JComboBox;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JSlider;
import org.jspecify.annotations.Nullable;
import presetatlas.blend.Pad;
import presetatlas.space.Point;
import presetatlas.study.Curve;
import presetatlas.study.Run;
import presetatlas.ui.blend.PadSurface;
import presetatlas.ui.kit.Context;
import presetatlas.ui.kit.Widgets;
import presetatlas.ui.map.RouteMap;
import presetatlas.workbench.RunStep;
import presetatlas.workbench.Workbench;
import presetatlas.workbench.trials.RunReplay;
import presetatlas.workbench.trials.StudySession;

/** Plays back one run on the map or the pad. */
final class ReplayPage {
    private final StudySession studies;
    private final JPanel view =
            Widgets.panel("insets 12 0 0 0, gap 8, fill, wrap", "[0:0, grow, fill]", "[][0:0, grow, fill][][]");
    private final JComboBox<String> curve = StudyWidgets.choice("Curve", List.of());
    private final JComboBox<String> run = StudyWidgets.choice("Run", List.of());
    private final JCheckBox onPad = Widgets.named(new JCheckBox("On the pad", true), "On the pad");
    private final CardLayout cards = new CardLayout();
    private final JPanel stage = new JPanel(cards);
    private final RouteMap map;
    private final ClickedPad pad;
    private final JSlider position = Widgets.named(new JSlider(0, 0, 0), "Iteration");
    private final JLabel caption = Widgets.named(Widgets.muted(" "), "Replay step");
    private final JButton play = Widgets.primaryButton(
            "Play",
            "Play or pause the run",
            () -> with(replay -> {
                if (replay.isPlaying()) {
                    replay.pause();
                } else {
                    replay.play();
                }
            }));
    private final List<JComponent> transport = List.of(
            play,
            Widgets.button("Back", "One iteration back", () -> with(replay -> replay.seek(replay.position() - 1))),
            Widgets.button("Step", "One iteration on", () -> with(replay -> replay.seek(replay.position() + 1))),
            position,
            Widgets.button("Play goal", "Go to the preset that this run was after", () -> with(RunReplay::hearGoal)));
    private List<Curve> curves = List.of();
    private boolean following;

    ReplayPage(Context context, StudySession studies) {
        this.studies = studies;
        Workbench bench = context.bench();
        map = new RouteMap(bench, "Replay map");
        pad = new ClickedPad(context);
        stage.add(new JPanel(), "none");
        stage.add(map, "map");
        stage.add(pad, "pad");
        JPanel top = Widgets.panel("insets 0, gap 8", "[0:0, grow, fill][0:0, grow, fill][]", "");
        top.add(curve, "wmin 0");
        top.add(run, "wmin 0");
        top.add(onPad);
        JPanel bottom = Widgets.panel("insets 0, gap 8", "[80::, fill][][][0:0, grow, fill][]", "");
        transport.forEach(bottom::add);
        view.add(top);
        view.add(stage);
        view.add(caption, "wmin 0");
        view.add(bottom);
        curve.addActionListener(event -> {
            listRuns();
            open();
        });
        run.addActionListener(event -> open());
        onPad.addActionListener(event -> refresh());
        position.addChangeListener(event -> {
            if (!following) {
                with(replay -> replay.seek(position.getValue()));
            }
        });
        bench.watch(studies::replayable, found -> {
            curves = found;
            StudyWidgets.offer(curve, found.stream().map(Curve::label).toList());
            listRuns();
            if (view.isShowing()) {
                shown();
            }
        });
        bench.watch(
                () -> studies.replay().map(replay -> List.of(replay, replay.position(), replay.isPlaying())),
                state -> refresh());
    }

    JComponent view() {
        return view;
    }

    void shown() {
        if (studies.replay().isEmpty()) {
            open();
        }
    }

    private void with(Consumer<RunReplay> action) {
        studies.replay().ifPresent(action);
    }

    private void listRuns() {
        List<Run> runs = curves.isEmpty()
                ? List.of()
                : curves.get(curve.getSelectedIndex()).runs();
        StudyWidgets.offer(
                run,
                runs.stream()
                        .map(one -> "Goal " + one.goal() + ", " + one.goalName() + ", "
                                + one.person().map(who -> who + ", ").orElse("") + "repeat " + one.repeat())
                        .toList());
    }

    private void open() {
        if (run.getSelectedIndex() >= 0) {
            Curve chosen = curves.get(curve.getSelectedIndex());
            studies.replay(chosen, chosen.runs().get(run.getSelectedIndex()));
        }
    }

    private void refresh() {
        RunReplay replay = studies.replay().orElse(null);
        transport.forEach(part -> part.setEnabled(replay != null));
        play.setText(replay != null && replay.isPlaying() ? "Pause" : "Play");
        onPad.setEnabled(replay != null && replay.steps().stream().anyMatch(step -> step.pad() != null));
        if (replay == null) {
            cards.show(stage, "none");
            caption.setText(" ");
            return;
        }
        List<RunStep> steps = replay.steps();
        int at = replay.position();
        following = true;
        position.getModel().setRangeProperties(at, 0, 0, steps.size() - 1, position.getValueIsAdjusting());
        following = false;
        map.display(steps.subList(0, at + 1).stream().map(RunStep::preset).toList(), replay.goal());
        // At the start, the pad is the one about to be clicked.
        Pad clicked = steps.get(Math.max(1, at)).pad();
        if (clicked != null && onPad.isSelected()) {
            pad.display(clicked, steps.get(at).cursor());
        }
        cards.show(stage, clicked != null && onPad.isSelected() ? "pad" : "map");
        double start = steps.get(0).error();
        caption.setText(String.format(
                Locale.ROOT,
                "Iteration %d of %d  ·  %.0f%% of the error left%s",
                at,
                steps.size() - 1,
                start == 0 ? 100 : 100 * steps.get(at).error() / start,
                steps.get(at).control().isEmpty() ? "" : "  ·  " + steps.get(at).control()));
    }

    private static final class ClickedPad extends PadSurface {
        private final Workbench bench;
        private @Nullable Pad pad;

        ClickedPad(Context context) {
            super(context, "Replay pad", false);
            bench = context.bench();
        }

        void display(Pad next, @Nullable Point cursor) {
            if (!next.equals(pad)) {
                pad = next;
                recolour(next, bench.analysis().map().projection());
            }
            showCursor(cursor);
        }

        @Override
        protected Optional<Pad> pad() {
            return Optional.ofNullable(pad);
        }

        @Override
        protected List<String> cornerNames(Pad shown) {
            return List.of("So far", "On offer", "On offer");
        }
    }
}
