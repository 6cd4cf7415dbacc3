package presetatlas.ui.perform.gestures;

import javax.swing.JComponent;
import presetatlas.perform.Touch;
import presetatlas.perform.gestures.Square;
import presetatlas.space.Point;
import presetatlas.ui.kit.Widgets;
import presetatlas.workbench.perform.GesturePlayer;

/** Plays the square without a pointer. Space makes the same touches as a short stroke from the top. */
final class SquareKeys {
    private static final long POINTER = Long.MIN_VALUE;
    private static final double STEP = 0.018;

    private final GesturePlayer square;
    private final JComponent pad;
    private final Runnable changed;
    private int slot = Square.KEYS / 2;
    private int graph;
    private boolean held;
    private boolean used;

    SquareKeys(GesturePlayer square, JComponent pad, Runnable changed) {
        this.square = square;
        this.pad = pad;
        this.changed = changed;
        bind(() -> slot = Math.max(0, slot - 1), "LEFT");
        bind(() -> slot = Math.min(Square.KEYS - 1, slot + 1), "RIGHT");
        bind(this::strike, "SPACE");
        bind(this::release, "released SPACE", "shift released SPACE");
        bind(square::endSequence, "ENTER");
        bind(square::clear, "DELETE", "BACK_SPACE");
        for (int i = 0; i < 4; i++) {
            int chosen = i;
            bind(() -> graph = chosen, String.valueOf(i + 1));
        }
        bind(() -> square.nudge(graph, -STEP, 0), "shift LEFT");
        bind(() -> square.nudge(graph, STEP, 0), "shift RIGHT");
        bind(() -> square.nudge(graph, 0, STEP), "shift UP");
        bind(() -> square.nudge(graph, 0, -STEP), "shift DOWN");
        Widgets.onFocusLost(pad, this::release);
    }

    private void bind(Runnable action, String... keys) {
        Widgets.onKey(
                pad,
                () -> {
                    used = true;
                    action.run();
                    changed.run();
                },
                keys);
    }

    boolean marksKey(int index) {
        return used && pad.hasFocus() && index == slot;
    }

    boolean marksGraph(int index) {
        return used && pad.hasFocus() && index == graph;
    }

    private void strike() {
        if (!held) {
            held = true;
            double now = Touch.now();
            send(Touch.Phase.DOWN, 1.05, now - 0.05);
            send(Touch.Phase.MOVE, 0.9, now);
        }
    }

    private void release() {
        if (held) {
            held = false;
            send(Touch.Phase.CANCEL, 0.9, Touch.now());
        }
    }

    private void send(Touch.Phase phase, double y, double seconds) {
        Point at = Square.toPad(new Point((slot + 0.5) / Square.KEYS, y));
        square.touch(Touch.of(POINTER, phase, at.x(), at.y(), seconds));
    }
}
