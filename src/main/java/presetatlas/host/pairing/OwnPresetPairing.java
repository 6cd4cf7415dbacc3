package presetatlas.host.pairing;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apiguardian.api.API;
import presetatlas.format.internal.Kept;
import presetatlas.format.internal.Sha256;
import presetatlas.host.PluginInfo;
import presetatlas.host.PluginParameter;
import presetatlas.host.PluginSound;
import presetatlas.host.SynthPairing;
import presetatlas.preset.Kind;
import presetatlas.preset.Preset;
import presetatlas.preset.Schema;

/**
 * Plays the presets of an {@link InstrumentSchema} on the plug-in that it was made from. A preset carries the state
 * that the plug-in had, for all that no parameter models, and its values are set on top of that.
 */
@API(status = INTERNAL)
public final class OwnPresetPairing implements SynthPairing {
    private static final String KEPT = "_plugin_state";
    private static final double UNHEARD_SHARE = 1e-6;
    /** The share of its travel by which a plug-in may move a value that it has taken. */
    private static final double MAX_ROUNDING = 0.02;

    private final Schema schema;
    private final PluginInfo plugin;

    public OwnPresetPairing(Schema schema, PluginInfo plugin) {
        this.schema = schema;
        this.plugin = plugin;
    }

    @Override
    public PluginInfo plugin() {
        return plugin;
    }

    @Override
    public Schema schema() {
        return schema;
    }

    /**
     * The preset of which this is the {@link #sound}.
     *
     * @throws IOException if its state is too large to carry
     */
    public Preset preset(String name, PluginSound sound, Map<String, String> metadata) throws IOException {
        Preset preset = Preset.of(schema, name, values(sound, schema.defaults()));
        if (sound.state().length == 0) {
            return preset.withMetadata(metadata);
        }
        if (sound.state().length > Kept.MOST_BYTES) {
            throw new IOException("its state is larger than the limit of " + (Kept.MOST_BYTES >> 20) + " MB");
        }
        Map<String, String> all = new HashMap<>(metadata);
        all.put(KEPT, Kept.pack(sound.state()).intern());
        return preset.withMetadata(all).withState(Sha256.of(all.get(KEPT)));
    }

    private double[] values(PluginSound sound, Preset otherwise) {
        return IntStream.range(0, schema.size())
                .mapToDouble(i -> {
                    Double held = sound.values().get(InstrumentSchema.controlId(schema.parameter(i)));
                    return held == null
                            ? otherwise.value(i)
                            : InstrumentSchema.value(schema.parameter(i), held, plugin.format());
                })
                .toArray();
    }

    private Map<String, Double> controls(Preset preset, IntStream indices) {
        Map<String, Double> values = new HashMap<>();
        indices.forEach(i -> values.put(
                InstrumentSchema.controlId(schema.parameter(i)),
                InstrumentSchema.controlValue(schema.parameter(i), preset.value(i), plugin.format())));
        return values;
    }

    @Override
    public PluginSound sound(Preset preset) throws IOException {
        return new PluginSound(
                Kept.unpack(preset, KEPT).orElse(new byte[0]),
                controls(offDefaults(preset.in(schema)), IntStream.range(0, schema.size())));
    }

    /** Some plug-ins, such as mda DX10, take in the sample rate only when a value changes, and are out of tune until then. */
    private Preset offDefaults(Preset preset) {
        if (!preset.sameValues(schema.defaults())) {
            return preset;
        }
        return IntStream.range(0, schema.size())
                .filter(i -> schema.parameter(i).kind() == Kind.CONTINUOUS
                        && preset.value(i) < schema.parameter(i).max())
                .mapToObj(i -> preset.with(
                        i, preset.value(i) + UNHEARD_SHARE * schema.parameter(i).span()))
                .findFirst()
                .orElse(preset);
    }

    @Override
    public Optional<Map<String, Double>> changes(Preset from, Preset to, List<PluginParameter> parameters) {
        if (!Objects.equals(from.metadata().get(KEPT), to.metadata().get(KEPT))) {
            return Optional.empty();
        }
        Preset before = from.in(schema);
        Preset after = to.in(schema);
        Map<String, Double> changes =
                controls(after, IntStream.range(0, schema.size()).filter(i -> before.value(i) != after.value(i)));
        Set<String> offered = parameters.stream().map(PluginParameter::id).collect(Collectors.toSet());
        return offered.containsAll(changes.keySet()) ? Optional.of(changes) : Optional.empty();
    }

    /** A plug-in may snap a value to steps that it does not tell of, so only most of them being wrong is plain. */
    @Override
    public Optional<String> refusal(Preset preset, PluginSound readBack) {
        if (schema.parameters().stream().map(InstrumentSchema::controlId).noneMatch(readBack.values()::containsKey)) {
            return Optional.of(plugin.name() + " " + plugin.version() + " has none of these parameters");
        }
        Preset wanted = preset.in(schema);
        int set =
                KnownPairing.differing(wanted, schema.defaults(), MAX_ROUNDING).size();
        List<String> wrong = KnownPairing.differing(wanted, wanted.withValues(values(readBack, wanted)), MAX_ROUNDING);
        return 2 * wrong.size() > Math.max(2, set) ? KnownPairing.holdsOther(plugin, wrong) : Optional.empty();
    }
}
