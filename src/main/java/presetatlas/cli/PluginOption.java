package presetatlas.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Option;
import presetatlas.study.Plugins;

/** The option that brings in researchers' own interfaces and generators. */
final class PluginOption {
    @Option(
            names = "--plugin",
            paramLabel = "JAR",
            description = "A jar with your own interfaces or generators. Its code is run. May be repeated.")
    private List<Path> jars = new ArrayList<>();

    List<Path> jars() {
        return jars;
    }

    /** Call this before any interface is named, and close the result after the last run. */
    Plugins load() throws IOException {
        return Plugins.load(jars);
    }
}
