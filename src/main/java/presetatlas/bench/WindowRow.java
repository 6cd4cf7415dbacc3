package presetatlas.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import presetatlas.catalog.Capabilities;
import presetatlas.catalog.Renderers;

/** A row that runs the real window in a process of its own, and so needs a display and a library that sounds. */
abstract class WindowRow implements BenchRow {
    private final String work;

    WindowRow(String work) {
        this.work = work;
    }

    abstract List<Measurement> measureWindow(BenchContext context) throws IOException, InterruptedException;

    @Override
    public final List<Measurement> measure(BenchContext context) throws IOException, InterruptedException {
        if (!Capabilities.of(context.library().schema(), Renderers.bundled()).canPlayLive()) {
            return unmeasured("no built-in synth plays this library");
        }
        try {
            return measureWindow(context);
        } catch (IOException e) {
            if (String.valueOf(e.getMessage()).contains("there is no display")) {
                return unmeasured("there is no display");
            }
            throw e;
        }
    }

    private List<Measurement> unmeasured(String why) {
        return List.of(new Measurement(work, why, "", "", Measurement.Verdict.UNKNOWN));
    }

    /** What a probe prints when it opens {@code source} for a user who has never done so. */
    static String run(BenchContext context, Probe probe, String source) throws IOException, InterruptedException {
        ProcessBuilder program = context.atlas(List.of("-D" + Probe.PROPERTY + "=" + probe), "open", source);
        program.environment()
                .put(
                        "ATLAS_HOME",
                        Files.createTempDirectory(context.scratch(), "home").toString());
        return context.run(program).strip();
    }
}
