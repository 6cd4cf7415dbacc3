package presetatlas.workbench;

import java.nio.file.Path;
import presetatlas.format.UserFolders;

/** The folder that holds the user's settings and the workspace of each library that they have opened. */
public final class Home {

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
}
