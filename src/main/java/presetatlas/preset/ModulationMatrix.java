package presetatlas.preset;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** A schema's {@link Routings}, by its indices. */
final class ModulationMatrix {
    static final int SOURCE = 0;
    static final int DESTINATION = 1;
    static final int AMOUNT = 2;

    /** For each slot, the indices of its source, destination, amount and options. */
    final int[][] slots;

    private final Parameter source;
    private final Parameter destination;

    /** What makes a routing the same in two presets. {@code repeat} counts the earlier slots with the same ends. */
    record Route(double source, double destination, int repeat) {}

    /** @throws IllegalArgumentException if the schema lacks a slot's parameter, or the slots differ */
    ModulationMatrix(Schema schema, Routings routings) {
        List<String> patterns = new ArrayList<>(List.of(routings.source(), routings.destination(), routings.amount()));
        patterns.addAll(routings.options());
        require(routings.count() <= schema.size(), "there are more slots than parameters");
        slots = new int[routings.count()][patterns.size()];
        for (int slot = 0; slot < slots.length; slot++) {
            for (int field = 0; field < patterns.size(); field++) {
                String id = Interchangeable.id(patterns.get(field), slot + 1, slot + 1);
                require(schema.has(id), "there is no parameter '" + id + "'");
                slots[slot][field] = schema.indexOf(id);
                Parameter first = schema.parameter(slots[0][field]);
                Parameter here = schema.parameter(slots[slot][field]);
                require(
                        here.kind() == first.kind()
                                && here.min() == first.min()
                                && here.max() == first.max()
                                && here.choices().equals(first.choices()),
                        "'" + id + "' must take the same values as '" + first.id() + "'");
            }
        }
        source = schema.parameter(slots[0][SOURCE]);
        destination = schema.parameter(slots[0][DESTINATION]);
        require(
                source.kind() == Kind.CATEGORICAL && destination.kind() == Kind.CATEGORICAL,
                "the source and the destination must be categorical");
        require(schema.parameter(slots[0][AMOUNT]).constrain(0) == 0, "the amount must allow 0");
    }

    private static void require(boolean holds, String cause) {
        if (!holds) {
            throw new IllegalArgumentException("routings: " + cause);
        }
    }

    IntStream indices() {
        return Arrays.stream(slots).flatMapToInt(IntStream::of);
    }

    boolean isUsed(double[] values, int slot) {
        return values[slots[slot][SOURCE]] != source.values().get(0)
                && values[slots[slot][DESTINATION]] != destination.values().get(0);
    }

    /** The slot of each routing that {@code values} hold, in order. */
    Map<Route, Integer> routes(double[] values) {
        Map<Route, Integer> routes = new LinkedHashMap<>();
        for (int slot = 0; slot < slots.length; slot++) {
            if (isUsed(values, slot)) {
                Route route = new Route(values[slots[slot][SOURCE]], values[slots[slot][DESTINATION]], 0);
                while (routes.putIfAbsent(route, slot) != null) {
                    route = new Route(route.source(), route.destination(), route.repeat() + 1);
                }
            }
        }
        return routes;
    }

    String destinationOf(Route route) {
        return destination.choices().get(destination.position(route.destination()));
    }
}
