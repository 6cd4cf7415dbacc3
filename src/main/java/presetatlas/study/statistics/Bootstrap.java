package presetatlas.study.statistics;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.Arrays;
import java.util.Random;
import org.apiguardian.api.API;

/**
 * 95% intervals by the studentised bootstrap (bootstrap-t), with a value for each goal. Errors are skewed and goals are
 * few, and there the plain percentile interval is too narrow. Standard errors of ratios come from the delta method.
 */
@API(status = INTERNAL)
public final class Bootstrap {
    private static final int RESAMPLES = 999;

    /** The rank from each end, of 999, that leaves 2.5% beyond it. */
    private static final int TAIL = 25;

    private final int[][] resamples;

    /** Those with one seed and size resample the same goals. */
    public Bootstrap(int goals, long seed) {
        Random random = Seeds.stream(seed, "bootstrap");
        resamples = new int[RESAMPLES][goals];
        for (int[] resample : resamples) {
            Arrays.setAll(resample, i -> random.nextInt(goals));
        }
    }

    /** Where goals differ from their starts only in parameters of no weight, there is no error to remove. */
    public static double share(double error, double start) {
        return start == 0 ? 1 : error / start;
    }

    public ConfidenceInterval mean(double[] values) {
        double[] ones = new double[values.length];
        Arrays.fill(ones, 1);
        return ratio(values, ones);
    }

    /** The sum of {@code tops} over that of {@code bottoms}, none of which is negative. */
    public ConfidenceInterval ratio(double[] tops, double[] bottoms) {
        double total = Arrays.stream(bottoms).sum();
        double ratio = share(Arrays.stream(tops).sum(), total);
        double[] residuals = new double[tops.length];
        double squares = 0;
        double least = ratio;
        double most = ratio;
        for (int i = 0; i < tops.length; i++) {
            residuals[i] = tops[i] - ratio * bottoms[i];
            squares += residuals[i] * residuals[i];
            if (bottoms[i] > 0) {
                least = Math.min(least, tops[i] / bottoms[i]);
                most = Math.max(most, tops[i] / bottoms[i]);
            }
        }
        if (total == 0 || squares == 0) {
            return new ConfidenceInterval(ratio, ratio, ratio);
        }
        double[] pivots = new double[RESAMPLES];
        Arrays.setAll(pivots, i -> pivot(resamples[i], residuals, bottoms));
        Arrays.sort(pivots);
        double error = Math.sqrt(squares) / total;
        // When nearly all goals agree, some resamples have no spread and their pivots no bound. The goals' range has.
        return new ConfidenceInterval(
                ratio,
                Math.max(least, ratio - Math.max(0, pivots[RESAMPLES - TAIL]) * error),
                Math.min(most, ratio - Math.min(0, pivots[TAIL - 1]) * error));
    }

    /** How many of its own standard errors a resample's ratio lies above the sample's. */
    private static double pivot(int[] resample, double[] residuals, double[] bottoms) {
        double r = 0;
        double b = 0;
        double rr = 0;
        double rb = 0;
        double bb = 0;
        for (int goal : resample) {
            r += residuals[goal];
            b += bottoms[goal];
            rr += residuals[goal] * residuals[goal];
            rb += residuals[goal] * bottoms[goal];
            bb += bottoms[goal] * bottoms[goal];
        }
        if (r == 0 || b == 0) {
            return 0;
        }
        double shift = r / b;
        return r / Math.sqrt(Math.max(0, rr - 2 * shift * rb + shift * shift * bb));
    }
}
