package presetatlas.synth.dx7;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static presetatlas.synth.Sounds.RATE;
import static presetatlas.synth.Sounds.part;
import static presetatlas.synth.Sounds.peak;
import static presetatlas.synth.dx7.Dx7Sounds.DX7;
import static presetatlas.synth.dx7.Dx7Sounds.voice;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import presetatlas.synth.Note;
import presetatlas.synth.Sounds;
import presetatlas.synth.parts.Sine;

/** Each law on its own, measured in rendered sound against the published figures that docs/dx7.md lists. */
class Dx7LawsTest {
    /** Operator 1 at 1 kHz, whatever the key. */
    private static final String TONE = "op1.mode=1 op1.coarse=3 ";

    /** One unit of output level. */
    private static final double UNIT_DB = 0.7526;

    private static float[] play(String changes, int key, int velocity, double seconds) {
        return DX7.render(voice(changes), Note.of(key, velocity, seconds, seconds), RATE)
                .left();
    }

    /** In dB from a carrier at full scale. */
    private static double decibels(float[] sound, double time) {
        double full = peak(part(play(TONE, 60, 100, 0.1), 0.09, 0.1));
        return 20 * Math.log10(peak(part(sound, time - 0.0005, time + 0.0005)) / full);
    }

    private static double steady(String changes, int key, int velocity) {
        return decibels(play(TONE + changes, key, velocity, 0.2), 0.19);
    }

    @ParameterizedTest
    @CsvSource({"output=91,-8", "output=50,-49", "output=19,-81", "output=5,-107", "level3=91,-8", "level3=90,-8"})
    void levelsFallInUnitsOfThreeQuartersOfADecibel(String change, int units) {
        assertThat(steady("op1." + change, 60, 100)).isCloseTo(units * UNIT_DB, within(0.1));
    }

    @ParameterizedTest
    @CsvSource({
        "0,1,0",
        "0,127,0",
        "7,98,0",
        "7,100,0.38",
        "7,127,5.27",
        "7,64,-10.54",
        "7,32,-23.71",
        "3,64,-4.52",
        "7,1,-78.65"
    })
    void velocityActsOnlyThroughItsSensitivity(int sensitivity, int velocity, double decibels) {
        assertThat(steady("op1.velocitySens=" + sensitivity, 60, velocity)).isCloseTo(decibels, within(0.1));
    }

    @ParameterizedTest
    @CsvSource({
        "rightDepth=99,0,56,0",
        "rightDepth=99,0,68,-31",
        "rightDepth=50,0,80,-32",
        "rightDepth=99,0,30,0",
        "rightDepth=99,1,68,-3",
        "rightDepth=99,1,104,-32",
        "leftDepth=99,0,44,-31",
        "leftDepth=99,2,20,15",
        "leftDepth=20,3,32,12",
        "leftDepth=99,3,20,19"
    })
    void levelScalingFollowsItsCurvesUpToFullScale(String depth, int curve, int key, int units) {
        String changes = "op1.output=80 op1." + depth + " op1.leftCurve=" + curve + " op1.rightCurve=" + curve;
        assertThat(steady(changes, key, 100)).isCloseTo((units - 19) * UNIT_DB, within(0.1));
    }

    @ParameterizedTest
    @CsvSource({"25,0,60,16", "50,0,60,32", "40,0,108,25", "25,7,21,16", "25,7,60,27", "25,7,96,37", "25,3,96,25"})
    void decaysHaveTheMeasuredSpeed(int rate, int scaling, int key, int quantised) {
        float[] sound = play(TONE + "op1.level2=0 op1.rate2=" + rate + " op1.rateScaling=" + scaling, key, 100, 0.3);
        double measuredOnADx7 = 0.2819 * Math.pow(2, quantised >> 2) * (1 + 0.25 * (quantised % 4));
        assertThat((decibels(sound, 0.08) - decibels(sound, 0.28)) / 0.2)
                .isCloseTo(measuredOnADx7 * 44_100 / 49_096, withinPercentage(4));
    }

    @Test
    void anAttackStartsFortyDecibelsAboveTheFloor() {
        assertThat(decibels(play(TONE + "op1.rate1=0", 60, 100, 0.1), 0.05)).isCloseTo(-49.9, within(0.3));
    }

    @ParameterizedTest
    @CsvSource({"30,1.4", "40,0.5", "50,0.15"})
    void aStageAtItsOwnLevelWaitsAsOnATf1(int rate, double seconds) {
        float[] sound = play(TONE + "op1.level3=0 op1.rate2=" + rate, 60, 100, 2);
        assertThat(decibels(sound, seconds * 0.85)).isGreaterThan(-1);
        assertThat(decibels(sound, seconds * 1.15)).isLessThan(-40);
    }

    @ParameterizedTest
    @CsvSource({
        "op1.coarse=1,440",
        "op1.coarse=0,220",
        "op1.coarse=3 op1.fine=50,1980",
        "transpose=-12,220",
        "op1.detune=7,441.73",
        "op1.mode=1 op1.coarse=6 op1.fine=50 transpose=5 pitch.level3=82,316.23",
        "pitch.level3=82,880",
        "pitch.level3=18,220",
        "pitch.level3=99,6889.2"
    })
    void theFrequencyIsAsDisplayed(String changes, double hertz) {
        assertThat(Sounds.hertz(part(play(changes, 69, 100, 0.8), 0.5, 0.8))).isCloseTo(hertz, withinPercentage(0.02));
    }

