package presetatlas.space.pca;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import presetatlas.preset.Kind;
import presetatlas.preset.Library;
import presetatlas.preset.Parameter;
import presetatlas.preset.Preset;

/**
 * How the values of a run of parameters lie in a library. It is gathered a preset at a time, because reading one parameter of
 * every preset misses the processor's cache at each step.
 */
final class ParameterStatistics {
    private final List<Preset> presets;
    private final int from;
    private final int to;
    private final double[] low;
    private final double[] range;
    private final double[] mean;
    private final double[] squares;
    private final int[] categorical;
    private final double[][] choices;
    private final int[][] counts;

    /** @param library at least one preset */
    ParameterStatistics(Library library, int from, int to, boolean withSquares) {
        this.from = from;
        this.to = to;
        presets = library.presets();
        List<Parameter> parameters = library.schema().parameters();
        int size = parameters.size();
        categorical = IntStream.range(from, to)
                .filter(index -> parameters.get(index).kind() == Kind.CATEGORICAL)
                .toArray();
        choices = new double[size][];
        counts = new int[size][];
        for (int index : categorical) {
            choices[index] = parameters.get(index).values().stream()
                    .mapToDouble(value -> value + 0.0)
                    .sorted()
                    .toArray();
            counts[index] = new int[choices[index].length];
        }
        low = presets.get(0).toArray();
        double[] high = low.clone();
        for (Preset preset : presets) {
            widen(preset, high);
            count(preset);
        }
        range = new double[size];
        Arrays.setAll(range, index -> high[index] - low[index]);
        mean = new double[size];
        presets.forEach(this::addShares);
        Arrays.setAll(mean, index -> mean[index] / presets.size());
        squares = new double[size];
        if (withSquares) {
            presets.forEach(this::addSquares);
        }
    }

    private void widen(Preset preset, double[] high) {
        for (int index = from; index < to; index++) {
            double value = preset.value(index);
            if (value < low[index]) {
                low[index] = value;
            } else if (value > high[index]) {
                high[index] = value;
            }
        }
    }

    private void count(Preset preset) {
        for (int index : categorical) {
            double value = preset.value(index);
            double[] ascending = choices[index];
            // Choices are nearly always numbered without gaps, which saves the search.
            int guess = (int) (value - ascending[0]);
            boolean right = guess < ascending.length && ascending[guess] == value;
            counts[index][right ? guess : Arrays.binarySearch(ascending, value)]++;
        }
    }

    private void addShares(Preset preset) {
        for (int index = from; index < to; index++) {
            mean[index] += (preset.value(index) - low[index]) / range[index];
        }
    }

    private void addSquares(Preset preset) {
        for (int index = from; index < to; index++) {
            double deviation = (preset.value(index) - low[index]) / range[index] - mean[index];
            squares[index] += deviation * deviation;
        }
    }

    int presets() {
        return presets.size();
    }

    double low(int index) {
        return low[index];
    }

    double range(int index) {
        return range[index];
    }

    /** The mean as a share of the range, from the lowest value. It is not defined for a constant. */
    double mean(int index) {
        return mean[index];
    }

    /** The sum of squared deviations from the mean, in ranges, if that was asked for. */
    double squares(int index) {
        return squares[index];
    }

    /** A categorical parameter's values, ascending. */
    double[] choices(int index) {
        return choices[index];
    }

    /** How many presets have each of the {@link #choices}. */
    int[] counts(int index) {
        return counts[index];
    }
}
