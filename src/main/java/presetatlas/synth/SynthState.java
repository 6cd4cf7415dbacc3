package presetatlas.synth;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Everything that the synth has been told, as a state and not a queue: however many messages come, it stays the same
 * size and holds the last word on each value and key.
 */
final class SynthState {
    static final int KEYS = Note.MIDI_MAX + 1;

    /** For each key, the number of its latest strike among all strikes, or 0 if there is none to play. */
    final long[] strikes = new long[KEYS];

    final int[] velocities = new int[KEYS];
    final boolean[] down = new boolean[KEYS];
    final FreeVoices.@Nullable Wish[] voices = new FreeVoices.Wish[LiveSynth.FREE_VOICES];
    VoicePool pool;
    double[] values;
    double bend;
    long panics;

    SynthState(VoicePool pool, double[] values) {
        this.pool = pool;
        this.values = values.clone();
    }

    void forgetKeys() {
        Arrays.fill(strikes, 0);
        Arrays.fill(down, false);
    }

    void copyFrom(SynthState source) {
        System.arraycopy(source.strikes, 0, strikes, 0, KEYS);
        System.arraycopy(source.velocities, 0, velocities, 0, KEYS);
        System.arraycopy(source.down, 0, down, 0, KEYS);
        System.arraycopy(source.voices, 0, voices, 0, voices.length);
        if (values.length != source.values.length) {
            values = new double[source.values.length];
        }
        System.arraycopy(source.values, 0, values, 0, values.length);
        pool = source.pool;
        bend = source.bend;
        panics = source.panics;
    }
}
