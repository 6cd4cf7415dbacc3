package presetatlas.cli;

import java.io.IOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import presetatlas.preset.Library;
import presetatlas.report.SweepReport;
import presetatlas.study.Checkpoint;
import presetatlas.study.Plugins;
import presetatlas.study.Study;
import presetatlas.study.Sweep;

/** Tunes an interface's hyperparameters on some goals, and reports on the others. */
@Command(
        name = "sweep",
        description = "Tune a generator's hyperparameters on some goals, and test the winner on the others.",
        sortOptions = false)
final class SweepCommand implements Callable<Integer> {
    private static final String STUDY_FILE = "tuned.json";
    static final List<String> OUTPUTS = List.of("sweep.csv", "held-out.csv", "sweep.html", STUDY_FILE);

    @Mixin
    private final LibraryOptions source = new LibraryOptions();

    @Option(
            names = "--vary",
            required = true,
            paramLabel = "NAME=V,V",
            description = "The values to try of a hyperparameter. Repeat it to try every combination.")
    private List<String> axes = new ArrayList<>();

    @Option(names = "--tune", paramLabel = "SHARE", description = "The share of the goals to tune on. Default: 0.5.")
    private double share = 0.5;

    @Mixin
    private final StudyOptions options = new StudyOptions();

    @Override
    @SuppressWarnings("try") // The plug-ins are used by being open.
    public Integer call() throws IOException {
        try (Plugins plugins = options.loadPlugins()) {
            Study study = options.study(
                    Study.builder().interfaces(List.of("blend-classic")).build());
            sweep(options.usage(() -> Sweep.of(study, grid(), share)));
        }
        return 0;
    }

    private Map<String, List<Double>> grid() {
        Map<String, List<Double>> grid = new LinkedHashMap<>();
        for (String axis : axes) {
            int equals = axis.indexOf('=');
            List<Double> values =
                    grid.computeIfAbsent(axis.substring(0, Math.max(0, equals)).strip(), name -> new ArrayList<>());
            try {
                for (String value : axis.substring(equals + 1).split(",", -1)) {
                    values.add(new BigDecimal(value.strip()).doubleValue());
                }
            } catch (NumberFormatException e) {
                throw new IllegalArgumentException("--vary takes NAME=NUMBER,NUMBER, not '" + axis + "'", e);
            }
        }
        return grid;
    }

    private void sweep(Sweep sweep) throws IOException {
        Library library = options.checked(source.loaded(options.guard(OUTPUTS)).library());
        sweep.check(library);
        SweepReport report = SweepReport.in(options.output(), sweep);
        String version = options.version();
        try (Checkpoint checkpoint = options.begin(sweep.study(), library, version, sweep.description())) {
            Sweep.Outcome outcome;
            try (ConsoleProgress progress = options.progress("Sweeping")) {
                outcome = sweep.run(library, options.threads(), progress, checkpoint);
            }
            options.finish(checkpoint, report.write(outcome, version), report.summary(outcome), STUDY_FILE);
        }
    }
}
