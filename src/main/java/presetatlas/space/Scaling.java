package presetatlas.space;

import java.util.Locale;
import presetatlas.space.pca.ColumnScaling;

/** How parameters in different units are made comparable before a PCA. */
public enum Scaling {
    /** Each in its own units, as in the 2018 study, so that parameters with large numbers dominate. */
    RAW(ColumnScaling.RAW),
    /** Divided by the schema's {@code max - min}. */
    RANGE(ColumnScaling.RANGE),
    /** Divided by the standard deviation in the library, so that every parameter that varies has a variance of 1. */
    ZSCORE(ColumnScaling.ZSCORE),
    /** Times {@code weight / span}, as in the error between presets. This is the default. */
    WEIGHTED(ColumnScaling.WEIGHTED);

    private final ColumnScaling columns;

    Scaling(ColumnScaling columns) {
        this.columns = columns;
    }

    ColumnScaling columns() {
        return columns;
    }

    /** The name used on the command line and in files, such as "weighted". */
    public String id() {
        return name().toLowerCase(Locale.ROOT);
    }
}
