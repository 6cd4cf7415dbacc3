package presetatlas.synth.polygon;

import static presetatlas.math.Bounds.clamp;

import java.util.ArrayList;
import java.util.List;

/**
 * The polygon that the engine plays, for drawing. Arguments are in the schema's units: teeth from 0 to 1 and phase in
 * degrees. The farthest corner lies on the unit circle, and y is up.
 */
public final class PolygonShapes {
    /** At 2 the polygon collapses into a line. */
    private static final double MIN_ORDER = 2.1;

    private static final double MAX_ORDER = 24;

    /** How much of the way to the radius's pole full teeth go. */
    private static final double TEETH_REACH = 0.85;

    private static final int MAX_TURNS = 5;

    /** A gap of less than this share of a side counts as closed. */
    private static final double CLOSED = 0.01;

    private PolygonShapes() {}

    /** A corner of an outline, or another point on it. */
    public record Corner(double x, double y) {}

    /**
     * The corners to join with straight lines, two for each side, over {@link #turns} turns. The last is the first
     * again if the polygon closes.
     */
    public static List<Corner> outline(double order, double teeth, double phase) {
        double sides = bounded(order);
        long count = (long) Math.ceil(turns(order) * sides - CLOSED);
        double start = radius(order, teeth, 0);
        List<Corner> corners = new ArrayList<>();
        for (int side = 0; side <= count; side++) {
            double angle = 2 * Math.PI * side / sides - Math.toRadians(phase);
            if (side > 0) {
                corners.add(new Corner(Math.cos(angle), Math.sin(angle)));
            }
            corners.add(new Corner(start * Math.cos(angle), start * Math.sin(angle)));
        }
        return List.copyOf(corners);
    }

    /** The turns after which the outline closes, such as 2 for the pentagram of order 2.5, and at most 5. */
    public static int turns(double order) {
        int turns = 1;
        while (turns < MAX_TURNS && Math.abs(Math.IEEEremainder(turns * bounded(order), 1)) > CLOSED) {
            turns++;
        }
        return turns;
    }

    /** The waveform, with no band limit, {@code cycles} periods of the note after its start. */
    public static double wave(double order, double teeth, double phase, double cycles) {
        return point(order, teeth, phase, cycles).y();
    }

    /** Where on the outline the point is, {@code cycles} periods of the note after its start. */
    public static Corner point(double order, double teeth, double phase, double cycles) {
        double sides = (cycles + phase / 360) * bounded(order);
        double radius = radius(order, teeth, sides - Math.floor(sides));
        return new Corner(radius * Math.cos(2 * Math.PI * cycles), radius * Math.sin(2 * Math.PI * cycles));
    }

    private static double radius(double order, double teeth, double along) {
        double half = Math.PI / bounded(order);
        double tilt = tilt(half, teeth);
        return Math.cos(half + tilt) / Math.cos(half * (2 * along - 1) + tilt);
    }

    static double bounded(double order) {
        return clamp(order, MIN_ORDER, MAX_ORDER);
    }

    /** The angle by which teeth turn each side, given half the angle that a side spans. Both are in radians. */
    static double tilt(double half, double teeth) {
        return clamp(teeth, 0, 1) * TEETH_REACH * (Math.PI / 2 - half);
    }
}
