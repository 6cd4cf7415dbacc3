package presetatlas.timbre.morph;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import presetatlas.preset.Preset;
import presetatlas.space.alignment.PartPermutations;
import presetatlas.synth.OperatorWiring;

/**
 * Pairs the operators of some sounds, so that as much as possible of what is heard has a counterpart with the same
 * frequency, routes and settings. An <i>order</i> gives, for each place, the sound's operator that stands there.
 */
final class OperatorMatcher {
    /** Every order is tried, so a synth with more operators keeps them where they are. */
    private static final int MAX_OPERATORS = 7;

    private static final double RETUNING_COST = 0.6;
    private static final double SETTINGS_COST = 1.5;

    /** Of two pairings that are about as good, the one that renumbers less disturbs held notes less. */
    private static final double RENUMBERING_COST = 0.01;

    /** A carrier that goes on through a blend covers all the other changes. */
    private static final double ANCHOR_WORTH = 4;

    private static final int PASSES = 2;
    private static final int MAX_STARTS = 3;

    private final OperatorWiring wiring;
    private final int count;
    private final List<Operators> sounds;
    private final List<int[]> orders = new ArrayList<>();

    OperatorMatcher(OperatorWiring wiring, List<Preset> presets) {
        this.wiring = wiring;
        count = wiring.count();
        sounds = presets.stream().map(Operators::new).toList();
        permute(IntStream.range(0, count).toArray(), count > MAX_OPERATORS ? count : 0);
    }

    private void permute(int[] order, int from) {
        if (from == count) {
            orders.add(order);
        }
        for (int i = from; i < count; i++) {
            int[] swapped = order.clone();
            swapped[from] = order[i];
            swapped[i] = order[from];
            permute(swapped, from + 1);
        }
    }

    /** How much is heard of one of a sound's own operators, from 0 to 1. */
    double prominence(int sound, int operator) {
        return sounds.get(sound).prominence[operator];
    }

    /** An order for each sound. That of the first leaves it as it is. */
    List<int[]> orders() {
        int[][] best = IntStream.range(0, Math.min(MAX_STARTS, sounds.size()))
                .mapToObj(this::startingFrom)
                .min(Comparator.comparingDouble(found -> IntStream.range(0, found.length)
                        .mapToDouble(sound -> cost(found, sound, found[sound]))
                        .sum()))
                .orElseThrow();
        int[] back = PartPermutations.inverse(best[0]);
        return Stream.of(best)
                .map(order -> IntStream.of(back).map(place -> order[place]).toArray())
                .toList();
    }

    /** Adds the sounds one by one, each in the order that suits those before, and then lets each choose again. */
    private int[][] startingFrom(int first) {
        int[][] found = new int[sounds.size()][0];
        found[first] = orders.get(0);
        for (int turn = 1; turn < PASSES * found.length; turn++) {
            int sound = (first + turn) % found.length;
            double least = Double.POSITIVE_INFINITY;
            for (int[] order : orders) {
                double cost = cost(found, sound, order);
                if (cost < least) {
                    least = cost;
                    found[sound] = order;
                }
            }
        }
        return found;
    }

    private double cost(int[][] found, int sound, int[] order) {
        double sum = 0;
        for (int other = 0; other < found.length; other++) {
            if (other != sound && found[other].length > 0) {
                sum += sounds.get(sound).cost(order, sounds.get(other), found[other]);
            }
        }
        return sum;
    }

    /** The operators of one sound. */
    private final class Operators {
        private final double[] prominence = new double[count];
        private final double[] octaves = new double[count];
        private final double[][] travels = new double[count][];

        /** How much is heard of each route, by where it starts and then where it ends. */
        private final double[][] routes = new double[count][count + 1];

        private final Map<Operators, double[][]> pairCosts = new HashMap<>();

        Operators(Preset preset) {
            double[] values = preset.toArray();
            double[][] depths = new double[count][count + 1];
            for (int op = 0; op < count; op++) {
                int from = op;
                Arrays.setAll(depths[op], to -> wiring.depth(values, from, to));
                octaves[op] = Math.log(wiring.hertz(values, op)) / Math.log(2);
                travels[op] = IntStream.of(wiring.settings(op))
                        .mapToDouble(i -> preset.parameter(i).travel(values[i]))
                        .toArray();
            }
            double loudest =
                    Stream.of(depths).mapToDouble(from -> from[count]).max().orElse(0);
            for (int pass = 0; pass < count && loudest > 0; pass++) {
                for (int op = 0; op < count; op++) {
                    for (int to = 0; to < count; to++) {
                        routes[op][to] = 0.7 * Math.sqrt(Math.min(1, depths[op][to])) * prominence[to];
                    }
                    routes[op][count] = Math.cbrt(depths[op][count] / loudest);
                    prominence[op] = Arrays.stream(routes[op]).max().orElse(0);
                }
            }
        }

        double cost(int[] order, Operators other, int[] otherOrder) {
            double[][] pairs = pairCosts.computeIfAbsent(other, this::pairCosts);
            double sum = 0;
            double anchor = 0;
            for (int place = 0; place < count; place++) {
                double[] mine = routes[order[place]];
                double[] theirs = other.routes[otherOrder[place]];
                sum += pairs[order[place]][otherOrder[place]] + Math.abs(mine[count] - theirs[count]);
                for (int to = 0; to < count; to++) {
                    sum += Math.abs(mine[order[to]] - theirs[otherOrder[to]]);
                }
                boolean inTune = Math.abs(octaves[order[place]] - other.octaves[otherOrder[place]]) < 0.02;
                anchor = Math.max(anchor, Math.min(mine[count], theirs[count]) * (inTune ? 1 : 0.7));
            }
            return sum - ANCHOR_WORTH * anchor;
        }

        private double[][] pairCosts(Operators other) {
            double[][] costs = new double[count][count];
            for (int i = 0; i < count; i++) {
                for (int j = 0; j < count; j++) {
                    double apart = Math.abs(octaves[i] - other.octaves[j]);
                    double retuning = Math.min(1, 30 * apart) + 0.2 * Math.min(3, apart);
                    double settings = 0;
                    for (int k = 0; k < travels[i].length; k++) {
                        settings += Math.abs(travels[i][k] - other.travels[j][k]);
                    }
                    settings /= travels[i].length;
                    costs[i][j] = Math.min(prominence[i], other.prominence[j])
                                    * (RETUNING_COST * retuning + SETTINGS_COST * settings)
                            + (i == j ? 0 : RENUMBERING_COST);
                }
            }
            return costs;
        }
    }
}
