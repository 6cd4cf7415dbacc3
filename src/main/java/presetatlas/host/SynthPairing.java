package presetatlas.host;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.apiguardian.api.API;
import presetatlas.preset.Preset;
import presetatlas.preset.Schema;

/** How the presets of one schema are played on one plug-in. Any number of threads may use it, and it runs no plug-in. */
@API(status = INTERNAL)
public interface SynthPairing {
    PluginInfo plugin();

    Schema schema();

    /**
     * The whole preset, with all that no parameter models.
     *
     * @throws IOException if the plug-in cannot be given it, saying why
     */
    PluginSound sound(Preset preset) throws IOException;

    /**
     * The plug-in's parameters that turn one preset into another while notes go on, by {@link PluginParameter#id}. It
     * is empty where that takes the whole {@link #sound}.
     */
    Optional<Map<String, Double>> changes(Preset from, Preset to, List<PluginParameter> parameters);

    /**
     * Why it is plain that the plug-in did not take a preset, or empty if it did.
     *
     * @param readBack its state and all its values, some blocks after it was given the {@link #sound}
     */
    Optional<String> refusal(Preset preset, PluginSound readBack);

    /** The factor that brings the plug-in's output near the level of the bundled engines, live and rendered. */
    default float gain() {
        return 0.5f;
    }
}
