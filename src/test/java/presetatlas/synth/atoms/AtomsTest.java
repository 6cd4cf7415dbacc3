package presetatlas.synth.atoms;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static presetatlas.synth.Sounds.RATE;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import presetatlas.synth.EngineChecks;
import presetatlas.synth.Note;
import presetatlas.synth.Sounds;
import presetatlas.synth.Voice;

class AtomsTest extends EngineChecks {
    AtomsTest() {
        super("atoms", 4);
    }

    private float[] play(String changes, int key, int velocity, double seconds) {
        return instrument
                .render(patch(changes), Note.of(key, velocity, seconds, seconds), RATE)
                .mono();
    }

    private static double correlation(float[] sound, int lag) {
        double lagged = IntStream.range(lag, sound.length)
                .mapToDouble(i -> sound[i] * sound[i - lag])
                .sum();
        return lagged
                / IntStream.range(0, sound.length)
                        .mapToDouble(i -> sound[i] * sound[i])
                        .sum();
    }

    @Test
    void anAtomIsACosineUnderAGaussian() {
        AtomBank cloud = new AtomBank(RATE);
        cloud.accept(0.5, 1234.5, 0.2, 0.8, 0);
        for (int at = 0; at < RATE; at += Voice.BLOCK) {
            cloud.render();
            double t = (at + 7.0) / RATE - 0.5;
            assertThat(cloud.middle[7])
                    .isCloseTo(0.8 * Math.cos(2 * Math.PI * 1234.5 * t) * Math.exp(-t * t / 0.04), within(1e-6));
        }
    }

    @ParameterizedTest
    @CsvSource({"-4, 0, 0", "-3, 2, 0", "-2, 0, 0", "-1, 0, 0", "-0.3, 2.5, 0", "0, 0, 0", "-2, 0, 1", "-0.3, 0, 0.7"})
    void countsFollowTheProbability(double exponent, double width, double periodicity) {
        double probability = Math.pow(10, exponent);
        double seconds = Math.min(400, 2 / probability);
        seconds = Math.ceil(seconds);
        int[] count = {0};
        Atoms.score(
                patch("band.span=2 probability=" + exponent + " width=" + width + " time.periodicity=" + periodicity),
                seconds,
                7,
                (time, hertz, sigma, amplitude, pan) -> count[0]++);
        double expected = 10_000 * seconds * probability;
        double deviation = Math.sqrt(expected * (periodicity > 0 ? 1 : 1 - probability));
        assertThat((double) count[0]).isCloseTo(expected, within(4 * deviation + 2));
    }

    @ParameterizedTest
    @ValueSource(doubles = {-3, -2.3})
    void theTicksThatAreHeardFollowItToo(double exponent) {
        float[] sound = play("width=-1 band.centre=2 band.span=1 probability=" + exponent, 60, 127, 20);
        int ticks = 0;
        int last = -RATE;
        for (int i = 0; i < sound.length; i++) {
            if (Math.abs(sound[i]) > 0.03) {
                ticks += i - last > 12 ? 1 : 0;
                last = i;
            }
        }
        double expected = 200_000 * Math.pow(10, exponent);
        assertThat((double) ticks).isCloseTo(expected, within(4 * Math.sqrt(expected)));
    }

    @Test
    void aSmallChangeKeepsMostOfTheSound() {
        float[] before = play("probability=-2 width=0.5", 60, 100, 1);
        float[] after = play("probability=-1.98 width=0.52", 60, 100, 1);
        assertThat(Sounds.spectralError(after, before)).isLessThan(0.3);
    }

    @Test
    void aFastPulseShowsInTheAutocorrelationAndFollowsTheKey() {
        String buzz =
                "probability=0 width=-0.7 band.span=4 band.follow=0 time.rate=261.626 time.follow=1 time.periodicity=";
        int period = RATE / 220;
        assertThat(correlation(play(buzz + 1, 57, 100, 1), period)).isGreaterThan(0.3);
        assertThat(correlation(play(buzz + 1, 57, 100, 1), period / 2)).isLessThan(0.1);
        assertThat(correlation(play(buzz + 1, 69, 100, 1), period / 2)).isGreaterThan(0.3);
        assertThat(correlation(play(buzz + 0, 57, 100, 1), period)).isCloseTo(0, within(0.05));
    }

