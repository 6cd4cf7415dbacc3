package presetatlas.ui.map;

import java.awt.Color;
import java.util.HashMap;
import java.util.Map;
import presetatlas.space.Cell;
import presetatlas.space.Point;
import presetatlas.space.PresetMap;
import presetatlas.ui.kit.Theme;

/** The way of each cell from its place and colour on one map to those on the next. Only the painter's thread uses it. */
final class CellTransition {
    private static final double NANOS = 0.6e9;
    private static final double STILL = 1e-6;

    private final PresetMap from;
    private final PresetMap to;
    private final Map<Cell, Cell> origins = new HashMap<>();
    private boolean begun;
    private long start;

    CellTransition(PresetMap from, PresetMap to) {
        this.from = from;
        this.to = to;
    }

    /** How far the cells have come, from 0 to 1, eased. The clock starts at the first call. */
    double progress() {
        if (!begun) {
            begun = true;
            for (Cell cell : to.cells()) {
                from.counterpartOf(cell.preset())
                        .filter(old -> old.site().distance(cell.site()) > STILL
                                || !old.colour().equals(cell.colour()))
                        .ifPresent(old -> origins.put(cell, old));
            }
            start = System.nanoTime();
        }
        double time = origins.isEmpty() ? 1 : Math.min(1, (System.nanoTime() - start) / NANOS);
        return time * time * (3 - 2 * time);
    }

    Point site(Cell cell, double progress) {
        return between(origins.getOrDefault(cell, cell).site(), cell.site(), progress);
    }

    Color colour(Cell cell, double progress) {
        return CellPainter.mixed(
                Theme.of(origins.getOrDefault(cell, cell).colour()), Theme.of(cell.colour()), progress);
    }

    static Point between(Point a, Point b, double share) {
        return new Point(a.x() + (b.x() - a.x()) * share, a.y() + (b.y() - a.y()) * share);
    }
}
