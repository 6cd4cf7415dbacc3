package presetatlas.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import picocli.CommandLine.Option;
import presetatlas.preset.Parameter;
import presetatlas.preset.ParameterSet;
import presetatlas.preset.Schema;

/** The {@code --freeze} option of the commands that change presets as the window does. */
final class FreezeOption {
    @Option(
            names = "--freeze",
            paramLabel = "NAME[,NAME...]",
            description = "Leave these alone: groups, parameter ids, timbre or time.")
    private List<String> names = new ArrayList<>();

    /** @throws IllegalArgumentException suggesting near names, if one means nothing in this schema */
    ParameterSet frozen(Schema schema) {
        // A table's column may have a comma in its name.
        return names.stream()
                .flatMap(name -> matching(schema, name).isEmpty() ? Stream.of(name.split(",", -1)) : Stream.of(name))
                .map(name -> named(schema, name.strip()))
                .reduce(ParameterSet.NONE, ParameterSet::plus);
    }

    private static ParameterSet named(Schema schema, String name) {
        ParameterSet found = matching(schema, name);
        if (found.isEmpty() && !name.equalsIgnoreCase(Schema.TIMBRE) && !name.equalsIgnoreCase(Schema.TIME)) {
            List<String> groups = schema.groups();
            String hint = Suggestions.hint(
                    name,
                    Stream.concat(groups.stream(), schema.parameters().stream().map(Parameter::id))
                            .toList());
            throw new IllegalArgumentException("--freeze: " + schema.id() + " has no group or parameter '" + name + "'"
                    + (hint.isEmpty() && !groups.isEmpty() ? "; the groups are " + String.join(", ", groups) : hint));
        }
        return found;
    }

    private static ParameterSet matching(Schema schema, String name) {
        return ParameterSet.where(
                schema,
                parameter -> !name.isEmpty()
                        && (parameter.id().equals(name)
                                || parameter.section().equalsIgnoreCase(name)
                                || parameter.group().equalsIgnoreCase(name)
                                || schema.groupLabel(parameter.group()).equalsIgnoreCase(name)));
    }
}
