package presetatlas.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** The p-values are SciPy 1.10's: ttest_1samp, wilcoxon, and for ties permutation_test on the signed ranks. */
class CurveTest {

    @Test
    void repeatsThatAgreeDoNotNarrowAnInterval() {
        List<Run> once = new ArrayList<>();
        List<Run> often = new ArrayList<>();
        for (int goal = 1; goal <= 12; goal++) {
            Run run = run(goal, 16, goal);
            once.add(run);
            often.addAll(List.of(run, run.asRepeat(2), run.asRepeat(3)));
        }
        assertThat(new Curve(often, 1, 1).low(1))
                .isEqualTo(new Curve(once, 1, 1).low(1))
                .isLessThan(6.5 / 16);
    }

    @Test
    void runsThatNeverHalveAreCensoredAndNotDropped() {
        Run quick = run(1, 4, 2, 3, 3, 3);
        Run slow = run(2, 4, 4, 4, 2, 0);
        Run never = run(3, 4, 4, 4, 4, 3);
        Curve curve = new Curve(List.of(quick, slow, never), 4, 1);
        assertThat(curve.halved()).isCloseTo(2 / 3.0, within(1e-12));
        assertThat(curve.medianToHalf()).hasValue(3);
        assertThat(curve.meanToHalf().value()).isCloseTo((1 + 3 + 4) / 3.0, within(1e-12));
        assertThat(curve.estimate(Measure.AREA).value()).isCloseTo((11.5 + 12 + 15.5) / 48, within(1e-12));
        assertThat(new Curve(List.of(quick, never, run(4, 1, 1, 1, 1, 1)), 4, 1).medianToHalf())
                .isEmpty();
    }

    @Test
    void comparisonsPairByGoalAndAreCorrectedTogether() {
        Curve a = new Curve(List.of(run(1, 10, 1), run(2, 10, 5), run(3, 10, 8)), 1, 1);
        Curve b = new Curve(List.of(run(3, 10, 10), run(1, 10, 2), run(2, 10, 8)), 1, 1);
        Comparison test = Comparison.family(List.of(Map.entry(a, b), Map.entry(a, a)), Measure.FINAL)
                .get(0);
        assertThat(test.difference().value()).isCloseTo(-0.2, within(1e-12));
        assertThat(test.effect()).isCloseTo(-2, within(1e-12));
        assertThat(test.adjustedP()).isEqualTo(2 * test.p());
        assertThat(test.adjustedRankP()).isEqualTo(0.5);
        Curve other = new Curve(List.of(run(1, 10, 1)), 1, 1);
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Comparison.family(List.of(Map.entry(a, other)), Measure.AREA));
    }

    private static Run run(int goal, double... errors) {
        return new Run("knobs-best", 0, goal, "", 1, errors);
    }
}