    @Test
    void thePitchEnvelopeStartsFromLevel4AndIsStraightInOctaves() {
        float[] sound = play("pitch.level4=82 pitch.rate1=50", 69, 100, 0.4);
        assertThat(Sounds.hertz(part(sound, 0.25, 0.27)))
                .isCloseTo(880 / Math.pow(2, 0.26 * 41 / 21.3), withinPercentage(0.5));
    }

    @ParameterizedTest
    @CsvSource({"0,0.0625", "10,1.561", "35,5.617", "64,11.25", "70,16.37", "85,31.19", "99,49.26"})
    void lfoSpeedsAreThreePerCentAboveThoseMeasured(int speed, double hertz) {
        assertThat(Dx7Shapes.of(voice("lfo.speed=" + speed)).lfoHertz())
                .isCloseTo(hertz * 1.032, withinPercentage(0.3));
    }

    @ParameterizedTest
    @CsvSource({"0,0.5,-0.5", "1,0.744,-0.744", "2,-0.744,0.744", "3,-1,1", "4,-0.7071,0.7071"})
    void eachWaveSweepsAnOctaveEitherWayAtFullDepth(int wave, double atAnEighth, double mirrored) {
        String changes = "lfo.speed=3 lfo.pitchDepth=99 pitchModSens=7 lfo.wave=" + wave;
        double period = 1 / Dx7Shapes.of(voice(changes)).lfoHertz();
        float[] sound = play(changes, 81, 100, period);
        double[] times = {period / 8, period * (wave == 0 ? 5 : 7) / 8};
        double[] expected = {atAnEighth, mirrored};
        for (int i = 0; i < 2; i++) {
            double hertz = Sounds.hertz(part(sound, times[i] - 0.01, times[i] + 0.01));
            assertThat(Math.log(hertz / 880) / Math.log(2)).isCloseTo(expected[i], within(0.015));
        }
    }

    @Test
    void sampleAndHoldStepsOnceACycle() {
        Dx7Shapes shapes = Dx7Shapes.of(voice("lfo.wave=5"));
        double[] curve = shapes.lfo(Note.of(60, 100, 9, 10 / shapes.lfoHertz()), 500);
        assertThat(IntStream.range(1, 500).filter(i -> curve[i] != curve[i - 1]))
                .hasSize(10);
    }

    @Test
    void tremoloWaitsForTheDelayAndNeedsSensitivity() {
        String tremolo = TONE + "lfo.ampDepth=99 lfo.wave=3 lfo.speed=0 lfo.delay=50 ";
        float[] sound = play(tremolo + "op1.ampModSens=3", 60, 100, 1.2);
        assertThat(decibels(sound, 0.3)).isGreaterThan(-1.2);
        assertThat(decibels(sound, 1.1)).isLessThan(-60);
        assertThat(decibels(play(tremolo, 60, 100, 1.2), 1.1)).isCloseTo(0, within(0.1));
    }

    /** A plain model, frame by frame in doubles, of a chain of operators 24 dB below full scale. */
    @ParameterizedTest
    @CsvSource({"32,6,6", "6,5,5", "4,4,4", "3,4,6"})
    void feedbackReturnsTheMeanOfTwoSamples(int algorithm, int carrier, int fedBack) {
        StringBuilder changes = new StringBuilder("op1.output=0 feedback=7 algorithm=" + algorithm);
        IntStream.rangeClosed(carrier, 6).forEach(op -> changes.append(" op" + op + ".output=67"));
        float[] model = new float[RATE / 2];
        double last = 0;
        double beforeLast = 0;
        for (int i = 0; i < model.length; i++) {
            double signal = (last + beforeLast) / 4;
            for (int op = 6; op >= carrier; op--) {
                signal = 0.125 * Math.sin(2 * Math.PI * (440.0 * i / RATE + signal));
                if (op == fedBack) {
                    beforeLast = last;
                    last = signal;
                }
            }
            model[i] = (float) signal;
        }
        float[] sound = play(changes.toString(), 69, 100, 0.5);
        assertThat(Sounds.spectralError(part(sound, 0.25, 0.5), part(model, 0.25, 0.5)))
                .isLessThan(0.001);
    }

    @Test
    void theAlgorithmsHaveTheCarriersOfThePanel() {
        assertThat(IntStream.rangeClosed(1, 32)
                        .mapToObj(i ->
                                Dx7Shapes.of(voice("algorithm=" + i)).carriers().size()))
                .containsExactly(
                        2, 2, 2, 2, 3, 3, 2, 2, 2, 2, 2, 2, 2, 2, 2, 1, 1, 1, 3, 3, 4, 4, 4, 5, 5, 3, 3, 3, 4, 4, 5, 6);
        Dx7Shapes sixteen = Dx7Shapes.of(voice("algorithm=16"));
        assertThat(sixteen.modulators(1)).isEqualTo(List.of(2, 3, 5));
    }

    @Test
    void thePictureOfAnEnvelopeIsWhatIsHeard() {
        String changes = TONE + "op1.rate1=55 op1.rate2=45 op1.level2=80 op1.level3=70 op1.rate3=40 op1.rate4=50";
        Note note = Note.of(60, 100, 0.7, 1);
        double[] curve = Dx7Shapes.of(voice(changes)).envelope(1, note, 11);
        float[] sound = DX7.render(voice(changes), note, RATE).left();
        for (int point = 1; point < 10; point++) {
            assertThat(curve[point]).isCloseTo(decibels(sound, point / 10.0), within(0.4));
        }
    }

    @Test
    void theSineIsAccurate() {
        for (float cycles = -20; cycles < 20; cycles += 0.0007f) {
            assertThat((double) Sine.of(cycles)).isCloseTo(Math.sin(2 * Math.PI * cycles), within(1e-5));
        }
    }
}
