package presetatlas.perform.canvas;

import java.util.List;
import presetatlas.space.Point;

/** Measures of the figure that some fingers make. Angles are in radians, clockwise like a knob's. */
final class FingerGeometry {
    private FingerGeometry() {}

    static Point centroid(List<Point> points) {
        return new Point(
                points.stream().mapToDouble(Point::x).average().orElseThrow(),
                points.stream().mapToDouble(Point::y).average().orElseThrow());
    }

    /** The distance of two points, or the side of the equilateral triangle that has the area of three. */
    static double size(List<Point> points) {
        Point a = points.get(0);
        if (points.size() == 2) {
            return a.distance(points.get(1));
        }
        return Math.sqrt(Math.abs(cross(from(a, points.get(1)), from(a, points.get(2)))) * 2 / Math.sqrt(3));
    }

    /** The mean turn about the centroid, in which points near to it, whose angle is unsteady, count for less. */
    static double turn(List<Point> before, List<Point> after) {
        Point was = centroid(before);
        Point is = centroid(after);
        double sine = 0;
        double cosine = 0;
        for (int i = 0; i < before.size(); i++) {
            Point a = from(was, before.get(i));
            Point b = from(is, after.get(i));
            sine -= cross(a, b);
            cosine += a.x() * b.x() + a.y() * b.y();
        }
        return Math.atan2(sine, cosine);
    }

    /** How far a path through three points bends. Along a circle, that is the angle swept about its centre. */
    static double bend(Point a, Point b, Point c) {
        return turn(List.of(a, b), List.of(b, c));
    }

    private static Point from(Point origin, Point point) {
        return new Point(point.x() - origin.x(), point.y() - origin.y());
    }

    private static double cross(Point a, Point b) {
        return a.x() * b.y() - a.y() * b.x();
    }
}
