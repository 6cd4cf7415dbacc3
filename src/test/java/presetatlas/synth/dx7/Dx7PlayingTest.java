package presetatlas.synth.dx7;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.junit.jupiter.api.Assumptions.assumeTrue;
import static presetatlas.synth.Sounds.RATE;
import static presetatlas.synth.Sounds.part;
import static presetatlas.synth.Sounds.peak;
import static presetatlas.synth.dx7.Dx7Sounds.DX7;
import static presetatlas.synth.dx7.Dx7Sounds.voice;

import com.sun.management.ThreadMXBean;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import presetatlas.math.Pitch;
import presetatlas.preset.Preset;
import presetatlas.synth.LiveSynth;
import presetatlas.synth.Note;
import presetatlas.synth.Sounds;
import presetatlas.synth.Voice;
import presetatlas.testing.Samples;

class Dx7PlayingTest {
    private static final Dx7Indices LAYOUT = new Dx7Indices(DX7.schema());

    /** Six carriers at the greatest level that velocity can give. */
    private static final double BOUND = 0.75;

    private static float[] hear(LiveSynth synth, double seconds) {
        float[] left = new float[(int) (seconds * RATE)];
        synth.render(left, new float[left.length], left.length);
        return left;
    }

    /** Plays the bare voice, whose faults no limiter hides, and returns the seconds from its release to its end. */
    private static double ringing(Preset preset, int key, int velocity, int rate) {
        Voice voice = new Dx7Voice(new Patch(LAYOUT), rate);
        float[] left = new float[Voice.BLOCK];
        float[] right = new float[Voice.BLOCK];
        voice.start(preset.toArray(), key, velocity, 1);
        int hold = rate / 4 / Voice.BLOCK;
        int blocks = 0;
        double loudest = 0;
        while (!voice.finished() && blocks < 40 * rate / Voice.BLOCK) {
            if (blocks++ == hold) {
                voice.release();
            }
            loudest = Math.max(loudest, voice.render(Pitch.hertzByOctaves(key), left, right) ? peak(left) : 0);
        }
        assertThat(loudest).as(preset.name()).isBetween(0.0, BOUND);
        return (double) (blocks - hold) * Voice.BLOCK / rate;
    }

    @Test
    void realVoicesStayInBoundsAndEnd() throws IOException {
        List<Preset> all = Dx7Sounds.shared("all-voices.dx7");
        Random random = new Random(7);
        for (int i = 0; i < 600; i++) {
            Preset preset = all.get(random.nextInt(all.size()));
            assertThat(ringing(preset, random.nextInt(128), 1 + random.nextInt(127), 16_000))
                    .as(preset.name())
                    .isBetween(0.0, 24.0);
        }
    }

    @Test
    void randomVoicesStayInBoundsAndEndAtAnyRate() {
        Random random = new Random(8);
        for (int i = 0; i < 200; i++) {
            Preset preset = Samples.randomPreset(DX7.schema(), "random " + i, random);
            assertThat(ringing(preset, random.nextInt(128), 1 + random.nextInt(127), i % 40 == 0 ? 192_000 : 8_000))
                    .isBetween(0.0, 24.0);
        }
    }

    @ParameterizedTest
    @CsvSource({
        "op1.level4=0,0,0.02",
        "op2.output=99 op2.level4=99,0,0.02",
        "op1.level4=99,3.5,4.5",
        "op1.level4=80 op1.rate4=0,7,8.5",
        "op1.rate4=0,22,24"
    })
    void everyNoteEnds(String changes, double soonest, double latest) {
        assertThat(ringing(voice(changes), 60, 100, RATE)).isBetween(soonest, latest);
    }

    @Test
    void aVoiceThatSoundsOnlyAfterItsReleaseIsHeard() {
        Preset late = voice("op1.level1=0 op1.level2=0 op1.level3=0 op1.level4=99");
        float[] sound = DX7.render(late, Note.of(60, 100, 0.2, 0.5), RATE).left();
        assertThat(peak(part(sound, 0, 0.19))).isZero();
        assertThat(peak(part(sound, 0.3, 0.5))).isGreaterThan(0.03);
    }

    @ParameterizedTest
    @CsvSource({
        "op1.output=99,op1.output=40",
        "op1.output=0,op1.output=99",
        "op1.level3=99,op1.level3=50",
        "op2.output=70,op2.output=70 algorithm=32",
        "op2.output=0,op2.output=70",
        "algorithm=2 op2.output=70,algorithm=2 op2.output=70 feedback=7",
        "op1.coarse=1,op1.coarse=2 transpose=-5"
    })
    void aHeldNoteFollowsAChangeWithoutAClick(String before, String after) {
        // The change falls on several parts of the wave.
        for (int shift = 0; shift < 4; shift++) {
            LiveSynth synth = new LiveSynth(RATE, DX7);
            synth.preset(voice(before));
            synth.note(36, 100);
            hear(synth, 0.1 + shift * 0.003);
            synth.preset(voice(after));
            float[] sound = hear(synth, 0.8);
            float[] fresh =
                    DX7.render(voice(after), Note.of(36, 100, 1, 1), RATE).left();
            assertThat(Sounds.sharpestCorner(sound)).isLessThan(5e-4);
            assertThat(peak(part(sound, 0.6, 0.8))).isCloseTo(peak(part(fresh, 0.6, 0.8)), withinPercentage(2));
        }
    }

    @Test
    void bendMovesAHeldNote() {
        LiveSynth synth = new LiveSynth(RATE, DX7);
        synth.note(69, 100);
        hear(synth, 0.05);
        synth.bend(2);
        assertThat(Sounds.hertz(part(hear(synth, 0.5), 0.3, 0.5))).isCloseTo(493.88, withinPercentage(0.01));
    }

    @Test
    void playingAllocatesNothing() {
        assumeTrue(ManagementFactory.getThreadMXBean() instanceof ThreadMXBean, "needs a JVM that counts allocations");
        ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
        LiveSynth synth = new LiveSynth(RATE, DX7);
        float[] left = new float[256];
        float[] right = new float[256];
        long bytes = 1;
        // The JVM's own work is a one-off; code that allocates does so in every pass.
        for (int pass = 0; pass < 4 && bytes > 0; pass++) {
            Random random = new Random(9);
            bytes = 0;
            for (int i = 0; i < 100; i++) {
                synth.preset(Samples.randomPreset(DX7.schema(), "random", random));
                synth.note(40 + random.nextInt(20), i % 2 * 100);
                bytes -= threads.getCurrentThreadAllocatedBytes();
                synth.render(left, right, left.length);
                bytes += threads.getCurrentThreadAllocatedBytes();
            }
        }
        assertThat(bytes).isZero();
        assertThat(peak(left)).isPositive();
    }
}
