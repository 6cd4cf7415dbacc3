package presetatlas.study.statistics;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Locale;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class BootstrapTest {
    private static final int GOALS = 36;
    private static final int TRIALS = 2000;

    /** Three standard errors of the rate either way. The true share is 0.5 in each case. */
    @ParameterizedTest
    @ValueSource(strings = {"uniform", "exponential", "skewed starts"})
    void intervalsCoverAKnownMeanAtTheirRate(String kind) {
        Random random = new Random(1);
        int covered = 0;
        for (int trial = 0; trial < TRIALS; trial++) {
            double[] starts = new double[GOALS];
            double[] errors = new double[GOALS];
            for (int goal = 0; goal < GOALS; goal++) {
                starts[goal] = kind.equals("skewed starts")
                        ? Math.exp(0.5 * random.nextGaussian())
                        : 1 + 4 * random.nextDouble();
                double u = random.nextDouble();
                errors[goal] = starts[goal] * (kind.equals("exponential") ? -0.5 * Math.log(1 - u) : u);
            }
            ConfidenceInterval found = new Bootstrap(GOALS, trial).ratio(errors, starts);
            covered += found.low() <= 0.5 && 0.5 <= found.high() ? 1 : 0;
        }
        System.out.printf(Locale.ROOT, "Coverage, %s: %.1f%%%n", kind, 100.0 * covered / TRIALS);
        assertThat(covered / (double) TRIALS).isBetween(0.935, 0.965);
    }

    @Test
    void intervalsStayFiniteWhenNearlyAllGoalsAreReached() {
        double[] errors = new double[GOALS];
        errors[3] = 0.2;
        ConfidenceInterval found = new Bootstrap(GOALS, 1).mean(errors);
        assertThat(found.low()).isBetween(0.0, found.value());
        assertThat(found.high()).isBetween(found.value(), 0.2);
    }
}
