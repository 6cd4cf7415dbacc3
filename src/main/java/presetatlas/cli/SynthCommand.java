package presetatlas.cli;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetSocketAddress;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;
import presetatlas.catalog.Instruments;
import presetatlas.catalog.Renderers;
import presetatlas.format.Failures;
import presetatlas.format.LibraryLoader;
import presetatlas.format.internal.InstrumentPresets;
import presetatlas.host.PluginInfo;
import presetatlas.host.SynthPairing;
import presetatlas.host.scan.InstalledPlugins;
import presetatlas.link.Addresses;
import presetatlas.link.SynthServer;
import presetatlas.link.hosted.HostedServer;
import presetatlas.preset.Library;

@Command(
        name = "synth",
        description = "Run the bundled synth or a plug-in alone, to be played over OSC, until Ctrl-C.",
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

    @Option(
            names = "--instrument",
            paramLabel = "NAME|PATH",
            description = "Play this one of 'atlas instruments', or the plug-in at this path, from its first preset.")
    private @Nullable String instrument;

    @Mixin
    private final BufferOption buffer = new BufferOption();

    @Mixin
    private final ForceOption force = new ForceOption();

    @Override
    public Integer call() throws IOException, InterruptedException {
        SynthServer.Builder options = setUp();
        Consumer<String> notices = notice -> Atlas.warn(spec(), List.of(notice));
        Optional<String> engine = Instruments.ids().stream()
                .filter(id -> id.equalsIgnoreCase(instrument))
                .findFirst();
        engine.ifPresent(options::startingWith);
        if (instrument == null || engine.isPresent()) {
            try (SynthServer server = options.start(notices)) {
                announce(server.address(), server.bufferSeconds(), server::close);
                server.await();
            }
        } else {
            try (HostedServer server = host(instrument, options, notices)) {
                announce(server.address(), server.bufferSeconds(), server::close);
                server.await();
            }
        }
        return 0;
    }

    /** Its parameters are those of the library {@code instrument:NAME}. */
    private HostedServer host(String name, SynthServer.Builder options, Consumer<String> notices) throws IOException {
        Renderers renderers = Atlas.renderers(spec());
        List<PluginInfo> found;
        Library own;
        try (ConsoleProgress progress = new ConsoleProgress(
                InstrumentOption.LOOKING, spec().commandLine().getErr())) {
            found = renderers.installed().orElseGet(InstalledPlugins::ofUser).choose(name, progress);
            PluginInfo first = found.get(0);
            own = LibraryLoader.of(List.of(InstrumentPresets.PREFIX + first.format() + ":" + first.id()))
                    .load(progress)
                    .library();
        }
        SynthPairing pairing = renderers
                .choosing(found)
                .pairing(own.schema())
                .orElseThrow(() -> new IOException(name + " cannot play its own presets"));
        return HostedServer.start(pairing, own.presets().get(0), options, notices);
    }

    private void announce(InetSocketAddress address, double bufferSeconds, Runnable close) {
        // The hook stays, as a signal may come while the recording is being completed; it then waits for that.
        Runtime.getRuntime().addShutdownHook(new Thread(() -> closeAtExit(close), "atlas-synth-exit"));
        String sound = bufferSeconds > 0
                ? String.format(Locale.ROOT, "audio buffer %.1f ms", bufferSeconds * 1000)
                : "no audio device";
        spec().commandLine()
                .getOut()
                .println("listening on " + Addresses.text(address) + " (OSC over UDP, " + sound + ")");
        spec().commandLine().getOut().flush();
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

    private void closeAtExit(Runnable close) {
        try {
            close.run();
        } catch (UncheckedIOException e) {
            spec().commandLine().getErr().println("atlas: " + Failures.describe(e));
        }
    }
}
