package presetatlas.space.cells;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.triangulate.IncrementalDelaunayTriangulator;
import org.locationtech.jts.triangulate.quadedge.QuadEdge;
import org.locationtech.jts.triangulate.quadedge.QuadEdgeSubdivision;
import org.locationtech.jts.triangulate.quadedge.Vertex;

/**
 * The neighbours of distinct sites in [-1, 1]², by JTS's triangulation.
 *
 * <p>JTS walks to each new site from the last, so its usual order, from left to right, takes time in n to the power of
 * 1.5. Many sites are therefore taken along a path that winds over the square, in rounds from sparse to dense, which
 * keeps both the walks and the triangles short.
 */
final class Delaunay {
    private static final int MANY = 2048;
    private static final int ROUND_RATIO = 8;
    private static final int STEPS_ACROSS = 1 << 12;

    private Delaunay() {}

    /** For each site in order, the sites that share an edge with it. */
    static List<List<Coordinate>> neighbours(List<Coordinate> points) {
        List<Site> sites = points.stream().map(Site::new).toList();
        QuadEdgeSubdivision mesh = new QuadEdgeSubdivision(new Envelope(-1, 1, -1, 1), 0);
        IncrementalDelaunayTriangulator triangulator = new IncrementalDelaunayTriangulator(mesh);
        triangulator.forceConvex(false);
        boolean many = sites.size() > MANY;
        triangulator.insertSites(many ? inRounds(sites) : leftToRight(sites));
        Collection<?> edges = many ? mesh.getEdges() : mesh.getPrimaryEdges(false);
        for (Object found : edges) {
            QuadEdge edge = (QuadEdge) found;
            if (edge.orig() instanceof Site from && edge.dest() instanceof Site to) {
                from.neighbours.add(to.point);
                to.neighbours.add(from.point);
            }
        }
        return sites.stream().map(site -> site.neighbours).toList();
    }

    private static List<Site> leftToRight(List<Site> sites) {
        return sites.stream().sorted(Comparator.comparing(Site::getCoordinate)).toList();
    }

    private static List<Site> inRounds(List<Site> sites) {
        List<Site> ordered = new ArrayList<>(sites.size());
        for (int end = ROUND_RATIO; ordered.size() < sites.size(); end *= ROUND_RATIO) {
            ordered.addAll(winding(sites.subList(ordered.size(), Math.min(end, sites.size()))));
        }
        return ordered;
    }

    /** Along bands from the bottom up, to the right and to the left in turn. */
    private static List<Site> winding(List<Site> sites) {
        int bands = (int) Math.sqrt(sites.size() / 2.0);
        long[] keys = new long[sites.size()];
        for (int i = 0; i < keys.length; i++) {
            Coordinate point = sites.get(i).point;
            long band = (long) ((point.y + 1) / 2 * bands);
            long along = (long) ((1 + (band % 2 == 0 ? point.x : -point.x)) / 2 * (STEPS_ACROSS - 1));
            keys[i] = ((band * STEPS_ACROSS + along) << Integer.SIZE) | i;
        }
        Arrays.sort(keys);
        return Arrays.stream(keys).mapToObj(key -> sites.get((int) key)).toList();
    }

    private static final class Site extends Vertex {
        private final Coordinate point;
        private final List<Coordinate> neighbours = new ArrayList<>();

        Site(Coordinate point) {
            super(point.x, point.y);
            this.point = point;
        }
    }
}
