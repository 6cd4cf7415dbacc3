package presetatlas.ui.map;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import presetatlas.preset.Preset;
import presetatlas.space.Point;
import presetatlas.workbench.Marker;

/** Where the markers are drawn: each glides to its place, and a new one sets out from the sound that it was made of. */
final class MarkerMotion {
    /** The time in which a marker covers 63% of its way. */
    private static final double NANOS = 60e6;

    private static final double FIRST_STEP_NANOS = 16e6;
    private static final double ARRIVED = 1e-5;

    /** By name, which is all that stays the same while a marker is edited. */
    private Map<String, Point> places = Map.of();

    private boolean moving;
    private long last;

    /** Moves the markers on to the time {@code nanos}, and says whether any is still on its way. */
    boolean step(List<Marker> markers, Function<Preset, Point> layout, long nanos) {
        double share = 1 - Math.exp(-(moving ? (double) (nanos - last) : FIRST_STEP_NANOS) / NANOS);
        Map<String, Point> next = new HashMap<>();
        moving = false;
        for (Marker marker : markers) {
            Point goal = layout.apply(marker.preset());
            Point from = places.get(marker.preset().name());
            Point now = CellTransition.between(from == null ? layout.apply(marker.original()) : from, goal, share);
            boolean arrived = now.distance(goal) < ARRIVED;
            next.put(marker.preset().name(), arrived ? goal : now);
            moving |= !arrived;
        }
        places = next;
        last = nanos;
        return moving;
    }

    Optional<Point> place(Preset marker) {
        return Optional.ofNullable(places.get(marker.name()));
    }
}