    @Test
    void aSlowPulseShowsInTheAutocorrelationOfTheLevel() {
        float[] sound = play("time.rate=8 time.periodicity=1", 60, 100, 3);
        for (int i = 0; i < sound.length; i++) {
            sound[i] = Math.abs(sound[i]);
        }
        assertThat(correlation(sound, RATE / 8)).isGreaterThan(0.4);
        assertThat(correlation(sound, RATE / 16)).isLessThan(0.1);
    }

    @ParameterizedTest
    @CsvSource({"57, 220, 1, 0.95, 1", "69, 440, 1, 0.95, 1", "57, 220, 0.5, 0.5, 0.75", "57, 220, 0, 0.15, 0.35"})
    void periodicityInFrequencyGathersThePowerOnTheKeysHarmonics(
            int key, int hertz, double periodicity, double least, double most) {
        double[] spectrum = Sounds.spectrum(play(
                "probability=-1.5 width=1.4 band.centre=1 band.span=3 freq.periodicity=" + periodicity, key, 100, 4));
        double near = IntStream.range(1, 50)
                .mapToDouble(k -> power(spectrum, 4 * k * hertz - hertz / 2, 4 * k * hertz + hertz / 2))
                .sum();
        assertThat(near / power(spectrum, 0, spectrum.length - 1)).isBetween(least, most);
    }

    @Test
    void aFullCloudIsWhiteAndGaussian() {
        float[] sound = play("probability=0 width=2.5", 60, 100, 4);
        double[] spectrum = Sounds.spectrum(sound);
        double mean = power(spectrum, 4_000, 76_000) / 18;
        for (int bin = 4_000; bin < 76_000; bin += 4_000) {
            assertThat(10 * Math.log10(power(spectrum, bin, bin + 4_000) / mean))
                    .isCloseTo(0, within(1.0));
        }
        double second = IntStream.range(0, sound.length)
                .mapToDouble(i -> Math.pow(sound[i], 2))
                .sum();
        double fourth = IntStream.range(0, sound.length)
                .mapToDouble(i -> Math.pow(sound[i], 4))
                .sum();
        assertThat(sound.length * fourth / (second * second)).isCloseTo(3, within(0.4));
    }

    /** The ERB-rate scale of Glasberg and Moore. */
    @Test
    void perceptualAtomsFallEvenlyAmongTheCriticalBands() {
        int[] counts = new int[42];
        Atoms.score(
                patch("probability=0 perceptual=1"),
                4,
                3,
                (time, hertz, sigma, amplitude, pan) -> counts[(int) (21.4 * Math.log10(1 + 0.00437 * hertz))]++);
        for (int band = 1; band < 41; band++) {
            assertThat(counts[band]).isCloseTo(980, within(130));
        }
    }

    @Test
    void perceptualNoiseIsBrighterWhenStruckHarderAndPlainNoiseIsNot() {
        assertThat(tilt(1, 127)).isGreaterThan(2 * tilt(1, 20));
        assertThat(tilt(0, 127) / tilt(0, 20)).isCloseTo(1, within(0.01));
    }

    private double tilt(double perceptual, int velocity) {
        double[] spectrum = Sounds.spectrum(play("width=0.7 perceptual=" + perceptual, 60, velocity, 1));
        return power(spectrum, 1_000, 5_000) / power(spectrum, 30, 300);
    }

    @ParameterizedTest
    @ValueSource(strings = {"width=2.5", "width=2.5 freq.periodicity=1", "width=1 time.periodicity=1 time.rate=1"})
    void theWorkStaysWithinTheBudgetAtFullProbability(String changes) {
        double[] sounding = {0};
        Atoms.score(
                patch("probability=0 " + changes),
                4,
                1,
                (time, hertz, sigma, amplitude, pan) -> sounding[0] += 5 * sigma / 4);
        assertThat(sounding[0]).isBetween(1.0, 52.0);
    }

    @Test
    void atomsAboveTheNyquistFrequencyAreLeftOut() {
        Note note = Note.of(60, 127, 1, 0.2);
        assertThat(Sounds.peak(instrument
                        .render(patch("band.centre=3 band.span=1"), note, 8_000)
                        .left()))
                .isZero();
    }
}
