package presetatlas.space.pca;

import static org.apiguardian.api.API.Status.INTERNAL;
import static presetatlas.math.Bounds.clamp;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apiguardian.api.API;
import presetatlas.preset.Kind;
import presetatlas.preset.Library;
import presetatlas.preset.Parameter;
import presetatlas.preset.ParameterSet;
import presetatlas.preset.Preset;
import presetatlas.preset.Schema;

/**
 * Turns presets into centred rows of numbers, and moves of such a row back into presets.
 *
 * <p>A numeric parameter has one column, and a categorical one a column for each choice in use. Parameters that are
 * constant in the library, or that the scaling gives no weight, have none. Every column is measured in units of its
 * range in the library, and the scaling is kept apart as a gain of at most 1, so that squares neither overflow nor
 * vanish whatever the parameters' magnitudes.
 */
@API(status = INTERNAL)
public final class Encoding {
    /** How many ranges away a preset from outside the library is taken to be at most, so that sums stay finite. */
    private static final double MAX_RANGES_AWAY = 1e100;

    /** With more presets than this, sharing the work between threads pays. */
    public static final int MANY = 2048;

    private final Schema schema;
    private final List<EncodedColumn> columns;
    private final double unit;

    /** What {@link #writeRow} needs of each column, and which columns are of which kind. */
    private final int[] parameters;

    private final double[] origins;
    private final double[] ranges;
    private final double[] means;
    private final int[] numbers;
    private final int[] choices;

    private Encoding(Schema schema, List<EncodedColumn> columns) {
        this.schema = schema;
        this.columns = List.copyOf(columns);
        parameters = columns.stream().mapToInt(EncodedColumn::parameter).toArray();
        origins = columns.stream().mapToDouble(EncodedColumn::origin).toArray();
        ranges = columns.stream().mapToDouble(EncodedColumn::range).toArray();
        means = columns.stream().mapToDouble(EncodedColumn::mean).toArray();
        numbers =
                IntStream.range(0, size()).filter(j -> !columns.get(j).isChoice).toArray();
        choices =
                IntStream.range(0, size()).filter(j -> columns.get(j).isChoice).toArray();
        unit = columns.stream().mapToDouble(EncodedColumn::scale).max().orElse(1);
    }

    public static Encoding fit(Library library, ColumnScaling scaling, ParameterSet only) {
        Schema schema = library.schema();
        if (library.size() < 2) {
            return new Encoding(schema, List.of());
        }
        int runs = library.size() > MANY ? 2 : 1;
        return new Encoding(
                schema,
                IntStream.range(0, runs)
                        .parallel()
                        .mapToObj(run -> columns(
                                library, scaling, only, schema.size() * run / runs, schema.size() * (run + 1) / runs))
                        .flatMap(List::stream)
                        .toList());
    }

    private static List<EncodedColumn> columns(
            Library library, ColumnScaling scaling, ParameterSet only, int from, int to) {
        List<EncodedColumn> columns = new ArrayList<>();
        ParameterStatistics statistics = new ParameterStatistics(library, from, to, scaling == ColumnScaling.ZSCORE);
        for (int index = from; index < to; index++) {
            if (only.contains(index)) {
                Parameter parameter = library.schema().parameter(index);
                columns.addAll(
                        parameter.kind() == Kind.CATEGORICAL
                                ? oneHot(parameter, index, statistics, scaling)
                                : numeric(parameter, index, statistics, scaling));
            }
        }
        columns.removeIf(column -> column.scale == 0);
        return columns;
    }

    private static List<EncodedColumn> numeric(
            Parameter parameter, int index, ParameterStatistics statistics, ColumnScaling scaling) {
        double range = statistics.range(index);
        if (range == 0) {
            return List.of();
        }
        double scale = scaling.ofNumber(parameter, index, statistics);
        return List.of(new EncodedColumn(
                parameter.id(), index, false, statistics.low(index), range, statistics.mean(index), scale));
    }

