package presetatlas.timbre;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Locale;
import org.junit.jupiter.api.Test;
import presetatlas.catalog.Instruments;
import presetatlas.format.Builtins;
import presetatlas.preset.Preset;
import presetatlas.synth.LiveSynth;
import presetatlas.workbench.playback.SynthOutput;

/** The live synth's volume and ceiling, measured by the standard's own filters. */
class LiveLoudnessTest {
    private static final int RATE = 48_000;

    private static double loudness(Preset preset, boolean capped, double volume, int velocity, int... keys) {
        LiveSynth synth = new LiveSynth(RATE, Instruments.byId("fm6"));
        if (capped) {
            synth.capLoudness();
        }
        synth.volume(volume);
        synth.preset(preset);
        float[] left = new float[RATE];
        float[] right = new float[RATE];
        synth.render(left, right, RATE / 5);
        for (int key : keys) {
            synth.note(key, velocity);
        }
        synth.render(left, right, RATE);
        return Loudness.ofLoudestMoment(RATE, left, right);
    }

    @Test
    void chordsOfTheBuiltInPresetsPassTheCeilingUntouched() {
        double worst = 0;
        for (Preset preset : Builtins.library("fm6").presets()) {
            double free = loudness(preset, false, 0, 100, 60, 64, 67);
            assertThat(loudness(preset, true, 0, 100, 60, 64, 67))
                    .as(preset.name())
                    .isCloseTo(free, within(0.1));
            worst = Math.max(
                    worst,
                    free
                            + SynthOutput.DEFAULT_VOLUME
                            - loudness(preset, true, SynthOutput.DEFAULT_VOLUME, 100, 60, 64, 67));
        }
        System.out.printf(Locale.ROOT, "At the default volume the limiter takes up to %.1f dB from a triad%n", worst);
        assertThat(worst).isLessThan(1.5);
    }

    @Test
    void aWildSoundIsHeldDown() {
        Preset wild = Instruments.byId("fm6").schema().defaults();
        for (int operator = 1; operator <= 6; operator++) {
            wild = wild.with("level." + operator, 1).with("coarse." + operator, 1);
        }
        for (int[] keys : new int[][] {{60}, {96}, {48, 60, 64, 67, 72}}) {
            double free = loudness(wild, false, 0, 127, keys);
            double capped = loudness(wild, true, 0, 127, keys);
            System.out.printf(
                    Locale.ROOT, "%d keys from %d: %.1f LUFS, capped %.1f%n", keys.length, keys[0], free, capped);
            assertThat(free).isGreaterThan(-10);
            assertThat(capped).isBetween(-17.0, -12.0);
        }
    }

    @Test
    void theVolumeIsInDecibelsAndItsLowestIsSilence() {
        Preset preset = Builtins.library("fm6").get(0);
        assertThat(loudness(preset, true, 6, 100, 60) - loudness(preset, true, -10, 100, 60))
                .isCloseTo(16, within(0.01));
        assertThat(loudness(preset, true, LiveSynth.MUTE_DECIBELS, 100, 60)).isLessThan(-200);
    }
}
