package presetatlas.space;

import static presetatlas.math.Bounds.clamp;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import presetatlas.preset.Library;
import presetatlas.preset.Preset;
import presetatlas.space.cells.Voronoi;

/** A Voronoi diagram that fills [-1, 1]² with one coloured cell for each distinct preset of a library. */
public final class PresetMap {
    private final Projection projection;
    private final List<Cell> cells;
    private @Nullable CellIndex index;

    private PresetMap(Projection projection, List<Cell> cells) {
        this.projection = projection;
        this.cells = List.copyOf(cells);
    }

    /** The library need not be the one that was fitted: one category of it gives a diagram of that category alone. */
    public static PresetMap of(Library library, Projection projection) {
        return of(library, projection, projection::place);
    }

    /**
     * A map with the colours of {@code projection} and the positions of another layout, clamped to the square.
     *
     * @throws IllegalArgumentException if the layout gives a coordinate that is not a number
     */
    public static PresetMap of(Library library, Projection projection, Function<Preset, Point> layout) {
        PresetMap map = unindexed(library, projection, layout);
        map.index();
        return map;
    }

    /** As {@link #of(Library, Projection, Function)}, but quicker to make, and slow at the first search for a cell. */
    public static PresetMap unindexed(Library library, Projection projection, Function<Preset, Point> layout) {
        List<List<Preset>> groups = library.groupedByValues();
        Voronoi diagram = new Voronoi(
                groups.stream().map(group -> placed(group.get(0), layout)).toList());
        List<Cell> cells = Voronoi.indices(groups.size())
                .mapToObj(i -> new Cell(
                        groups.get(i),
                        Point.of(diagram.site(i)),
                        List.copyOf(Polygons.points(diagram.outline(i))),
                        projection.colour(groups.get(i).get(0))))
                .toList();
        return new PresetMap(projection, cells);
    }

    private static Coordinate placed(Preset preset, Function<Preset, Point> layout) {
        Point place = layout.apply(preset);
        if (Double.isNaN(place.x()) || Double.isNaN(place.y())) {
            throw new IllegalArgumentException("the layout has no place for preset '" + preset.name() + "'");
        }
        return new Coordinate(clamp(place.x(), -1, 1), clamp(place.y(), -1, 1));
    }

    public Projection projection() {
        return projection;
    }

    /** One for each distinct preset, in library order. */
    public List<Cell> cells() {
        return cells;
    }

    /** The cell that holds a point. There is none outside the square. */
    public Optional<Cell> cellAt(Point point) {
        if (!(Math.abs(point.x()) <= 1 && Math.abs(point.y()) <= 1)) {
            return Optional.empty();
        }
        return index().at(point);
    }

    /** The cell of the presets with these values, whatever their names. */
    public Optional<Cell> cellOf(Preset preset) {
        return index().withValuesOf(preset);
    }

    /** As {@link #cellOf}, or else the cell of the same preset with its parts in another order, as before alignment. */
    public Optional<Cell> counterpartOf(Preset preset) {
        return cellOf(preset).or(() -> index().reordering(preset));
    }

    private synchronized CellIndex index() {
        if (index == null) {
            index = new CellIndex(cells);
        }
        return index;
    }
}
