package presetatlas.space;

import java.util.ArrayList;
import java.util.List;
import org.locationtech.jts.algorithm.Area;
import org.locationtech.jts.algorithm.Centroid;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.GeometryFactory;

/** Convex polygons, given as their corners. */
public final class Polygons {
    private static final GeometryFactory GEOMETRY = new GeometryFactory();

    private Polygons() {}

    static double area(List<Point> corners) {
        return Area.ofRing(ring(corners));
    }

    static Point centre(List<Point> corners) {
        Coordinate centre = Centroid.getCentroid(GEOMETRY.createPolygon(ring(corners)));
        return new Point(centre.x, centre.y);
    }

    private static Coordinate[] ring(List<Point> corners) {
        Coordinate[] ring = new Coordinate[corners.size() + 1];
        for (int i = 0; i < ring.length; i++) {
            Point corner = corners.get(i % corners.size());
            ring[i] = new Coordinate(corner.x(), corner.y());
        }
        return ring;
    }

    /** The part of a polygon that is at least as near to {@code site} as to {@code rival}. */
    public static List<Point> nearerTo(List<Point> corners, Point site, Point rival) {
        List<Point> kept = new ArrayList<>(corners.size() + 1);
        Point from = corners.get(corners.size() - 1);
        double before = pastBisector(from, site, rival);
        for (Point to : corners) {
            double after = pastBisector(to, site, rival);
            if (before * after < 0) {
                double share = before / (before - after);
                kept.add(new Point(from.x() + share * (to.x() - from.x()), from.y() + share * (to.y() - from.y())));
            }
            if (after <= 0) {
                kept.add(to);
            }
            from = to;
            before = after;
        }
        return kept;
    }

    private static double pastBisector(Point point, Point site, Point rival) {
        return (point.x() - (site.x() + rival.x()) / 2) * (rival.x() - site.x())
                + (point.y() - (site.y() + rival.y()) / 2) * (rival.y() - site.y());
    }
}
