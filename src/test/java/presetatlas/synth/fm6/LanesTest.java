package presetatlas.synth.fm6;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import presetatlas.catalog.Instruments;
import presetatlas.format.Builtins;
import presetatlas.preset.Preset;
import presetatlas.synth.Abreast;
import presetatlas.synth.Audio;
import presetatlas.synth.Instrument;
import presetatlas.synth.LiveSynth;
import presetatlas.synth.Note;
import presetatlas.synth.Voice;

class LanesTest {
    private static final Instrument FM6 = Instruments.byId("fm6");
    private static final List<Preset> PRESETS = Builtins.library("fm6").presets();
    private static final int RATE = 48_000;

    @BeforeAll
    static void warmUp() {
        assumeTrue(ModuleLayer.boot().findModule("jdk.incubator.vector").isPresent(), "needs the vector module");
        assertThat(Fm6.awaitLanes()).isGreaterThan(1);
    }

    /** Bundled presets leave operators out, and random ones are chaotic, so that a last bit would show. */
    private static double[] anyValues(Random random) {
        return random.nextBoolean()
                ? PRESETS.get(random.nextInt(PRESETS.size())).toArray()
                : FM6.schema().parameters().stream()
                        .mapToDouble(parameter -> parameter.atTravel(random.nextDouble()))
                        .toArray();
    }

    @Test
    void vectorAndScalarCodeGiveTheSameSamplesInAnyCompany() {
        Random random = new Random(8);
        Fm6Indices layout = new Fm6Indices(FM6.schema());
        int heard = 0;
        for (int count : new int[] {1, 3, 5, 9, 16, 16, 16, 16}) {
            Fm6Voice[] vector = Stream.generate(() -> new Fm6Voice(layout, RATE))
                    .limit(count)
                    .toArray(Fm6Voice[]::new);
            Fm6Voice[] scalar = Stream.generate(() -> new Fm6Voice(layout, RATE))
                    .limit(count)
                    .toArray(Fm6Voice[]::new);
            VoiceLanes[] banks = {new VoiceLanes(), new VoiceLanes()};
            float[] frames = new float[Voice.BLOCK * Abreast.ROW];
            for (int block = 0; block < 200; block++) {
                float[][][] got = new float[count][2][Voice.BLOCK];
                float[][][] expected = new float[count][2][Voice.BLOCK];
                // Now and then the voices change lanes or banks, and one plays alone.
                VoiceLanes bank = banks[block / 50 % 2];
                int shift = block / 7;
                int alone = random.nextInt(3 * count);
                for (int v = 0; v < count; v++) {
                    play(block == 0 ? 0 : random.nextInt(100), random, vector[v], scalar[v]);
                    boolean audible = scalar[v].advance(110 + 31 * v).render(null, expected[v][0], expected[v][1]);
                    assertThat(
                                    v == alone
                                            ? vector[v].render(110 + 31 * v, got[v][0], got[v][1])
                                            : bank.add((v + shift) % Instrument.BATCH, vector[v], 110 + 31 * v))
                            .isEqualTo(audible);
                    heard += expected[v][0][0] == 0 ? 0 : 1;
                }
                bank.finish(frames);
                for (int v = 0; v < count; v++) {
                    if (v != alone) {
                        Abreast.unpick(frames, (v + shift) % Instrument.BATCH, got[v][0], got[v][1], 0);
                    }
                }
                assertThat(same(got, expected))
                        .as("block %d of %d voices", block, count)
                        .isTrue();
            }
        }
        assertThat(heard).isGreaterThan(8000);
    }

    /** Unlike {@code equals}, it takes 0 and -0 to be the same. */
    private static boolean same(float[][][] got, float[][][] expected) {
        return IntStream.range(0, got.length * 2 * Voice.BLOCK).allMatch(i -> {
            int voice = i / (2 * Voice.BLOCK);
            return got[voice][i % 2][i / 2 % Voice.BLOCK] == expected[voice][i % 2][i / 2 % Voice.BLOCK];
        });
    }

    private static void play(int event, Random random, Voice... twins) {
        double[] values = anyValues(random);
        for (Voice voice : twins) {
            if (event == 0) {
                voice.start(values, 60, 100, 1);
            } else if (event == 1) {
                voice.release();
            } else if (event < 5) {
                voice.change(values);
            }
        }
    }

    @Test
    void aBatchGivesWhatEachPresetGivesAlone() {
        Note note = Note.of(57, 90, 0.05, 0.1);
        List<Audio> batch = FM6.renderEach(PRESETS, note, RATE, (preset, audio) -> audio);
        for (int i = 0; i < PRESETS.size(); i++) {
            Audio alone = FM6.render(PRESETS.get(i), note, RATE);
            assertThat(batch.get(i).left()).isEqualTo(alone.left());
            assertThat(batch.get(i).right()).isEqualTo(alone.right());
        }
    }

    @Test
    void liveChordsInTheLanesSoundAsTheyDoOneByOne() {
        Fm6Indices layout = new Fm6Indices(FM6.schema());
        LiveSynth lanes = new LiveSynth(RATE, FM6);
        LiveSynth plain = new LiveSynth(RATE, Instrument.of(FM6.schema(), rate -> new Fm6Voice(layout, rate)));
        Random random = new Random(3);
        float[][] sound = new float[4][100];
        double loudest = 0;
        for (int step = 0; step < 400; step++) {
            int key = 30 + random.nextInt(step < 300 ? 50 : 3);
            int velocity = Math.max(0, random.nextInt(160) - 32);
            Preset preset = PRESETS.get(step / 40);
            for (LiveSynth synth : List.of(lanes, plain)) {
                if (step == 300) {
                    synth.panic();
                }
                synth.preset(preset);
                synth.note(key, velocity);
            }
            lanes.render(sound[0], sound[1], 100);
            plain.render(sound[2], sound[3], 100);
            assertThat(sound[0]).containsExactly(sound[2], within(1e-5f));
            assertThat(sound[1]).containsExactly(sound[3], within(1e-5f));
            loudest = Math.max(loudest, sound[0][0]);
        }
        assertThat(loudest).isGreaterThan(0.1);
    }

    @Test
    void livePlayInTheLanesAllocatesNothing() {
        ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
        LiveSynth synth = new LiveSynth(RATE, FM6);
        float[] left = new float[RATE / 4];
        float[] right = new float[left.length];
        long least = Long.MAX_VALUE;
        // The first pass loads classes. 18 voices fill the lanes and leave two to play alone.
        for (int pass = 0; pass < 4; pass++) {
            for (int key = 40; key < 58; key++) {
                synth.note(key, 100);
            }
            synth.render(left, right, Voice.BLOCK);
            synth.bend(pass + 1);
            long before = threads.getCurrentThreadAllocatedBytes();
            synth.render(left, right, left.length);
            least = Math.min(least, threads.getCurrentThreadAllocatedBytes() - before);
        }
        assertThat(least).isZero();
    }
}
