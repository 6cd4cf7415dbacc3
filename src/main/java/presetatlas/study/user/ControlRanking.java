package presetatlas.study.user;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import presetatlas.preset.Preset;

/**
 * Finds the most useful of a panel's controls. With a slow metric only some are tried each time: half of them those that
 * promised most when last tried, and half those untried for longest, the knobs furthest from the goal first.
 */
final class ControlRanking {
    private static final int FEW = 18;

    private final Perception perception;
    private double[] gains = {};
    private int[] triedAt = {};
    private int round;

    ControlRanking(Perception perception) {
        this.perception = perception;
    }

    /** The index of the best of {@code count} controls that is not {@code settled}. There must be one. */
    int mostUseful(IntFunction<Affordance> controls, int count, BitSet settled, Preset current, double error) {
        if (gains.length != count) {
            gains = new double[count];
            triedAt = new int[count];
        }
        round++;
        int[] open = IntStream.range(0, count).filter(i -> !settled.get(i)).toArray();
        int best = open[0];
        if (open.length == 1) {
            return best;
        }
        double lowest = Double.POSITIVE_INFINITY;
        for (int i : perception.slow() ? few(controls, open) : open) {
            double promise = perception.promise(controls.apply(i), current, error);
            gains[i] = error - promise;
            triedAt[i] = round;
            if (promise < lowest) {
                best = i;
                lowest = promise;
            }
        }
        gains[best] = 0;
        return best;
    }

    private int[] few(IntFunction<Affordance> controls, int[] open) {
        Stream<Integer> promising = Arrays.stream(open)
                .filter(i -> gains[i] > 0)
                .boxed()
                .sorted(Comparator.comparingDouble(i -> -gains[i]))
                .limit(FEW / 2);
        // A knob at the goal's own value promises nothing, so it comes last.
        Stream<Integer> stale = Arrays.stream(open)
                .boxed()
                .sorted(Comparator.<Integer, Boolean>comparing(i -> perception.offset(controls.apply(i)) == 0)
                        .thenComparingInt(i -> triedAt[i])
                        .thenComparingDouble(i -> -perception.offset(controls.apply(i))));
        return Stream.concat(promising, stale)
                .distinct()
                .limit(FEW)
                .mapToInt(Integer::intValue)
                .toArray();
    }
}
