package presetatlas.cli;

import java.io.IOException;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import presetatlas.preset.Library;
import presetatlas.report.StudyReport;
import presetatlas.study.Checkpoint;
import presetatlas.study.Plugins;
import presetatlas.study.Results;
import presetatlas.study.Study;

/** Runs a simulated user study. */
@Command(
        name = "simulate",
        description = "Compare knobs, macros and blending with simulated users.",
        sortOptions = false)
final class SimulateCommand implements Callable<Integer> {
    private static final String STUDY_FILE = "study.json";
    static final List<String> OUTPUTS =
            List.of("curves.csv", "runs.csv", "summary.csv", "comparisons.csv", "report.html", STUDY_FILE);

    @Mixin
    private final LibraryOptions source = new LibraryOptions();

    @Mixin
    private final StudyOptions options = new StudyOptions();

    @Override
    @SuppressWarnings("try") // The plug-ins are used by being open.
    public Integer call() throws IOException {
        try (Plugins plugins = options.loadPlugins()) {
            simulate();
        }
        return 0;
    }

    private void simulate() throws IOException {
        Study study = options.study(Study.builder().build());
        Library library = options.checked(source.loaded(options.guard(OUTPUTS)).library());
        study.check(library);
        StudyReport report = StudyReport.in(options.output());
        String version = options.version();
        try (Checkpoint checkpoint = options.begin(study, library, version, "")) {
            Results results;
            try (ConsoleProgress progress = options.progress("Simulating")) {
                results = study.run(library, options.threads(), progress, null, checkpoint);
            }
            options.finish(checkpoint, report.write(results, version), StudyReport.summary(results), STUDY_FILE);
        }
    }
}
