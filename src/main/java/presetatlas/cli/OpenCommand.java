package presetatlas.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.net.InetSocketAddress;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;
import picocli.CommandLine.TypeConversionException;
import presetatlas.catalog.Renderers;
import presetatlas.format.Failures;
import presetatlas.link.Addresses;
import presetatlas.link.SynthServer;
import presetatlas.ui.App;
import presetatlas.workbench.Home;
import presetatlas.workbench.storage.LoadedWorkspace;

@Command(
        name = "open",
        description = "Open the window, on the last workspace if no LIB is given. 'atlas' alone does this.")
final class OpenCommand implements Callable<Integer> {
    @Spec
    private @Nullable CommandSpec command;

    @Parameters(
            paramLabel = "LIB",
            arity = "0..*",
            description = "Files, folders or zips of presets, builtin:ID, instrument:NAME, or a workspace file.")
    private List<String> sources = new ArrayList<>();

    @Option(names = "--schema", paramLabel = "FILE", description = "Read the presets under this schema.")
    private @Nullable Path schema;

    @Option(names = "--only", paramLabel = "SYNTH", description = "Of presets for several synths, take this one's.")
    private @Nullable String only;

    @Option(
            names = "--synth",
            paramLabel = "[HOST:]PORT",
            converter = Address.class,
            description = "Play on a separate 'atlas synth'. The host defaults to 127.0.0.1.")
    private @Nullable InetSocketAddress synth;

    @Option(
            names = "--profile",
            paramLabel = "PROFILE",
            description =
                    "Play on another synth through a profile's file or builtin:ID. --synth then gives its address.")
    private @Nullable String profile;

    @Mixin
    private final BufferOption buffer = new BufferOption();

    @Mixin
    private final InstrumentOption instrument = new InstrumentOption();

    /** Opens {@code sources} with no options. */
    static void open(List<String> sources, Renderers renderers, PrintWriter err) throws IOException {
        OpenCommand plain = new OpenCommand();
        plain.sources = sources;
        plain.open(renderers, err);
    }

    @Override
    public Integer call() throws IOException {
        CommandSpec spec = Objects.requireNonNull(command);
        open(instrument.renderers(), spec.commandLine().getErr());
        return 0;
    }

    private void open(Renderers renderers, PrintWriter err) throws IOException {
        App.prepare();
        Home home = Home.ofUser();
        LoadedWorkspace opened;
        try (ConsoleProgress progress = new ConsoleProgress("Opening", err)) {
            opened = LoadedWorkspace.orAsking(sources, schema, only, home, progress);
        }
        Atlas.warn(err, opened.warnings());
        instrument.check(opened.workspace().schema());
        App.run(opened, home, synth, profile, buffer.applyTo(SynthServer.local()), renderers);
    }

    static final class Address implements ITypeConverter<InetSocketAddress> {
        @Override
        public InetSocketAddress convert(String text) {
            try {
                return Addresses.parse(text);
            } catch (IllegalArgumentException e) {
                throw new TypeConversionException(Failures.describe(e));
            }
        }
    }
}
