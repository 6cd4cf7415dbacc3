package presetatlas.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;
import presetatlas.format.FormatException;
import presetatlas.format.LibraryLoader;
import presetatlas.format.LibraryWriter;
import presetatlas.format.OutputGuard;
import presetatlas.format.json.Json;
import presetatlas.preset.Library;
import presetatlas.space.AlignedLibrary;
import presetatlas.space.Alignment;

/** {@code atlas align}: a library with its interchangeable parts renumbered to match. */
@Command(name = "align", description = "Renumber interchangeable parts, such as operators, so that presets match.")
final class AlignCommand implements Callable<Integer> {
    @Spec
    private @Nullable CommandSpec command;

    @Mixin
    private LibraryOptions source = new LibraryOptions();

    @Option(
            names = "--method",
            paramLabel = "METHOD",
            description = "level (the loudest part first) or search (nearest to the other presets; the default).")
    private Alignment method = Alignment.SEARCH;

    @Option(
            names = {"-o", "--output"},
            paramLabel = "OUT",
            description = "The file to write: .json or .csv. Without it, only the costs are given.")
    private @Nullable Path output;

    @Option(names = "--json", description = "Print the costs as JSON.")
    private boolean json;

    @Mixin
    private final ForceOption force = new ForceOption();

    @Override
    public Integer call() throws IOException {
        CommandSpec spec = Objects.requireNonNull(command);
        OutputGuard guard = force.guard(output == null ? List.of() : List.of(output), OutputGuard.Content.ALL_PRESETS);
        LibraryLoader.Loaded loaded = source.loaded(guard);
        Library aligned;
        try (ConsoleProgress progress =
                new ConsoleProgress("Aligning", spec.commandLine().getErr())) {
            aligned = AlignedLibrary.of(loaded.library(), method, progress).library();
        } catch (IllegalArgumentException noParts) {
            throw new FormatException(
                    String.join(", ", source.loader().sources()), String.valueOf(noParts.getMessage()));
        }
        if (output != null) {
            Atlas.warn(spec, LibraryWriter.write(aligned, loaded.about(), output));
            guard.written();
        }
        report(loaded.library(), aligned, spec.commandLine().getOut());
        return 0;
    }

    private void report(Library original, Library aligned, PrintWriter out) {
        double before = AlignedLibrary.cost(original);
        double after = AlignedLibrary.cost(aligned);
        long changed = IntStream.range(0, aligned.size())
                .filter(i -> !aligned.get(i).sameValues(original.get(i)))
                .count();
        if (json) {
            out.print(Json.text(Json.object()
                    .put("method", method.id())
                    .put("presets", aligned.size())
                    .put("changed", changed)
                    .put("costBefore", before)
                    .put("costAfter", after)));
        } else {
            out.printf(Locale.ROOT, "Cost before  %,.1f%nCost after   %,.1f%n", before, after);
            out.println("Renumbered   " + changed + " of " + aligned.size());
            if (output != null) {
                out.println("Wrote " + output);
            }
        }
        out.flush();
    }
}
