package presetatlas.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Objects;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;
import presetatlas.bench.soak.Soak;
import presetatlas.link.SynthServer;

@Command(name = "soak", description = "Play the synth aloud under load, and check for dropouts and leaks.")
final class SoakCommand implements Callable<Integer> {
    private static final int MAX_SECONDS = 86_400;

    @Spec
    private @Nullable CommandSpec command;

    @Option(names = "--seconds", paramLabel = "N", description = "How long to play (default: ${DEFAULT-VALUE}).")
    private int seconds = 600;

    @Option(
            names = "--capture",
            paramLabel = "FILE",
            description = "Also look for gaps in this raw 16-bit stereo file, to which the device is being recorded.")
    private @Nullable Path capture;

    @Mixin
    private final BufferOption buffer = new BufferOption();

    @Override
    public Integer call() throws IOException, InterruptedException {
        CommandLine line = Objects.requireNonNull(command).commandLine();
        if (seconds < 1 || seconds > MAX_SECONDS) {
            throw new ParameterException(line, "--seconds must be from 1 to " + MAX_SECONDS);
        }
        return Soak.run(buffer.applyTo(SynthServer.local()), seconds, capture, line.getOut()::println) ? 0 : 1;
    }
}
