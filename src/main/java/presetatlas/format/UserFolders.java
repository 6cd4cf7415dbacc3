package presetatlas.format;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/** Where the user's work and caches belong: under {@code ATLAS_HOME}, or else where the platform keeps such things. */
@API(status = INTERNAL)
public final class UserFolders {
    private static final String NAME = "preset-atlas";

    private final Function<String, @Nullable String> environment;
    private final String system;
    private final Path home;
    private final Path working;

    UserFolders(Function<String, @Nullable String> environment, String osName, Path home, Path working) {
        this.environment = environment;
        this.system = osName.toLowerCase(Locale.ROOT);
        this.home = home;
        this.working = working;
    }

    public static UserFolders ofProcess() {
        return new UserFolders(
                System::getenv,
                System.getProperty("os.name"),
                Path.of(System.getProperty("user.home")),
                Path.of("").toAbsolutePath());
    }

    /** The folder for settings and workspaces, which may not exist yet. */
    public Path data() {
        return named("ATLAS_HOME").orElseGet(this::platformData);
    }

    /** The folder for what can be computed again, which may not exist yet. */
    public Path cache() {
        return named("ATLAS_HOME").map(folder -> folder.resolve("cache")).orElseGet(this::platformCache);
    }

    private Path platformData() {
        if (system.startsWith("windows")) {
            return windowsData();
        }
        return system.startsWith("mac")
                ? home.resolve("Library/Application Support").resolve(NAME)
                : ownFolderIn("XDG_DATA_HOME", ".local/share");
    }

    private Path platformCache() {
        if (system.startsWith("windows")) {
            return ownFolderIn("LOCALAPPDATA", "AppData/Local").resolve("cache");
        }
        return system.startsWith("mac")
                ? home.resolve("Library/Caches").resolve(NAME)
                : ownFolderIn("XDG_CACHE_HOME", ".cache");
    }

    /**
     * Version 0.2.0 asked PowerShell for the roaming folder, whatever {@code APPDATA} said. With no answer it stored
     * work under {@code null} in the working directory, and with an empty one at the root of the drive.
     */
    private Path windowsData() {
        Path usual = ownFolderIn("APPDATA", "AppData/Roaming").resolve("data");
        Stream<Path> earlier = Stream.of(home.resolve("AppData/Roaming"), working.resolve("null"), working.resolve("/"))
                .map(parent -> parent.resolve(NAME).resolve("data"));
        return Stream.concat(Stream.of(usual), earlier)
                .filter(Files::isDirectory)
                .findFirst()
                .orElse(usual);
    }

    private Path ownFolderIn(String variable, String otherwiseInHome) {
        return named(variable).orElseGet(() -> home.resolve(otherwiseInHome)).resolve(NAME);
    }

    private Optional<Path> named(String variable) {
        return Optional.ofNullable(environment.apply(variable))
                .filter(value -> !value.isBlank())
                .map(Path::of);
    }
}
