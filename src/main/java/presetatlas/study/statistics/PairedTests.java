package presetatlas.study.statistics;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;
import org.apiguardian.api.API;
import smile.math.MathEx;
import smile.stat.distribution.GaussianDistribution;
import smile.stat.hypothesis.TTest;

/** Two-sided tests and effect sizes for paired differences, and Holm's correction. */
@API(status = INTERNAL)
public final class PairedTests {
    /** The exact distribution of the signed ranks takes time in the cube of their number. */
    private static final int MAX_EXACT = 100;

    private PairedTests() {}

    /** Cohen's d_z. It is NaN for one difference, and for equal ones that are not zero. */
    public static double effect(double[] differences) {
        if (differences.length < 2) {
            return Double.NaN;
        }
        double mean = MathEx.mean(differences);
        double spread = Math.sqrt(
                Arrays.stream(differences).map(d -> (d - mean) * (d - mean)).sum() / (differences.length - 1));
        if (spread <= 1e-7 * Math.abs(mean)) {
            return mean == 0 ? 0 : Double.NaN;
        }
        return mean / spread;
    }

    /** The p-value of Student's paired test, or NaN where there is no {@link #effect}. */
    public static double student(double[] differences) {
        double effect = effect(differences);
        if (Double.isNaN(effect)) {
            return Double.NaN;
        }
        return effect == 0 ? 1 : TTest.test(differences, 0).pvalue;
    }

    /** The matched-pairs rank-biserial correlation, from -1 to 1. */
    public static double rankBiserial(double[] differences) {
        int[] ranks = doubledRanks(differences);
        double total = Arrays.stream(ranks).mapToDouble(Math::abs).sum();
        return total == 0 ? 0 : Arrays.stream(ranks).asDoubleStream().sum() / total;
    }

    /** The p-value of Wilcoxon's signed-rank test. Zeros are left out, and ties share their mean rank. */
    public static double wilcoxon(double[] differences) {
        int[] ranks = doubledRanks(differences);
        long signed = Math.abs(Arrays.stream(ranks).asLongStream().sum());
        if (ranks.length > MAX_EXACT) {
            double spread = Math.sqrt(
                    Arrays.stream(ranks).mapToDouble(r -> (double) r * r).sum());
            return Math.min(1, 2 * GaussianDistribution.getInstance().cdf(-signed / spread));
        }
        int lesser = (int) ((Arrays.stream(ranks).map(Math::abs).sum() - signed) / 2);
        double[] ways = new double[lesser + 1];
        ways[0] = 1;
        for (int rank : ranks) {
            for (int sum = lesser; sum >= Math.abs(rank); sum--) {
                ways[sum] += ways[sum - Math.abs(rank)];
            }
        }
        return Math.min(1, Math.scalb(Arrays.stream(ways).sum(), 1 - ranks.length));
    }

    /** Twice the rank by size, so that mean ranks are whole, with the difference's sign. */
    private static int[] doubledRanks(double[] differences) {
        double[] sorted = Arrays.stream(differences)
                .filter(d -> d != 0)
                .boxed()
                .sorted(Comparator.comparingDouble(Math::abs))
                .mapToDouble(Double::doubleValue)
                .toArray();
        int[] ranks = new int[sorted.length];
        int from = 0;
        while (from < sorted.length) {
            int to = from + 1;
            while (to < sorted.length && Math.abs(sorted[to]) == Math.abs(sorted[from])) {
                to++;
            }
            for (int i = from; i < to; i++) {
                ranks[i] = (sorted[i] < 0 ? -1 : 1) * (from + 1 + to);
            }
            from = to;
        }
        return ranks;
    }

    /** Holm's adjusted p-values, in the order given. A NaN stays one, and is no part of the family. */
    public static double[] holm(double[] p) {
        int[] order = IntStream.range(0, p.length)
                .filter(i -> !Double.isNaN(p[i]))
                .boxed()
                .sorted(Comparator.comparingDouble(i -> p[i]))
                .mapToInt(Integer::intValue)
                .toArray();
        double[] adjusted = p.clone();
        double floor = 0;
        for (int k = 0; k < order.length; k++) {
            floor = Math.max(floor, Math.min(1, (order.length - k) * p[order[k]]));
            adjusted[order[k]] = floor;
        }
        return adjusted;
    }
}
