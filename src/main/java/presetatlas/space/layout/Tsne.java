package presetatlas.space.layout;

import static org.apiguardian.api.API.Status.INTERNAL;
import static presetatlas.math.Bounds.clamp;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.apiguardian.api.API;
import org.locationtech.jts.geom.Coordinate;
import presetatlas.progress.Progress;

/**
 * Lays rows out by t-SNE, starting from their first two components.
 *
 * <p>To equalise, the descent goes on while a spring draws each point to its share of an evenly divided square. Moving
 * the points there outright would part neighbours along every cut; this way the neighbours' own pull mends the cuts.
 */
@API(status = INTERNAL)
public final class Tsne {
    private static final int EARLY_STEPS = 80;
    private static final double EXAGGERATION = 8;
    private static final double MOMENTUM = 0.8;
    private static final double MAX_MOVE = 5;
    private static final double JITTER = 0.01;
    private static final int LARGE = 5000;
    private static final int STEPS_PER_DIVISION = 5;

    /** The side of a point's share of the square, in widths of the t-SNE kernel. */
    private static final double SPACING = 2;

    /** Stiffer gives more equal cells and parts more neighbours. */
    private static final double SPRING = 0.025;

    private final int n;
    private final int[][] neighbours;
    private final double[][] affinities;
    private final double[][] points;
    private final double[][] velocity;
    private final double[][] push;
    private final double[][] pull;
    private final BarnesHutTree repulsion;

    private Tsne(ScoreMatrix rows, Random random, Progress progress) {
        n = rows.size();
        NeighbourGraph graph = new NeighbourGraph(rows, random, progress);
        neighbours = IntStream.range(0, n).mapToObj(graph::neighbours).toArray(int[][]::new);
        affinities = IntStream.range(0, n).mapToObj(graph::affinities).toArray(double[][]::new);
        points = new double[2][n];
        velocity = new double[2][n];
        push = new double[2][n];
        pull = new double[2][n];
        double deviation = Math.sqrt(IntStream.range(0, n)
                        .mapToDouble(i -> rows.get(i)[0] * rows.get(i)[0])
                        .sum()
                / n);
        for (int i = 0; i < n; i++) {
            for (int axis = 0; axis < 2; axis++) {
                points[axis][i] = (deviation > 0 ? rows.get(i)[axis] / deviation : 0) + JITTER * random.nextGaussian();
            }
        }
        repulsion = new BarnesHutTree(points);
    }

    /** A place within [-1, 1]² for each row. */
    public static List<Coordinate> embed(ScoreMatrix rows, boolean equalised, long seed, Progress progress) {
        if (rows.size() < 2) {
            return Collections.nCopies(rows.size(), new Coordinate(0, 0));
        }
        return new Tsne(rows, new Random(seed), progress).run(equalised, progress);
    }

    private List<Coordinate> run(boolean equalised, Progress progress) {
        int free = n < LARGE ? 500 : 200;
        int total = free + (equalised ? free / 2 : 0);
        for (int step = 0; step < free; step++) {
            progress.report(step, total);
            descend(step < EARLY_STEPS ? EXAGGERATION : 1, step < EARLY_STEPS ? 1 / EXAGGERATION : 1);
        }
        double halfSide = SPACING * Math.sqrt(n) / 2;
        stretch(halfSide);
        double[][] even = points;
        for (int step = free; step < total; step++) {
            progress.report(step, total);
            if ((step - free) % STEPS_PER_DIVISION == 0) {
                even = MedianSplit.evenPlaces(points, halfSide);
            }
            descend(1, 0.5);
            for (int axis = 0; axis < 2; axis++) {
                for (int i = 0; i < n; i++) {
                    velocity[axis][i] += SPRING * (even[axis][i] - points[axis][i]);
                }
            }
        }
        stretch(equalised ? Math.min(1 - 0.7 / Math.sqrt(n), 0.995) : Equalisation.EDGE);
        return IntStream.range(0, n)
                .mapToObj(i -> new Coordinate(points[0][i], points[1][i]))
                .toList();
    }

    private void descend(double attraction, double rate) {
        double kernelSum = repulsion.into(push);
        Arrays.fill(pull[0], 0);
        Arrays.fill(pull[1], 0);
        for (int i = 0; i < n; i++) {
            for (int rank = 0; rank < neighbours[i].length; rank++) {
                int j = neighbours[i][rank];
                double dx = points[0][j] - points[0][i];
                double dy = points[1][j] - points[1][i];
                double force = attraction * affinities[i][rank] / (2 * (1 + dx * dx + dy * dy));
                pull[0][i] += force * dx;
                pull[1][i] += force * dy;
                pull[0][j] -= force * dx;
                pull[1][j] -= force * dy;
            }
        }
        for (int axis = 0; axis < 2; axis++) {
            for (int i = 0; i < n; i++) {
                double move = MOMENTUM * velocity[axis][i] + rate * (pull[axis][i] + n * push[axis][i] / kernelSum);
                velocity[axis][i] = clamp(move, -MAX_MOVE, MAX_MOVE);
                points[axis][i] += velocity[axis][i];
            }
        }
    }

    private void stretch(double halfSide) {
        for (double[] axis : points) {
            Equalisation linear = Equalisation.fit(axis, 1);
            Arrays.setAll(axis, i -> linear.at(axis[i]) * halfSide / Equalisation.EDGE);
        }
    }
}
