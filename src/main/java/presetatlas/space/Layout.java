package presetatlas.space;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.locationtech.jts.geom.Coordinate;
import presetatlas.preset.Library;
import presetatlas.preset.Preset;
import presetatlas.progress.Progress;
import presetatlas.space.layout.Equalisation;
import presetatlas.space.layout.ScoreMatrix;
import presetatlas.space.layout.ShepardInterpolation;
import presetatlas.space.layout.Tsne;

/**
 * Places for the presets of a library, and between them for any other preset.
 *
 * <p>Another preset lies at a weighted mean of the places of its nearest few, so it moves without jumps and arrives at a
 * cell as its values do. Any thread may ask.
 */
public final class Layout {
    /** The seed of the window's layouts, and the command's unless it is given another. */
    public static final long SEED = 1;

    /** Measures bunch more than components do, as do the lengths of held notes, so they get narrower bins. */
    private static final int FINER = 16;

    private static final int REMEMBERED = 1024;

    private final ShepardInterpolation between;
    private final Map<Long, Point> own = new HashMap<>();
    private final Map<Long, Point> recent = new ConcurrentHashMap<>();

    private Layout(List<Preset> presets, ScoreMatrix rows, List<Coordinate> places) {
        between = new ShepardInterpolation(rows, places);
        for (int i = 0; i < presets.size(); i++) {
            own.put(keyOf(presets.get(i)), Point.of(places.get(i)));
        }
    }

    /** Keeps each preset among those nearest to it in the space of {@code pca}. This is slow. */
    public static Layout ofNeighbours(Library library, Pca pca, boolean equalised, long seed, Progress progress) {
        List<Preset> presets = library.distinct().presets();
        ScoreMatrix rows = scores(pca, presets, progress);
        return new Layout(presets, rows, Tsne.embed(rows, equalised, seed, progress));
    }

    /** Places that were found otherwise, such as by sound. Other presets are placed by their likeness in {@code pca}. */
    public static Layout of(Library library, Pca pca, Function<Preset, Point> place, Progress progress) {
        List<Preset> presets = library.distinct().presets();
        return new Layout(
                presets,
                scores(pca, presets, progress),
                presets.stream().map(place).map(Point::toCoordinate).toList());
    }

    /** Places presets by two measures, each spread over the map. */
    public static Function<Preset, Point> byMeasures(
            Library library, ToDoubleFunction<Preset> across, ToDoubleFunction<Preset> up, boolean equalised) {
        List<Preset> presets = Projection.spreadOver(library);
        int bins = equalised ? FINER * Equalisation.binsFor(presets.size()) : 1;
        Equalisation x = Equalisation.fit(presets.stream().mapToDouble(across).toArray(), bins);
        Equalisation y = Equalisation.fit(presets.stream().mapToDouble(up).toArray(), bins);
        return preset -> new Point(x.at(across.applyAsDouble(preset)), y.at(up.applyAsDouble(preset)));
    }

    /** Whether a preset with these values and this state was laid out. Placing any other takes a pass over the library. */
    public boolean holds(Preset preset) {
        return own.containsKey(keyOf(preset));
    }

    public Point place(Preset preset) {
        long key = keyOf(preset);
        Point known = own.get(key);
        if (known != null) {
            return known;
        }
        if (recent.size() > REMEMBERED) {
            recent.clear();
        }
        return recent.computeIfAbsent(key, unused -> Point.of(between.at(preset)));
    }

    /** By sound, presets that differ only in their state lie apart. */
    private static long keyOf(Preset preset) {
        return Orientation.fingerprint(preset) + preset.state().hashCode();
    }

    private static ScoreMatrix scores(Pca pca, List<Preset> presets, Progress progress) {
        return new ScoreMatrix(presets, pca.components(), pca::scoresInUnits, progress);
    }
}
