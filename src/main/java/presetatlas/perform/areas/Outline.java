package presetatlas.perform.areas;

import static presetatlas.math.Bounds.clamp;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import presetatlas.space.Point;

/** A convex polygon inside the unit square, whose corners may run either way round. */
public final class Outline {
    /** The most corners that an outline may have. */
    public static final int MOST_CORNERS = 64;

    /** That of a square a hundredth of the surface wide. */
    private static final double MIN_AREA = 1e-4;

    private static final double STRAIGHT = 1e-9;

    private final List<Point> corners;
    private final Point centre;

    private Outline(List<Point> corners, Point centre) {
        this.corners = corners;
        this.centre = centre;
    }

    /** @throws IllegalArgumentException with a hint for the user, unless these are the corners of a convex shape */
    public static Outline of(List<Point> corners) {
        require(corners.size() >= 3, "An area needs at least three corners.");
        require(corners.size() <= MOST_CORNERS, "An area may have up to " + MOST_CORNERS + " corners.");
        for (Point corner : corners) {
            require(
                    corner.equals(onSurface(corner)) && Double.isFinite(corner.x() + corner.y()),
                    "Corners must lie on the surface, from 0 to 1.");
        }
        requireConvex(corners);
        double twice = 0;
        double x = 0;
        double y = 0;
        Point first = corners.get(0);
        for (int i = 2; i < corners.size(); i++) {
            Point a = corners.get(i - 1);
            Point b = corners.get(i);
            double part = cross(first, a, b);
            twice += part;
            x += part * (first.x() + a.x() + b.x()) / 3;
            y += part * (first.y() + a.y() + b.y()) / 3;
        }
        require(Math.abs(twice) / 2 >= MIN_AREA, "That area is too small or too flat. Move its corners apart.");
        return new Outline(List.copyOf(corners), new Point(x / twice, y / twice));
    }

    /** A simple polygon turns once in all, and a convex one never turns the other way. */
    private static void requireConvex(List<Point> corners) {
        int count = corners.size();
        double[] turns = new double[count];
        double total = 0;
        for (int i = 0; i < count; i++) {
            Point a = corners.get((i + count - 1) % count);
            Point b = corners.get(i);
            Point c = corners.get((i + 1) % count);
            require(b.distance(c) > 1e-6, "Two corners are in one place. Move them apart.");
            double along = (b.x() - a.x()) * (c.x() - b.x()) + (b.y() - a.y()) * (c.y() - b.y());
            turns[i] = Math.atan2(cross(a, b, c), along);
            require(Math.abs(turns[i]) < Math.PI - STRAIGHT, "That area is too flat. Move its corners out of line.");
            total += turns[i];
        }
        require(
                Math.abs(Math.abs(total) - 2 * Math.PI) < 1,
                "An area must be convex, and these sides cross. Place its corners in order around it.");
        for (int i = 0; i < count; i++) {
            require(
                    turns[i] * Math.signum(total) > -STRAIGHT,
                    "An area must be convex. Move corner " + (i + 1) + " outwards, or use two areas that overlap.");
        }
    }

    private static void require(boolean holds, String hint) {
        if (!holds) {
            throw new IllegalArgumentException(hint);
        }
    }

    private static double cross(Point a, Point b, Point c) {
        return (b.x() - a.x()) * (c.y() - a.y()) - (b.y() - a.y()) * (c.x() - a.x());
    }

    /** The nearest point of the unit square. */
    public static Point onSurface(Point point) {
        return new Point(clamp(point.x(), 0, 1), clamp(point.y(), 0, 1));
    }

    public List<Point> corners() {
        return corners;
    }

    /** The centre of mass. */
    public Point centre() {
        return centre;
    }

    /** The middle of the side that starts at a corner. */
    public Point middle(int side) {
        Point a = corners.get(side);
        Point b = corners.get((side + 1) % corners.size());
        return new Point((a.x() + b.x()) / 2, (a.y() + b.y()) / 2);
    }

    /**
     * 1 at the centre G, and 0 on the border and outside: {@code 1 - |GT| / |GT'|}, where the ray from G through the
     * touch T meets the border at T'. Le Vaillant and Giot (2014) print the ratio alone, against their equation 2.
     */
    public double weight(Point touch) {
        // By similar triangles it is T's distance from a side over G's, and least for the side that the ray meets.
        double least = 1;
        for (int i = 0; i < corners.size(); i++) {
            Point a = corners.get(i);
            Point b = corners.get((i + 1) % corners.size());
            least = Math.min(least, cross(a, b, touch) / cross(a, b, centre));
        }
        return least > 0 ? least : 0;
    }

    /** The corners after a move, which stops at the edge of the surface. */
    public List<Point> moved(double dx, double dy) {
        double x = dx;
        double y = dy;
        for (Point corner : corners) {
            x = clamp(x, -corner.x(), 1 - corner.x());
            y = clamp(y, -corner.y(), 1 - corner.y());
        }
        List<Point> moved = new ArrayList<>();
        for (Point corner : corners) {
            moved.add(onSurface(new Point(corner.x() + x, corner.y() + y)));
        }
        return moved;
    }

    /** The corners after scaling about the centre. They may leave the surface. */
    public List<Point> scaled(double factor) {
        return corners.stream()
                .map(corner -> new Point(
                        centre.x() + factor * (corner.x() - centre.x()),
                        centre.y() + factor * (corner.y() - centre.y())))
                .toList();
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Outline that && corners.equals(that.corners);
    }

    @Override
    public int hashCode() {
        return corners.hashCode();
    }

    @Override
    public String toString() {
        return corners.toString();
    }
}
