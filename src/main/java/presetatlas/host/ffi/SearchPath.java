package presetatlas.host.ffi;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.io.File;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.apiguardian.api.API;

/**
 * Turns a format's list of folders into this user's. It loads no native code.
 *
 * @param system as Java's {@code os.name} gives it
 */
@API(status = INTERNAL)
public record SearchPath(String system, Map<String, String> environment, String home) {
    public static SearchPath here() {
        return new SearchPath(
                System.getProperty("os.name", ""),
                System.getenv(),
                System.getenv().getOrDefault("HOME", System.getProperty("user.home", "")));
    }

    public boolean isWindows() {
        return system.toLowerCase(Locale.ROOT).startsWith("windows");
    }

    public boolean isMac() {
        return system.toLowerCase(Locale.ROOT).startsWith("mac");
    }

    /**
     * Those that a variable lists, or if it is not set this platform's. A folder may start with {@code ~} or a {@code
     * %VARIABLE%}, and is left out if that is not set.
     */
    public List<Path> folders(String variable, List<String> linux, List<String> mac, List<String> windows) {
        String listed = environment.getOrDefault(variable, "");
        List<String> usual = isWindows() ? windows : isMac() ? mac : linux;
        return (listed.isBlank() ? usual.stream() : Stream.of(listed.split(File.pathSeparator)))
                .filter(folder -> !folder.isBlank())
                .flatMap(folder -> expanded(folder).stream())
                .distinct()
                .toList();
    }

    private Optional<Path> expanded(String folder) {
        int end = folder.indexOf('%', 1);
        try {
            if (folder.startsWith("%") && end > 0) {
                return environment.entrySet().stream()
                        .filter(entry -> entry.getKey().equalsIgnoreCase(folder.substring(1, end)))
                        .findFirst()
                        .map(entry -> Path.of(entry.getValue() + folder.substring(end + 1)));
            }
            return Optional.of(Path.of(folder.startsWith("~") ? home + folder.substring(1) : folder));
        } catch (InvalidPathException e) {
            return Optional.empty();
        }
    }
}
