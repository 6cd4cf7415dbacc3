package presetatlas.perform.gestures;

import static presetatlas.math.Bounds.clamp;

import java.util.Optional;
import presetatlas.space.Point;

/** The square in the middle of the pad. In its own coordinates it runs from 0 to 1, and the margin lies outside that. */
public final class Square {
    /** The share of the pad that lies beside the square on each side. */
    public static final double MARGIN = 0.14;

    /** The MIDI key at the left of the top edge, C3. */
    public static final int LOWEST_KEY = 48;

    /** How many keys lie along the top edge. */
    public static final int KEYS = 25;

    private static final double SIDE = 1 - 2 * MARGIN;
    private static final double CORNER = 0.12;

    private Square() {}

    /** A point of the pad in the square's coordinates. */
    public static Point fromPad(Point pad) {
        return new Point((pad.x() - MARGIN) / SIDE, (pad.y() - MARGIN) / SIDE);
    }

    /** A point of the square in the pad's coordinates. */
    public static Point toPad(Point square) {
        return new Point(MARGIN + square.x() * SIDE, MARGIN + square.y() * SIDE);
    }

    /** The MIDI key above {@code x}. */
    public static int keyAt(double x) {
        return LOWEST_KEY + Math.min(KEYS - 1, (int) (unit(x) * KEYS));
    }

    static double unit(double value) {
        return clamp(value, 0, 1);
    }

    /** Whether a point is in the square or no further than {@code slack} outside it. */
    static boolean holds(Point point, double slack) {
        return Math.max(Math.abs(point.x() - 0.5), Math.abs(point.y() - 0.5)) <= 0.5 + slack;
    }

    /**
     * Where a straight move from outside first meets the square, even if it ends beyond it. Near a corner, where
     * envelopes often begin, the side is that of {@code waited}, the pointer's last place well out in the margin.
     */
    static Optional<Entry> entry(Point from, Point to, Point waited) {
        double[] across = span(from.x(), to.x());
        double[] down = span(from.y(), to.y());
        double enters = Math.max(across[0], down[0]);
        if (enters < 0 || enters > 1 || enters > Math.min(across[1], down[1])) {
            return Optional.empty();
        }
        Point at = new Point(from.x() + enters * (to.x() - from.x()), from.y() + enters * (to.y() - from.y()));
        boolean corner = Math.min(Math.abs(at.x() - 0.5), Math.abs(at.y() - 0.5)) > 0.5 - CORNER;
        return Optional.of(new Entry(sideOf(corner ? waited : at), at));
    }

    private static Gesture sideOf(Point point) {
        if (Math.abs(point.x() - 0.5) > Math.abs(point.y() - 0.5)) {
            return point.x() < 0.5 ? Gesture.SPECTRAL_ENVELOPE : Gesture.TEMPORAL_ENVELOPE;
        }
        return point.y() > 0.5 ? Gesture.NOTE : Gesture.END_OF_SEQUENCE;
    }

    /** The shares of a move at which one coordinate comes into 0 to 1, and leaves it. */
    private static double[] span(double from, double to) {
        if (from == to) {
            double ever = Double.POSITIVE_INFINITY;
            return from < 0 || from > 1 ? new double[] {ever, -ever} : new double[] {-ever, ever};
        }
        double atZero = -from / (to - from);
        double atOne = (1 - from) / (to - from);
        return new double[] {Math.min(atZero, atOne), Math.max(atZero, atOne)};
    }

    record Entry(Gesture gesture, Point at) {}
}
