package presetatlas.space;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.index.strtree.STRtree;
import presetatlas.preset.Preset;

/** Finds a map's cells by place and by preset. */
final class CellIndex {
    /** Lets a point on a border find both cells in spite of rounding. */
    private static final double OVERLAP = 1e-9;

    private final STRtree byPlace = new STRtree();
    private final Map<Long, List<Cell>> byContents = new HashMap<>();

    CellIndex(List<Cell> cells) {
        for (Cell cell : cells) {
            Envelope bounds = new Envelope();
            cell.outline().forEach(corner -> bounds.expandToInclude(corner.x(), corner.y()));
            bounds.expandBy(OVERLAP);
            byPlace.insert(bounds, cell);
            byContents
                    .computeIfAbsent(contentsHash(cell.preset()), hash -> new ArrayList<>(1))
                    .add(cell);
        }
        byPlace.build();
    }

    Optional<Cell> at(Point point) {
        List<?> candidates = byPlace.query(new Envelope(point.x(), point.x(), point.y(), point.y()));
        return candidates.stream()
                .map(Cell.class::cast)
                .min(Comparator.comparingDouble(cell -> cell.site().distance(point)));
    }

    Optional<Cell> withValuesOf(Preset preset) {
        return byContents.getOrDefault(contentsHash(preset), List.of()).stream()
                .filter(cell -> cell.preset().sameSound(preset))
                .findFirst();
    }

    /** The cell of a preset with this name and these values in any order. */
    Optional<Cell> reordering(Preset preset) {
        return byContents.getOrDefault(contentsHash(preset), List.of()).stream()
                .filter(cell -> cell.preset().name().equals(preset.name())
                        && Arrays.equals(sortedValues(cell.preset()), sortedValues(preset)))
                .findFirst();
    }

    private static double[] sortedValues(Preset preset) {
        return Arrays.stream(preset.toArray()).sorted().toArray();
    }

    /** The same for any order of the values. */
    private static long contentsHash(Preset preset) {
        long hash = 0;
        for (double value : preset.toArray()) {
            long bits = Double.doubleToRawLongBits(value);
            long mixed = (bits ^ (bits >>> 32)) * 0x9e3779b97f4a7c15L;
            hash += mixed ^ (mixed >>> 29);
        }
        return hash;
    }
}
