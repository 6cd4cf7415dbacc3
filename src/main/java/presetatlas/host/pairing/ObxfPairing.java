package presetatlas.host.pairing;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import presetatlas.format.internal.SynthSchemas;
import presetatlas.format.obxf.ObxfState;
import presetatlas.host.PluginInfo;
import presetatlas.host.PluginParameter;
import presetatlas.host.PluginSound;
import presetatlas.preset.Parameter;
import presetatlas.preset.Preset;
import presetatlas.preset.Schema;

/** OB-Xf. Its controls have the ids and the values that its patches hold. */
final class ObxfPairing extends KnownPairing {
    static final KnownSynth SYNTH = new KnownSynth(
            "OB-Xf",
            "OBXF",
            List.of("org.surge-synth-team.OB-Xf", "urn:org.surge-synth-team.OB-Xf"),
            schema -> SynthSchemas.covers(schema, ObxfState.SCHEMA_ID),
            ObxfPairing::new);

    /** The user can have OB-Xf keep these whatever a patch says. */
    private static final Set<String> LOCKABLE = Set.of("HQMode", "PitchBendUp", "PitchBendDown");

    private ObxfPairing(Schema schema, PluginInfo plugin) {
        super(schema, SynthSchemas.of(ObxfState.SCHEMA_ID), plugin);
    }

    @Override
    public PluginSound sound(Preset preset) throws IOException {
        return new PluginSound(ObxfState.of(own(preset)), Map.of());
    }

    @Override
    Optional<PluginParameter> control(Parameter parameter, List<PluginParameter> offered) {
        return withJuceId(parameter.id(), offered);
    }

    @Override
    Optional<String> compare(Preset wanted, PluginSound readBack) throws IOException {
        return holdsOther(differing(wanted, ObxfState.valuesIn(readBack.state(), wanted)).stream()
                .filter(id -> !LOCKABLE.contains(id))
                .toList());
    }
}
