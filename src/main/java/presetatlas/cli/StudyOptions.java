package presetatlas.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;
import presetatlas.catalog.Renderers;
import presetatlas.format.OutputGuard;
import presetatlas.preset.Library;
import presetatlas.study.Checkpoint;
import presetatlas.study.Plugins;
import presetatlas.study.Provenance;
import presetatlas.study.Study;
import presetatlas.study.StudyFile;

/** The options that describe a study and how it is run. They override those of a study file. */
final class StudyOptions {
    private static final int MAX_THREADS = 1024;

    @Spec(Spec.Target.MIXEE)
    private @Nullable CommandSpec command;

    @Option(
            names = {"-o", "--output"},
            required = true,
            paramLabel = "DIR",
            description = "The folder for the report and its tables. Interrupted work resumes from there.")
    private @Nullable Path output;

    @Option(names = "--study", paramLabel = "FILE", description = "A study as JSON. Other options override it.")
    private @Nullable Path file;

    @Option(
            names = "--interface",
            split = ",",
            paramLabel = "ID",
            description =
                    "knobs-best, knobs-random, blend-classic, workflow, a plug-in's; macros-global, macros-split and "
                            + "macros-both, each also with -random; or blend-guided, blend-even and macros-musical, "
                            + "which render notes. Default: all but those three; in a sweep, blend-classic.")
    private @Nullable List<String> interfaces;

    @Option(
            names = "--sigma",
            split = ",",
            paramLabel = "S",
            description = "How far users miss, as a share of each move; 0 is the perfect user. Default: 0,0.3,0.6.")
    private @Nullable List<Double> sigmas;

    @Option(
            names = "--metric",
            paramLabel = "ID",
            description = "What the user lowers: l1 (the default), l2, sound, mfcc or image.")
    private @Nullable String metric;

    @Option(names = "--iterations", paramLabel = "N", description = "Moves or clicks in a run. Default: 100.")
    private @Nullable Integer iterations;

    @Option(names = "--repeats", paramLabel = "N", description = "Random runs for each goal. Default: 5.")
    private @Nullable Integer repeats;

    @Option(
            names = "--goals",
            paramLabel = "N",
            description = "Draw this many goals. Default: every distinct preset, up to 100.")
    private @Nullable Integer goals;

    @Option(names = "--seed", paramLabel = "N", description = "The same seed gives the same results. Default: 1.")
    private @Nullable Long seed;

    @Mixin
    private final InstrumentOption instrument = new InstrumentOption();

    @Mixin
    private final ScalingOption scaling = new ScalingOption();

    @Option(
            names = "--goal-in-pca",
            negatable = true,
            description = "Leave the goal in the PCA, which flatters the macros but matches the 2018 figures.")
    private @Nullable Boolean goalInPca;

    @Option(names = "--threads", paramLabel = "N", description = "Default: one for each core.")
    private int threads = Math.min(MAX_THREADS, Runtime.getRuntime().availableProcessors());

    @Option(
            names = "--skill",
            paramLabel = "P",
            description = "The chance that the user finds the best knob, and does not take any. Default: 1.")
    private @Nullable Double skill;

    @Option(
            names = "--threshold",
            paramLabel = "D",
            description = "The least improvement that the user hears, in the metric's units. Default: 0.")
    private @Nullable Double threshold;

    @Option(names = "--set", paramLabel = "NAME=VALUE", description = "Set a hyperparameter. May be repeated.")
    private Map<String, Double> hyperparameters = new LinkedHashMap<>();

    @Mixin
    private final PluginOption plugins = new PluginOption();

    @Mixin
    private final ForceOption force = new ForceOption();

    private Optional<Provenance> begun = Optional.empty();
    private Optional<String> recordedLibrary = Optional.empty();

    private CommandLine line() {
        return Objects.requireNonNull(command).commandLine();
    }

    Plugins loadPlugins() throws IOException {
        return plugins.load();
    }

    /** @throws IllegalArgumentException if the instrument that was chosen cannot play the library */
    Library checked(Library library) throws IOException {
        instrument.check(library.schema());
        return library;
    }

    Path output() {
        return Objects.requireNonNull(output);
    }

    int threads() {
        return threads;
    }

