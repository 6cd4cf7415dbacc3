package presetatlas.space.layout;

import static presetatlas.math.Bounds.clamp;

import java.util.Arrays;
import java.util.Comparator;
import java.util.Random;
import java.util.stream.IntStream;
import presetatlas.progress.Progress;

/**
 * Each row's nearest neighbours, with the affinities of t-SNE (van der Maaten and Hinton, 2008).
 *
 * <p>Small libraries are searched exactly. Large ones are split by random planes several times over, and rows are
 * compared within each piece and then with their neighbours' neighbours.
 */
final class NeighbourGraph {
    private static final int NEIGHBOURS = 24;
    private static final double PERPLEXITY = 8;
    private static final int EXACT_UP_TO = 2000;
    private static final int TREES = 6;
    private static final int LEAF = 128;
    private static final int FOLLOWED = 12;
    private static final int BISECTIONS = 11;
    private static final double LOG_PRECISION_RANGE = 16;

    private final ScoreMatrix rows;
    private final NearestNeighbours[] nearest;
    private final Progress progress;

    /** There must be two rows or more. */
    NeighbourGraph(ScoreMatrix rows, Random random, Progress progress) {
        this.rows = rows;
        this.progress = progress;
        int n = rows.size();
        nearest = new NearestNeighbours[n];
        Arrays.setAll(nearest, i -> new NearestNeighbours(Math.min(NEIGHBOURS, n - 1)));
        Integer[] order = IntStream.range(0, n).boxed().toArray(Integer[]::new);
        if (n <= EXACT_UP_TO) {
            compareAll(order, 0, n);
            return;
        }
        for (int tree = 0; tree < TREES; tree++) {
            split(order, 0, n, new double[n], random);
        }
        for (int i = 0; i < n; i++) {
            progress.report(0, 0);
            for (int friend : Arrays.copyOf(nearest[i].items, FOLLOWED)) {
                for (int rank = 0; rank < FOLLOWED; rank++) {
                    compare(i, nearest[friend].items[rank]);
                }
            }
        }
    }

    private void split(Integer[] order, int from, int to, double[] heights, Random random) {
        if (to - from <= LEAF) {
            compareAll(order, from, to);
            return;
        }
        double[] a = rows.get(order[from + random.nextInt(to - from)]);
        double[] b = rows.get(order[from + random.nextInt(to - from)]);
        for (int at = from; at < to; at++) {
            double[] row = rows.get(order[at]);
            double height = 0;
            for (int j = 0; j < row.length; j++) {
                height += row[j] * (a[j] - b[j]);
            }
            heights[order[at]] = height;
        }
        Arrays.sort(order, from, to, Comparator.comparingDouble(i -> heights[i]));
        int middle = (from + to) >>> 1;
        split(order, from, middle, heights, random);
        split(order, middle, to, heights, random);
    }

    private void compareAll(Integer[] order, int from, int to) {
        for (int a = from; a < to; a++) {
            progress.report(0, 0);
            for (int b = from; b < a; b++) {
                compare(order[a], order[b]);
            }
        }
    }

    private void compare(int i, int j) {
        if (i != j) {
            double limit = Math.max(nearest[i].limit(), nearest[j].limit());
            double distance = ScoreMatrix.squaredDistance(rows.get(i), rows.get(j), limit);
            nearest[i].offer(j, distance);
            nearest[j].offer(i, distance);
        }
    }

    int[] neighbours(int i) {
        return nearest[i].items;
    }

    /** Gaussian weights that sum to 1, in the order of {@link #neighbours}, as wide as gives the perplexity. */
    double[] affinities(int i) {
        double[] distances = nearest[i].distances;
        double spread = Math.max(Double.MIN_NORMAL, nearest[i].limit() - distances[0]);
        double wanted = StrictMath.log(clamp(distances.length / 3.0, 1.5, PERPLEXITY));
        double[] weights = new double[distances.length];
        double logPrecision = 0;
        double step = LOG_PRECISION_RANGE;
        double sum = 1;
        for (int round = 0; round < BISECTIONS; round++) {
            double precision = StrictMath.exp(logPrecision);
            double energy = 0;
            sum = 0;
            for (int j = 0; j < weights.length; j++) {
                double exponent = precision * ((distances[j] - distances[0]) / spread);
                weights[j] = StrictMath.exp(-exponent);
                sum += weights[j];
                energy += exponent * weights[j];
            }
            step /= 2;
            logPrecision += StrictMath.log(sum) + energy / sum > wanted ? step : -step;
        }
        double total = sum;
        return Arrays.stream(weights).map(weight -> weight / total).toArray();
    }
}
