package presetatlas.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import presetatlas.ui.App;

/** Loads the classes that a start needs, so that the launcher can have the JVM put them in a class-data archive. */
final class StartupClasses {
    private static final String CLASS = ".class";
    /** There may be no display on which to start the window, so its classes are also loaded by name. */
    private static final List<String> WINDOW = List.of("presetatlas/", "com/formdev/flatlaf/", "net/miginfocom/");

    private StartupClasses() {}

    /** The class path must be the jar alone. */
    public static void main(String[] args) throws IOException {
        App.rehearse();
        PrintWriter nowhere = new PrintWriter(Writer.nullWriter());
        for (String extension : List.of(".csv", ".png")) {
            Path map = Files.createTempFile("atlas", extension);
            try {
                Atlas.run(nowhere, nowhere, "map", "builtin:fm6", "-o", map.toString());
            } finally {
                Files.deleteIfExists(map);
            }
        }
        try (JarFile jar = new JarFile(System.getProperty("java.class.path"))) {
            jar.stream()
                    .map(JarEntry::getName)
                    .filter(name -> name.endsWith(CLASS) && WINDOW.stream().anyMatch(name::startsWith))
                    .forEach(StartupClasses::load);
        }
        System.exit(0);
    }

    private static void load(String entry) {
        String name = entry.substring(0, entry.length() - CLASS.length()).replace('/', '.');
        try {
            Class.forName(name, false, StartupClasses.class.getClassLoader());
        } catch (ClassNotFoundException | LinkageError e) {
            System.err.println("left out of the archive: " + e);
        }
    }
}
