package presetatlas.workbench;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.UUID;
import presetatlas.format.UserFolders;
import presetatlas.preset.Schema;

/** The folder that holds the user's settings and the workspace of each library that they have opened. */
public final class Home {
    static final String WORKSPACE_EXTENSION = ".atlas.json";

    private static final int LONGEST_STEM = 40;

    private final Path folder;
    private final Settings settings;

    private Home(Path folder) {
        this.folder = folder.toAbsolutePath().normalize();
        settings = Settings.read(this.folder.resolve("settings.json"));
    }

    /** The folder named by {@code ATLAS_HOME}, or else the platform's place for an application's data. */
    public static Home ofUser() {
        return at(UserFolders.ofProcess().data());
    }

    public static Home at(Path folder) {
        return new Home(folder);
    }

    public Path folder() {
        return folder;
    }

    public Settings settings() {
        return settings;
    }

    /** Whether a workspace file is one that was named here rather than by the user. */
    boolean keeps(Path file) {
        return file.startsWith(folder.resolve("workspaces"));
    }

    /** The same file each time that the same library is opened. */
    Path workspaceOf(Sources sources, Schema schema) {
        String identity =
                String.join("\n", sources.places()) + "\n" + (sources.only() == null ? schema.id() : sources.only());
        String stem = sources.choosing(null).title().replaceAll("[^A-Za-z0-9]+", "-");
        String hash = UUID.nameUUIDFromBytes(identity.getBytes(StandardCharsets.UTF_8))
                .toString()
                .substring(0, 8);
        return folder.resolve("workspaces")
                .resolve(stem.substring(0, Math.min(LONGEST_STEM, stem.length())) + "-" + hash + WORKSPACE_EXTENSION);
    }
}
