package presetatlas.ui.edit;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import presetatlas.preset.Interchangeable;
import presetatlas.preset.Parameter;
import presetatlas.preset.Routings;
import presetatlas.preset.Schema;

/** Shows a routing's destination under the name of the control that it moves, rather than under its id. */
final class DestinationNames {
    private DestinationNames() {}

    /** {@code inUse}, in which each slot's destination has named choices. Their values are the same. */
    static List<Parameter> in(Schema schema, Routings routings, List<Parameter> inUse) {
        Set<String> slots = IntStream.rangeClosed(1, routings.count())
                .mapToObj(slot -> Interchangeable.id(routings.destination(), slot, slot))
                .collect(Collectors.toSet());
        Parameter first = schema.parameter(schema.indexOf(Interchangeable.id(routings.destination(), 1, 1)));
        List<String> names = names(first.choices(), schema, inUse);
        return inUse.stream()
                .map(parameter -> slots.contains(parameter.id())
                        ? Parameter.categorical(parameter.id(), names)
                                .label(parameter.label())
                                .group(parameter.group())
                                .build()
                        : parameter)
                .toList();
    }

    /** A label that several controls share gets its group in front. If that is shared too, the id stays. */
    private static List<String> names(List<String> ids, Schema schema, List<Parameter> inUse) {
        Map<String, Parameter> controls = new HashMap<>();
        schema.parameters().forEach(parameter -> controls.put(parameter.id(), parameter));
        inUse.forEach(parameter -> controls.put(parameter.id(), parameter));
        Map<String, Long> uses =
                controls.values().stream().collect(Collectors.groupingBy(Parameter::label, Collectors.counting()));
        Set<String> taken = new HashSet<>(ids);
        return ids.stream()
                .map(id -> {
                    Parameter control = controls.get(id);
                    if (control == null) {
                        return id;
                    }
                    String name = uses.getOrDefault(control.label(), 0L) > 1
                            ? schema.groupLabel(control.group()) + ": " + control.label()
                            : control.label();
                    return taken.add(name) ? name : id;
                })
                .toList();
    }
}
