package presetatlas.host.pairing;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.apiguardian.api.API;
import presetatlas.host.PluginFormat;
import presetatlas.host.PluginInfo;
import presetatlas.host.SynthPairing;
import presetatlas.preset.Schema;

/** Finds the installed plug-in that plays a schema's presets. Nothing here loads one. */
@API(status = INTERNAL)
public final class SynthPairings {
    /** Of two that play a schema, the earlier is preferred. */
    private static final List<KnownSynth> AUTOMATIC = List.of(
            AmsynthPairing.SYNTH,
            VitalPairing.SYNTH,
            VitalPairing.VITALIUM,
            VitalPairing.PUBLIC_BUILD,
            SurgePairing.SYNTH,
            HelmPairing.SYNTH,
            ObxfPairing.SYNTH);

    /** A bundled engine plays the presets of these, unless the user chooses otherwise. */
    private static final List<KnownSynth> ON_REQUEST = List.of(DexedPairing.SYNTH);

    private SynthPairings() {}

    /** How a plug-in that the user chose plays these presets, or empty if it cannot. */
    public static Optional<SynthPairing> pair(Schema schema, PluginInfo plugin) {
        if (InstrumentSchema.isOf(schema, plugin)) {
            return Optional.of(new OwnPresetPairing(schema, plugin));
        }
        return Stream.concat(AUTOMATIC.stream(), ON_REQUEST.stream())
                .filter(synth -> synth.is(plugin) && synth.plays().test(schema))
                .findFirst()
                .map(synth -> synth.pairing().apply(schema, plugin));
    }

    /** The plug-in that plays these presets when the user has chosen none, in the most preferred format. */
    public static Optional<SynthPairing> automatic(Schema schema, List<PluginInfo> installed) {
        return Stream.concat(
                        installed.stream().filter(plugin -> InstrumentSchema.isOf(schema, plugin)),
                        AUTOMATIC.stream()
                                .flatMap(synth -> preferredFirst(installed).filter(synth::is)))
                .flatMap(plugin -> pair(schema, plugin).stream())
                .findFirst();
    }

    /** Every installed plug-in that can play these presets, those that are never chosen automatically too. */
    public static List<SynthPairing> choices(Schema schema, List<PluginInfo> installed) {
        return preferredFirst(installed)
                .flatMap(plugin -> pair(schema, plugin).stream())
                .toList();
    }

    /** The name of the synth to install so that these presets are heard, or empty if none is known or needed. */
    public static Optional<String> synthToGet(Schema schema) {
        Optional<PluginFormat> format = InstrumentSchema.format(schema);
        if (format.isPresent()) {
            return Optional.of(schema.name() + " (" + format.get() + ")");
        }
        return AUTOMATIC.stream()
                .filter(synth -> synth.plays().test(schema))
                .map(KnownSynth::name)
                .findFirst();
    }

    private static Stream<PluginInfo> preferredFirst(List<PluginInfo> installed) {
        return installed.stream().sorted(Comparator.comparing(PluginInfo::format));
    }
}
