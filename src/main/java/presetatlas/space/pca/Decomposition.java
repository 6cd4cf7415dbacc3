package presetatlas.space.pca;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.apiguardian.api.API;
import presetatlas.preset.Preset;
import smile.math.MathEx;
import smile.math.matrix.Matrix;

/**
 * Finds principal components with a symmetric eigensolver, from the covariance of the columns or from the Gram
 * matrix of the presets, whichever is smaller.
 *
 * <p>A component's step is found by regressing the columns on its score. That equals the loadings divided by the gains,
 * but does not magnify rounding errors in columns whose gain is tiny.
 */
@API(status = INTERNAL)
public final class Decomposition {
    /** Presets in each product, so that memory does not grow with the library. */
    private static final int BLOCK = 512;

    /** Eigenvalues below this share of the largest are rounding errors, not components. */
    private static final double NEGLIGIBLE = 1e-12;

    /** A large library is summed in this many shares at once. It is fixed, so that sums do not depend on the cores. */
    private static final int SHARES = 4;

    private final LinearAlgebra algebra;
    private final Encoding encoding;
    private final List<Preset> presets;
    private final double[] gains;

    Decomposition(Encoding encoding, List<Preset> presets, LinearAlgebra algebra) {
        this.algebra = algebra;
        this.encoding = encoding;
        this.presets = presets;
        gains = IntStream.range(0, encoding.size()).mapToDouble(encoding::gain).toArray();
    }

    /** Loads the solver, which the first decomposition would otherwise wait for. */
    public static void prepare() {
        LinearAlgebra.best();
    }

    /** The components in order of falling variance. */
    public static List<PrincipalComponent> of(Encoding encoding, List<Preset> presets) {
        return encoding.size() == 0
                ? List.of()
                : new Decomposition(encoding, presets, LinearAlgebra.best()).components();
    }

    List<PrincipalComponent> components() {
        return presets.size() < encoding.size() ? byGram() : byCovariance();
    }

    List<PrincipalComponent> byCovariance() {
        Matrix covariance = presets.size() <= BLOCK ? algebra.aat(transposedRows()) : productsInShares();
        covariance.div(presets.size() - 1);
        Matrix scaled = new Matrix(gains.length, gains.length);
        for (int j = 0; j < gains.length; j++) {
            for (int i = 0; i < gains.length; i++) {
                scaled.set(i, j, gains[i] * gains[j] * covariance.get(i, j));
            }
        }
        UnaryOperator<double[]> timesCovariance = algebra.multiplier(covariance);
        return solve(scaled, (variance, loadings) -> {
            double[] weights = timesGains(loadings);
            double[] step = timesCovariance.apply(weights);
            MathEx.scale(1 / Math.sqrt(variance), step);
            return new PrincipalComponent(variance, loadings, weights, step);
        });
    }

    List<PrincipalComponent> byGram() {
        Matrix rows = transposedRows().div(Math.sqrt(presets.size() - 1));
        Matrix scaled = new Matrix(gains.length, presets.size());
        for (int j = 0; j < presets.size(); j++) {
            for (int i = 0; i < gains.length; i++) {
                scaled.set(i, j, gains[i] * rows.get(i, j));
            }
        }
        UnaryOperator<double[]> timesRows = algebra.multiplier(rows);
        return solve(algebra.ata(scaled), (variance, shares) -> {
            double[] step = timesRows.apply(shares);
            double[] loadings = timesGains(step);
            MathEx.unitize(loadings);
            return new PrincipalComponent(variance, loadings, timesGains(loadings), step);
        });
    }

    private List<PrincipalComponent> solve(
            Matrix symmetric, BiFunction<Double, double[], PrincipalComponent> fromEigenpair) {
        Matrix.EVD solved = algebra.eigen(symmetric);
        double[] ascending = solved.wr;
        double floor = NEGLIGIBLE * ascending[ascending.length - 1];
        List<PrincipalComponent> found = new ArrayList<>();
        for (int k = ascending.length - 1; k >= 0 && ascending[k] > floor && found.size() < presets.size() - 1; k--) {
            found.add(fromEigenpair.apply(ascending[k], solved.Vr.col(k)));
        }
        return Eigenspaces.withConventionalAxes(found).stream()
                .map(PrincipalComponent::withConventionalSign)
                .toList();
    }

    private Matrix productsInShares() {
        int width = gains.length;
        List<double[]> shares = IntStream.range(0, SHARES)
                .parallel()
                .mapToObj(share -> products(presets.size() * share / SHARES, presets.size() * (share + 1) / SHARES))
                .toList();
        Matrix sum = new Matrix(width, width);
        for (double[] share : shares) {
            for (int j = 0; j < width; j++) {
                for (int i = j; i < width; i++) {
                    sum.add(i, j, share[j * width + i]);
                    sum.set(j, i, sum.get(i, j));
                }
            }
        }
        return sum;
    }

    private double[] products(int from, int to) {
        double[] sum = new double[gains.length * gains.length];
        double[] rows = new double[gains.length * BLOCK];
        for (int start = from; start < to; start += BLOCK) {
            int count = Math.min(BLOCK, to - start);
            writeRows(start, count, rows);
            algebra.addProducts(rows, count, gains.length, sum);
        }
        return sum;
    }

    private Matrix transposedRows() {
        double[] rows = new double[gains.length * presets.size()];
        writeRows(0, presets.size(), rows);
        return new Matrix(gains.length, presets.size(), gains.length, rows);
    }

    private void writeRows(int first, int count, double[] into) {
        for (int i = 0; i < count; i++) {
            encoding.writeRow(presets.get(first + i), into, i * gains.length);
        }
    }

    private double[] timesGains(double[] vector) {
        double[] product = new double[vector.length];
        Arrays.setAll(product, j -> gains[j] * vector[j]);
        return product;
    }
}
