package presetatlas.space.pca;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.Arrays;
import java.util.List;
import java.util.function.BinaryOperator;
import java.util.stream.IntStream;
import org.apiguardian.api.API;
import smile.math.MathEx;

/** One principal component, over the columns of an {@link Encoding} and in multiples of its unit. */
@API(status = INTERNAL)
public final class PrincipalComponent {
    private static final double TIE = 1e-9;

    private final double variance;
    private final double[] loadings;
    private final double[] weights;
    private final double[] step;

    /**
     * @param loadings the eigenvector, of length 1
     * @param weights the loadings times the gains, which turn a row into a score
     * @param step how far each column moves for one standard deviation of the score
     */
    PrincipalComponent(double variance, double[] loadings, double[] weights, double[] step) {
        this.variance = variance;
        this.loadings = loadings;
        this.weights = weights;
        this.step = step;
    }

    public double variance() {
        return variance;
    }

    int columns() {
        return loadings.length;
    }

    public double loading(int column) {
        return loadings[column];
    }

    double step(int column) {
        return step[column];
    }

    public double score(double[] row) {
        return MathEx.dot(weights, row);
    }

    /** A row's score on each component. Four are summed side by side, as each addition must wait for the last. */
    public static void score(List<PrincipalComponent> components, double[] row, double[] scores) {
        int k = 0;
        for (; k + 4 <= components.size(); k += 4) {
            double[] first = components.get(k).weights;
            double[] second = components.get(k + 1).weights;
            double[] third = components.get(k + 2).weights;
            double[] fourth = components.get(k + 3).weights;
            double a = 0;
            double b = 0;
            double c = 0;
            double d = 0;
            for (int j = 0; j < row.length; j++) {
                a += first[j] * row[j];
                b += second[j] * row[j];
                c += third[j] * row[j];
                d += fourth[j] * row[j];
            }
            scores[k] = a;
            scores[k + 1] = b;
            scores[k + 2] = c;
            scores[k + 3] = d;
        }
        for (; k < components.size(); k++) {
            scores[k] = components.get(k).score(row);
        }
    }

    /** Adds {@code deviations} steps to {@code move}. */
    public void addSteps(double deviations, double[] move) {
        MathEx.axpy(deviations, step, move);
    }

    public PrincipalComponent negated() {
        return new PrincipalComponent(variance, negated(loadings), negated(weights), negated(step));
    }

    private static double[] negated(double[] values) {
        return Arrays.stream(values).map(value -> 0 - value).toArray();
    }

    /** Turned by {@code angle} radians in the plane that it shares with another component of the same variance. */
    PrincipalComponent turnedTowards(PrincipalComponent other, double angle) {
        double cos = Math.cos(angle);
        double sin = Math.sin(angle);
        BinaryOperator<double[]> turn = (own, others) -> {
            double[] turned = new double[own.length];
            Arrays.setAll(turned, j -> cos * own[j] + sin * others[j]);
            return turned;
        };
        return new PrincipalComponent(
                variance,
                turn.apply(loadings, other.loadings),
                turn.apply(weights, other.weights),
                turn.apply(step, other.step));
    }

    /** Makes the largest loading positive. */
    PrincipalComponent withConventionalSign() {
        return loadings[firstLargest(loadings)] < 0 ? negated() : this;
    }

    /** The index of the largest magnitude. Of those equal but for rounding it is the first, on any processor. */
    static int firstLargest(double[] values) {
        double largest = Arrays.stream(values).map(Math::abs).max().orElse(0);
        return IntStream.range(0, values.length)
                .filter(j -> Math.abs(values[j]) >= largest - TIE)
                .findFirst()
                .orElse(0);
    }
}
