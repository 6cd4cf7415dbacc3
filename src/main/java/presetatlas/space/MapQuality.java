package presetatlas.space;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import presetatlas.preset.Preset;
import presetatlas.progress.Progress;
import presetatlas.space.layout.NearestNeighbours;
import presetatlas.space.layout.ScoreMatrix;

/** Measures of how well a map's cells are placed. Beyond 1,000 cells, neighbours are found for 250 at even steps. */
public final class MapQuality {
    /** How many of a cell's nearest neighbours are looked at. */
    public static final int NEIGHBOURS = 5;

    private static final int EXACT_UP_TO = 1000;
    private static final int SAMPLED = 250;

    private final List<Cell> cells;
    private final List<Integer> judged;
    private final int[][] nearest;

    private MapQuality(List<Cell> cells) {
        this.cells = cells;
        List<Integer> all = IntStream.range(0, cells.size()).boxed().toList();
        judged = isSampled(all.size()) ? Sample.evenly(all, SAMPLED) : all;
        nearest = judged.stream().map(this::nearestOnMap).toArray(int[][]::new);
    }

    public static MapQuality of(PresetMap map) {
        return new MapQuality(map.cells());
    }

    private int[] nearestOnMap(int i) {
        NearestNeighbours near = new NearestNeighbours(NEIGHBOURS);
        Point site = cells.get(i).site();
        for (int j = 0; j < cells.size(); j++) {
            double dx = cells.get(j).site().x() - site.x();
            double dy = cells.get(j).site().y() - site.y();
            if (j != i) {
                near.offer(j, dx * dx + dy * dy);
            }
        }
        return near.found();
    }

    /** Whether the measures of neighbours are estimates on a map of this size. */
    public static boolean isSampled(int cells) {
        return cells > EXACT_UP_TO;
    }

    /**
     * Venna and Kaski's trustworthiness: 1 if every cell's neighbours on the map are its nearest in the full space, and
     * about 0.5 for a random map. It is not defined for ten cells or fewer.
     *
     * @param space the fit whose scaled columns are the full space
     * @param view turns a cell's preset into one of that fit's schema
     */
    public OptionalDouble trustworthiness(Pca space, UnaryOperator<Preset> view, Progress progress) {
        int n = cells.size();
        if (n <= 2 * NEIGHBOURS) {
            return OptionalDouble.empty();
        }
        double[][] queries = judged.stream()
                .map(i -> row(space, view.apply(cells.get(i).preset())))
                .toArray(double[][]::new);
        double[][] distances = new double[queries.length][n];
        for (int j = 0; j < n; j++) {
            progress.report(j, n);
            double[] row = row(space, view.apply(cells.get(j).preset()));
            for (int q = 0; q < queries.length; q++) {
                distances[q][j] = j == judged.get(q)
                        ? Double.POSITIVE_INFINITY
                        : ScoreMatrix.squaredDistance(queries[q], row, Double.POSITIVE_INFINITY);
            }
        }
        double penalty = 0;
        for (int q = 0; q < queries.length; q++) {
            for (int j : nearest[q]) {
                double distance = distances[q][j];
                long rank = 1
                        + Arrays.stream(distances[q]).filter(d -> d < distance).count();
                penalty += (double) Math.max(0, rank - NEIGHBOURS);
            }
        }
        return OptionalDouble.of(1 - 2 * penalty / (queries.length * NEIGHBOURS * (2.0 * n - 3 * NEIGHBOURS - 1)));
    }

    private static double[] row(Pca space, Preset preset) {
        double[] row = space.encoding().row(preset);
        Arrays.setAll(row, j -> row[j] * space.encoding().gain(j));
        return row;
    }

    /** The share of a cell's neighbours that have a category in common with it, over the cells that have any. */
    public OptionalDouble categoryAgreement() {
        return IntStream.range(0, nearest.length)
                .filter(q -> !categories(judged.get(q)).isEmpty())
                .flatMap(q -> Arrays.stream(nearest[q])
                        .map(j -> Collections.disjoint(categories(judged.get(q)), categories(j)) ? 0 : 1))
                .average();
    }

    private List<String> categories(int cell) {
        return cells.get(cell).presets().stream()
                .flatMap(preset -> preset.categories().stream())
                .toList();
    }

    /** The population standard deviation of the cells' areas over their mean. */
    public double areaVariation() {
        double mean = 4.0 / cells.size();
        return Math.sqrt(cells.stream()
                .mapToDouble(cell -> Math.pow(cell.area() / mean - 1, 2))
                .average()
                .orElse(0));
    }
}
