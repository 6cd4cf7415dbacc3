package presetatlas.space;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import presetatlas.preset.Preset;
import presetatlas.space.layout.ProcrustesAxes;

/**
 * Which way the components of one fit point, so that a later fit can point the same way.
 *
 * <p>The sign of an eigenvector is arbitrary, so remembering flips would not do. This holds landmarks instead: the
 * equalised positions of up to 128 presets, known by a fingerprint of their values, and the loadings of every column.
 * A later fit is compared on the presets that both share, as in O'Connor's section 5.2.5, or on the loadings where they
 * share too few.
 */
public final class Orientation {
    /** No earlier fit: every component keeps its conventional sign. */
    public static final Orientation NONE = new Orientation(new TreeMap<>());

    private static final String PRESET = "preset:";
    private static final String COLUMN = "column:";
    private static final String FRAME = "frame";
    private static final int MAX_PRESETS = 128;
    private static final int ENOUGH_SHARED = 8;
    private static final double DECIMALS = 1e6;

    /** Sums that differ by less are equal but for the rounding of what is stored. */
    private static final double TIE = 1e-5;

    private final NavigableMap<String, List<Double>> landmarks;

    private Orientation(NavigableMap<String, List<Double>> landmarks) {
        this.landmarks = landmarks;
    }

    /**
     * The inverse of {@link #toLists()}.
     *
     * @throws IllegalArgumentException if a number is not finite
     */
    public static Orientation fromLists(Map<String, List<Double>> lists) {
        NavigableMap<String, List<Double>> landmarks = new TreeMap<>();
        lists.forEach((key, numbers) -> {
            if (!numbers.stream().allMatch(Double::isFinite)) {
                throw new IllegalArgumentException("'" + key + "' holds a number that is not finite");
            }
            landmarks.put(key, List.copyOf(numbers));
        });
        return new Orientation(landmarks);
    }

    /** Plain data to store, sorted by key: for each "column:NAME" and "preset:FINGERPRINT", a number per component.
     * A map that was steadied also has its two axes under "frame". */
    public Map<String, List<Double>> toLists() {
        return Collections.unmodifiableMap(landmarks);
    }

    /** From loadings alone, each over the columns that are named at the same place in {@code columns}. */
    static Orientation ofLoadings(List<List<String>> columns, List<List<Double>> loadings) {
        NavigableMap<String, List<Double>> landmarks = new TreeMap<>();
        for (int k = 0; k < loadings.size(); k++) {
            for (int j = 0; j < columns.get(k).size(); j++) {
                landmarks
                        .computeIfAbsent(
                                COLUMN + columns.get(k).get(j),
                                key -> new ArrayList<>(Collections.nCopies(loadings.size(), 0.0)))
                        .set(k, rounded(loadings.get(k).get(j)));
            }
        }
        return fromLists(landmarks);
    }

    /** Adds the presets with the lowest fingerprints, so that overlapping libraries choose mostly the same ones. */
    Orientation withPositions(List<Preset> presets, Function<Preset, double[]> positions) {
        TreeMap<Long, Preset> lowest = new TreeMap<>();
        for (Preset preset : presets) {
            lowest.put(fingerprint(preset), preset);
            if (lowest.size() > MAX_PRESETS) {
                lowest.pollLastEntry();
            }
        }
        NavigableMap<String, List<Double>> more = new TreeMap<>(landmarks);
        lowest.forEach((fingerprint, preset) -> {
            double[] position = positions.apply(preset);
            more.put(
                    PRESET + String.format(Locale.ROOT, "%016x", fingerprint),
                    IntStream.range(0, position.length)
                            .mapToObj(k -> rounded(position[k]))
                            .toList());
        });
        return new Orientation(more);
    }

    /** Fingerprints are stored, so changing this function would leave saved orientations with their loadings only. */
    static long fingerprint(Preset preset) {
        long hash = 0;
        for (int i = 0; i < preset.schema().size(); i++) {
            hash = (hash + Double.doubleToLongBits(preset.value(i)) + 1) * 0x9e3779b97f4a7c15L;
            hash ^= hash >>> 32;
        }
        return hash;
    }

    private static double rounded(double value) {
        return Math.round(value * DECIMALS) / DECIMALS;
    }

    /** Whether component {@code k} would be nearer to that of {@code previous} with the other sign. */
    boolean opposes(Orientation previous, int k) {
        List<String> shared =
                keys(PRESET).stream().filter(previous.landmarks::containsKey).toList();
        int possible = Math.min(keys(PRESET).size(), previous.keys(PRESET).size());
        double agreement = 0;
        if (shared.size() >= Math.min(ENOUGH_SHARED, possible)) {
            for (String key : shared) {
                agreement += Math.abs(at(key, k) + previous.at(key, k)) - Math.abs(at(key, k) - previous.at(key, k));
            }
        }
        if (Math.abs(agreement) <= TIE) {
            agreement = keys(COLUMN).stream()
                    .mapToDouble(key -> at(key, k) * previous.at(key, k))
                    .sum();
        }
        return agreement < -TIE;
    }

    Orientation with(ProcrustesAxes frame) {
        NavigableMap<String, List<Double>> more = new TreeMap<>(landmarks);
        more.put(FRAME, frame.toList());
        return new Orientation(more);
    }

    /** The axes that were drawn, among the components of a later fit. */
    ProcrustesAxes frameIn(Pca pca) {
        List<String> columns = pca.columns();
        double[][] overlap = new double[Projection.AXES][Projection.AXES];
        for (int k = 0; k < Projection.AXES; k++) {
            List<Double> loadings = pca.loadings(k);
            for (int j = 0; j < columns.size(); j++) {
                String key = COLUMN + columns.get(j);
                for (int old = 0; old < Projection.AXES; old++) {
                    overlap[k][old] += loadings.get(j) * at(key, old);
                }
            }
        }
        return ProcrustesAxes.fromList(landmarks.getOrDefault(FRAME, List.of()))
                .carriedTo(pca.components(), pca.varianceRatios(Projection.AXES), overlap);
    }

    private List<String> keys(String prefix) {
        return landmarks.keySet().stream().filter(key -> key.startsWith(prefix)).toList();
    }

    private double at(String key, int k) {
        List<Double> numbers = landmarks.getOrDefault(key, List.of());
        return k < numbers.size() ? numbers.get(k) : 0;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Orientation that && landmarks.equals(that.landmarks);
    }

    @Override
    public int hashCode() {
        return landmarks.hashCode();
    }

    @Override
    public String toString() {
        return "orientation with " + landmarks.size() + " landmarks";
    }
}
