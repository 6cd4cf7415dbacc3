package presetatlas.space.layout;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import smile.math.MathEx;

class EqualisationTest {
    @Test
    void binsAreAsWideAsTheyAreFull() {
        Equalisation equalisation = Equalisation.fit(new double[] {0, 0.1, 0.2, 2}, 2);
        assertThat(equalisation.at(0)).isCloseTo(-0.95, within(1e-12));
        assertThat(equalisation.at(1)).isCloseTo(-0.95 + 1.9 * 3 / 4, within(0.01));
        assertThat(equalisation.at(2)).isCloseTo(0.95, within(1e-12));
    }

    @Test
    void thereAreSixBinsUpTo64PresetsAndMoreBeyond() {
        assertThat(IntStream.of(1, 36, 64, 65, 30_079).map(Equalisation::binsFor))
                .containsExactly(6, 6, 6, 7, 131);
    }

    @Property(tries = 30, seed = "1")
    void neverSticksOrJumpsAcrossEmptyBinsOrPastTheEnds(@ForAll long seed) {
        double[] scores = new Random(seed).doubles(20).toArray();
        scores[0] = 10;
        Equalisation equalisation = Equalisation.fit(scores, 6);
        double[] rises = IntStream.range(-3000, 4000)
                .mapToDouble(i -> equalisation.at((i + 1) / 100.0) - equalisation.at(i / 100.0))
                .toArray();
        assertThat(MathEx.min(rises)).isPositive();
        assertThat(MathEx.max(rises)).isLessThan(0.02);
    }

    @Test
    void farScoresApproachTheEdgeOfTheSquare() {
        Equalisation equalisation = Equalisation.fit(new double[] {-1, 0, 1}, 6);
        assertThat(equalisation.at(1e6)).isStrictlyBetween(0.9999, 1.0);
        assertThat(equalisation.at(-1e6)).isStrictlyBetween(-1.0, -0.9999);
        assertThat(equalisation.at(Double.MAX_VALUE)).isEqualTo(1);
    }
}
