package presetatlas.preset;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;

/** One of some {@link TypedModules}, by the indices of its schema. */
final class TypedModule {
    final int selector;
    final int[] dependents;

    /** By the selector's value, what each of the dependents is. */
    private final Map<Double, Parameter[]> meanings = new HashMap<>();

    /** @throws IllegalArgumentException if the schema cannot hold the module's types */
    TypedModule(Schema schema, TypedModules kind, String prefix) {
        selector = find(schema, prefix + kind.selector());
        Parameter type = schema.parameter(selector);
        require(type.kind() == Kind.CATEGORICAL, "the selector '" + type.id() + "' must be categorical");
        for (String choice : kind.types().keySet()) {
            require(type.choices().contains(choice), "'" + type.id() + "' has no choice '" + choice + "'");
        }
        dependents = kind.types().values().stream()
                .flatMap(List::stream)
                .mapToInt(meaning -> find(schema, prefix + meaning.id()))
                .distinct()
                .sorted()
                .toArray();
        Parameter[] unused = IntStream.of(dependents)
                .mapToObj(i -> held(
                        Parameter.continuous("unused", 0, 0).label("Unused").build(), schema.parameter(i)))
                .toArray(Parameter[]::new);
        for (int choice = 0; choice < type.choices().size(); choice++) {
            Parameter[] under = unused.clone();
            for (Parameter meaning : kind.types().getOrDefault(type.choices().get(choice), List.of())) {
                int index = schema.indexOf(prefix + meaning.id());
                under[Arrays.binarySearch(dependents, index)] = held(meaning, schema.parameter(index));
            }
            meanings.put(type.values().get(choice), under);
        }
    }

    private static int find(Schema schema, String id) {
        require(schema.has(id), "there is no parameter '" + id + "'");
        return schema.indexOf(id);
    }

    private static Parameter held(Parameter meaning, Parameter holder) {
        require(
                holder.kind() == Kind.CONTINUOUS && holder.min() <= meaning.min() && holder.max() >= meaning.max(),
                "'" + holder.id() + "' must be continuous, and wide enough for 0 and for '" + meaning.label() + "'");
        return meaning.standingIn(holder);
    }

    private static void require(boolean holds, String cause) {
        if (!holds) {
            throw new IllegalArgumentException("modules: " + cause);
        }
    }

    /** What each of the {@link #dependents} is under the type that {@code values} hold. It is not a copy. */
    Parameter[] meanings(double[] values) {
        return Objects.requireNonNull(meanings.get(values[selector]));
    }

    boolean governs(int index) {
        return Arrays.binarySearch(dependents, index) >= 0;
    }

    /** The selector and its dependents. */
    IntStream indices() {
        return IntStream.concat(IntStream.of(selector), IntStream.of(dependents));
    }

    /** Gives the dependents the defaults of the type that {@code values} hold. */
    void reset(double[] values) {
        Parameter[] now = meanings(values);
        for (int i = 0; i < dependents.length; i++) {
            values[dependents[i]] = now[i].defaultValue();
        }
    }
}
