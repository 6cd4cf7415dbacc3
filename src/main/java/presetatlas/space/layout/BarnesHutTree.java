package presetatlas.space.layout;

import java.util.Arrays;
import java.util.stream.IntStream;

/** The push of t-SNE between all pairs of points, with far groups taken as one (Barnes and Hut, 1986). */
final class BarnesHutTree {
    /** A group counts as one point where its squared diagonal is below this share of its squared distance. */
    private static final double OPENING = 1.0;

    private static final int PARALLEL_FROM = 4000;
    private static final int X = 0;
    private static final int Y = 1;
    private static final int MASS = 2;
    private static final int REACH = 3;
    private static final int FIELDS = 4;

    private final double[][] points;
    private final int[] order;

    /** A binary tree in depth-first order, so that a group of m points takes up 2m - 1 nodes. */
    private final double[] nodes;

    private final double[] sums;

    /** The points are read afresh on every call. */
    BarnesHutTree(double[][] points) {
        this.points = points;
        order = IntStream.range(0, points[0].length).toArray();
        nodes = new double[FIELDS * (2 * order.length - 1)];
        sums = new double[order.length];
    }

    /** Fills {@code push}, and returns the sum of the kernel over all pairs, by which it is to be divided. */
    double into(double[][] push) {
        build(0, 0, order.length);
        IntStream all = Arrays.stream(order);
        (order.length >= PARALLEL_FROM ? all.parallel() : all).forEach(i -> visit(i, push));
        return Math.max(Double.MIN_NORMAL, Arrays.stream(sums).sum());
    }

    private void build(int node, int from, int to) {
        double left = Double.MAX_VALUE;
        double right = -Double.MAX_VALUE;
        double bottom = Double.MAX_VALUE;
        double top = -Double.MAX_VALUE;
        double sumX = 0;
        double sumY = 0;
        for (int at = from; at < to; at++) {
            double x = points[X][order[at]];
            double y = points[Y][order[at]];
            left = Math.min(left, x);
            right = Math.max(right, x);
            bottom = Math.min(bottom, y);
            top = Math.max(top, y);
            sumX += x;
            sumY += y;
        }
        nodes[node + X] = sumX / (to - from);
        nodes[node + Y] = sumY / (to - from);
        nodes[node + MASS] = to - from;
        nodes[node + REACH] = ((right - left) * (right - left) + (top - bottom) * (top - bottom)) / OPENING;
        if (to - from > 1) {
            int middle = (from + to) >>> 1;
            MedianSplit.partition(order, from, to, middle, points[right - left >= top - bottom ? X : Y]);
            build(node + FIELDS, from, middle);
            build(node + 2 * FIELDS * (middle - from), middle, to);
        }
    }

    private void visit(int i, double[][] push) {
        double x = points[X][i];
        double y = points[Y][i];
        double pushX = 0;
        double pushY = 0;
        // The point meets itself, with a kernel of 1.
        double sum = -1;
        int node = 0;
        while (node < nodes.length) {
            double dx = x - nodes[node + X];
            double dy = y - nodes[node + Y];
            double squared = dx * dx + dy * dy;
            if (squared < nodes[node + REACH]) {
                node += FIELDS;
            } else {
                double mass = nodes[node + MASS];
                double kernel = 1 / (1 + squared);
                sum += mass * kernel;
                pushX += mass * kernel * kernel * dx;
                pushY += mass * kernel * kernel * dy;
                node += FIELDS * (2 * (int) mass - 1);
            }
        }
        push[X][i] = pushX;
        push[Y][i] = pushY;
        sums[i] = sum;
    }
}
