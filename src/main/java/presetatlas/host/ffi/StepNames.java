package presetatlas.host.ffi;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.function.DoubleFunction;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.regex.Pattern;
import org.apiguardian.api.API;

/**
 * Tells a list of choices from a count, by how a plug-in shows each step. JUCE, for one, marks neither.
 *
 * @param show the plug-in's text for a value, or empty
 * @param read the plug-in's value for a text, or NaN
 */
@API(status = INTERNAL)
public record StepNames(DoubleFunction<String> show, ToDoubleFunction<String> read) {
    private static final int MAX_CHOICES = 128;
    private static final Pattern NUMBER = Pattern.compile("[-+−]?\\.?\\d.*", Pattern.DOTALL);

    /**
     * The name of each value, if each has its own and they are marked as a list or not all numbers; or else nothing.
     *
     * <p>Vital has fewer names than steps for some controls, and crashes when asked for the rest. So a list that is not
     * marked is read through only if the plug-in knows its second step again by name, as one with a real table does.
     */
    public Map<Double, String> choices(int steps, IntToDoubleFunction valueOfStep, boolean marked) {
        if (steps < 2 || steps > MAX_CHOICES) {
            return Map.of();
        }
        double second = valueOfStep.applyAsDouble(1);
        boolean known = marked || Math.abs(read.applyAsDouble(show.apply(second)) - second) < 1e-4;
        Map<Double, String> names = new LinkedHashMap<>();
        for (int step = 0; known && step < steps; step++) {
            double value = valueOfStep.applyAsDouble(step);
            names.put(value, show.apply(value));
        }
        boolean list = !names.containsValue("")
                && Set.copyOf(names.values()).size() == steps
                && (marked || !names.values().stream().allMatch(NUMBER.asMatchPredicate()));
        return list ? Collections.unmodifiableMap(names) : Map.of();
    }
}
