package presetatlas.blend;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import presetatlas.preset.Library;
import presetatlas.preset.Preset;

/**
 * The presets near A, as weighted guesses at what the user wants. Agreement on settled parameters counts extra, and
 * most within a group: a preset with the attack that the user chose is a good guide to the rest of that envelope.
 */
final class Neighbours {
    private static final int MAX_NEIGHBOURS = 96;

    /** The rank at which a neighbour's weight has fallen to a quarter, at the middle of the focus. */
    private static final double BREADTH = 30;

    /** How much more a settled parameter counts in the distance than an open one. */
    private static final double SETTLED = 5;

    /** How fast a neighbour loses its say in a group as it disagrees with that group's settled parameters. */
    private static final double LOCAL = 0.2;

    /** The extra weight of the corners that the user set, where the nearest preset has 1. */
    private static final double PICKED = 1;

    /** Nearest first, without duplicates. */
    final double[][] values;

    private final double[][] weights;

    /** @param breadth scales how many neighbours have a say */
    Neighbours(Library library, double[] a, FreeParameters axes, Evidence evidence, double breadth) {
        values = nearest(library, a, axes, evidence);
        boolean[] picked = new boolean[values.length];
        for (Preset corner : evidence.picked()) {
            double[] wanted = corner.toArray();
            for (int k = 0; k < values.length; k++) {
                picked[k] |= Arrays.equals(values[k], wanted);
            }
        }
        weights = new double[axes.groups()][values.length];
        for (int i = 0; i < a.length; i++) {
            double usual = 0;
            for (double[] neighbour : values) {
                usual += axes.gap(i, a[i], neighbour[i]) / values.length;
            }
            for (int k = 0; usual > 0 && k < values.length; k++) {
                weights[axes.group[i]][k] += (1 - evidence.doubt[i]) * axes.gap(i, a[i], values[k][i]) / usual;
            }
        }
        for (double[] group : weights) {
            double least = Arrays.stream(group).min().orElse(0);
            Arrays.setAll(group, k -> {
                double rank = 1 + k / (BREADTH * breadth);
                return StrictMath.exp(-LOCAL * (group[k] - least)) * (1 / (rank * rank) + (picked[k] ? PICKED : 0));
            });
            double total = Arrays.stream(group).sum();
            Arrays.setAll(group, k -> group[k] / total);
        }
    }

    private static double[][] nearest(Library library, double[] a, FreeParameters axes, Evidence evidence) {
        double[] emphasis =
                Arrays.stream(evidence.doubt).map(d -> 1 + SETTLED * (1 - d)).toArray();
        List<Preset> found = new ArrayList<>();
        double[] distances = new double[MAX_NEIGHBOURS + 1];
        for (Preset preset : library.presets()) {
            double limit = found.size() < MAX_NEIGHBOURS ? Double.POSITIVE_INFINITY : distances[MAX_NEIGHBOURS - 1];
            double distance = 0;
            for (int i = 0; i < a.length && distance < limit; i++) {
                distance += emphasis[i] * axes.gap(i, a[i], preset.value(i));
            }
            if (distance >= limit) {
                continue;
            }
            int place = found.size();
            boolean known = false;
            for (; place > 0 && distances[place - 1] >= distance; place--) {
                known |=
                        distances[place - 1] == distance && found.get(place - 1).sameValues(preset);
            }
            if (!known) {
                System.arraycopy(distances, place, distances, place + 1, found.size() - place);
                distances[place] = distance;
                found.add(place, preset);
                if (found.size() > MAX_NEIGHBOURS) {
                    found.remove(MAX_NEIGHBOURS);
                }
            }
        }
        return found.stream().map(Preset::toArray).toArray(double[][]::new);
    }

    /** Each neighbour's say in a group. They sum to one. */
    double[] weights(int group) {
        return weights[group];
    }

    /** The neighbours' positions, by ascending value of one parameter. */
    int[] order(int index) {
        int[] order = new int[values.length];
        double[] sorted = new double[values.length];
        for (int k = 0; k < order.length; k++) {
            int place = k;
            for (; place > 0 && sorted[place - 1] > values[k][index]; place--) {
                sorted[place] = sorted[place - 1];
                order[place] = order[place - 1];
            }
            sorted[place] = values[k][index];
            order[place] = k;
        }
        return order;
    }
}
