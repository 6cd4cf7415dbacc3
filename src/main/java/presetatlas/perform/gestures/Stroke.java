package presetatlas.perform.gestures;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import presetatlas.space.Point;

/** One pointer's stay in the square, in the square's coordinates. It grows until the pointer leaves. */
public final class Stroke {
    /** At this speed, in sides of the square a second, a note is at its softest. */
    private static final double SLOW = 0.25;

    private static final double FAST = 6;
    private static final double RANGE_DECIBELS = 24;
    private static final int MAX_POINTS = 2048;

    private final Gesture gesture;
    private final double speed;
    private final List<Point> points = new ArrayList<>();
    private final VibratoDetector vibratoDetector;

    Stroke(Gesture gesture, Point start, double seconds, double speed) {
        this.gesture = gesture;
        this.speed = speed;
        vibratoDetector = new VibratoDetector(start.x(), seconds);
        add(start, seconds);
    }

    void add(Point point, double seconds) {
        if (points.size() == MAX_POINTS) {
            // A pointer may stay for hours, so its path is thinned.
            for (int i = 0; i < MAX_POINTS / 2; i++) {
                points.set(i, points.get(2 * i));
            }
            points.subList(MAX_POINTS / 2, MAX_POINTS).clear();
        }
        points.add(new Point(Square.unit(point.x()), Square.unit(point.y())));
        vibratoDetector.add(point.x(), seconds);
    }

    public Gesture gesture() {
        return gesture;
    }

    /** The path so far, which is never empty. */
    public List<Point> points() {
        return Collections.unmodifiableList(points);
    }

    /** Where the pointer is now, or where it left. */
    public Point last() {
        return points.get(points.size() - 1);
    }

    /** The MIDI key at which it came in. */
    public int key() {
        return Square.keyAt(points.get(0).x());
    }

    /** A note's amplitude, up to 1. Each doubling of the downward speed at the edge adds the same decibels. */
    public double level() {
        double effort = Square.unit(Math.log(Math.max(speed, SLOW) / SLOW) / Math.log(FAST / SLOW));
        return Math.pow(10, RANGE_DECIBELS * (effort - 1) / 20);
    }

    /** The vibrato that its wobble asks for at a time on the clock of its touches. */
    public Vibrato vibrato(double seconds) {
        return vibratoDetector.at(seconds);
    }

    /** The stroke read as a graph that begins at the side from which it came. */
    public Outline outline() {
        return Outline.of(
                gesture == Gesture.TEMPORAL_ENVELOPE
                        ? points.stream().map(p -> new Point(1 - p.x(), p.y())).toList()
                        : points);
    }
}
