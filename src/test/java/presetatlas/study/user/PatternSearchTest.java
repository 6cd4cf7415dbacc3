package presetatlas.study.user;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.api.Test;
import presetatlas.blend.Pad;

class PatternSearchTest {
    @Test
    void searchesFindTheDeeperValleyAndStayInBounds() {
        assertThat(line(x -> Math.min(1 + Math.abs(x), Math.abs(x - 2.77)), 0)).isCloseTo(2.77, within(0.01));
        assertThat(line(x -> x, 0)).isEqualTo(-4);
        assertThat(line(x -> 1, 0.3)).isEqualTo(0.3);
        PatternSearch.Minimum found = PatternSearch.square(
                (x, y) -> Math.abs(x - 1.37) + 2 * Math.abs(y - 9),
                List.of(Pad.A),
                Pad.REACH,
                PatternSearch.Effort.THOROUGH);
        assertThat(found.x()).isCloseTo(1.37, within(0.02));
        assertThat(found.y()).isEqualTo(3);
    }

    private static double line(DoubleUnaryOperator cost, double start) {
        return PatternSearch.along(cost, start, -4, 4)
                .line(PatternSearch.Effort.THOROUGH)
                .x();
    }
}
