package presetatlas.preset;

import static org.apiguardian.api.API.Status.INTERNAL;
import static presetatlas.preset.ModulationMatrix.AMOUNT;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.apiguardian.api.API;
import presetatlas.preset.ModulationMatrix.Route;

/**
 * Mixes the {@linkplain Schema#dependent() dependent parameters} of some presets, which cannot be mixed one by one.
 *
 * <p>Each module has the type of the heaviest preset, and is mixed only with modules of that type. Each routing is
 * mixed only with itself, and fades out towards a preset that lacks it. The heaviest preset's routings keep their
 * slots, since what no parameter models comes from it too, and the others fill the free ones, strongest first.
 */
@API(status = INTERNAL)
public final class DependentMixer {
    private final Schema schema;
    private final Dependencies dependencies;
    private final List<double[]> presets;
    private final double[] weights;
    private final int heaviest;
    private final double[] lead;

    private DependentMixer(List<Preset> presets, double[] weights) {
        schema = presets.get(0).schema();
        dependencies = schema.dependencies();
        this.presets = presets.stream().map(Preset::toArray).toList();
        this.weights = weights;
        heaviest = heaviestOf(preset -> true);
        lead = this.presets.get(heaviest);
    }

    /**
     * Overwrites the selectors and the dependent parameters in {@code values}.
     *
     * @param weights one for each preset, which sum to one. Of equal weights the first counts as the heavier
     */
    public static void mix(List<Preset> presets, double[] weights, double[] values) {
        Dependencies dependencies = presets.get(0).schema().dependencies();
        if (!dependencies.isEmpty()) {
            DependentMixer mixer = new DependentMixer(presets, weights);
            dependencies.modules.forEach(module -> mixer.mix(module, values));
            if (dependencies.matrix != null) {
                mixer.mix(dependencies.matrix, values);
            }
        }
    }

    private int heaviestOf(IntPredicate among) {
        return IntStream.range(0, weights.length)
                .filter(among)
                .reduce((best, next) -> weights[next] > weights[best] ? next : best)
                .orElseThrow();
    }

    /** Summed as offsets, so that a value on which all agree comes back untouched by rounding. */
    private double weighted(double base, IntToDoubleFunction value) {
        double offset = 0;
        for (int i = 0; i < weights.length; i++) {
            offset += weights[i] * (value.applyAsDouble(i) - base);
        }
        return base + offset;
    }

    private boolean hasLeadType(int preset, TypedModule module) {
        return presets.get(preset)[module.selector] == lead[module.selector];
    }

    private void mix(TypedModule module, double[] values) {
        values[module.selector] = lead[module.selector];
        Parameter[] meanings = module.meanings(lead);
        for (int i = 0; i < meanings.length; i++) {
            int index = module.dependents[i];
            values[index] = meanings[i].kind() == Kind.CATEGORICAL
                    ? lead[index]
                    : weighted(
                            lead[index], preset -> (hasLeadType(preset, module) ? presets.get(preset) : lead)[index]);
        }
    }

    private void mix(ModulationMatrix matrix, double[] values) {
        matrix.indices().forEach(index -> values[index] = lead[index]);
        Map<Route, Map<Integer, int[]>> holders = new LinkedHashMap<>();
        for (int i = 0; i < weights.length; i++) {
            int preset = i;
            matrix.routes(presets.get(preset)).forEach((route, slot) -> {
                if (meansTheSame(matrix.destinationOf(route), preset)) {
                    holders.computeIfAbsent(route, key -> new LinkedHashMap<>()).put(preset, matrix.slots[slot]);
                }
            });
        }
        List<double[]> guests = new ArrayList<>();
        for (Map<Integer, int[]> slots : holders.values()) {
            double[] mixed = routing(slots);
            if (slots.containsKey(heaviest)) {
                put(mixed, slots.get(heaviest), values);
            } else if (mixed[AMOUNT] != 0) {
                guests.add(mixed);
            }
        }
        guests.sort(Comparator.comparingDouble(guest -> -Math.abs(guest[AMOUNT])));
        for (int slot = 0; slot < matrix.slots.length && !guests.isEmpty(); slot++) {
            if (!matrix.isUsed(lead, slot)) {
                put(guests.remove(0), matrix.slots[slot], values);
            }
        }
    }

    /** A destination is another thing under another type, and one that is a slot's is another in every preset. */
    private boolean meansTheSame(String destination, int preset) {
        if (preset == heaviest || !schema.has(destination)) {
            return true;
        }
        int index = schema.indexOf(destination);
        return !dependencies.dependent.contains(index)
                || dependencies.modules.stream()
                        .anyMatch(module -> module.governs(index) && hasLeadType(preset, module));
    }

    /** The fields of one routing, from its slot in each preset that has it. */
    private double[] routing(Map<Integer, int[]> slots) {
        int first = heaviestOf(slots::containsKey);
        int[] own = Objects.requireNonNull(slots.get(first));
        double[] mixed = new double[own.length];
        for (int i = 0; i < mixed.length; i++) {
            int field = i;
            double base = presets.get(first)[own[field]];
            double absent = field == AMOUNT ? 0 : base;
            mixed[field] = schema.parameter(own[field]).kind() == Kind.CATEGORICAL
                    ? base
                    : weighted(base, preset -> {
                        int[] slot = slots.get(preset);
                        return slot == null ? absent : presets.get(preset)[slot[field]];
                    });
        }
        // Beyond the presets that lack it, a routing stays faded out rather than coming back inverted.
        if (slots.keySet().stream().mapToDouble(preset -> weights[preset]).sum() <= 0) {
            mixed[AMOUNT] = 0;
        }
        return mixed;
    }

    private static void put(double[] routing, int[] slot, double[] values) {
        for (int field = 0; field < slot.length; field++) {
            values[slot[field]] = routing[field];
        }
    }
}
