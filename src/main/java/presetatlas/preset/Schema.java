package presetatlas.preset;

import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The ordered parameters of one synth. It is all that the map, the pad and the studies know about that synth. */
public final class Schema {
    /** The section of parameters that shape the spectrum. */
    public static final String TIMBRE = "timbre";

    /** The section of parameters that shape how a sound changes. */
    public static final String TIME = "time";

    private final String id;
    private final String name;
    private final List<Parameter> parameters;
    private final Map<String, String> groupLabels;
    private final List<String> groups;
    private final List<ParameterSet> tunings;
    private final @Nullable Interchangeable interchangeable;
    private final Dependencies dependencies;
    private final Map<String, Integer> indices = new HashMap<>();

    private Schema(
            String id,
            String name,
            List<Parameter> parameters,
            Map<String, String> groupLabels,
            List<String> groups,
            List<ParameterSet> tunings,
            @Nullable Interchangeable interchangeable,
            Dependencies dependencies) {
        this.id = id;
        this.name = name;
        this.parameters = List.copyOf(parameters);
        this.groupLabels = Map.copyOf(groupLabels);
        this.groups = groups;
        this.tunings = tunings;
        this.interchangeable = interchangeable;
        this.dependencies = dependencies;
        for (ParameterSet whole : dependencies.inseparable) {
            tunings.stream()
                    .flatMapToInt(ParameterSet::indices)
                    .filter(whole::contains)
                    .forEach(index -> {
                        throw new IllegalArgumentException(
                                "tunings: parameter '" + parameters.get(index).id() + "' is in a module or a slot");
                    });
        }
        if (parameters.isEmpty()) {
            throw new IllegalArgumentException("there are no parameters");
        }
        for (Parameter parameter : parameters) {
            if (indices.put(parameter.id(), indices.size()) != null) {
                throw new IllegalArgumentException("parameter '" + parameter.id() + "' is listed twice");
            }
        }
    }

    /** @throws IllegalArgumentException if there are no parameters, or two share an id */
    public static Schema of(String id, String name, List<Parameter> parameters) {
        List<String> groups =
                parameters.stream().map(Parameter::group).distinct().toList();
        return new Schema(id, name, parameters, Map.of(), groups, List.of(), null, Dependencies.NONE);
    }

    /** A copy that shows groups under these names, given by group id. */
    public Schema withGroupLabels(Map<String, String> labels) {
        return new Schema(id, name, parameters, labels, groups, tunings, interchangeable, dependencies);
    }

    /** A copy whose groups begin with these, in this order. Ids of no group are ignored. */
    public Schema withGroupOrder(List<String> first) {
        Set<String> known = Set.copyOf(groups);
        List<String> ordered = Stream.concat(first.stream().filter(known::contains), groups.stream())
                .distinct()
                .toList();
        return new Schema(id, name, parameters, groupLabels, ordered, tunings, interchangeable, dependencies);
    }

    /**
     * A copy with these {@link #tunings()}, each given as parameter ids.
     *
     * @throws IllegalArgumentException if one is empty, or an id is unknown or listed twice
     */
    public Schema withTunings(List<List<String>> ids) {
        Set<String> seen = new HashSet<>();
        for (List<String> tuning : ids) {
            if (tuning.isEmpty()) {
                throw new IllegalArgumentException("tunings: one of the lists is empty");
            }
            for (String wanted : tuning) {
                if (!has(wanted)) {
                    throw new IllegalArgumentException("tunings: there is no parameter '" + wanted + "'");
                }
                if (!seen.add(wanted)) {
                    throw new IllegalArgumentException("tunings: parameter '" + wanted + "' is listed twice");
                }
            }
        }
        List<ParameterSet> sets = ids.stream()
                .map(Set::copyOf)
                .map(tuning -> ParameterSet.where(this, parameter -> tuning.contains(parameter.id())))
                .toList();
        return new Schema(id, name, parameters, groupLabels, groups, sets, interchangeable, dependencies);
    }

