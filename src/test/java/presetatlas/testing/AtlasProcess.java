package presetatlas.testing;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import presetatlas.host.process.ChildProcess;
import presetatlas.timbre.FeatureStore;

/** Starts the command line in a JVM of its own. */
public final class AtlasProcess {
    private AtlasProcess() {}

    /** A child on the tests' class path. JVM options can be added to its {@code command()} at index 1. */
    public static ProcessBuilder builder(String... args) {
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-D" + FeatureStore.FOLDER_PROPERTY + "=" + ScratchCache.FOLDER,
                "-D" + ChildProcess.HOME_PROPERTY + "=" + ScratchCache.PLUGIN_HOME,
                "-cp",
                System.getProperty("java.class.path"),
                "presetatlas.cli.Atlas"));
        command.addAll(List.of(args));
        return new ProcessBuilder(command);
    }
}
