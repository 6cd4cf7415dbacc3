package presetatlas.cli;

import java.io.IOException;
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
import presetatlas.bench.musicality.Musicality;
import presetatlas.bench.musicality.MusicalityTable;
import presetatlas.preset.Library;
import presetatlas.synth.Renderer;
import presetatlas.synth.SkippedPresets;

/** {@code atlas musicality}: the macros and the pad judged by sound, beside the paper's plain arithmetic. */
@Command(
        name = "musicality",
        description = "Measure how well the macros and the pad keep key and level, and how evenly they change.",
        sortOptions = false)
final class MusicalityCommand implements Callable<Integer> {
    /** What was heard is held in memory, up to 1 MB for a pad and 0.2 MB for a preset. */
    private static final int MAX_PRESETS = 2000;

    private static final int MAX_PADS = 500;

    @Spec
    private @Nullable CommandSpec command;

    @Mixin
    private LibraryOptions source = new LibraryOptions();

    @Option(
            names = "--presets",
            paramLabel = "N",
            description = "How many random presets to try the macros on (default: ${DEFAULT-VALUE}).")
    private int presets = 64;

    @Option(
            names = "--pads",
            paramLabel = "N",
            description = "How many pads with random corners to try (default: ${DEFAULT-VALUE}).")
    private int pads = 12;

    @Option(
            names = "--seed",
            paramLabel = "N",
            description = "The same seed gives the same table (default: ${DEFAULT-VALUE}).")
    private long seed = 1;

    @Mixin
    private final ScalingOption scaling = new ScalingOption();

    @Option(names = "--json", description = "Print JSON rather than Markdown.")
    private boolean json;

    @Mixin
    private final InstrumentOption instrument = new InstrumentOption();

    @Override
    public Integer call() throws IOException {
        CommandSpec spec = Objects.requireNonNull(command);
        CommandLine line = spec.commandLine();
        if (presets < 0 || presets > MAX_PRESETS) {
            throw new ParameterException(line, "--presets must be from 0 to " + MAX_PRESETS + ", not " + presets);
        }
        if (pads < 0 || pads > MAX_PADS) {
            throw new ParameterException(line, "--pads must be from 0 to " + MAX_PADS + ", not " + pads);
        }
        Library library = source.load();
        SkippedPresets skipped = new SkippedPresets();
        Renderer renderer = instrument
                .renderersFor(library.schema())
                .skipping(skipped)
                .require(library.schema(), "they cannot be judged by sound");
        MusicalityTable table;
        try (ConsoleProgress progress = new ConsoleProgress("Listening", line.getErr())) {
            table = new Musicality(library, scaling.scaling(), renderer).measure(presets, pads, seed, progress);
        }
        Atlas.warn(spec, skipped.warnings());
        if (json) {
            line.getOut().print(table.json());
        } else {
            table.markdown().forEach(line.getOut()::println);
        }
        return 0;
    }
}
