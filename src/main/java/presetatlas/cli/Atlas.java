package presetatlas.cli;

import static org.apiguardian.api.API.Status.STABLE;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apiguardian.api.API;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.IVersionProvider;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ScopeType;
import picocli.CommandLine.UnmatchedArgumentException;
import presetatlas.bench.Benchmark;
import presetatlas.catalog.Renderers;
import presetatlas.format.Failures;
import presetatlas.format.Release;
import presetatlas.progress.Daemons;
import presetatlas.space.Pca;

/**
 * The {@code atlas} command. It ends with status 0, with 1 for bad input or failure, or with 2 for wrong usage.
 *
 * <p>A subcommand prints through its {@code CommandLine}'s {@code getOut()} and {@code getErr()}. It reports bad input
 * by throwing {@link IOException} or {@link IllegalArgumentException}, and wrong usage by throwing {@link
 * ParameterException}. The process ends when it returns.
 */
@Command(
        name = "atlas",
        description = "Explore, blend and study synthesiser presets.",
        mixinStandardHelpOptions = true,
        scope = ScopeType.INHERIT,
        versionProvider = Atlas.Version.class,
        subcommands = {
            OpenCommand.class,
            InfoCommand.class,
            LibrariesCommand.class,
            InstrumentsCommand.class,
            ConvertCommand.class,
            SpeakersCommand.class,
            PcaCommand.class,
            MapCommand.class,
            AlignCommand.class,
            BlendCommand.class,
            VaryCommand.class,
            RenderCommand.class,
            SynthCommand.class,
            SendCommand.class,
            MatchCommand.class,
            SimulateCommand.class,
            SweepCommand.class,
            RibbonCommand.class,
            ReportsCommand.class,
            MusicalityCommand.class,
            BenchCommand.class,
            SoakCommand.class,
            CompletionCommand.class,
            CommandLine.HelpCommand.class,
        })
public final class Atlas {
    private static final String DEFAULT_COMMAND = "open";

    /** Commands that begin with a PCA, and for which the wait at the start matters most. */
    private static final Map<String, Class<?>> MAPPING =
            Map.of(DEFAULT_COMMAND, OpenCommand.class, "map", MapCommand.class, "pca", PcaCommand.class);

    private Atlas() {}

    public static void main(String[] args) {
        // Pictures are drawn without a display, so a DISPLAY that leads nowhere must not stop them.
        if (args.length > 0 && !args[0].equals(DEFAULT_COMMAND)) {
            System.setProperty("java.awt.headless", "true");
        } else {
            Daemons.lowerCommonPool();
        }
        if (MAPPING.containsKey(commandIn(args))) {
            Pca.prepare();
        }
        Renderers renderers = Renderers.bundled().withInstalled();
        System.exit(run(renderers, writer(FileDescriptor.out), writer(FileDescriptor.err), probed(args)));
    }

