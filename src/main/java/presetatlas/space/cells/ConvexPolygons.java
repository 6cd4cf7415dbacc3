package presetatlas.space.cells;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apiguardian.api.API;
import org.locationtech.jts.algorithm.Area;
import org.locationtech.jts.algorithm.Centroid;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.GeometryFactory;

/** Measures and cuts convex polygons, given as their corners with none repeated. */
@API(status = INTERNAL)
public final class ConvexPolygons {
    private static final GeometryFactory GEOMETRY = new GeometryFactory();

    private ConvexPolygons() {}

    public static double area(List<Coordinate> corners) {
        return Area.ofRing(ring(corners));
    }

    public static Coordinate centre(List<Coordinate> corners) {
        return Centroid.getCentroid(GEOMETRY.createPolygon(ring(corners)));
    }

    private static Coordinate[] ring(List<Coordinate> corners) {
        Coordinate[] ring = new Coordinate[corners.size() + 1];
        Arrays.setAll(ring, i -> corners.get(i % corners.size()));
        return ring;
    }

    /** The part of a polygon that is at least as near to {@code site} as to {@code rival}. */
    public static List<Coordinate> nearerTo(List<Coordinate> corners, Coordinate site, Coordinate rival) {
        List<Coordinate> kept = new ArrayList<>(corners.size() + 1);
        Coordinate from = corners.get(corners.size() - 1);
        double before = pastBisector(from, site, rival);
        for (Coordinate to : corners) {
            double after = pastBisector(to, site, rival);
            if (before * after < 0) {
                double share = before / (before - after);
                kept.add(new Coordinate(from.x + share * (to.x - from.x), from.y + share * (to.y - from.y)));
            }
            if (after <= 0) {
                kept.add(to);
            }
            from = to;
            before = after;
        }
        return kept;
    }

    private static double pastBisector(Coordinate point, Coordinate site, Coordinate rival) {
        return (point.x - (site.x + rival.x) / 2) * (rival.x - site.x)
                + (point.y - (site.y + rival.y) / 2) * (rival.y - site.y);
    }
}
