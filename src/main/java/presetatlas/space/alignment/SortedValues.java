package presetatlas.space.alignment;

import java.util.Arrays;
import java.util.List;
import presetatlas.preset.Kind;
import presetatlas.preset.Parameter;
import presetatlas.preset.Preset;

/** One parameter's values in many presets, sorted with running sums, so that the error to all takes log n steps. */
final class SortedValues {
    private final Parameter parameter;
    private final double[] values;
    private final double[] sums;
    private int size;

    SortedValues(Parameter parameter, int index, List<Preset> presets) {
        this.parameter = parameter;
        values = presets.stream().mapToDouble(p -> p.value(index)).sorted().toArray();
        size = values.length;
        sums = new double[size + 1];
        sumFrom(0);
    }

    /** Takes out a value that is there. */
    void remove(double value) {
        int at = below(Math.nextUp(value)) - 1;
        System.arraycopy(values, at + 1, values, at, --size - at);
        sumFrom(at);
    }

    /** Puts a value in the place of one that was removed. */
    void add(double value) {
        int at = below(Math.nextUp(value));
        System.arraycopy(values, at, values, at + 1, size++ - at);
        values[at] = value;
        sumFrom(at);
    }

    private void sumFrom(int first) {
        for (int i = first; i < size; i++) {
            sums[i + 1] = sums[i] + values[i];
        }
    }

    /** The sum of the errors between {@code value} and all of these. It is infinite if the value is not allowed. */
    double errorTo(double value) {
        if (parameter.constrain(value) != value) {
            return Double.POSITIVE_INFINITY;
        }
        int less = below(value);
        if (parameter.kind() == Kind.CATEGORICAL) {
            return parameter.weight() * (size - below(Math.nextUp(value)) + less);
        }
        double distance = value * (2.0 * less - size) + sums[size] - 2 * sums[less];
        return parameter.span() == 0 ? 0 : parameter.weight() * distance / parameter.span();
    }

    /** The sum of the errors of all pairs. */
    double errorWithin() {
        return Arrays.stream(values, 0, size).map(this::errorTo).sum() / 2;
    }

    private int below(double value) {
        int low = 0;
        int high = size;
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (values[middle] < value) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }
}
