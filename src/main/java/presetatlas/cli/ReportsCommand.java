package presetatlas.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.List;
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
import presetatlas.format.Release;
import presetatlas.report.findings.Findings;
import presetatlas.report.findings.Sizes;

/** {@code atlas reports}: the project's findings, computed again. */
@Command(
        name = "reports",
        description = "Test the 2018 paper's conclusions on other synths and by sound. This takes minutes.",
        sortOptions = false)
final class ReportsCommand implements Callable<Integer> {
    @Spec
    private @Nullable CommandSpec command;

    @Option(
            names = "--data",
            required = true,
            paramLabel = "DIR",
            description = "The folder with thesis, dx7 and obxf.")
    private @Nullable Path data;

    @Option(names = "--amsynth", paramLabel = "DIR", description = "amsynth's banks. Default: ${DEFAULT-VALUE}.")
    private Path amsynth = Path.of("/usr/share/amsynth/banks");

    @Option(
            names = {"-o", "--output"},
            required = true,
            paramLabel = "DIR",
            description = "The folder for the pages and their summary, README.md.")
    private @Nullable Path output;

    @Option(
            names = "--only",
            split = ",",
            paramLabel = "PART",
            completionCandidates = Parts.class,
            description = "Write these parts and keep the others: ${COMPLETION-CANDIDATES}.")
    private @Nullable List<String> only;

    @Option(names = "--goals", paramLabel = "N", description = "The most goals of a study by parameters.")
    private @Nullable Integer goals;

    @Option(names = "--iterations", paramLabel = "N", description = "The moves in a run by parameters.")
    private @Nullable Integer iterations;

    @Option(names = "--sound-goals", paramLabel = "N", description = "The most goals of a study by sound.")
    private @Nullable Integer soundGoals;

    @Option(names = "--sound-iterations", paramLabel = "N", description = "The moves in a run by sound.")
    private @Nullable Integer soundIterations;

    @Option(names = "--voices", paramLabel = "N", description = "The size of the sample of DX7 voices.")
    private @Nullable Integer voices;

    @Option(names = "--seed", paramLabel = "N", description = "The same seed gives the same figures. Default: 1.")
    private long seed = 1;

    @Mixin
    private final ForceOption force = new ForceOption();

    @Override
    public Integer call() throws IOException {
        CommandLine line = Objects.requireNonNull(command).commandLine();
        Findings findings;
        try {
            findings = Findings.of(only == null ? Findings.parts() : only, sizes(), seed);
        } catch (IllegalArgumentException e) {
            throw new ParameterException(line, Objects.requireNonNull(e.getMessage()), e);
        }
        Path folder = Objects.requireNonNull(output);
        force.guard((only == null ? Findings.parts() : only)
                        .stream().map(part -> folder.resolve(part + ".html")).toList())
                .check();
        try (ConsoleProgress progress = new ConsoleProgress("Current study", line.getErr())) {
            findings.write(
                    Objects.requireNonNull(data),
                    amsynth,
                    folder,
                    Release.version(),
                    progress,
                    page -> announce(page, progress, line));
        }
        return 0;
    }

    /** Wipes the bar first. The next study starts another. */
    private static void announce(Path page, ConsoleProgress progress, CommandLine line) {
        progress.close();
        line.getOut().println("Wrote " + page);
    }

    private Sizes sizes() {
        Sizes sizes = Sizes.USUAL;
        sizes = goals == null ? sizes : sizes.withGoals(goals);
        sizes = iterations == null ? sizes : sizes.withIterations(iterations);
        sizes = soundGoals == null ? sizes : sizes.withSoundGoals(soundGoals);
        sizes = soundIterations == null ? sizes : sizes.withSoundIterations(soundIterations);
        return voices == null ? sizes : sizes.withVoices(voices);
    }

    /** The ids for the help text. */
    static final class Parts implements Iterable<String> {
        @Override
        public Iterator<String> iterator() {
            return Findings.parts().iterator();
        }
    }
}
