package presetatlas.bench;

import java.io.File;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import presetatlas.catalog.Renderers;
import presetatlas.format.LibraryLoader;
import presetatlas.preset.Library;
import presetatlas.progress.Progress;

/** What every row is given: the library, a scratch folder, and ways to time work and to run other programs. */
final class BenchContext {
    private static final int PATIENCE_MINUTES = 10;

    private final String source;
    private final Path scratch;
    private final Renderers renderers;
    private @Nullable Library library;

    BenchContext(String source, Path scratch) {
        this(source, scratch, Renderers.bundled());
    }

    BenchContext(String source, Path scratch, Renderers renderers) {
        this.renderers = renderers;
        this.source = source;
        this.scratch = scratch;
    }

    /** The library as the user named it. */
    String source() {
        return source;
    }

    Library library() throws IOException {
        if (library == null) {
            library = LibraryLoader.of(List.of(source)).load(Progress.NONE).library();
        }
        return library;
    }

    Renderers renderers() {
        return renderers;
    }

    /** A folder that is deleted afterwards. */
    Path scratch() {
        return scratch;
    }

    /** The median time of {@code runs} runs in seconds, after {@code warmUps} that are not counted. */
    static double medianSeconds(int warmUps, int runs, Timed work) throws IOException, InterruptedException {
        double[] seconds = new double[runs];
        for (int run = -warmUps; run < runs; run++) {
            long start = System.nanoTime();
            work.run();
            seconds[Math.max(0, run)] = (System.nanoTime() - start) / 1e9;
        }
        return percentile(seconds, 50);
    }

    /** The least value that at least {@code percent} of them do not exceed. */
    static double percentile(double[] values, double percent) {
        double[] sorted = values.clone();
        Arrays.sort(sorted);
        return sorted[Math.max(0, (int) Math.ceil(percent / 100 * sorted.length) - 1)];
    }

    /**
     * A command of this program, with {@code options} for Java and its user files in scratch. It goes through the
     * launcher if this process did, and else through a JVM like this one.
     */
    ProcessBuilder atlas(List<String> options, String... args) {
        ProcessBuilder builder = new ProcessBuilder(new ArrayList<>());
        List<String> command = builder.command();
        String launcher = System.getenv("ATLAS_LAUNCHER");
        if (launcher == null) {
            String classes = System.getProperty("java.class.path");
            command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
            command.addAll(ManagementFactory.getRuntimeMXBean().getInputArguments());
            command.addAll(options);
            command.addAll(
                    classes.contains(File.pathSeparator)
                            ? List.of("-cp", classes, "presetatlas.cli.Atlas")
                            : List.of("-jar", classes));
        } else {
            command.add(launcher);
            builder.environment().merge("JAVA_OPTS", String.join(" ", options), (users, ours) -> users + " " + ours);
        }
        command.addAll(List.of(args));
        builder.environment().put("ATLAS_HOME", scratch.resolve("home").toString());
        return builder;
    }

    /**
     * Runs a program to its end and returns what it printed.
     *
     * @throws IOException if it is not installed, fails or hangs
     */
    String run(ProcessBuilder program) throws IOException, InterruptedException {
        Path out = scratch.resolve("out.txt");
        Path err = scratch.resolve("err.txt");
        Process process =
                program.redirectOutput(out.toFile()).redirectError(err.toFile()).start();
        try {
            if (!process.waitFor(PATIENCE_MINUTES, TimeUnit.MINUTES) || process.exitValue() != 0) {
                String last = Files.readAllLines(err).stream().reduce("", (earlier, later) -> later);
                throw new IOException(Path.of(program.command().get(0)).getFileName() + " failed: " + last);
            }
            return Files.readString(out);
        } finally {
            process.destroyForcibly();
        }
    }

    /** Work to be timed. */
    interface Timed {
        void run() throws IOException, InterruptedException;
    }
}