    private static String[] probed(String[] args) {
        try {
            return System.getProperty("atlas.probe") == null ? args : Benchmark.attach(args);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static String commandIn(String[] args) {
        return args.length == 0 ? DEFAULT_COMMAND : args[0];
    }

    /** Reading every command's options takes a few tenths of a second, which those that must start quickly are spared. */
    private static CommandLine parserFor(String command, Renderers renderers) {
        Class<?> only = MAPPING.get(command);
        Factory factory = new Factory(renderers);
        return only == null
                ? new CommandLine(new Atlas(), factory)
                : new CommandLine(new Bare(), factory).addSubcommand(only);
    }

    /** Files and pipes get UTF-8, so that no name is lost to the locale; a terminal gets its own encoding. */
    @SuppressWarnings("SystemConsoleNull")
    private static PrintWriter writer(FileDescriptor stream) {
        var console = System.console();
        Charset charset = console == null ? StandardCharsets.UTF_8 : console.charset();
        return new PrintWriter(new OutputStreamWriter(new FileOutputStream(stream), charset), true);
    }

    static int run(PrintWriter out, PrintWriter err, String... args) {
        return run(Renderers.bundled(), out, err, args);
    }

    /** Runs one command, which hears presets through {@code renderers}, and returns its exit status. */
    @API(status = STABLE, since = "0.3.0")
    public static int run(Renderers renderers, PrintWriter out, PrintWriter err, String... args) {
        try {
            int status = isPlainOpen(args) ? open(renderers, args, err) : parse(renderers, out, err, args);
            return out.checkError() && status == 0
                    ? fail(new IOException("standard output: cannot write"), err)
                    : status;
        } catch (OutOfMemoryError | LinkageError e) {
            return fail(e, err);
        } finally {
            out.flush();
            err.flush();
        }
    }

    /** Setting up the parser is a tenth of the window's start, and without options there is nothing to parse. */
    private static boolean isPlainOpen(String[] args) {
        return commandIn(args).equals(DEFAULT_COMMAND) && Stream.of(args).noneMatch(arg -> arg.startsWith("-"));
    }

    private static int open(Renderers renderers, String[] args, PrintWriter err) {
        try {
            OpenCommand.open(Stream.of(args).skip(1).toList(), renderers, err);
            return CommandLine.ExitCode.OK;
        } catch (IOException | RuntimeException e) {
            return fail(e, err);
        }
    }

    private static int parse(Renderers renderers, PrintWriter out, PrintWriter err, String[] args) {
        return parserFor(commandIn(args), renderers)
                .setOut(out)
                .setErr(err)
                .setExpandAtFiles(false)
                .setCaseInsensitiveEnumValuesAllowed(true)
                .setParameterExceptionHandler((wrong, given) -> wrongUsage(wrong, err))
                .setExecutionExceptionHandler((failure, command, parsed) -> fail(failure, err))
                .execute(args);
    }

    private static int wrongUsage(ParameterException wrong, PrintWriter err) {
        err.println("atlas: " + Failures.describe(wrong));
        UnmatchedArgumentException.printSuggestions(wrong, err);
        err.println("Try '" + wrong.getCommandLine().getCommandSpec().qualifiedName() + " --help'.");
        return CommandLine.ExitCode.USAGE;
    }

    private static int fail(Throwable failure, PrintWriter err) {
        boolean isDefect = failure instanceof NullPointerException
                || failure instanceof IndexOutOfBoundsException
                || failure instanceof ClassCastException
                || failure instanceof LinkageError;
        err.println("atlas: "
                + (isDefect
                        ? "internal error: " + Failures.oneLine(failure.toString()) + " (set ATLAS_DEBUG=1 for details)"
                        : Failures.describe(failure)));
        if (System.getenv("ATLAS_DEBUG") != null) {
            failure.printStackTrace(err);
        }
        return CommandLine.ExitCode.SOFTWARE;
    }

    /** Prints each warning to the command's standard error. */
    static void warn(CommandSpec command, List<String> warnings) {
        warn(command.commandLine().getErr(), warnings);
    }

    static void warn(PrintWriter err, List<String> warnings) {
        warnings.forEach(warning -> err.println("warning: " + warning));
    }

    /** The renderers that this run was handed. */
    static Renderers renderers(CommandSpec command) {
        return ((Factory) command.commandLine().getFactory()).renderers();
    }

    /** Picocli passes its factory on to every subcommand, and with it the renderers. */
    private record Factory(Renderers renderers) implements CommandLine.IFactory {
        @Override
        public <K> K create(Class<K> type) throws Exception {
            return CommandLine.defaultFactory().create(type);
        }
    }

    /** The top command without its subcommands. */
    @Command(
            name = "atlas",
            mixinStandardHelpOptions = true,
            scope = ScopeType.INHERIT,
            versionProvider = Version.class)
    private static final class Bare {}

    static final class Version implements IVersionProvider {
        @Override
        public String[] getVersion() throws IOException {
            return new String[] {"Preset Atlas " + Release.version()};
        }
    }
}
