package presetatlas.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;
import presetatlas.catalog.Speakers;
import presetatlas.format.LibraryWriter;
import presetatlas.format.OutputGuard;
import presetatlas.preset.Library;

/** {@code atlas speakers}: a library of routing matrices for a hall of any size. */
@Command(name = "speakers", description = "Make a library of routings from N inputs to a ring of M speakers.")
final class SpeakersCommand implements Callable<Integer> {
    @Option(names = "--inputs", paramLabel = "N", description = "1 to 48 (default: ${DEFAULT-VALUE}).")
    private int inputs = 2;

    @Option(names = "--speakers", paramLabel = "M", description = "2 to 48 (default: ${DEFAULT-VALUE}).")
    private int speakers = 8;

    @Option(
            names = {"-o", "--output"},
            required = true,
            paramLabel = "OUT",
            description = "The library to write: .json or .csv.")
    private Path output = Path.of("");

    @Spec
    private @Nullable CommandSpec command;

    @Mixin
    private final ForceOption force = new ForceOption();

    @Override
    public Integer call() throws IOException {
        CommandSpec spec = Objects.requireNonNull(command);
        Library routings;
        try {
            routings = Speakers.of(inputs, speakers).routings();
        } catch (IllegalArgumentException e) {
            throw new ParameterException(spec.commandLine(), e.getMessage(), e);
        }
        force.guard(List.of(output), OutputGuard.Content.ALL_PRESETS).check();
        LibraryWriter.Written written = LibraryWriter.save(routings, Speakers.ABOUT, output);
        Atlas.warn(spec, written.warnings());
        spec.commandLine().getOut().println("Wrote " + routings.size() + " routings to " + written.where());
        return 0;
    }
}
