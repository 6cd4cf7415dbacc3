package presetatlas.host.pairing;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import presetatlas.host.PluginInfo;
import presetatlas.host.PluginParameter;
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
    Preset own(Preset preset) {
        return preset.in(own);
    }

    /** The plug-in's parameter for one of the synth's own schema, if that is sure. */
    abstract Optional<PluginParameter> control(Parameter parameter, List<PluginParameter> offered);

    /** Where the value lies from the control's minimum, 0, to its maximum, 1; empty if that is not sure. */
    OptionalDouble share(Parameter parameter, double value) {
        return OptionalDouble.of((value - parameter.min()) / (parameter.max() - parameter.min()));
    }

    @Override
    public Optional<Map<String, Double>> changes(Preset from, Preset to, List<PluginParameter> parameters) {
        if (!from.state().equals(to.state())) {
            return Optional.empty();
        }
        Preset before = own(from);
        Preset after = own(to);
        Map<String, Double> changes = new HashMap<>();
        for (int i = 0; i < own.size(); i++) {
            if (before.value(i) == after.value(i)) {
                continue;
            }
            Optional<PluginParameter> control = control(own.parameter(i), parameters);
            OptionalDouble share = share(own.parameter(i), after.value(i));
            if (control.isEmpty() || share.isEmpty()) {
                return Optional.empty();
            }
            PluginParameter found = control.get();
            changes.put(found.id(), found.min() + share.getAsDouble() * (found.max() - found.min()));
        }
        return Optional.of(changes);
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
        return IntStream.range(0, wanted.schema().size())
                .filter(i -> differ(wanted.parameter(i), wanted.value(i), held.value(i)))
                .mapToObj(i -> wanted.parameter(i).id())
                .toList();
    }

    private static boolean differ(Parameter parameter, double a, double b) {
        if (parameter.kind() != Kind.CONTINUOUS) {
            return a != b;
        }
        return Math.abs(parameter.travel(a) - parameter.travel(b)) > MAX_ROUNDING;
    }

    /** The refusal for a plug-in that holds other values of these parameters, or empty if there are none. */
    final Optional<String> holdsOther(List<String> ids) {
        if (ids.isEmpty()) {
            return Optional.empty();
        }
        List<String> named = new ArrayList<>(ids.subList(0, Math.min(ids.size(), MAX_NAMED)));
        String more = ids.size() > MAX_NAMED ? " and " + (ids.size() - MAX_NAMED) + " more" : "";
        return Optional.of(plugin.name() + " holds other values of " + String.join(", ", named) + more);
    }

    final Optional<String> unreadable() {
        return Optional.of(plugin.name() + " gave back a state that is no preset of its own");
    }
}
