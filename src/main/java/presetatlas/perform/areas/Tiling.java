package presetatlas.perform.areas;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.ToDoubleFunction;
import presetatlas.space.Point;
import presetatlas.space.Polygons;

/**
 * Covers the surface with overlapping areas that lie as their presets do on the map.
 *
 * <p>The places are spread by rank, then evened out by Lloyd's relaxation. Each Voronoi cell is then grown towards its
 * neighbours, but stops short of their sites, so that every preset can still be heard alone.
 */
public final class Tiling {
    private static final int ROUNDS = 20;
    private static final double GOLDEN_ANGLE = Math.PI * (3 - Math.sqrt(5));

    /** How far an area goes towards each neighbour's site. A Voronoi cell goes half way. */
    private static final double REACH = 0.78;

    private Tiling() {}

    /** An outline for each place, in order. Places may be on any scale, and may coincide. */
    public static List<Outline> around(List<Point> places) {
        int count = places.size();
        List<Point> ranked = places.stream()
                .map(place -> new Point(rank(places, place, Point::x), rank(places, place, Point::y)))
                .toList();
        List<Point> sites = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            // A spiral parts places that coincide, and bends a long line of them, which would stay a row of strips.
            int before = Collections.frequency(ranked.subList(0, i), ranked.get(i));
            double radius = 0.02 * Math.sqrt(before) + (count > 3 ? 0.005 : 0);
            double angle = GOLDEN_ANGLE * i;
            sites.add(Outline.onSurface(new Point(
                    ranked.get(i).x() + radius * Math.cos(angle), ranked.get(i).y() + radius * Math.sin(angle))));
        }
        for (int round = 0; round < ROUNDS; round++) {
            sites = cells(sites, 0.5).stream().map(Outline::centre).toList();
        }
        return cells(sites, REACH);
    }

    /** The share of places before this one on an axis, where those level with it count half. */
    private static double rank(List<Point> places, Point place, ToDoubleFunction<Point> axis) {
        return places.stream()
                .mapToDouble(other -> axis.applyAsDouble(place) - axis.applyAsDouble(other))
                .map(ahead -> Math.abs(ahead) < 1e-9 ? 0.5 : ahead > 0 ? 1 : 0)
                .average()
                .orElseThrow();
    }

    private static List<Outline> cells(List<Point> sites, double reach) {
        return sites.stream().map(site -> cell(site, sites, reach)).toList();
    }

    private static Outline cell(Point site, List<Point> sites, double reach) {
        List<Point> corners = List.of(new Point(0, 1), new Point(1, 1), new Point(1, 0), new Point(0, 0));
        for (Point rival : sites) {
            if (!rival.equals(site)) {
                // The border lies half way to a point twice as far as the reach.
                Point beyond = new Point(
                        site.x() + 2 * reach * (rival.x() - site.x()), site.y() + 2 * reach * (rival.y() - site.y()));
                corners = Polygons.nearerTo(corners, site, beyond);
            }
        }
        // Corners a hair apart would be handles that nobody can tell apart. Dropping one keeps the shape convex.
        List<Point> kept = new ArrayList<>();
        for (int i = corners.size() - 1; i >= 0; i--) {
            Point corner = corners.get(i);
            if (kept.stream().allMatch(other -> other.distance(corner) > 1e-4)) {
                kept.add(Outline.onSurface(corner));
            }
        }
        return Outline.of(kept);
    }
}
