package presetatlas.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import presetatlas.catalog.Capabilities;
import presetatlas.catalog.Renderers;

/** A row that runs the real window in a process of its own, and so needs a display and a library that sounds. */
abstract class WindowRow implements Row {
    private final String work;

    WindowRow(String work) {
        this.work = work;
    }

    abstract List<Figure> measureWindow(Rig rig) throws IOException, InterruptedException;

    @Override
    public final List<Figure> measure(Rig rig) throws IOException, InterruptedException {
        if (!Capabilities.of(rig.library().schema(), Renderers.bundled()).canPlayLive()) {
            return unmeasured("no built-in synth plays this library");
        }
        try {
            return measureWindow(rig);
        } catch (IOException e) {
            if (String.valueOf(e.getMessage()).contains("there is no display")) {
                return unmeasured("there is no display");
            }
            throw e;
        }
    }

    private List<Figure> unmeasured(String why) {
        return List.of(new Figure(work, why, "", "", Figure.Verdict.UNKNOWN));
    }

    /** What a probe prints when it opens {@code source} for a user who has never done so. */
    static String run(Rig rig, Probe probe, String source) throws IOException, InterruptedException {
        ProcessBuilder program = rig.atlas(List.of("-D" + Probe.PROPERTY + "=" + probe), "open", source);
        program.environment()
                .put(
                        "ATLAS_HOME",
                        Files.createTempDirectory(rig.scratch(), "home").toString());
        return rig.run(program).strip();
    }
}
