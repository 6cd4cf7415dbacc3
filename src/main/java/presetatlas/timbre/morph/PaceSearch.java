package presetatlas.timbre.morph;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import presetatlas.timbre.NoteMeasures;

/** Finds the pace at which an edge changes evenly by ear: slow where much happens, and quick where little does. */
final class PaceSearch {
    /** How many more places are heard, each in the middle of the largest step so far. */
    private static final int BISECTIONS = 28;

    private static final int EVEN_PLACES = 8;

    /** A crossing that is heard less needs no step of its own. */
    private static final double MIN_JUMP = 0.06;

    private PaceSearch() {}

    /** @param plan of a steady pace */
    static EdgePlan paced(EdgePlan plan, EdgeSounds sounds, int steps) {
        NavigableMap<Double, NoteMeasures> heard = evenlySpaced(plan, sounds);
        plan.crossings().values().stream().flatMapToDouble(Crossing::steps).forEach(share -> {
            NoteMeasures before = sounds.at(plan, share - Crossing.ASIDE);
            NoteMeasures after = sounds.at(plan, share + Crossing.ASIDE);
            if (sounds.step(before, after) > MIN_JUMP || Math.abs(after.octavesAbove(before)) > 0.5) {
                heard.put(Math.max(0, share - Crossing.ASIDE), before);
                heard.put(Math.min(1, share + Crossing.ASIDE), after);
            }
        });
        return bisected(plan, heard, BISECTIONS, sounds, steps);
    }

    /** As {@link #paced}, from little more than a note for each step. */
    static EdgePlan roughlyPaced(EdgePlan plan, EdgeSounds sounds, int steps) {
        return bisected(plan, evenlySpaced(plan, sounds), steps - EVEN_PLACES / 2, sounds, steps);
    }

    private static NavigableMap<Double, NoteMeasures> evenlySpaced(EdgePlan plan, EdgeSounds sounds) {
        NavigableMap<Double, NoteMeasures> heard = new TreeMap<>();
        for (int i = 0; i <= EVEN_PLACES; i++) {
            heard.put((double) i / EVEN_PLACES, sounds.at(plan, (double) i / EVEN_PLACES));
        }
        return heard;
    }

    private static EdgePlan bisected(
            EdgePlan plan, NavigableMap<Double, NoteMeasures> heard, int bisections, EdgeSounds sounds, int steps) {
        for (int i = 0; i < bisections; i++) {
            double middle = middleOfLargestStep(heard, sounds);
            heard.put(middle, sounds.at(plan, middle));
        }
        return new EdgePlan(
                plan.crossings(), evenest(List.copyOf(heard.keySet()), List.copyOf(heard.values()), sounds, steps));
    }

    private static double middleOfLargestStep(NavigableMap<Double, NoteMeasures> heard, EdgeSounds sounds) {
        double largest = -1;
        double middle = 0;
        Map.Entry<Double, NoteMeasures> last = heard.firstEntry();
        for (Map.Entry<Double, NoteMeasures> next : heard.entrySet()) {
            double width = next.getKey() - last.getKey();
            double step = width > 2.5 * Crossing.ASIDE ? sounds.step(last.getValue(), next.getValue()) + width / 4 : -1;
            if (step > largest) {
                largest = step;
                middle = last.getKey() + width / 2;
            }
            last = next;
        }
        return middle;
    }

    /**
     * The shares that cut the edge into the most even steps, by dynamic programming. A step is as large as the two most
     * different sounds within it, so that none can hide a detour.
     */
    private static List<Double> evenest(List<Double> shares, List<NoteMeasures> heard, EdgeSounds sounds, int steps) {
        int count = shares.size();
        double[][] size = new double[count][count];
        for (int apart = 1; apart <= count - steps; apart++) {
            for (int from = 0, to = apart; to < count; from++, to++) {
                size[from][to] = Math.max(
                        sounds.step(heard.get(from), heard.get(to)), Math.max(size[from + 1][to], size[from][to - 1]));
            }
        }
        double[][] cost = new double[steps + 1][count];
        int[][] previous = new int[steps + 1][count];
        Stream.of(cost).forEach(row -> Arrays.fill(row, Double.POSITIVE_INFINITY));
        cost[0][0] = 0;
        for (int step = 1; step <= steps; step++) {
            for (int to = step; to < count; to++) {
                for (int from = Math.max(0, to - (count - steps)); from < to; from++) {
                    double own = size[from][to]
                            + (shares.get(to) - shares.get(from)) / 4
                            + sounds.shortfall(heard.get(to), (double) step / steps);
                    double sum = cost[step - 1][from] + own * own * own * own;
                    if (sum < cost[step][to]) {
                        cost[step][to] = sum;
                        previous[step][to] = from;
                    }
                }
            }
        }
        List<Double> pace = new ArrayList<>();
        for (int step = steps, at = count - 1; step >= 0; at = previous[step--][at]) {
            pace.add(0, shares.get(at));
        }
        return List.copyOf(pace);
    }
}
