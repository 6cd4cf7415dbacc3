package presetatlas.perform;

import static presetatlas.math.Bounds.clamp;

import java.util.Locale;
import presetatlas.space.Point;

/** One event of one pointer: a finger, a player's laser or the mouse. */
public final class Touch {
    /** A pointer goes down, moves, and then either goes up or is cancelled. */
    public enum Phase {
        DOWN,
        MOVE,
        UP,
        /** It ended without the player lifting it: end its sound, and complete no gesture. */
        CANCEL
    }

    private final long id;
    private final Phase phase;
    private final Point at;
    private final double seconds;
    private final Keys keys;

    private Touch(long id, Phase phase, Point at, double seconds, Keys keys) {
        this.id = id;
        this.phase = phase;
        this.at = at;
        this.seconds = seconds;
        this.keys = keys;
    }

    /** A touch with no modifier key. A place outside the unit square is moved to its edge. */
    public static Touch of(long id, Phase phase, double x, double y, double seconds) {
        if (Double.isNaN(x) || Double.isNaN(y) || !Double.isFinite(seconds)) {
            throw new IllegalArgumentException("a touch needs a place and a time");
        }
        Point at = new Point(clamp(x, 0, 1), clamp(y, 0, 1));
        return new Touch(id, phase, at, seconds, new Keys(false, false, false));
    }

    /** The clock of live touches, in seconds. Only its differences have a meaning. */
    public static double now() {
        return System.nanoTime() / 1e9;
    }

    public Touch withKeys(boolean shift, boolean alt, boolean menu) {
        return new Touch(id, phase, at, seconds, new Keys(shift, alt, menu));
    }

    /** The same pointer at the same place, in another phase. */
    public Touch then(Phase next, double when) {
        return new Touch(id, next, at, when, keys);
    }

    /** Tells apart the pointers that are down together. It may be used again after its touch has ended. */
    public long id() {
        return id;
    }

    public Phase phase() {
        return phase;
    }

    /** Whether this is the pointer's last event. */
    public boolean ends() {
        return phase == Phase.UP || phase == Phase.CANCEL;
    }

    /** From 0 to 1 each way, with y up. */
    public Point at() {
        return at;
    }

    public double seconds() {
        return seconds;
    }

    public boolean shift() {
        return keys.shift();
    }

    public boolean alt() {
        return keys.alt();
    }

    /** Ctrl, or Command on macOS. */
    public boolean menu() {
        return keys.menu();
    }

    @Override
    public String toString() {
        return String.format(Locale.ROOT, "%d %s %.3f %.3f", id, phase, at.x(), at.y());
    }

    private record Keys(boolean shift, boolean alt, boolean menu) {}
}
