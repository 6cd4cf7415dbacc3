package presetatlas.ui.perform.ribbon;

import static presetatlas.math.Bounds.clamp;

import java.util.function.Consumer;
import javax.swing.JComponent;
import presetatlas.perform.Touch;
import presetatlas.perform.Touch.Phase;
import presetatlas.perform.ribbon.Span;
import presetatlas.space.Point;
import presetatlas.ui.kit.Widgets;
import presetatlas.workbench.perform.RibbonPlayer;

/** The finger that the computer's keyboard moves. Space holds it down, and Enter leaves it down. */
final class KeyFinger {
    private static final long ID = Long.MIN_VALUE;
    private static final int KEY = 100;
    private static final int NUDGE = 10;
    private static final int HEIGHTS = 8;

    private final RibbonPlayer ribbon;
    private final Consumer<Touch> touches;

    /** From the middle of the lowest key. */
    private int cents = KEY * Span.OCTAVE;

    private int height = HEIGHTS - 2;
    private boolean used;

    KeyFinger(RibbonPlayer ribbon, Consumer<Touch> touches) {
        this.ribbon = ribbon;
        this.touches = touches;
    }

    void install(JComponent pad) {
        Widgets.onKey(pad, () -> move(-KEY, 0), "LEFT");
        Widgets.onKey(pad, () -> move(KEY, 0), "RIGHT");
        Widgets.onKey(pad, () -> move(-NUDGE, 0), "shift LEFT");
        Widgets.onKey(pad, () -> move(NUDGE, 0), "shift RIGHT");
        Widgets.onKey(pad, () -> move(0, 1), "UP");
        Widgets.onKey(pad, () -> move(0, -1), "DOWN");
        Widgets.onKey(pad, () -> ribbon.startAt(ribbon.start() + 1), "PAGE_UP");
        Widgets.onKey(pad, () -> ribbon.startAt(ribbon.start() - 1), "PAGE_DOWN");
        // A held key repeats its press.
        Widgets.onKey(pad, () -> press(ribbon.holds(ID) ? Phase.MOVE : Phase.DOWN), "SPACE", "shift SPACE");
        Widgets.onKey(pad, () -> send(Phase.UP), "released SPACE", "shift released SPACE", "ESCAPE");
        Widgets.onKey(pad, () -> press(ribbon.holds(ID) ? Phase.UP : Phase.DOWN), "released ENTER");
        Widgets.onFocusLost(pad, () -> send(Phase.CANCEL));
    }

    /** Whether its place is worth showing: the keyboard has moved or pressed it. */
    boolean isUsed() {
        return used;
    }

    Point at() {
        Span span = ribbon.span();
        return new Point(span.across(span.lowest() + within(cents) / (double) KEY), height / (double) HEIGHTS);
    }

    private int within(int wanted) {
        return clamp(wanted, 0, KEY * (ribbon.span().keys() - 1));
    }

    private void move(int across, int up) {
        cents = within(within(cents) + across);
        height = clamp(height + up, 0, HEIGHTS);
        press(Phase.MOVE);
    }

    private void press(Phase phase) {
        used = true;
        send(phase);
    }

    private void send(Phase phase) {
        touches.accept(Touch.of(ID, phase, at().x(), at().y(), Touch.now()));
    }
}
