package presetatlas.released;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** The options and arguments of a command, as lines of {@link Promises}. */
final class CommandOffers {
    private CommandOffers() {}

    static Stream<String> of(CommandSpec command) {
        List<String> lines = new ArrayList<>(command.negatedOptionsMap().keySet());
        for (OptionSpec option : command.options()) {
            Stream.of(option.names()).forEach(name -> describe(name, option, lines));
        }
        command.positionalParameters()
                .forEach(argument -> describe("argument " + argument.index().min(), argument, lines));
        return lines.stream();
    }

    private static void describe(String name, ArgSpec taken, List<String> lines) {
        lines.add((taken.required() ? "required " : "") + name + (taken.arity().max() > 0 ? " VALUE" : ""));
        if (taken.isMultiValue()) {
            lines.add(name + " repeats");
        }
        if (!taken.splitRegex().isEmpty()) {
            lines.add(name + " splits at " + taken.splitRegex());
        }
        if (taken.completionCandidates() != null) {
            taken.completionCandidates().forEach(value -> lines.add(name + " takes " + value));
        }
    }
}
