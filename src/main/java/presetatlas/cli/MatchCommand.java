package presetatlas.cli;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.concurrent.Callable;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.IModelTransformer;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.PositionalParamSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;
import presetatlas.format.Failures;
import presetatlas.format.FormatException;
import presetatlas.format.LibraryLoader;
import presetatlas.format.LibraryWriter;
import presetatlas.format.OutputGuard;
import presetatlas.format.json.Json;
import presetatlas.preset.Library;
import presetatlas.preset.Preset;
import presetatlas.progress.Progress;
import presetatlas.synth.Note;
import presetatlas.timbre.FeatureStore;
import presetatlas.timbre.match.Example;
import presetatlas.timbre.match.Match;
import presetatlas.timbre.match.Matcher;
import presetatlas.timbre.match.Refinement;

/** {@code atlas match}: the presets nearest to a recording, and a nearer one made from the best. */
@Command(
        name = "match",
        description = "Find the presets that sound most like a recording of one note, and refine the best.",
        modelTransformer = MatchCommand.TargetFirst.class,
        sortOptions = false)
final class MatchCommand implements Callable<Integer> {
    @Spec
    private @Nullable CommandSpec command;

    @Parameters(index = "0", paramLabel = "TARGET", description = "A WAV, AIFF, FLAC, MP3 or Ogg Vorbis file.")
    private Path target = Path.of("");

    @Mixin
    private LibraryOptions source = new LibraryOptions();

    @Option(names = "--note", paramLabel = "KEY", description = "The MIDI key that was played. Default: find it.")
    private @Nullable Integer key;

    @Option(
            names = "--renders",
            paramLabel = "N",
            description = "How many notes refining may try; 0 skips it. Default: 1500, or fewer of a long recording.")
    private @Nullable Integer renders;

    @Option(names = "--seconds", paramLabel = "S", description = "Stop refining after this long, repeatable or not.")
    private @Nullable Double seconds;

    @Option(names = "--seed", paramLabel = "N", description = "The same seed gives the same result. Default: 1.")
    private long seed = 1;

    @Option(
            names = {"-o", "--output"},
            paramLabel = "OUT",
            description = "The library to write: the refined preset, then the nearest.")
    private @Nullable Path output;

    @Option(names = "--json", description = "Print the result as JSON.")
    private boolean json;

    @Mixin
    private final ForceOption force = new ForceOption();

    @Mixin
    private final InstrumentOption instrument = new InstrumentOption();

    @Override
    public Integer call() throws IOException {
        CommandSpec spec = Objects.requireNonNull(command);
        require(key == null || (key >= 0 && key <= 127), "--note must be a MIDI key from 0 to 127, not " + key);
        require(renders == null || renders >= 0, "--renders must be 0 or more, not " + renders);
        require(seconds == null || seconds > 0, "--seconds must be above 0, not " + seconds);
        OutputGuard guard = force.guard(output == null ? List.of() : List.of(output), OutputGuard.Content.SOME_PRESETS);
        Example example = Example.read(target);
        LibraryLoader.Loaded loaded = source.loaded(guard);
        Library library = loaded.library();
        Matcher matcher;
        try {
            matcher = Matcher.of(
                    example,
                    library.schema(),
                    key == null ? OptionalInt.empty() : OptionalInt.of(key),
                    instrument.renderersFor(library.schema()));
        } catch (IllegalArgumentException noEngine) {
            throw new FormatException(
                    String.join(", ", source.loader().sources()), String.valueOf(noEngine.getMessage()));
        }
        checkOutput(library);
        guard.reading(target, "the recording").check();
        if (example.isCut()) {
            Atlas.warn(spec, List.of(target + ": only the first " + Example.MOST_SECONDS + " seconds are compared"));
        }
        PrintWriter err = spec.commandLine().getErr();
        List<Match> nearest;
        try (ConsoleProgress listening = new ConsoleProgress("Listening", err)) {
            FeatureStore store = FeatureStore.ofUser(warning -> Atlas.warn(spec, List.of(warning)));
            List<Preset> shortlist = matcher.shortlist(library, store, listening);
            nearest = matcher.nearest(shortlist, listening);
        }
        try (Interruption interruption = new Interruption()) {
            Match refined = refine(matcher.refinement(nearest.get(0), nearest), interruption, err);
            Atlas.warn(spec, matcher.warnings());
            if (output != null) {
                List<Preset> presets = new ArrayList<>(
                        List.of(refined.preset().named(refined.preset().name() + " match")));
                nearest.forEach(match -> presets.add(match.preset()));
                Atlas.warn(spec, LibraryWriter.write(Library.of(library.schema(), presets), loaded.about(), output));
                guard.written();
            }
            PrintWriter out = spec.commandLine().getOut();
            out.print(json ? json(example, nearest, refined) : text(example, nearest, refined));
            out.flush();
        }
        return 0;
    }

