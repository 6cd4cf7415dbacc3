package presetatlas.study;

import presetatlas.study.statistics.ConfidenceInterval;

/** A figure with its 95% interval over goals. */
public final class Estimate {
    private final ConfidenceInterval interval;

    Estimate(ConfidenceInterval interval) {
        this.interval = interval;
    }

    public double value() {
        return interval.value();
    }

    public double low() {
        return interval.low();
    }

    public double high() {
        return interval.high();
    }
}
