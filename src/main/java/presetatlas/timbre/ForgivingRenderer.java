package presetatlas.timbre;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.List;
import java.util.function.BiFunction;
import org.apiguardian.api.API;
import presetatlas.preset.Preset;
import presetatlas.preset.Schema;
import presetatlas.synth.Audio;
import presetatlas.synth.Note;
import presetatlas.synth.RenderException;
import presetatlas.synth.Renderer;

/**
 * A renderer for searches, which try settings that nobody chose. One that it cannot play, as when a filter runs away, is
 * heard as silence and so passed over. It still fails on the sounds that the search starts from.
 */
@API(status = INTERNAL)
public record ForgivingRenderer(Renderer renderer, List<Preset> originals) implements Renderer {
    @Override
    public Schema schema() {
        return renderer.schema();
    }

    @Override
    public String identity() {
        return renderer.identity();
    }

    @Override
    public Audio render(Preset preset, Note note, int sampleRate) {
        try {
            return renderer.render(preset, note, sampleRate);
        } catch (RenderException e) {
            if (originals.stream().anyMatch(preset::sameSound)) {
                throw e;
            }
            // If this fails too, the fault is not the setting's.
            float[] silence = new float
                    [renderer.render(originals.get(0), note, sampleRate).frames()];
            return Audio.of(sampleRate, silence, silence);
        }
    }

    @Override
    public <T> List<T> renderEach(
            List<Preset> presets, Note note, int sampleRate, BiFunction<Preset, Audio, T> listener) {
        try {
            return renderer.renderEach(presets, note, sampleRate, listener);
        } catch (RenderException e) {
            return Renderer.super.renderEach(presets, note, sampleRate, listener);
        }
    }
}
