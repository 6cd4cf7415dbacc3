package presetatlas.timbre.match;

import java.util.Arrays;
import java.util.List;
import java.util.function.BiFunction;
import presetatlas.preset.Preset;
import presetatlas.synth.Audio;
import presetatlas.synth.Note;
import presetatlas.synth.Renderer;
import presetatlas.timbre.SoundPrint;

/** A sound from its onset, at full scale. Recordings and rendered notes are cut by one rule, so that they line up. */
final class AlignedSound {
    /** The onset is the first sample within 36 dB of the peak. */
    static final float ONSET = 0.016f;

    private static final double SLACK_SECONDS = 0.04;

    final float[] samples;
    final int rate;
    /** Before it was brought to full scale. */
    final float peak;

    private AlignedSound(float[] samples, int rate, float peak) {
        this.samples = samples;
        this.rate = rate;
        this.peak = peak;
    }

    /** Exactly {@code seconds} from the onset, continued with silence if need be. */
    static AlignedSound of(float[] sound, int rate, double seconds) {
        int onset = onset(sound);
        float[] samples = Arrays.copyOfRange(sound, onset, onset + (int) Math.round(seconds * rate));
        float peak = peak(samples);
        for (int i = 0; peak > 0 && i < samples.length; i++) {
            samples[i] /= peak;
        }
        return new AlignedSound(samples, rate, peak);
    }

    /** A note whose hold and length count from its onset, however late that comes. */
    static AlignedSound played(Renderer renderer, Preset preset, Note note, int rate) {
        return aligned(renderer, preset, note, renderer.render(preset, longer(note, 0), rate));
    }

    /** What {@code judge} makes of each preset as it is {@link #played}, rendered in batches on every core. */
    static <T> List<T> playedEach(
            Renderer renderer, List<Preset> presets, Note note, int rate, BiFunction<Preset, AlignedSound, T> judge) {
        return renderer.renderEach(
                presets,
                longer(note, 0),
                rate,
                (preset, audio) -> judge.apply(preset, aligned(renderer, preset, note, audio)));
    }

    private static AlignedSound aligned(Renderer renderer, Preset preset, Note note, Audio first) {
        int rate = first.sampleRate();
        float[] sound = first.mono();
        double lead = (double) onset(sound) / rate;
        if (lead > SLACK_SECONDS) {
            sound = renderer.render(preset, longer(note, lead), rate).mono();
        }
        return of(sound, rate, note.lengthSeconds());
    }

    private static Note longer(Note note, double lead) {
        return Note.of(
                note.key(), note.velocity(), note.holdSeconds() + lead, note.lengthSeconds() + lead + SLACK_SECONDS);
    }

    static int onset(float[] sound) {
        float least = ONSET * peak(sound);
        int at = 0;
        while (at < sound.length && Math.abs(sound[at]) < least) {
            at++;
        }
        return at;
    }

    static float peak(float[] sound) {
        float peak = 0;
        for (float sample : sound) {
            float size = Math.abs(sample);
            if (size > peak) {
                peak = size;
            }
        }
        return peak;
    }

    double seconds() {
        return (double) samples.length / rate;
    }

    SoundPrint print() {
        return SoundPrint.of(samples, rate).levelled();
    }
}
