package presetatlas.synth;

import static org.apiguardian.api.API.Status.STABLE;

import java.util.List;
import java.util.function.BiFunction;
import org.apiguardian.api.API;
import presetatlas.preset.Preset;
import presetatlas.preset.Schema;

/**
 * Turns a preset into the sound of one note, offline. Sound features, metrics, matching, generators, studies and WAV
 * export hear presets only through this. Any number of threads may call a renderer at once.
 */
@API(status = STABLE, since = "0.3.0")
public interface Renderer {
    /** The parameters that it plays. It serves every schema that has all of their ids. */
    Schema schema();

    /** Its name in messages and reports. */
    default String id() {
        return schema().id();
    }

    /**
     * The key under which what was measured of its sounds is cached, also on disk. It must be the same in every
     * process, and must change whenever a preset may come to sound different, as with a new version of a synth.
     *
     * @throws RenderException if the renderer must be started to tell, and cannot be
     */
    String identity();

    /**
     * One note, {@link Note#frames} long.
     *
     * @param preset of any schema that it serves; read its values by id, or through {@link Preset#in}
     * @param sampleRate in Hz, from {@link Audio#MIN_RATE} to {@link Audio#MAX_RATE}
     * @throws RenderException if it cannot play this preset, or has stopped working
     */
    Audio render(Preset preset, Note note, int sampleRate);

    /**
     * What {@code listener} makes of each preset's note, in order. The notes are rendered on every core, so it is
     * called from several threads. A renderer that is quicker in batches overrides this.
     *
     * @throws RenderException if any of the presets cannot be played
     */
    default <T> List<T> renderEach(
            List<Preset> presets, Note note, int sampleRate, BiFunction<Preset, Audio, T> listener) {
        return presets.parallelStream()
                .map(preset -> listener.apply(preset, render(preset, note, sampleRate)))
                .toList();
    }
}
