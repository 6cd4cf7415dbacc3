package presetatlas.cli;

import java.io.IOException;
import java.util.Objects;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;
import presetatlas.format.OutputGuard;

/** {@code atlas convert}: libraries merged and saved in another format. */
@Command(name = "convert", description = "Save one or more libraries as JSON, CSV or the synth's own files.")
final class ConvertCommand implements Callable<Integer> {
    @Spec
    private @Nullable CommandSpec command;

    @Mixin
    private LibraryOptions source = new LibraryOptions();

    @Mixin
    private final PresetOutput output = new PresetOutput();

    @Override
    public Integer call() throws IOException {
        PresetOutput.Destination target = output.open(source, OutputGuard.Content.ALL_PRESETS);
        target.write(target.library().presets(), Objects.requireNonNull(command));
        return 0;
    }
}
