package presetatlas.workbench.storage;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.UUID;
import presetatlas.preset.Schema;
import presetatlas.workbench.Home;

/** Where in the user's home the workspace of each library is kept. */
final class WorkspacePaths {
    static final String EXTENSION = ".atlas.json";

    private static final int MAX_STEM_LENGTH = 40;

    private WorkspacePaths() {}

    /** Whether a workspace file is one that was named by the program rather than by the user. */
    static boolean isIn(Home home, Path file) {
        return file.startsWith(home.folder().resolve("workspaces"));
    }

    /** The same file each time that the same library is opened. */
    static Path of(Home home, LibrarySources sources, Schema schema) {
        String identity =
                String.join("\n", sources.places()) + "\n" + (sources.only() == null ? schema.id() : sources.only());
        String stem = sources.choosing(null).title().replaceAll("[^A-Za-z0-9]+", "-");
        String hash = UUID.nameUUIDFromBytes(identity.getBytes(StandardCharsets.UTF_8))
                .toString()
                .substring(0, 8);
        return home.folder()
                .resolve("workspaces")
                .resolve(stem.substring(0, Math.min(MAX_STEM_LENGTH, stem.length())) + "-" + hash + EXTENSION);
    }
}
