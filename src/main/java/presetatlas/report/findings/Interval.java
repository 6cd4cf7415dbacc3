package presetatlas.report.findings;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import presetatlas.study.Curve;

/** A figure with its 95% interval, as the reports print it. */
record Interval(double value, double low, double high) {
    static Interval of(Curve curve, int iteration) {
        return new Interval(curve.mean(iteration), curve.low(iteration), curve.high(iteration));
    }

    /** The mean of a measure over random draws, and the middle 95% of them. */
    static <T> Interval over(List<T> draws, ToDoubleFunction<T> measure) {
        double[] values = draws.stream().mapToDouble(measure).sorted().toArray();
        int tail = values.length / 40;
        return new Interval(
                Arrays.stream(values).average().orElseThrow(), values[tail], values[values.length - 1 - tail]);
    }

    @Override
    public String toString() {
        // An end that would round to 0.00 decides a verdict by its sign.
        boolean fine = (low != 0 && Math.abs(low) < 0.005) || (high != 0 && Math.abs(high) < 0.005);
        return FindingsPage.text(fine ? "%.3f (%.3f to %.3f)" : "%.2f (%.2f to %.2f)", value, low, high);
    }
}
