package presetatlas.host.pairing;

import java.io.IOException;
import java.util.Map;
import java.util.Optional;
import presetatlas.format.patch.PatchState;
import presetatlas.host.PluginInfo;
import presetatlas.host.PluginParameter;
import presetatlas.host.PluginSound;
import presetatlas.preset.Parameter;
import presetatlas.preset.Preset;
import presetatlas.preset.Schema;

/** What Vital and Helm share: the state is a patch's JSON, and a control is linear in the number that a patch holds. */
abstract class JsonPatchPairing extends KnownPairing {
    /** The plug-in sets it to the host's. */
    private static final String TEMPO = "beats_per_minute";

    final PatchState patches;

    JsonPatchPairing(Schema schema, PatchState patches, PluginInfo plugin) {
        super(schema, patches.schema(), plugin);
        this.patches = patches;
    }

    @Override
    final Preset own(Preset preset) throws IOException {
        return patches.own(preset);
    }

    @Override
    public PluginSound sound(Preset preset) throws IOException {
        return new PluginSound(patches.of(own(preset)), Map.of());
    }

    @Override
    double share(Parameter parameter, double value, PluginParameter control) {
        double low = patches.stored(parameter, parameter.min());
        return (patches.stored(parameter, value) - low) / (patches.stored(parameter, parameter.max()) - low);
    }

    /** Routings are not compared, as the synth drops those that it cannot make and Helm's have no order. */
    final Optional<String> holdsOther(Preset wanted, Preset held) {
        return holdsOther(differing(wanted, held).stream()
                .filter(id -> !id.equals(TEMPO) && !isOfRouting(id))
                .toList());
    }

    static boolean isOfRouting(String id) {
        return id.startsWith("modulation_");
    }
}
