package presetatlas.workbench.playback;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import presetatlas.catalog.Renderers;
import presetatlas.format.wav.WavWriter;
import presetatlas.preset.Preset;
import presetatlas.progress.Progress;
import presetatlas.synth.Audio;
import presetatlas.synth.Instrument;
import presetatlas.synth.LiveSynth;
import presetatlas.synth.Note;
import presetatlas.synth.Renderer;

/** Renders an audition to a file, until its release has died away. The listener's volume plays no part. */
final class SoundExport {
    private static final int RATE = 48_000;

    /** Ten milliseconds. */
    private static final int BLOCK = RATE / 100;

    private static final int MAX_TAIL_FRAMES = 30 * RATE;

    /** How long a note that is rendered alone may ring after its release. */
    private static final int NOTE_TAIL_SECONDS = 10;

    /** An LFO can close a sound for a moment, so only this much silence is its end. */
    private static final int SILENT_FRAMES = 2 * RATE;

    /** Half the last bit of 16. */
    private static final float SILENCE = 1.5e-5f;

    private SoundExport() {}

    /** Returns what to tell the user. */
    static String write(
            Renderers renderers, Preset preset, List<AuditionStyle.Event> events, Path file, Progress progress)
            throws IOException {
        Renderer renderer = renderers
                .find(preset.schema())
                .orElseThrow(() -> new IOException(
                        "No built-in synth plays presets of '" + preset.schema().name() + "'."));
        Stereo sound = renderer instanceof Instrument engine
                ? played(engine, preset, events, progress)
                : mixed(renderer, preset, events, progress);
        WavWriter.write(file, sound.left, sound.right, RATE);
        return String.format(
                Locale.ROOT, "Exported %.1f s of “%s” to %s.", (double) sound.left.length / RATE, preset.name(), file);
    }

    /** A bundled engine plays the notes together, just as they are heard live. */
    private static Stereo played(
            Instrument engine, Preset preset, List<AuditionStyle.Event> events, Progress progress) {
        LiveSynth synth = new LiveSynth(RATE, engine);
        synth.capLoudness();
        synth.preset(preset);
        int end = frameOf(events.get(events.size() - 1));
        float[] left = new float[end + MAX_TAIL_FRAMES];
        float[] right = new float[left.length];
        float[] blockLeft = new float[BLOCK];
        float[] blockRight = new float[BLOCK];
        int next = 0;
        for (int at = 0; at + BLOCK <= left.length && at < end + SILENT_FRAMES; at += BLOCK) {
            progress.report(at, end + SILENT_FRAMES);
            for (; next < events.size() && frameOf(events.get(next)) <= at; next++) {
                synth.note(events.get(next).key(), events.get(next).velocity());
            }
            synth.render(blockLeft, blockRight, BLOCK);
            for (int i = 0; i < BLOCK; i++) {
                left[at + i] = blockLeft[i];
                right[at + i] = blockRight[i];
                if (Math.abs(blockLeft[i]) > SILENCE || Math.abs(blockRight[i]) > SILENCE) {
                    end = Math.max(end, at + BLOCK);
                }
            }
        }
        return new Stereo(left, right, end);
    }

    /** Any other renderer gives a note at a time. Their sum is turned down if it would clip. */
    private static Stereo mixed(Renderer renderer, Preset preset, List<AuditionStyle.Event> events, Progress progress) {
        int end = frameOf(events.get(events.size() - 1));
        float[] left = new float[end + NOTE_TAIL_SECONDS * RATE];
        float[] right = new float[left.length];
        for (int i = 0; i < events.size(); i++) {
            progress.report(i, events.size());
            if (events.get(i).velocity() > 0) {
                Audio note = renderer.render(preset, noteFrom(events.subList(i, events.size())), RATE);
                add(note.left(), left, frameOf(events.get(i)));
                add(note.right(), right, frameOf(events.get(i)));
            }
        }
        float peak = 1;
        for (int i = 0; i < left.length; i++) {
            float level = Math.max(Math.abs(left[i]), Math.abs(right[i]));
            peak = Math.max(peak, level);
            end = level > SILENCE ? Math.max(end, i + 1) : end;
        }
        for (int i = 0; i < end; i++) {
            left[i] /= peak;
            right[i] /= peak;
        }
        return new Stereo(left, right, end);
    }

    /** The note that the first event strikes, held until the next event of its key. */
    private static Note noteFrom(List<AuditionStyle.Event> events) {
        AuditionStyle.Event strike = events.get(0);
        AuditionStyle.Event release = events.stream()
                .skip(1)
                .filter(event -> event.key() == strike.key())
                .findFirst()
                .orElseThrow();
        double hold = (release.millis() - strike.millis()) / 1000.0;
        return Note.of(strike.key(), strike.velocity(), hold, hold + NOTE_TAIL_SECONDS);
    }

    private static void add(float[] note, float[] sum, int at) {
        for (int i = 0; i < Math.min(note.length, sum.length - at); i++) {
            sum[at + i] += note[i];
        }
    }

    /** The first frames of two channels. */
    private static final class Stereo {
        final float[] left;
        final float[] right;

        Stereo(float[] left, float[] right, int frames) {
            this.left = Arrays.copyOf(left, frames);
            this.right = Arrays.copyOf(right, frames);
        }
    }

    private static int frameOf(AuditionStyle.Event event) {
        return event.millis() * (RATE / 1000);
    }
}
