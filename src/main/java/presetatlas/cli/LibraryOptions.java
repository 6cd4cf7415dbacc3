package presetatlas.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;
import presetatlas.format.LibraryLoader;
import presetatlas.format.LoadSummary;
import presetatlas.format.OutputGuard;
import presetatlas.preset.Library;
import presetatlas.progress.Progress;

/** The {@code LIB...}, {@code --only} and {@code --schema} arguments of every command that takes a library. */
final class LibraryOptions {
    @Spec(Spec.Target.MIXEE)
    private @Nullable CommandSpec command;

    @Parameters(
            paramLabel = "LIB",
            arity = "1..*",
            description = "Files, folders or zips of presets, builtin:ID such as builtin:fm6, or instrument:NAME.")
    private List<String> sources = new ArrayList<>();

    @Option(names = "--schema", paramLabel = "FILE", description = "Read the presets under this schema.")
    private @Nullable Path schema;

    @Option(names = "--only", paramLabel = "SYNTH", description = "Of presets for several synths, take this one's.")
    private @Nullable String only;

    LibraryLoader loader() {
        LibraryLoader loader = only == null
                ? LibraryLoader.of(sources)
                : LibraryLoader.of(sources).only(only);
        return schema == null ? loader : loader.withSchema(schema);
    }

    /** Loads the library, with progress and warnings on standard error. */
    Library load() throws IOException {
        return loaded().library();
    }

    /** As {@link #load}, for a command that also wants the warnings. */
    LibraryLoader.Loaded loaded() throws IOException {
        return told(loader()::load);
    }

    /** As {@link #loaded()}, for a command that writes. */
    LibraryLoader.Loaded loaded(OutputGuard guard) throws IOException {
        return told(progress -> guard.load(loader(), progress));
    }

    private interface Loading {
        LibraryLoader.Loaded load(Progress progress) throws IOException;
    }

    private LibraryLoader.Loaded told(Loading loading) throws IOException {
        CommandSpec owner = Objects.requireNonNull(command);
        InstrumentOption.resolveIn(owner);
        LibraryLoader.Loaded loaded;
        try (ConsoleProgress progress =
                new ConsoleProgress("Loading", owner.commandLine().getErr())) {
            loaded = loading.load(progress);
        }
        LoadSummary summary = loaded.summary();
        if (summary.isEventful() || summary.hasCompanions()) {
            owner.commandLine()
                    .getErr()
                    .println("Loaded " + summary.headline()
                            + (summary.isEventful() ? ". 'atlas info' lists the files." : "."));
        }
        Atlas.warn(owner, loaded.warnings());
        return loaded;
    }
}
