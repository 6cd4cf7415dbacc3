package presetatlas.host.pairing;

import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import presetatlas.format.internal.SynthSchemas;
import presetatlas.format.surge.SurgeState;
import presetatlas.format.surge.SurgeWriter;
import presetatlas.host.PluginInfo;
import presetatlas.host.PluginParameter;
import presetatlas.host.PluginSound;
import presetatlas.preset.Parameter;
import presetatlas.preset.Preset;
import presetatlas.preset.Schema;

/** Surge XT. Its controls have the ids that its patches use. */
final class SurgePairing extends KnownPairing {
    static final KnownSynth SYNTH = new KnownSynth(
            "Surge XT",
            "SgXT",
            List.of("org.surge-synth-team.surge-xt", "https://surge-synthesizer.github.io/lv2/surge-xt"),
            schema -> new SurgeWriter().accepts(schema),
            SurgePairing::new);

    /** How many values Surge may set anew in a patch that it takes, as it upgrades it or applies the user's settings. */
    private static final int MAX_ADJUSTED = 16;

    private SurgePairing(Schema schema, PluginInfo plugin) {
        super(schema, SynthSchemas.of(SurgeState.SCHEMA_ID), plugin);
    }

    @Override
    public PluginSound sound(Preset preset) throws IOException {
        return new PluginSound(SurgeState.of(own(preset)), Map.of());
    }

    @Override
    Optional<PluginParameter> control(Parameter parameter, List<PluginParameter> offered) {
        return withJuceId(parameter.id(), offered);
    }

    @Override
    Optional<Map<String, Double>> moves(Preset from, Preset to, List<PluginParameter> offered) throws IOException {
        Optional<Map<String, Double>> shares = SurgeState.moves(from, to);
        Map<String, Double> changes = new HashMap<>();
        shares.orElse(Map.of())
                .forEach((id, share) -> control(to.parameter(to.schema().indexOf(id)), offered)
                        .ifPresent(control -> changes.put(control.id(), at(control, share))));
        return shares.filter(all -> all.size() == changes.size()).map(all -> changes);
    }

    /** Routings are not compared, as Surge drops those that it cannot make, and the others then change slots. */
    @Override
    Optional<String> compare(Preset wanted, PluginSound readBack) throws IOException {
        Preset held = SurgeState.valuesIn(readBack.state());
        List<String> differing = differing(wanted, held).stream()
                .filter(id -> !id.matches("mod\\d+_.*"))
                .toList();
        boolean sameName =
                held.name().isEmpty() || held.name().equals(wanted.name().strip());
        return sameName && differing.size() <= MAX_ADJUSTED ? Optional.empty() : holdsOther(differing);
    }
}
