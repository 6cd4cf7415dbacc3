package presetatlas.ui.perform.gestures;

import java.util.Arrays;
import java.util.List;
import javax.swing.JButton;
import javax.swing.JComponent;
import javax.swing.JPanel;
import javax.swing.Timer;
import presetatlas.perform.Touch;
import presetatlas.perform.gestures.SoundModel;
import presetatlas.ui.kit.Choice;
import presetatlas.ui.kit.Context;
import presetatlas.ui.kit.Theme;
import presetatlas.ui.kit.Widgets;
import presetatlas.ui.perform.Surface;
import presetatlas.workbench.perform.GestureEditing;
import presetatlas.workbench.perform.GesturePlayer;

/** The gesture square, with its tools above it and what the gestures have made beside it. */
public final class GestureSurface implements Surface {
    private static final int FRAME_MILLIS = 33;

    private final GesturePlayer square;
    private final GestureEditing sounds;
    private final SquareView pad;
    private final ResultView results;
    private final JPanel view =
            Widgets.panel("insets 0, gap 8, fill, wrap", "[fill, 0:0, grow]", "[][fill, 0:0, grow]");
    private final Timer frames = new Timer(FRAME_MILLIS, event -> redraw());

    private GestureSurface(Context context) {
        square = GesturePlayer.of(context.bench(), context.playback());
        sounds = square.sounds();
        pad = new SquareView(square, this::redraw);
        results = new ResultView(square);
        view.add(tools(context));
        view.add(new Stage());
        context.bench().watch(context.bench()::workspace, workspace -> redraw());
    }

    public static Surface of(Context context) {
        return new GestureSurface(context);
    }

    private JPanel tools(Context context) {
        List<SoundModel> models = Arrays.asList(SoundModel.values());
        Choice model = new Choice(
                "Sound model",
                "What the gestures play. Each model has its own sound and its own loop.",
                index -> square.choose(models.get(index)));
        JButton loop = Widgets.button("Loop", "Loop the notes just played, or else the sequence", square::loopTake);
        JButton stop =
                Widgets.button("Stop", "Stop this model's loop, and keep its sequence", () -> square.loop(false));
        JButton clear =
                Widgets.button("Clear", "Forget the notes just played, or else the sequence (Delete)", square::clear);
        JButton reset = Widgets.button("Reset sound", "Go back to the sound before any gesture", sounds::reset);
        JButton keep = Widgets.button("Keep as marker", "", sounds::keep);
        context.bench().watch(this::state, state -> {
            model.show(models.stream().map(SoundModel::label).toList(), models.indexOf(state.model));
            loop.setEnabled(state.taken || state.stored);
            stop.setEnabled(state.looping);
            clear.setEnabled(state.taken || state.stored);
            reset.setEnabled(state.shaped);
            keep.setEnabled(sounds.canKeep());
            keep.setToolTipText(
                    state.open
                            ? "Put the shaped sound on the map"
                            : "Open builtin:" + state.model.id() + " to keep this model's sounds on its map");
            redraw();
        });
        JPanel row = Widgets.panel("insets 0, gap 8", "[][]16[][][]push[][]", "");
        List.of(Widgets.muted("Model"), model.box(), loop, stop, clear, reset, keep)
                .forEach(row::add);
        return row;
    }

    private State state() {
        SoundModel model = sounds.model();
        return new State(
                model,
                square.take().isPresent(),
                sounds.sequence(model).isPresent(),
                square.playhead(model).isPresent(),
                sounds.isShaped(),
                sounds.isOpen(model));
    }

    private void redraw() {
        pad.repaint();
        results.repaint();
        if (square.isMoving()) {
            frames.start();
        } else {
            frames.stop();
        }
    }

    @Override
    public JComponent view() {
        return view;
    }

    @Override
    public JComponent pad() {
        return pad;
    }

    @Override
    public String hint() {
        return square.strokes().stream()
                .reduce((older, newer) -> newer)
                .map(stroke -> StrokeCaptions.advice(stroke.gesture()))
                .orElseGet(this::nextStep);
    }

    private String nextStep() {
        State state = state();
        if (state.taken) {
            return "Play more notes from the top, then drag up from below the square to loop them.";
        }
        return state.looping
                ? "Shape the loop from the sides or inside. Drag up from below to stop it."
                : "Press above the square and drag down into it to play a note.";
    }

    @Override
    public void touch(Touch touch) {
        square.touch(touch);
        if (!frames.isRunning()) {
            redraw();
        }
    }

    @Override
    public void silence() {
        square.silence();
        redraw();
    }

    private record State(
            SoundModel model, boolean taken, boolean stored, boolean looping, boolean shaped, boolean open) {}

    /** Keeps the pad square, and as large as leaves the results their room. */
    private final class Stage extends JPanel {
        Stage() {
            super(null);
            add(pad);
            add(results);
        }

        @Override
        public void doLayout() {
            int gap = Theme.scale(8);
            int side = Math.max(0, Math.min(getHeight(), getWidth() - gap - Theme.scale(190)));
            pad.setBounds(0, 0, side, side);
            results.setBounds(side + gap, 0, getWidth() - side - gap, side);
        }
    }
}