    private static List<EncodedColumn> oneHot(
            Parameter parameter, int index, ParameterStatistics statistics, ColumnScaling scaling) {
        double[] ascending = statistics.choices(index);
        int[] counts = statistics.counts(index);
        double rows = statistics.presets();
        double variance = Arrays.stream(counts)
                .mapToDouble(count -> count * (1 - count / rows) / (rows - 1))
                .sum();
        if (variance == 0) {
            return List.of();
        }
        double scale = scaling.ofChoice(parameter, variance);
        return IntStream.range(0, counts.length)
                .filter(i -> counts[i] > 0)
                .mapToObj(i -> {
                    String choice = parameter.choices().get(parameter.position(ascending[i]));
                    return new EncodedColumn(
                            parameter.id() + "=" + choice, index, true, ascending[i], 1, counts[i] / rows, scale);
                })
                .toList();
    }

    public static double finite(double value) {
        return clamp(value, -Double.MAX_VALUE, Double.MAX_VALUE);
    }

    public Schema schema() {
        return schema;
    }

    public int size() {
        return columns.size();
    }

    public List<String> names() {
        return columns.stream().map(EncodedColumn::name).toList();
    }

    /** The index in the schema of the parameter behind a column. */
    public int parameter(int column) {
        return columns.get(column).parameter;
    }

    /** What the scaling multiplies a column by, in multiples of {@link #unit()}. */
    public double gain(int column) {
        return columns.get(column).scale / unit;
    }

    public double unit() {
        return unit;
    }

    /** The centred row of a preset, before the gains. */
    public double[] row(Preset preset) {
        double[] row = new double[size()];
        writeRow(preset, row, 0);
        return row;
    }

    /** Puts a preset's {@link #row} into a larger array. */
    void writeRow(Preset preset, double[] into, int start) {
        Preset own = preset.in(schema);
        for (int j : numbers) {
            double share = (own.value(parameters[j]) - origins[j]) / ranges[j];
            into[start + j] =
                    (Math.abs(share) > MAX_RANGES_AWAY ? Math.copySign(MAX_RANGES_AWAY, share) : share) - means[j];
        }
        for (int j : choices) {
            // Whether a preset has a choice cannot be predicted, so the bits are compared without a branch.
            long apart = Double.doubleToRawLongBits(own.value(parameters[j])) ^ Double.doubleToRawLongBits(origins[j]);
            into[start + j] = (1 - (int) ((apart | -apart) >>> 63)) - means[j];
        }
    }

    /** How far a move of a column takes its parameter, in the parameter's own units. It is 0 for a choice. */
    public double inOwnUnits(int column, double move) {
        return columns.get(column).isChoice ? 0 : move * columns.get(column).range;
    }

    /** The preset whose row lies {@code move} away from that of {@code origin}, as near as its parameters allow. */
    public Preset moved(Preset origin, double[] move) {
        Preset own = origin.in(schema);
        double[] values = own.toArray();
        // A categorical parameter takes the choice whose column ends highest. The present choice starts at 1.
        double[] highest = new double[values.length];
        Arrays.fill(highest, 1);
        for (int j = 0; j < move.length; j++) {
            EncodedColumn column = columns.get(j);
            if (column.isChoice && own.value(column.parameter) == column.origin) {
                highest[column.parameter] += move[j];
            }
        }
        for (int j = 0; j < move.length; j++) {
            EncodedColumn column = columns.get(j);
            int index = column.parameter;
            if (!column.isChoice) {
                values[index] += inOwnUnits(j, move[j]);
            } else if (own.value(index) != column.origin && move[j] > highest[index]) {
                highest[index] = move[j];
                values[index] = column.origin;
            }
        }
        return own.withIndependentValues(values);
    }

    /** @param origin the lowest value in the library, or the value of the choice */
    private record EncodedColumn(
            String name, int parameter, boolean isChoice, double origin, double range, double mean, double scale) {}
}
