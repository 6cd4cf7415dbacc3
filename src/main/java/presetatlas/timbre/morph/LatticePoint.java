package presetatlas.timbre.morph;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** Weights that are whole multiples of one part in {@code steps}. A morph is heard at these, and interpolated between. */
record LatticePoint(List<Integer> counts, int steps) {
    private static final double ROUNDING = 1e-6;

    /**
     * The corners of the smallest simplex around some weights that sum to one, each with its share in them. A weight of
     * 0 is 0 at every corner. This is Freudenthal's triangulation, on the running sums of the weights.
     */
    static Map<LatticePoint, Double> around(double[] weights, int steps) {
        int size = weights.length;
        int[] sums = new int[size];
        double[] rests = new double[size];
        double sum = 0;
        for (int i = 0; i < size; i++) {
            sum += weights[i] * steps;
            sums[i] = i == size - 1 ? steps : (int) Math.floor(sum + ROUNDING);
            rests[i] = i == size - 1 ? 0 : Math.max(0, sum - sums[i]);
        }
        Map<LatticePoint, Double> corners = new LinkedHashMap<>();
        double above = 1;
        for (int next : IntStream.range(0, size)
                .boxed()
                .sorted(Comparator.comparingDouble(i -> 0 - rests[i]))
                .toList()) {
            if (above - rests[next] > ROUNDING) {
                corners.put(
                        new LatticePoint(
                                IntStream.range(0, size)
                                        .mapToObj(i -> sums[i] - (i == 0 ? 0 : sums[i - 1]))
                                        .toList(),
                                steps),
                        above - rests[next]);
            }
            above = rests[next];
            sums[next]++;
        }
        return corners;
    }

    double[] weights() {
        return counts.stream().mapToDouble(count -> (double) count / steps).toArray();
    }

    boolean isOutside() {
        return counts.stream().anyMatch(count -> count < 0);
    }
}
