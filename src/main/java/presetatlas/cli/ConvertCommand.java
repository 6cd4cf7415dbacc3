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
import picocli.CommandLine.Spec;
import presetatlas.format.LibraryLoader;
import presetatlas.format.LibraryWriter;
import presetatlas.format.OutputGuard;

/** {@code atlas convert}: libraries merged and saved in another format. */
@Command(name = "convert", description = "Save one or more libraries as JSON, CSV or the synth's own files.")
final class ConvertCommand implements Callable<Integer> {
    @Spec
    private @Nullable CommandSpec command;

    @Mixin
    private LibraryOptions source = new LibraryOptions();

    @Option(
            names = {"-o", "--output"},
            required = true,
            paramLabel = "OUT",
            description = "The file to write: .json, .csv, or the synth's own extension, such as .syx.")
    private Path output = Path.of("");

    @Mixin
    private final ForceOption force = new ForceOption();

    @Override
    public Integer call() throws IOException {
        CommandSpec spec = Objects.requireNonNull(command);
        OutputGuard guard = force.guard(List.of(output), OutputGuard.Content.ALL_PRESETS);
        LibraryLoader.Loaded loaded = source.loaded(guard);
        LibraryWriter.Written written = LibraryWriter.save(loaded.library(), loaded.about(), output);
        guard.written();
        Atlas.warn(spec, written.warnings());
        int count = loaded.library().size();
        spec.commandLine()
                .getOut()
                .println("Wrote " + count + (count == 1 ? " preset to " : " presets to ") + written.where());
        return 0;
    }
}
