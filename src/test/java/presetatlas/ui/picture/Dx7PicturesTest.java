package presetatlas.ui.picture;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import presetatlas.format.Builtins;
import presetatlas.preset.Preset;
import presetatlas.synth.dx7.Dx7Shapes;

class Dx7PicturesTest {
    private static final Preset INITIAL = Builtins.schema("dx7").defaults();

    @Test
    void inEveryAlgorithmModulatorsStandJustAboveTheirTargetsAndNoneOverlap() {
        for (int algorithm = 1; algorithm <= 32; algorithm++) {
            Dx7Shapes voice = Dx7Shapes.of(INITIAL.with("algorithm", algorithm));
            assertThat(voice.algorithm()).isEqualTo(algorithm);
            AlgorithmDiagram stacks = new AlgorithmDiagram(voice);
            assertThat(IntStream.rangeClosed(1, 6).filter(operator -> stacks.row(operator) == 0))
                    .isEqualTo(voice.carriers());
            for (int a = 1; a <= 6; a++) {
                assertThat(stacks.column(a)).isBetween(0.0, stacks.columns() - 1.0);
                for (int b = a + 1; b <= 6; b++) {
                    if (voice.modulators(a).contains(b)) {
                        assertThat(stacks.row(b)).isEqualTo(stacks.row(a) + 1);
                    } else if (stacks.row(a) == stacks.row(b)) {
                        assertThat(stacks.column(b) - stacks.column(a))
                                .as("algorithm %d", algorithm)
                                .isGreaterThanOrEqualTo(1);
                    }
                }
            }
        }
    }

    @Test
    void scalingFallsOnlyOnTheSideThatHasDepth() {
        double[] gains =
                Dx7Pictures.scalingDecibels(INITIAL.with("op2.output", 80).with("op2.rightDepth", 30), 2);
        assertThat(gains[0]).isZero();
        assertThat(gains[33]).isZero();
        // Scaling moves in steps of three keys, so the break point itself may already be a step down.
        assertThat(gains[39]).isBetween(-2.0, 0.0);
        assertThat(gains[63]).isLessThan(-6).isGreaterThan(gains[87]);
    }

    @Test
    void breakPointsAreNamedAsOnTheInstrument() {
        assertThat(IntStream.of(0, 39, 99).mapToObj(Dx7Pictures::breakPointName))
                .containsExactly("A-1", "C3", "C8");
    }
}
