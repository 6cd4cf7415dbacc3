package presetatlas.timbre.morph;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;

/**
 * How one sound turns into another. A <i>share</i> runs from 0 at the first to 1 at the second.
 *
 * @param crossings for each {@link Handover} in which the two differ, by its number
 * @param pace the share that is mixed at each of some evenly spaced places along the edge, both ends included
 */
record EdgePlan(Map<Integer, Crossing> crossings, List<Double> pace) {
    static final List<Double> STEADY = List.of(0.0, 1.0);

    Crossing crossing(int handover) {
        return Objects.requireNonNull(crossings.get(handover));
    }

    EdgePlan with(int handover, Crossing crossing) {
        Map<Integer, Crossing> changed = new TreeMap<>(crossings);
        changed.put(handover, crossing);
        return new EdgePlan(changed, pace);
    }

    /** The share that is mixed at a place along the edge. */
    double paced(double place) {
        double steps = place * (pace.size() - 1);
        int before = Math.min((int) steps, pace.size() - 2);
        return pace.get(before) + (steps - before) * (pace.get(before + 1) - pace.get(before));
    }
}
