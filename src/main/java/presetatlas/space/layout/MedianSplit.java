package presetatlas.space.layout;

import java.util.Arrays;

/** Sorts points into halves, again and again, for {@link BarnesHutTree} and for sharing the square out evenly. */
final class MedianSplit {
    private MedianSplit() {}

    /** Reorders a stretch so that no item before {@code middle} has a greater key than any from there on. */
    static void partition(int[] order, int from, int to, int middle, double[] keys) {
        int low = from;
        int high = to - 1;
        while (low < high) {
            double pivot = keys[order[middle]];
            int i = low;
            int j = high;
            while (i <= j) {
                while (keys[order[i]] < pivot) {
                    i++;
                }
                while (keys[order[j]] > pivot) {
                    j--;
                }
                if (i <= j) {
                    int held = order[i];
                    order[i++] = order[j];
                    order[j--] = held;
                }
            }
            low = j < middle ? i : low;
            high = middle < i ? j : high;
        }
    }

    /** For each point, the centre of a rectangle of its own. All have one area and fill a square about the origin. */
    static double[][] evenPlaces(double[][] points, double halfSide) {
        int n = points[0].length;
        int[] order = new int[n];
        Arrays.setAll(order, i -> i);
        double[][] places = new double[2][n];
        share(points, order, 0, n, new double[] {-halfSide, -halfSide, halfSide, halfSide}, places);
        return places;
    }

    /** @param box the least x and y, then the greatest */
    private static void share(double[][] points, int[] order, int from, int to, double[] box, double[][] places) {
        if (to - from == 1) {
            places[0][order[from]] = (box[0] + box[2]) / 2;
            places[1][order[from]] = (box[1] + box[3]) / 2;
            return;
        }
        int axis = box[2] - box[0] >= box[3] - box[1] ? 0 : 1;
        int middle = (from + to) >>> 1;
        partition(order, from, to, middle, points[axis]);
        double[] lower = box.clone();
        double[] upper = box.clone();
        upper[axis] = box[axis] + (box[axis + 2] - box[axis]) * (middle - from) / (to - from);
        lower[axis + 2] = upper[axis];
        share(points, order, from, middle, lower, places);
        share(points, order, middle, to, upper, places);
    }
}
