package presetatlas.cli;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetSocketAddress;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;
import presetatlas.format.Failures;
import presetatlas.link.Addresses;
import presetatlas.link.SynthServer;

@Command(
        name = "synth",
        description = "Run the bundled synth alone, to be played over OSC, until Ctrl-C.",
        sortOptions = false,
        footer = {"", "Try: oscsend 127.0.0.1 PORT /synth/note ii 60 100"})
final class SynthCommand implements Callable<Integer> {
    @Spec
    private @Nullable CommandSpec command;

    @Option(names = "--port", required = true, paramLabel = "P", description = "The UDP port; 0 takes any free one.")
    private int port;

    @Option(
            names = "--host",
            paramLabel = "HOST",
            description = "The address to listen on (default: ${DEFAULT-VALUE}, this computer only).")
    private String host = Addresses.LOOPBACK;

    @Option(names = "--record", paramLabel = "OUT.wav", description = "Also write the sound to a WAV file.")
    private @Nullable Path recording;

    @Option(names = "--seconds", paramLabel = "S", description = "Stop after this long.")
    private double seconds = Double.POSITIVE_INFINITY;

    @Option(names = "--silent", description = "Open no audio device, and run by the clock.")
    private boolean silent;

    @Mixin
    private final BufferOption buffer = new BufferOption();

    @Mixin
    private final ForceOption force = new ForceOption();

    @Override
    public Integer call() throws IOException, InterruptedException {
        try (SynthServer server = setUp().start(notice -> Atlas.warn(spec(), List.of(notice)))) {
            Thread onSignal = new Thread(() -> closeAtExit(server), "atlas-synth-exit");
            Runtime.getRuntime().addShutdownHook(onSignal);
            spec().commandLine().getOut().println(readyLine(server));
            spec().commandLine().getOut().flush();
            // The hook stays, as a signal may come while the recording is being completed; it then waits for that.
            server.await();
        }
        return 0;
    }

    private CommandSpec spec() {
        return Objects.requireNonNull(command);
    }

    private SynthServer.Builder setUp() throws IOException {
        if (Double.isNaN(seconds) || seconds <= 0) {
            throw new ParameterException(spec().commandLine(), "--seconds must be above 0");
        }
        InetSocketAddress address;
        try {
            address = Addresses.of(host, port);
        } catch (IllegalArgumentException e) {
            throw new ParameterException(spec().commandLine(), Failures.describe(e), e);
        }
        SynthServer.Builder builder = buffer.applyTo(SynthServer.at(address)).forSeconds(seconds);
        if (recording != null) {
            force.guard(List.of(recording)).check();
            builder.recordingTo(recording);
        }
        return silent ? builder.silent() : builder;
    }

    private static String readyLine(SynthServer server) {
        String sound = server.hasAudioDevice()
                ? String.format(Locale.ROOT, "audio buffer %.1f ms", server.bufferSeconds() * 1000)
                : "no audio device";
        return "listening on " + Addresses.text(server.address()) + " (OSC over UDP, " + sound + ")";
    }

    private void closeAtExit(SynthServer server) {
        try {
            server.close();
        } catch (UncheckedIOException e) {
            spec().commandLine().getErr().println("atlas: " + Failures.describe(e));
        }
    }
}
