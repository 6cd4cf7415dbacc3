package presetatlas.bench;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.apiguardian.api.API;
import presetatlas.catalog.Renderers;
import presetatlas.format.Failures;

/** Measures the rows of docs/performance.md, and gives them as a Markdown table. */
public final class Benchmark {
    private static final List<BenchRow> ROWS = List.of(
            // In the order of the table.
            new Fm6Row(),
            new Dx7Row(),
            new PcaRow(),
            new MapRow(),
            new StartRow(),
            new FrameRow(),
            new FeaturesRow(),
            new HostingRow(),
            new ListeningRow(),
            new ScaleRow(),
            new HostedHoverRow(),
            new StudyRow());

    private Benchmark() {}

    /** The names of the rows, in order. */
    public static List<String> ids() {
        return ROWS.stream().map(BenchRow::id).toList();
    }

    /**
     * Gives each line to {@code out} as soon as it is measured, and returns whether every row could run.
     *
     * @param source a library's path, or a built-in
     * @param ids some of {@link #ids()}
     */
    public static boolean run(String source, List<String> ids, Consumer<String> out)
            throws IOException, InterruptedException {
        return run(source, ids, Renderers.bundled(), out);
    }

    /** As {@link #run(String, List, Consumer)}, with the plug-ins of {@code renderers}. */
    @API(status = INTERNAL)
    public static boolean run(String source, List<String> ids, Renderers renderers, Consumer<String> out)
            throws IOException, InterruptedException {
        Path scratch = Files.createTempDirectory("atlas-bench");
        boolean whole = true;
        try {
            BenchContext context = new BenchContext(source, scratch, renderers);
            out.accept(Measurement.text(
                    "%,d presets for %s; %d cores, %s on %s, Java %s.%n",
                    context.library().size(),
                    context.library().schema().id(),
                    Runtime.getRuntime().availableProcessors(),
                    System.getProperty("os.name"),
                    System.getProperty("os.arch"),
                    System.getProperty("java.version")));
            out.accept("| Work | Ours | Peer or baseline | Target | Met |");
            out.accept("|---|---|---|---|---|");
            for (BenchRow row :
                    ROWS.stream().filter(row -> ids.contains(row.id())).toList()) {
                try {
                    row.measure(context).forEach(figure -> out.accept(line(figure)));
                } catch (IOException e) {
                    out.accept(
                            line(new Measurement(row.id(), Failures.describe(e), "", "", Measurement.Verdict.UNKNOWN)));
                    whole = false;
                }
            }
        } finally {
            try (Stream<Path> files = Files.walk(scratch)) {
                files.sorted(Comparator.reverseOrder())
                        .forEach(file -> file.toFile().delete());
            }
        }
        return whole;
    }

    /**
     * In a window's process that the benchmark has started, begins to work that window.
     *
     * @return the arguments with which to go on
     */
    public static String[] attach(String[] args) throws IOException {
        return switch (Probe.valueOf(System.getProperty(Probe.PROPERTY))) {
            case START -> StartProbe.attach(args);
            case FRAMES -> FrameProbe.attach(args);
        };
    }

    private static String line(Measurement figure) {
        String met = switch (figure.verdict()) {
            case MET -> "yes";
            case MISSED -> "no";
            case UNKNOWN -> "not measured";
        };
        return "| " + String.join(" | ", figure.work(), figure.ours(), figure.peer(), figure.target(), met) + " |";
    }
}
