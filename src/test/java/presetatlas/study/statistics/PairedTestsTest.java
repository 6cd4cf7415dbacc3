package presetatlas.study.statistics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class PairedTestsTest {
    @Test
    void pairedTestsAgreeWithScipy() {
        double[] plain = {.8, -.3, 1.9, .4, -1.1, 2.5, .05, 1.2, .7, -.15, 3.1, .9};
        assertThat(PairedTests.student(plain)).isCloseTo(0.03564365992031524, within(1e-8));
        assertThat(PairedTests.effect(plain)).isCloseTo(0.6909275131198149, within(1e-12));
        assertThat(PairedTests.wilcoxon(plain)).isEqualTo(0.04248046875);
        assertThat(PairedTests.rankBiserial(plain)).isCloseTo((65 - 13) / 78.0, within(1e-12));
        assertThat(PairedTests.wilcoxon(new double[] {1, 1, -1, 2, 2, 0, 3, -2, 4, 4}))
                .isEqualTo(0.08203125);
        double[] many =
                IntStream.range(0, 150).mapToDouble(i -> i * 37 % 23 - 9).toArray();
        assertThat(PairedTests.wilcoxon(many)).isCloseTo(0.0010361052018250173, within(1e-9));
        assertThat(PairedTests.student(Arrays.stream(many).map(d -> d + 8).toArray()))
                .isCloseTo(1.057231151988814e-39, withinPercentage(0.001));
    }

    @Test
    void differencesWithoutSpreadGiveNoFalseCertainty() {
        assertThat(PairedTests.student(new double[] {0, 0, 0})).isEqualTo(1);
        assertThat(PairedTests.wilcoxon(new double[] {0, 0, 0})).isEqualTo(1);
        assertThat(PairedTests.student(new double[] {0.1, 0.1, 0.1})).isNaN();
        assertThat(PairedTests.student(new double[] {0.1})).isNaN();
    }

    @Test
    void holmStepsDownAndNeverFalls() {
        assertThat(PairedTests.holm(new double[] {0.04, 0.01, 0.03, 0.005}))
                .containsExactly(new double[] {0.06, 0.03, 0.06, 0.02}, within(1e-12));
        assertThat(PairedTests.holm(new double[] {Double.NaN, 0.6, 0.1}))
                .containsExactly(new double[] {Double.NaN, 0.6, 0.2}, within(0.0));
    }
}