    /** @throws IllegalArgumentException if a pattern gives an id that this schema lacks */
    public Schema withInterchangeable(Interchangeable parts) {
        if (parts.count() > size()) {
            throw new IllegalArgumentException("interchangeable: there are more parts than parameters");
        }
        Stream.concat(parts.ids().stream(), Stream.of(parts.rankBy())).forEach(pattern -> {
            for (int i = 1; i <= parts.count(); i++) {
                for (int j = 1; j <= (pattern.contains("{j}") ? parts.count() : 1); j++) {
                    String wanted = Interchangeable.id(pattern, i, j);
                    if (!has(wanted)) {
                        throw new IllegalArgumentException("interchangeable: there is no parameter '" + wanted + "'");
                    }
                }
            }
        });
        return new Schema(id, name, parameters, groupLabels, groups, tunings, parts, dependencies);
    }

    /** @throws IllegalArgumentException if a parameter is missing, cannot hold a type's values or is spoken for */
    public Schema withModules(List<TypedModules> modules) {
        return depending(new Dependencies(this, modules, dependencies.routings));
    }

    /** @throws IllegalArgumentException if a parameter is missing, differs between the slots or is spoken for */
    public Schema withRoutings(Routings routings) {
        return depending(new Dependencies(this, dependencies.kinds, routings));
    }

    private Schema depending(Dependencies others) {
        return new Schema(id, name, parameters, groupLabels, groups, tunings, interchangeable, others);
    }

    public String id() {
        return id;
    }

    public String name() {
        return name;
    }

    public List<Parameter> parameters() {
        return parameters;
    }

    /** The number of parameters. */
    public int size() {
        return parameters.size();
    }

    public Parameter parameter(int index) {
        return parameters.get(index);
    }

    public boolean has(String parameterId) {
        return indices.containsKey(parameterId);
    }

    /** @throws IllegalArgumentException if there is no such parameter */
    public int indexOf(String parameterId) {
        Integer index = indices.get(parameterId);
        if (index == null) {
            throw new IllegalArgumentException(id + " has no parameter '" + parameterId + "'");
        }
        return index;
    }

    /** The group ids in the order to show them, which is that of first use unless another was given. */
    public List<String> groups() {
        return groups;
    }

    /** Sets of parameters that together set a pitch, and so sound sour when averaged. Most schemas have none. */
    public List<ParameterSet> tunings() {
        return tunings;
    }

    /** The name to show for a group; its id unless the schema gives one. */
    public String groupLabel(String group) {
        return groupLabels.getOrDefault(group, group);
    }

    public Optional<Interchangeable> interchangeable() {
        return Optional.ofNullable(interchangeable);
    }

    public List<TypedModules> modules() {
        return dependencies.kinds;
    }

    public Optional<Routings> routings() {
        return Optional.ofNullable(dependencies.routings);
    }

    /**
     * The parameters whose meaning depends on others: those that follow a {@linkplain #modules() module's} type, and
     * those of the {@link #routings()}. Their values cannot be compared or averaged one by one. Most schemas have none.
     */
    public ParameterSet dependent() {
        return dependencies.dependent;
    }

    /** The sets that keep their meaning only when copied whole: each module with its selector, and all the routings. */
    public List<ParameterSet> inseparable() {
        return dependencies.inseparable;
    }

    Dependencies dependencies() {
        return dependencies;
    }

    /** The preset named "default" that holds every parameter's default. */
    public Preset defaults() {
        double[] unset = new double[size()];
        Arrays.fill(unset, Double.NaN);
        return Preset.of(this, "default", unset);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return this == other
                || (other instanceof Schema that
                        && id.equals(that.id)
                        && name.equals(that.name)
                        && parameters.equals(that.parameters)
                        && groupLabels.equals(that.groupLabels)
                        && groups.equals(that.groups)
                        && tunings.equals(that.tunings)
                        && modules().equals(that.modules())
                        && routings().equals(that.routings())
                        && Objects.equals(interchangeable, that.interchangeable));
    }

    @Override
    public int hashCode() {
        return Objects.hash(id, size());
    }

    @Override
    public String toString() {
        return id;
    }
}
