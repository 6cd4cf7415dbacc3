package presetatlas.preset;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The parameters of a schema that mean nothing alone: those that depend on a module's type, and those of a modulation
 * matrix. It keeps a preset's values true to them. Most schemas have none.
 */
final class Dependencies {
    static final Dependencies NONE = new Dependencies();

    final List<TypedModules> kinds;
    final @Nullable Routings routings;
    final List<TypedModule> modules = new ArrayList<>();
    final @Nullable ModulationMatrix matrix;

    /** All but the selectors, which mean the same in every preset. */
    final ParameterSet dependent;

    /** Each module with its selector, and the whole matrix. */
    final List<ParameterSet> inseparable;

    private Dependencies() {
        kinds = List.of();
        routings = null;
        matrix = null;
        dependent = ParameterSet.NONE;
        inseparable = List.of();
    }

    /** @throws IllegalArgumentException if the schema does not fit them, or two of them share a parameter */
    Dependencies(Schema schema, List<TypedModules> kinds, @Nullable Routings routings) {
        this.kinds = List.copyOf(kinds);
        this.routings = routings;
        kinds.forEach(kind -> kind.prefixes().forEach(prefix -> modules.add(new TypedModule(schema, kind, prefix))));
        matrix = routings == null ? null : new ModulationMatrix(schema, routings);
        BitSet taken = new BitSet();
        List<ParameterSet> sets = new ArrayList<>();
        modules.forEach(module -> sets.add(claimed(module.indices(), taken, schema)));
        if (matrix != null) {
            sets.add(claimed(matrix.indices(), taken, schema));
        }
        inseparable = List.copyOf(sets);
        modules.forEach(module -> taken.clear(module.selector));
        dependent = ParameterSet.of(taken);
    }

    private static ParameterSet claimed(IntStream indices, BitSet taken, Schema schema) {
        BitSet members = new BitSet();
        indices.forEach(index -> {
            if (taken.get(index)) {
                throw new IllegalArgumentException(
                        "parameter '" + schema.parameter(index).id() + "' is in two modules or slots");
            }
            taken.set(index);
            members.set(index);
        });
        return ParameterSet.of(members);
    }

    boolean isEmpty() {
        return inseparable.isEmpty();
    }

    /** What the parameter at {@code index} is under the types that {@code values} hold, if it depends on one. */
    @Nullable
    Parameter meaning(double[] values, int index) {
        if (dependent.contains(index)) {
            for (TypedModule module : modules) {
                if (module.governs(index)) {
                    return module.meanings(values)[Arrays.binarySearch(module.dependents, index)];
                }
            }
        }
        return null;
    }

    /** The dependents that can take only one value, and the free slots but one, in which a routing can be added. */
    BitSet unused(double[] values) {
        BitSet unused = new BitSet();
        for (TypedModule module : modules) {
            Parameter[] meanings = module.meanings(values);
            for (int i = 0; i < meanings.length; i++) {
                unused.set(module.dependents[i], meanings[i].min() == meanings[i].max());
            }
        }
        int free = 0;
        for (int slot = 0; matrix != null && slot < matrix.slots.length; slot++) {
            if (!matrix.isUsed(values, slot) && free++ > 0) {
                IntStream.of(matrix.slots[slot]).forEach(unused::set);
            }
        }
        return unused;
    }

    /** Sets each module's dependents to the nearest to {@code wanted} that its type in {@code allowed} takes. */
    void constrain(double[] wanted, double[] allowed) {
        for (TypedModule module : modules) {
            Parameter[] meanings = module.meanings(allowed);
            for (int i = 0; i < meanings.length; i++) {
                allowed[module.dependents[i]] = meanings[i].constrain(wanted[module.dependents[i]]);
            }
        }
    }

    /** A module whose type is no longer that of {@code before} takes the new type's defaults, as on a synth. */
    void resetRetyped(double[] before, double[] values) {
        for (TypedModule module : modules) {
            if (values[module.selector] != before[module.selector]) {
                module.reset(values);
            }
        }
    }

    /** {@code wanted}, with whatever else must be copied from one preset into another for it to keep its meaning. */
    IntStream closure(ParameterSet wanted, double[] from, double[] into) {
        IntStream all = wanted.indices();
        for (TypedModule module : modules) {
            if (from[module.selector] != into[module.selector]
                    && module.indices().anyMatch(wanted::contains)) {
                all = IntStream.concat(all, module.indices());
            }
        }
        boolean moved = matrix != null
                && matrix.indices().anyMatch(wanted::contains)
                && !matrix.routes(from).equals(matrix.routes(into));
        return matrix != null && moved ? IntStream.concat(all, matrix.indices()) : all;
    }

    /** Replaces the dependent parameters' shares of the error between two presets. */
    void correctErrors(Schema schema, double[] a, double[] b, double[] errors) {
        for (TypedModule module : modules) {
            Parameter[] meanings = module.meanings(a);
            for (int i = 0; i < meanings.length; i++) {
                int index = module.dependents[i];
                errors[index] = a[module.selector] == b[module.selector]
                        ? meanings[i].error(a[index], b[index])
                        : meanings[i].weight();
            }
        }
        if (matrix != null) {
            correctRoutingErrors(matrix, schema, a, b, errors);
        }
    }

    private static void correctRoutingErrors(
            ModulationMatrix matrix, Schema schema, double[] a, double[] b, double[] errors) {
        matrix.indices().forEach(index -> errors[index] = 0);
        Map<ModulationMatrix.Route, Integer> unmatched = matrix.routes(b);
        matrix.routes(a).forEach((route, slot) -> {
            int[] own = matrix.slots[slot];
            Integer other = unmatched.remove(route);
            int last = other == null ? ModulationMatrix.AMOUNT : own.length - 1;
            for (int field = ModulationMatrix.AMOUNT; field <= last; field++) {
                errors[own[field]] = schema.parameter(own[field])
                        .error(a[own[field]], other == null ? 0 : b[matrix.slots[other][field]]);
            }
        });
        for (int slot : unmatched.values()) {
            int amount = matrix.slots[slot][ModulationMatrix.AMOUNT];
            errors[amount] += schema.parameter(amount).error(0, b[amount]);
        }
    }
}
