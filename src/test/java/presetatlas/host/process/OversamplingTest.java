package presetatlas.host.process;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class OversamplingTest {
    @ParameterizedTest
    @ValueSource(ints = {8000, 11_025, 16_000, 24_000, 44_099})
    void aToneInTheBandComesThroughOnTimeAndOneAboveItDoesNot(int rate) {
        Oversampling oversampling = Oversampling.forRate(rate);
        int factor = oversampling.factor();
        assertThat(rate * factor).isBetween(44_100, 88_200);
        float[] high = new float[200 * factor];
        for (int i = 0; i < high.length; i++) {
            high[i] = (float) (Math.sin(2 * Math.PI * 0.37 * i / factor) + Math.sin(2 * Math.PI * 0.64 * i / factor));
        }
        float[] low = oversampling.reduce(high, 200);
        for (int i = 20; i < 180; i++) {
            assertThat(Math.abs(low[i] - Math.sin(2 * Math.PI * 0.37 * i))).isLessThan(1e-3);
        }
    }
}
