package presetatlas.catalog;

import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.function.BiFunction;
import presetatlas.format.Failures;
import presetatlas.preset.Preset;
import presetatlas.preset.Schema;
import presetatlas.synth.Audio;
import presetatlas.synth.Note;
import presetatlas.synth.RenderException;
import presetatlas.synth.Renderer;

/** Holds an added renderer to its contract, so that its faults are told as its own and never reach a measure. */
record GuardedRenderer(Renderer guarded) implements Renderer {
    @Override
    public Schema schema() {
        return guarded.schema();
    }

    @Override
    public String id() {
        return guarded.id();
    }

    @Override
    public String identity() {
        return guarded.identity();
    }

    @Override
    public Audio render(Preset preset, Note note, int sampleRate) {
        // A rate or length that is out of range is the caller's fault.
        int frames = note.frames(sampleRate);
        try {
            return checked(preset, guarded.render(preset, note, sampleRate), sampleRate, frames);
        } catch (RenderException | CancellationException e) {
            throw e;
        } catch (RuntimeException e) {
            RenderException failure = new RenderException(this, preset, Failures.describe(e));
            failure.initCause(e);
            throw failure;
        }
    }

    @Override
    public <T> List<T> renderEach(
            List<Preset> presets, Note note, int sampleRate, BiFunction<Preset, Audio, T> listener) {
        int frames = note.frames(sampleRate);
        try {
            return guarded.renderEach(
                    presets,
                    note,
                    sampleRate,
                    (preset, audio) -> listener.apply(preset, checked(preset, audio, sampleRate, frames)));
        } catch (RenderException | CancellationException e) {
            throw e;
        } catch (RuntimeException e) {
            // Nothing says which preset it was, or whether the listener threw. One at a time, both are known.
            return Renderer.super.renderEach(presets, note, sampleRate, listener);
        }
    }

    private Audio checked(Preset preset, Audio audio, int sampleRate, int frames) {
        if (audio.sampleRate() != sampleRate || audio.frames() != frames) {
            throw new RenderException(
                    this,
                    preset,
                    "it gave " + audio.frames() + " frames at " + audio.sampleRate() + " Hz, not " + frames + " at "
                            + sampleRate);
        }
        return audio;
    }
}
