package presetatlas.space.pca;

import static org.apiguardian.api.API.Status.INTERNAL;

import org.apiguardian.api.API;
import presetatlas.preset.Parameter;

/** The factor by which each scaling multiplies a column, as in the table of docs/map.md. */
@API(status = INTERNAL)
public enum ColumnScaling {
    RAW,
    RANGE,
    ZSCORE,
    WEIGHTED;

    /** Two choices differ in two columns, so this puts them as far apart as the two ends of a range. */
    private static final double ONE_HOT = Math.sqrt(0.5);

    /** For a numeric column, which is measured in units of its range in the library. */
    double ofNumber(Parameter parameter, int index, ParameterStatistics statistics) {
        double range = statistics.range(index);
        return switch (this) {
            case RAW -> range;
            case RANGE -> range / (parameter.max() - parameter.min());
            case ZSCORE -> Math.sqrt((statistics.presets() - 1) / statistics.squares(index));
            case WEIGHTED -> Encoding.finite(Encoding.finite(range / parameter.span()) * parameter.weight());
        };
    }

    /** For each column of a categorical parameter whose columns have this variance together. */
    double ofChoice(Parameter parameter, double variance) {
        // The choices share one variance of 1: standardised singly, the rarest would outweigh every other parameter.
        return switch (this) {
            case RAW -> 1;
            case RANGE -> ONE_HOT;
            case ZSCORE -> 1 / Math.sqrt(variance);
            case WEIGHTED -> ONE_HOT * parameter.weight();
        };
    }
}