    private void require(boolean holds, String rule) {
        if (!holds) {
            throw new ParameterException(Objects.requireNonNull(command).commandLine(), rule);
        }
    }

    /** Before the search, so that none of it is wasted. */
    private void checkOutput(Library library) throws IOException {
        if (output != null) {
            List<String> extensions = LibraryWriter.extensions(library.schema());
            require(
                    extensions.stream().anyMatch(output.toString().toLowerCase(Locale.ROOT)::endsWith),
                    "--output must end in " + String.join(" or ", extensions) + ", not '" + output + "'");
            if (!Files.isDirectory(output.toAbsolutePath().resolveSibling("."))) {
                throw new IOException(output + ": cannot write: there is no such folder");
            }
        }
    }

    private Match refine(Refinement usual, Interruption interruption, PrintWriter err) {
        Refinement refinement = renders == null ? usual : usual.withRenders(renders);
        try (ConsoleProgress shown = new ConsoleProgress("Refining", err)) {
            Progress progress = (done, total) -> {
                interruption.check();
                shown.report(done, total);
            };
            return seconds == null
                    ? refinement.run(seed, progress)
                    : refinement.run(seed, Duration.ofMillis((long) (1000 * seconds)), progress);
        }
    }

    private static String json(Example example, List<Match> nearest, Match refined) {
        ObjectNode result = Json.object();
        ArrayNode names = result.putArray("nearest");
        result.put("distanceBefore", nearest.get(0).distance()).put("distanceAfter", refined.distance());
        ArrayNode distances = result.putArray("distances");
        for (Match match : nearest) {
            names.add(match.preset().name());
            distances.add(match.distance());
        }
        example.pitch().ifPresentOrElse(pitch -> result.put("pitch", pitch), () -> result.putNull("pitch"));
        example.cents().ifPresentOrElse(cents -> result.put("cents", cents), () -> result.putNull("cents"));
        Note note = refined.note();
        return Json.text(result.put("note", note.key())
                .put("velocity", note.velocity())
                .put("hold", note.holdSeconds())
                .put("length", note.lengthSeconds()));
    }

    private String text(Example example, List<Match> nearest, Match refined) {
        List<String> lines = new ArrayList<>(List.of(example.describe(), "", "Distance  Key  Preset"));
        for (Match match : nearest) {
            lines.add(String.format(
                    Locale.ROOT,
                    "%5.2f dB  %3d  %s",
                    match.distance(),
                    match.note().key(),
                    Failures.oneLine(match.preset().name())));
        }
        Note note = refined.note();
        lines.add(String.format(
                Locale.ROOT,
                "%nRefined from %.2f to %.2f dB, on key %d at velocity %d, held for %.2f s",
                nearest.get(0).distance(),
                refined.distance(),
                note.key(),
                note.velocity(),
                note.holdSeconds()));
        lines.add(output == null ? "Give -o OUT.json to keep it" : "Wrote " + output);
        return String.join(System.lineSeparator(), lines) + System.lineSeparator();
    }

    /** Other commands begin with their libraries. Here they follow the recording. */
    static final class TargetFirst implements IModelTransformer {
        @Override
        public CommandSpec transform(CommandSpec spec) {
            for (PositionalParamSpec libraries : List.copyOf(spec.positionalParameters())) {
                if (libraries.isMultiValue()) {
                    spec.remove(libraries)
                            .addPositional(libraries.toBuilder().index("1..*").build());
                }
            }
            return spec;
        }
    }

    /** While it is open, Ctrl+C ends the search, and the program waits for the best so far to be written. */
    private static final class Interruption implements AutoCloseable {
        private final AtomicBoolean asked = new AtomicBoolean();
        private final CompletableFuture<Boolean> finished = new CompletableFuture<>();
        private final Thread hook = new Thread(() -> {
            asked.set(true);
            finished.completeOnTimeout(false, 10, TimeUnit.SECONDS).join();
        });

        Interruption() {
            Runtime.getRuntime().addShutdownHook(hook);
        }

        void check() {
            if (asked.get()) {
                throw new CancellationException();
            }
        }

        @Override
        public void close() {
            finished.complete(true);
            if (!asked.get()) {
                Runtime.getRuntime().removeShutdownHook(hook);
            }
        }
    }
}
