package presetatlas.synth;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import presetatlas.format.Builtins;
import presetatlas.preset.Library;

/** No bundled engine has an ensemble of its own, but other programs' engines may. */
class EnsembleTest {
    private static final Library LIBRARY = Builtins.library("fm6");
    private static final int RATE = 8000;

    private final Instrument plain = Instrument.of(LIBRARY.schema(), rate -> new Saw());
    private final Late late = new Late();
    private final Instrument together = Instrument.of(LIBRARY.schema(), new Voice.Factory() {
        @Override
        public Voice create(int sampleRate) {
            return new Saw();
        }

        @Override
        public Ensemble ensemble() {
            return late;
        }
    });

    @Test
    void aBatchWaitsForTheEnsembleToFinish() {
        Note note = Note.of(60, 100, 0.05, 0.05);
        List<Audio> batch = together.renderAll(LIBRARY.presets().subList(0, 5), note, RATE);
        float[] alone = plain.render(LIBRARY.get(0), note, RATE).left();
        assertThat(alone[100]).isNotZero();
        assertThat(batch)
                .hasSize(5)
                .allSatisfy(audio -> assertThat(audio.left()).isEqualTo(alone));
        assertThat(late.most).isEqualTo(5);
    }

    @Test
    void soDoesALiveChord() {
        assertThat(chord(together)).isEqualTo(chord(plain));
        assertThat(late.most).isEqualTo(3);
    }

    private static float[] chord(Instrument instrument) {
        LiveSynth synth = new LiveSynth(RATE, instrument);
        List.of(60, 64, 67).forEach(key -> synth.note(key, 100));
        float[] left = new float[400];
        synth.render(left, new float[left.length], left.length);
        assertThat(left[100]).isNotZero();
        return left;
    }

    /** Fills no array until it is told to finish. */
    private static final class Late implements Ensemble {
        private final List<Runnable> waiting = new ArrayList<>();
        private int most;

        @Override
        public boolean add(Voice voice, double hertz, float[] left, float[] right) {
            waiting.add(() -> voice.render(hertz, left, right));
            most = Math.max(most, waiting.size());
            return true;
        }

        @Override
        public void finish() {
            waiting.forEach(Runnable::run);
            waiting.clear();
        }
    }

    private static final class Saw implements Voice {
        private double cycles;

        @Override
        public void start(double[] values, int key, int velocity, long seed) {
            cycles = 0;
        }

        @Override
        public void change(double[] values) {}

        @Override
        public void release() {}

        @Override
        public boolean render(double hertz, float[] left, float[] right) {
            for (int i = 0; i < BLOCK; i++) {
                cycles = (cycles + hertz / RATE) % 1;
                left[i] = (float) (0.2 * cycles - 0.1);
            }
            Arrays.fill(right, 0);
            return true;
        }

        @Override
        public boolean finished() {
            return false;
        }
    }
}
