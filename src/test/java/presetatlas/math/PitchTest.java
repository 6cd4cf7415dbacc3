package presetatlas.math;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PitchTest {
    @ParameterizedTest
    @CsvSource({"21, 27.5", "60, 261.6256", "69, 440", "69.5, 452.893", "108, 4186.009"})
    void keysHaveTheirStandardFrequencies(double key, double hertz) {
        assertThat(Pitch.hertz(key)).isCloseTo(hertz, within(1e-3));
        assertThat(Pitch.key(hertz)).isCloseTo(key, within(1e-4));
    }
}
