package presetatlas.host.pairing;

import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import presetatlas.format.Failures;
import presetatlas.host.PluginInfo;
import presetatlas.host.PluginParameter;
import presetatlas.host.PluginSound;
import presetatlas.host.SynthPairing;
import presetatlas.preset.Kind;
import presetatlas.preset.Parameter;
import presetatlas.preset.Preset;
import presetatlas.preset.Schema;

/** What the pairings of all known synths share. The library's schema may be a user's copy of the synth's own. */
abstract class KnownPairing implements SynthPairing {
    /** The share of its travel by which a value may come back moved. Synths keep floats, and print six digits. */
    private static final double MAX_ROUNDING = 1e-3;

    private static final int MAX_NAMED = 3;

    private final Schema schema;
    private final Schema own;
    private final PluginInfo plugin;

    KnownPairing(Schema schema, Schema own, PluginInfo plugin) {
        this.schema = schema;
        this.own = own;
        this.plugin = plugin;
    }

    @Override
    public final PluginInfo plugin() {
        return plugin;
    }

    @Override
    public final Schema schema() {
        return schema;
    }

    /** The preset under the synth's own schema. */
    Preset own(Preset preset) throws IOException {
        return preset.in(own);
    }

    /** The plug-in's parameter for one of the synth's own schema, if that is sure. */
    abstract Optional<PluginParameter> control(Parameter parameter, List<PluginParameter> offered);

    /** Where a value lies from the control's minimum, 0, to its maximum, 1. Anything else says that it is not sure. */
    double share(Parameter parameter, double value, PluginParameter control) {
        return (value - parameter.min()) / (parameter.max() - parameter.min());
    }

    @Override
    public final Optional<Map<String, Double>> changes(Preset from, Preset to, List<PluginParameter> parameters) {
        try {
            return from.state().equals(to.state()) ? moves(own(from), own(to), parameters) : Optional.empty();
        } catch (IOException toldByTheWholeSound) {
            return Optional.empty();
        }
    }

    /** The {@link #changes} between two presets of the synth's own schema that differ in nothing but values. */
    Optional<Map<String, Double>> moves(Preset from, Preset to, List<PluginParameter> offered) throws IOException {
        Map<String, Double> changes = new HashMap<>();
        for (int i = 0; i < own.size(); i++) {
            if (from.value(i) == to.value(i)) {
                continue;
            }
            Optional<PluginParameter> control = control(own.parameter(i), offered);
            double share = control.isEmpty() ? Double.NaN : share(own.parameter(i), to.value(i), control.get());
            if (!(share >= 0 && share <= 1)) {
                return Optional.empty();
            }
            changes.put(control.get().id(), at(control.get(), share));
        }
        return Optional.of(changes);
    }

    static double at(PluginParameter control, double share) {
        return control.min() + share * (control.max() - control.min());
    }

    @Override
    public final Optional<String> refusal(Preset preset, PluginSound readBack) {
        try {
            return compare(own(preset), readBack);
        } catch (IOException e) {
            return Optional.of(plugin.name() + " did not give a preset back: " + Failures.describe(e));
        }
    }

    /**
     * The {@link #refusal} of a preset of the synth's own schema.
     *
     * @throws IOException if the state cannot be read
     */
    abstract Optional<String> compare(Preset wanted, PluginSound readBack) throws IOException;

    /** The one that JUCE lists under an id: in LV2 by that text, and in VST3 and CLAP by its hash. */
    static Optional<PluginParameter> withJuceId(String id, List<PluginParameter> offered) {
        int hash = id.hashCode();
        List<String> spellings = List.of(
                id, Integer.toString(hash), Integer.toUnsignedString(hash), Integer.toString(hash & Integer.MAX_VALUE));
        return offered.stream()
                .filter(control -> spellings.contains(control.id()))
                .findFirst();
    }

    /** The only one of that name, whatever its case. */
    static Optional<PluginParameter> named(String name, List<PluginParameter> offered) {
        List<PluginParameter> found = offered.stream()
                .filter(control -> control.name().equalsIgnoreCase(name))
                .toList();
        return found.size() == 1 ? Optional.of(found.get(0)) : Optional.empty();
    }

    /** The ids of the parameters that differ by more than rounding. */
    static List<String> differing(Preset wanted, Preset held) {
        return differing(wanted, held, MAX_ROUNDING);
    }

    /** @param rounding the share of its travel within which a continuous parameter counts as the same */
    static List<String> differing(Preset wanted, Preset held, double rounding) {
        return IntStream.range(0, wanted.schema().size())
                .filter(i -> differ(wanted.parameter(i), wanted.value(i), held.value(i), rounding))
                .mapToObj(i -> wanted.parameter(i).id())
                .toList();
    }

    private static boolean differ(Parameter parameter, double a, double b, double rounding) {
        if (parameter.kind() != Kind.CONTINUOUS) {
            return a != b;
        }
        return Math.abs(parameter.travel(a) - parameter.travel(b)) > rounding;
    }

    /** The refusal for a plug-in that holds other values of these parameters, or empty if there are none. */
    final Optional<String> holdsOther(List<String> ids) {
        return holdsOther(plugin, ids);
    }

    static Optional<String> holdsOther(PluginInfo plugin, List<String> ids) {
        if (ids.isEmpty()) {
            return Optional.empty();
        }
        List<String> named = ids.subList(0, Math.min(ids.size(), MAX_NAMED));
        String more = ids.size() > MAX_NAMED ? " and " + (ids.size() - MAX_NAMED) + " more" : "";
        return Optional.of(plugin.name() + " holds other values of " + String.join(", ", named) + more);
    }
}
