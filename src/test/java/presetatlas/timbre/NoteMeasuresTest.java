package presetatlas.timbre;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import presetatlas.synth.Audio;

/** On sounds whose level, pitch and shape are set by formula. */
class NoteMeasuresTest {
    private static final int RATE = 24_000;

    private static Audio audio(DoubleUnaryOperator wave) {
        float[] samples = new float[RATE * 3 / 2];
        for (int i = 0; i < samples.length; i++) {
            samples[i] = (float) wave.applyAsDouble((double) i / RATE);
        }
        return Audio.of(RATE, samples, samples);
    }

    private static double sine(double hertz, double time) {
        return Math.sin(2 * Math.PI * hertz * time);
    }

    private static NoteMeasures shaped(DoubleUnaryOperator envelope) {
        return NoteMeasures.of(audio(time -> 0.5 * envelope.applyAsDouble(time) * sine(400, time)));
    }

    @Test
    void theLevelIsThatOfTheLoudestFifthOfASecond() {
        assertThat(shaped(time -> 1).level()).isCloseTo(-9.03, within(0.01));
        assertThat(shaped(time -> time < 0.1 ? 1 : 0).level()).isCloseTo(-12.04, within(0.01));
        assertThat(shaped(time -> time > 0.5 && time < 0.8 ? 1 : 0.1).level()).isCloseTo(-9.03, within(0.01));
        assertThat(shaped(time -> 0).isSilent()).isTrue();
    }

    @Test
    void bothWaysOfFindingThePeriodFindItEvenWithoutItsFundamental() {
        Random random = new Random(1);
        for (int i = 0; i < 12; i++) {
            double hertz = 65 * Math.pow(2, random.nextDouble(4));
            int lowest = 1 + i % 2;
            Audio tone = audio(time -> IntStream.range(lowest, 8)
                    .mapToDouble(k -> 0.1 * sine(k * hertz, time) / k)
                    .sum());
            for (boolean exact : List.of(true, false)) {
                NoteMeasures heard = NoteMeasures.of(tone, exact);
                assertThat(heard.isPitched()).isTrue();
                assertThat(1200 * Math.log(heard.hertz() / hertz) / Math.log(2)).isCloseTo(0, within(2.0));
            }
        }
        assertThat(NoteMeasures.of(audio(time -> 0.1 * random.nextGaussian())).isPitched())
                .isFalse();
    }

    @Test
    void theAttackOfAStraightRiseIsItsTimeToWithinTwoDecibels() {
        assertThat(shaped(time -> Math.min(1, time / 0.4)).attack()).isCloseTo(0.32, within(0.015));
        assertThat(shaped(time -> Math.exp(-5 * time)).attack()).isLessThan(0.01);
    }

    @Test
    void theLengthOfADecayIsTwiceItsTimeConstantAlsoPastTheEnd() {
        assertThat(shaped(time -> Math.exp(-time / 0.1)).length()).isCloseTo(0.2, within(0.02));
        assertThat(shaped(time -> Math.exp(-time / 0.4)).length()).isCloseTo(0.8, within(0.05));
        // 50 dB take 2.3 s, of which 1.5 were heard.
        assertThat(shaped(time -> Math.exp(-time / 0.4)).ring()).isCloseTo(0.8, within(0.05));
        assertThat(shaped(time -> time < 0.8 ? 1 : 0.1).ring()).isGreaterThan(1000);
    }

    @Test
    void aTremoloOrVibratoIsMotionAndTheCornerOfAnEnvelopeIsNot() {
        assertThat(shaped(time -> 1 + 0.33 * sine(6, time)).motion()).isBetween(0.2, 0.4);
        assertThat(NoteMeasures.of(audio(time -> 0.5 * Math.sin(2 * Math.PI * 880 * time + 2 * sine(6, time))))
                        .motion())
                .isGreaterThan(0.1);
        assertThat(shaped(time -> Math.exp(-4 * time)).motion()).isLessThan(0.01);
        assertThat(shaped(time -> Math.exp(-6 * Math.min(time, 0.4))).motion()).isLessThan(0.04);
    }

    @Test
    void aChangeIsNamedByWhatIsHeard() {
        NoteMeasures plain = shaped(time -> Math.exp(-3 * time));
        NoteMeasures other =
                NoteMeasures.of(audio(time -> 0.3 * Math.exp(-5 * time) * (sine(400, time) + sine(2400, time))));
        assertThat(SoundWords.describe(plain, other)).isEqualTo("brighter, shorter");
        assertThat(SoundWords.describe(other, plain)).isEqualTo("darker, longer");
        assertThat(SoundWords.describe(plain, shaped(time -> 0.5 * Math.exp(-3 * time))))
                .isEqualTo("little change");
        assertThat(SoundWords.describe(plain, shaped(time -> 0))).isEqualTo("silent");
    }
}
