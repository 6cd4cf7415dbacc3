package presetatlas.workbench.storage;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import presetatlas.preset.Schema;
import presetatlas.workbench.Home;

/** Where in the user's home the workspace of each library is kept. */
final class WorkspacePaths {
    static final String EXTENSION = ".atlas.json";

    private static final String COPY_ENDING = "(-\\d{1,3})+" + Pattern.quote(EXTENSION);
    private static final Pattern NAMED_COPY = Pattern.compile("-\\p{XDigit}{8}-(\\d{1,3}(-\\d{1,3})*)$");
    private static final int MAX_STEM_LENGTH = 40;

    private WorkspacePaths() {}

    /** Whether a workspace file is one that was named by the program rather than by the user. */
    static boolean isIn(Home home, Path file) {
        return file.startsWith(home.folder().resolve("workspaces"));
    }

    /** The library's name, or the workspace's once the user has given it a file. */
    static String title(Home home, Path file, LibrarySources sources) {
        Matcher copy = NAMED_COPY.matcher(stem(file));
        return isIn(home, file)
                ? sources.title() + (copy.find() ? " (copy " + copy.group(1) + ")" : "")
                : String.valueOf(file.getFileName());
    }

    /** Every workspace that the program has named. */
    static List<Path> all(Home home) {
        return workspacesIn(home.folder().resolve("workspaces"));
    }

    /** The name of the copy that a second or later window works on. */
    static Path copy(Path file, int number) {
        return file.resolveSibling(stem(file) + "-" + number + EXTENSION);
    }

    /** The files that are named as copies of {@code file}, or as copies of those. */
    static List<Path> copies(Path file) {
        Pattern name = Pattern.compile(Pattern.quote(stem(file)) + COPY_ENDING);
        return workspacesIn(file.resolveSibling("")).stream()
                .filter(other ->
                        name.matcher(String.valueOf(other.getFileName())).matches())
                .toList();
    }

    /** The workspace that {@code file} is named as a copy of, if that is there. */
    static Optional<Path> original(Path file) {
        String name = String.valueOf(file.getFileName());
        String stem = name.replaceFirst("-\\d{1,3}" + Pattern.quote(EXTENSION) + "$", "");
        return Stream.of(EXTENSION, ".json")
                .map(extension -> file.resolveSibling(stem + extension))
                .filter(other -> !stem.equals(name) && Files.exists(other))
                .findFirst();
    }

    private static String stem(Path file) {
        return String.valueOf(file.getFileName()).replaceFirst("(\\.atlas)?\\.json$", "");
    }

    /** A folder that cannot be listed has none. */
    private static List<Path> workspacesIn(Path folder) {
        try (Stream<Path> files = Files.list(folder)) {
            return files.filter(file -> file.toString().endsWith(EXTENSION))
                    .sorted()
                    .toList();
        } catch (IOException | UncheckedIOException e) {
            return List.of();
        }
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
