package presetatlas.space.cells;

import static presetatlas.math.Bounds.clamp;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.locationtech.jts.geom.Coordinate;

/** Turns positions into the sites of a Voronoi diagram: all different, inside the square, and on a fine grid. */
final class SiteSeparation {
    /** JTS fails on sites that nearly coincide or nearly share a circle, but not on multiples of this. */
    private static final double GRID = 0x1p-20;

    /** Positions that agree to this are one spot to the eye, at any useful zoom. */
    private static final double SPOT = 0x1p-16;

    private static final double MAX_SPREAD = 0.04;
    private static final double GOLDEN_ANGLE = Math.PI * (3 - Math.sqrt(5));

    private SiteSeparation() {}

    static List<Coordinate> separate(List<Coordinate> positions) {
        Map<Coordinate, List<Integer>> spots = new LinkedHashMap<>(2 * positions.size());
        for (int i = 0; i < positions.size(); i++) {
            spots.computeIfAbsent(snapped(positions.get(i), SPOT), spot -> new ArrayList<>(1))
                    .add(i);
        }
        List<Coordinate> sites = new ArrayList<>(positions);
        Set<Coordinate> taken = new HashSet<>(2 * positions.size());
        for (List<Integer> crowd : spots.values()) {
            // A sunflower pattern gives each of a crowd a similar share, within the room that it would have on average.
            double radius = crowd.size() == 1
                    ? 0
                    : Math.min(MAX_SPREAD, 0.5 * Math.sqrt((double) crowd.size() / positions.size()));
            for (int rank = 0; rank < crowd.size(); rank++) {
                double distance = radius * Math.sqrt((rank + 0.5) / crowd.size());
                Coordinate wanted = positions.get(crowd.get(rank));
                Coordinate site = around(wanted, distance, rank);
                for (int tries = 1; !taken.add(site); tries++) {
                    site = around(wanted, distance + tries * GRID, rank + tries);
                }
                sites.set(crowd.get(rank), site);
            }
        }
        return sites;
    }

    private static Coordinate around(Coordinate centre, double distance, int turn) {
        double angle = turn * GOLDEN_ANGLE;
        return snapped(
                new Coordinate(
                        centre.x + distance * StrictMath.cos(angle), centre.y + distance * StrictMath.sin(angle)),
                GRID);
    }

    private static Coordinate snapped(Coordinate point, double grid) {
        return new Coordinate(snapped(point.x, grid), snapped(point.y, grid));
    }

    private static double snapped(double value, double grid) {
        return Math.round(clamp(value, -1, 1) / grid) * grid;
    }
}
