package presetatlas.timbre.morph;

import java.util.ArrayList;
import java.util.List;

/** Two of a morph's sounds by their numbers, the lower first. */
record Edge(int first, int second) {
    /** The edges between the sounds that have some weight. */
    static List<Edge> among(double[] weights) {
        List<Edge> edges = new ArrayList<>();
        for (int first = 0; first < weights.length; first++) {
            for (int second = first + 1; second < weights.length && weights[first] > 0; second++) {
                if (weights[second] > 0) {
                    edges.add(new Edge(first, second));
                }
            }
        }
        return edges;
    }

    /** The weight that the two have together. */
    double weight(double[] weights) {
        return weights[first] + weights[second];
    }

    /** How much of that the second has. */
    double share(double[] weights) {
        return weights[second] / weight(weights);
    }
}