    /** @param fallback the study to start from if no file is given */
    Study study(Study fallback) throws IOException {
        if (threads < 1 || threads > MAX_THREADS) {
            throw new ParameterException(line(), "threads must be from 1 to " + MAX_THREADS + ", not " + threads);
        }
        Renderers renderers = instrument.renderers();
        if (file == null) {
            return usage(() -> overridden(fallback, renderers));
        }
        StudyFile read = StudyFile.read(file);
        recordedLibrary = read.libraryHash();
        return usage(() -> overridden(read.study(), renderers));
    }

    private Study overridden(Study base, Renderers renderers) {
        Study.Builder study = base.toBuilder().renderers(renderers);
        Optional.ofNullable(interfaces)
                .map(ids -> ids.stream().map(String::strip).toList())
                .ifPresent(study::interfaces);
        Optional.ofNullable(sigmas).ifPresent(study::sigmas);
        Optional.ofNullable(skill).ifPresent(study::skill);
        Optional.ofNullable(threshold).ifPresent(study::threshold);
        Optional.ofNullable(metric).ifPresent(study::metric);
        Optional.ofNullable(iterations).ifPresent(study::iterations);
        Optional.ofNullable(repeats).ifPresent(study::repeats);
        Optional.ofNullable(goals).ifPresent(study::goals);
        Optional.ofNullable(seed).ifPresent(study::seed);
        Optional.ofNullable(goalInPca).ifPresent(study::goalInPca);
        if (line().getParseResult().hasMatchedOption("--scaling")) {
            study.scaling(scaling.scaling());
        }
        Map<String, Double> values = new TreeMap<>(base.hyperparameters());
        values.putAll(hyperparameters);
        return study.hyperparameters(values).build();
    }

    /** Reports what {@code making} refuses as wrong usage. */
    <T> T usage(Supplier<T> making) {
        try {
            return making.get();
        } catch (IllegalArgumentException e) {
            throw new ParameterException(line(), Objects.requireNonNull(e.getMessage()), e);
        }
    }

    /** The guard of the files that the command writes into its folder. A study file that a run wrote may be replaced. */
    OutputGuard guard(List<String> names) {
        OutputGuard guard = force.guard(names.stream().map(output()::resolve).toList());
        plugins.jars().forEach(jar -> guard.reading(jar, "a plug-in"));
        return file == null || recordedLibrary.isPresent() ? guard : guard.reading(file, "the study file");
    }

    String version() throws IOException {
        return Provenance.versionWith(line().getParseResult().matchedOptionValue("--plugin", List.of()));
    }

    /** Opens the checkpoint, and says what the user should know before the work starts. */
    Checkpoint begin(Study study, Library library, String version, String context) throws IOException {
        CommandSpec spec = Objects.requireNonNull(command);
        Provenance provenance = Provenance.of(study, library, version);
        begun = Optional.of(provenance);
        if (recordedLibrary
                .filter(hash -> !hash.equals(provenance.libraryHash()))
                .isPresent()) {
            Atlas.warn(spec, List.of(file + " was run on another library, so the results will differ"));
        }
        int distinct = library.distinct().size();
        if (goals == null ? file == null && study.goals() < distinct : distinct < goals) {
            Atlas.warn(
                    spec,
                    List.of(Math.min(distinct, study.goals()) + " goals are used, of " + distinct
                            + " distinct presets; see --goals"));
        }
        Checkpoint checkpoint = Checkpoint.open(output(), provenance, context);
        if (checkpoint.resumed() > 0) {
            line().getErr().println("Resuming. Runs already finished: " + checkpoint.resumed() + ".");
        }
        return checkpoint;
    }

    /** Once the outputs are written, drops the checkpoint and tells the user. {@code name} is that of the study file. */
    void finish(Checkpoint checkpoint, Path page, List<String> summary, String name) throws IOException {
        checkpoint.discard();
        begun.ifPresent(provenance -> Atlas.warn(line().getErr(), provenance.instrumentWarnings()));
        PrintWriter out = line().getOut();
        summary.forEach(out::println);
        out.println();
        out.println("Wrote " + page + ", with its tables and " + name + " beside it.");
    }

    ConsoleProgress progress(String title) {
        return new ConsoleProgress(title, line().getErr());
    }
}
