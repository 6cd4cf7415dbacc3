package presetatlas.cli;

import java.io.IOException;
import java.util.ArrayList;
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
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;
import presetatlas.bench.Benchmark;

@Command(name = "bench", description = "Measure speed and memory beside other programs, as a Markdown table.")
final class BenchCommand implements Callable<Integer> {
    @Spec
    private @Nullable CommandSpec command;

    @Parameters(paramLabel = "LIB", arity = "0..1", description = "A large library. The default is ${DEFAULT-VALUE}.")
    private String source = "../shared/data/dx7/all-voices.dx7";

    @Option(
            names = "--only",
            split = ",",
            paramLabel = "ROW",
            completionCandidates = Rows.class,
            description = "Some of: ${COMPLETION-CANDIDATES}.")
    private List<String> only = new ArrayList<>();

    @Mixin
    private final InstrumentOption instrument = new InstrumentOption();

    @Override
    public Integer call() throws IOException, InterruptedException {
        CommandLine line = Objects.requireNonNull(command).commandLine();
        if (!Benchmark.ids().containsAll(only)) {
            throw new ParameterException(line, "--only takes some of " + String.join(", ", Benchmark.ids()));
        }
        return Benchmark.run(
                        source, only.isEmpty() ? Benchmark.ids() : only, instrument.renderers(), line.getOut()::println)
                ? 0
                : 1;
    }

    static final class Rows implements Iterable<String> {
        @Override
        public Iterator<String> iterator() {
            return Benchmark.ids().iterator();
        }
    }
}
