package presetatlas.cli;

import java.nio.file.Path;
import java.util.List;
import picocli.CommandLine.Option;
import presetatlas.format.OutputGuard;
import presetatlas.format.UserFolders;
import presetatlas.timbre.FeatureStore;

/** The {@code --force} of every command that writes, and the guard that it lifts. */
final class ForceOption {
    @Option(names = "--force", description = "Let the output replace a workspace or an input.")
    private boolean force;

    OutputGuard guard(List<Path> outputs, OutputGuard.Content content) {
        String named = System.getProperty(FeatureStore.FOLDER_PROPERTY, "");
        return new OutputGuard(
                outputs,
                content,
                force,
                named.isBlank() ? UserFolders.ofProcess().cache() : Path.of(named));
    }

    /** For pictures, sounds and tables of results. */
    OutputGuard guard(List<Path> outputs) {
        return guard(outputs, OutputGuard.Content.NO_PRESETS);
    }
}
