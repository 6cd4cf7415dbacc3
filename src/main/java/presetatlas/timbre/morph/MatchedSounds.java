package presetatlas.timbre.morph;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import presetatlas.preset.ParameterSet;
import presetatlas.preset.Preset;
import presetatlas.synth.Anatomy;
import presetatlas.synth.OperatorWiring;

/** The sounds of a morph with their operators in matching places, and what they cannot average. */
final class MatchedSounds {
    /** Of an operator that is less prominent, nothing is heard. */
    private static final double MIN_PROMINENCE = 0.04;

    private final List<Preset> presets;
    private final @Nullable OperatorWiring wiring;
    private final List<Handover> handovers;
    private final List<int[]> orders = new ArrayList<>();
    private final List<double[]> values = new ArrayList<>();
    private final List<double[]> prominences = new ArrayList<>();

    MatchedSounds(List<Preset> presets, Anatomy anatomy, ParameterSet frozen) {
        this.presets = presets;
        handovers = Handover.of(presets.get(0).schema(), anatomy);
        OperatorWiring operators = anatomy.operators().orElse(null);
        wiring = operators;
        if (operators == null) {
            presets.forEach(preset -> values.add(preset.toArray()));
            return;
        }
        OperatorMatcher matcher = new OperatorMatcher(operators, presets);
        // A frozen value must stay at its own operator, and that operator in its role.
        boolean pinned = IntStream.range(0, operators.count())
                .flatMap(op -> IntStream.of(operators.settings(op)))
                .anyMatch(frozen::contains);
        orders.addAll(
                pinned
                        ? Collections.nCopies(
                                presets.size(),
                                IntStream.range(0, operators.count()).toArray())
                        : matcher.orders());
        for (int i = 0; i < presets.size(); i++) {
            int sound = i;
            values.add(operators.reordered(presets.get(i).toArray(), orders.get(i)));
            prominences.add(IntStream.of(orders.get(i))
                    .mapToDouble(op -> matcher.prominence(sound, op))
                    .toArray());
        }
    }

    List<Preset> presets() {
        return presets;
    }

    @Nullable
    OperatorWiring wiring() {
        return wiring;
    }

    List<Handover> handovers() {
        return handovers;
    }

    /** Each sound's values with its operators in their matching places. They are only to be read. */
    List<double[]> values() {
        return values;
    }

    /** Which of a sound's own operators stands in each place. */
    int[] order(int sound) {
        return orders.get(sound);
    }

    boolean isHeard(int sound, int place) {
        return prominences.get(sound)[place] >= MIN_PROMINENCE;
    }

    /** Whether the operator in one place has a route to that in another, or to the output, in a sound's algorithm. */
    boolean feeds(int sound, int from, int to) {
        int[] order = order(sound);
        return Objects.requireNonNull(wiring)
                .feeds(values.get(sound), order[from], to == order.length ? to : order[to]);
    }

    /** What can be told without listening: each operator changes hands nearer to the sound that has less of it. */
    EdgePlan guess(int first, int second) {
        int[] differing = IntStream.range(0, handovers.size())
                .filter(h -> differ(handovers.get(h), first, second))
                .toArray();
        Map<Integer, Crossing> crossings = new TreeMap<>();
        for (int k = 0; k < differing.length; k++) {
            int place = handovers.get(differing[k]).operator();
            // Multiples of the golden ratio spread out however many there are.
            double spread = (0.503 + k * 0.618034) % 1;
            double share = 0.25 + 0.5 * spread;
            if (place >= 0 && isHeard(first, place) != isHeard(second, place)) {
                share = isHeard(first, place) ? 0.99 - 0.03 * spread : 0.01 + 0.03 * spread;
            }
            crossings.put(differing[k], new Crossing(share, 0));
        }
        return new EdgePlan(crossings, EdgePlan.STEADY);
    }

    /** The frequency of the operator in one place of a sound, on middle C. */
    double hertz(int sound, int place) {
        return Objects.requireNonNull(wiring).hertz(values.get(sound), place);
    }

    private boolean differ(Handover handover, int first, int second) {
        double[] one = values.get(first);
        double[] other = values.get(second);
        if (handover.parameters().indices().anyMatch(i -> one[i] != other[i])) {
            return true;
        }
        int place = handover.operator();
        return place == Handover.ALGORITHM
                ? !Arrays.equals(order(first), order(second))
                : place >= 0 && wiring != null && wiring.hertz(one, place) != wiring.hertz(other, place);
    }
}
