package presetatlas.space.cells;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.List;
import java.util.stream.IntStream;
import org.apiguardian.api.API;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.triangulate.quadedge.LocateFailureException;

/**
 * The Voronoi cells of sites in [-1, 1]².
 *
 * <p>JTS's Delaunay triangulation names each site's neighbours, and a cell is the square cut by their bisectors. That
 * needs no circumcentres, which are ill-defined for sites in a line. A missed neighbour can only make a cell too large,
 * so areas that sum to 4 show the diagram to be right. If they do not, every site is tried against every other.
 */
@API(status = INTERNAL)
public final class Voronoi {
    private static final List<Coordinate> SQUARE =
            List.of(new Coordinate(-1, -1), new Coordinate(1, -1), new Coordinate(1, 1), new Coordinate(-1, 1));

    private static final double AREA_TOLERANCE = 1e-10;
    private static final int MAX_ON_ONE_THREAD = 2048;

    private final List<Coordinate> sites;
    private final List<List<Coordinate>> outlines;

    /** A cell for each position, in order. Positions that coincide are moved apart. */
    public Voronoi(List<Coordinate> positions) {
        sites = SiteSeparation.separate(positions);
        outlines = outlines(sites);
    }

    /** The cells' numbers, for work on each that needs no other. Of many, it is shared between threads. */
    public static IntStream indices(int count) {
        IntStream all = IntStream.range(0, count);
        return count > MAX_ON_ONE_THREAD ? all.parallel() : all;
    }

    public Coordinate site(int i) {
        return sites.get(i);
    }

    /** The corners of a cell, anticlockwise. */
    public List<Coordinate> outline(int i) {
        return outlines.get(i);
    }

    private static List<List<Coordinate>> outlines(List<Coordinate> sites) {
        if (sites.size() < 3) {
            return byEveryPair(sites);
        }
        try {
            List<List<Coordinate>> outlines = byTriangulation(sites);
            double area = outlines.stream().mapToDouble(ConvexPolygons::area).sum();
            return Math.abs(area - 4) < AREA_TOLERANCE ? outlines : byEveryPair(sites);
        } catch (LocateFailureException notTriangulated) {
            return byEveryPair(sites);
        }
    }

    static List<List<Coordinate>> byTriangulation(List<Coordinate> sites) {
        List<List<Coordinate>> neighbours = Delaunay.neighbours(sites);
        return indices(sites.size())
                .mapToObj(i -> cutSquare(sites.get(i), neighbours.get(i)))
                .toList();
    }

    static List<List<Coordinate>> byEveryPair(List<Coordinate> sites) {
        return sites.stream().map(site -> cutSquare(site, sites)).toList();
    }

    private static List<Coordinate> cutSquare(Coordinate site, List<Coordinate> rivals) {
        List<Coordinate> outline = SQUARE;
        double reach = Double.POSITIVE_INFINITY;
        for (Coordinate rival : rivals) {
            double apart = squaredDistance(site, rival);
            // A rival more than twice as far away as the furthest corner cuts nothing off.
            if (apart > 0 && apart < 4 * reach) {
                outline = ConvexPolygons.nearerTo(outline, site, rival);
                reach = 0;
                for (Coordinate corner : outline) {
                    reach = Math.max(reach, squaredDistance(site, corner));
                }
            }
        }
        return outline;
    }

    private static double squaredDistance(Coordinate a, Coordinate b) {
        double x = a.x - b.x;
        double y = a.y - b.y;
        return x * x + y * y;
    }
}
