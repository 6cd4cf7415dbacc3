package presetatlas.preset;

import java.util.Arrays;

/** How far apart two presets of one schema are. */
@FunctionalInterface
public interface Metric {
    /** The sum of every parameter's {@link Parameter#error error}: equation 6.1 of O'Connor (2018). */
    Metric L1 = (a, b) -> {
        Schema schema = a.schema();
        if (!schema.dependent().isEmpty()) {
            return Arrays.stream(a.errors(b)).sum();
        }
        double sum = 0;
        for (int i = 0; i < schema.size(); i++) {
            sum += schema.parameter(i).error(a.value(i), b.value(i));
        }
        return sum;
    };

    /** Zero for equal values, and never negative. */
    double distance(Preset a, Preset b);
}
