package presetatlas.space;

import java.util.ArrayList;
import java.util.List;
import org.locationtech.jts.geom.Coordinate;
import presetatlas.space.cells.ConvexPolygons;

/** Convex polygons, given as their corners. */
public final class Polygons {
    private Polygons() {}

    static double area(List<Point> corners) {
        return ConvexPolygons.area(coordinates(corners));
    }

    static Point centre(List<Point> corners) {
        return Point.of(ConvexPolygons.centre(coordinates(corners)));
    }

    /** The part of a polygon that is at least as near to {@code site} as to {@code rival}. */
    public static List<Point> nearerTo(List<Point> corners, Point site, Point rival) {
        return points(ConvexPolygons.nearerTo(coordinates(corners), site.toCoordinate(), rival.toCoordinate()));
    }

    static List<Point> points(List<Coordinate> corners) {
        List<Point> points = new ArrayList<>(corners.size());
        for (Coordinate corner : corners) {
            points.add(Point.of(corner));
        }
        return points;
    }

    private static List<Coordinate> coordinates(List<Point> corners) {
        List<Coordinate> coordinates = new ArrayList<>(corners.size());
        for (Point corner : corners) {
            coordinates.add(corner.toCoordinate());
        }
        return coordinates;
    }
}
