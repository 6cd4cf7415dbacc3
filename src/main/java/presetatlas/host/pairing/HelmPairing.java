package presetatlas.host.pairing;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import presetatlas.format.patch.PatchState;
import presetatlas.host.PluginInfo;
import presetatlas.host.PluginParameter;
import presetatlas.host.PluginSound;
import presetatlas.preset.Parameter;
import presetatlas.preset.Preset;
import presetatlas.preset.Schema;

/** Helm. Its controls have the names that its patches use, and its routings have none. */
final class HelmPairing extends JsonPatchPairing {
    static final KnownSynth SYNTH = new KnownSynth(
            "Helm", "Helm", List.of("http://tytel.org/helm"), PatchState.HELM::accepts, HelmPairing::new);

    private HelmPairing(Schema schema, PluginInfo plugin) {
        super(schema, PatchState.HELM, plugin);
    }

    @Override
    Optional<PluginParameter> control(Parameter parameter, List<PluginParameter> offered) {
        return named(parameter.id(), offered);
    }

    /** A patch can have any number of unison voices, but the control reaches only the odd ones. */
    @Override
    double share(Parameter parameter, double value, PluginParameter control) {
        return parameter.id().endsWith("_unison_voices") && value % 2 == 0
                ? Double.NaN
                : super.share(parameter, value, control);
    }

    @Override
    Optional<String> compare(Preset wanted, PluginSound readBack) throws IOException {
        return holdsOther(wanted, patches.read(readBack.state()).values());
    }
}
