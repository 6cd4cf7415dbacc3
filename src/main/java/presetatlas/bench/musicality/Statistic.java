package presetatlas.bench.musicality;

import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;

/** One cell of a table, with the number of cases behind it. */
sealed interface Statistic {
    /** NaN if there are no cases. */
    double value();

    int cases();

    String text();

    static <T> Proportion share(List<T> cases, Predicate<T> test) {
        return new Proportion((int) cases.stream().filter(test).count(), cases.size());
    }

    static <T> Median median(List<T> cases, ToDoubleFunction<T> measure) {
        double[] sorted = cases.stream().mapToDouble(measure).sorted().toArray();
        int count = sorted.length;
        return new Median(count == 0 ? Double.NaN : (sorted[(count - 1) / 2] + sorted[count / 2]) / 2, count);
    }

    record Proportion(int count, int cases) implements Statistic {
        @Override
        public double value() {
            return (double) count / cases;
        }

        @Override
        public String text() {
            return cases == 0 ? "no cases" : String.format(Locale.ROOT, "%.0f%% (%d/%d)", 100 * value(), count, cases);
        }
    }

    record Median(double value, int cases) implements Statistic {
        @Override
        public String text() {
            return cases == 0 ? "no cases" : String.format(Locale.ROOT, "%.2f", value);
        }
    }
}
