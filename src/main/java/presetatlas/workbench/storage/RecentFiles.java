package presetatlas.workbench.storage;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import presetatlas.workbench.Recent;
import presetatlas.workbench.Settings;

/** The workspaces that were open lately, as the settings keep them. */
final class RecentFiles {
    private static final String KEY = "recent";
    private static final int KEPT = 10;

    private RecentFiles() {}

    /** The latest first. Each is stored as its path, a line feed and its title. */
    static List<Recent> in(Settings settings) {
        return settings.list(KEY).stream().flatMap(RecentFiles::parsed).toList();
    }

    private static Stream<Recent> parsed(String entry) {
        String[] parts = entry.split("\n", 2);
        try {
            return Stream.of(new Recent(parts[parts.length - 1], Path.of(parts[0])));
        } catch (InvalidPathException e) {
            // Settings copied from another platform may hold paths that cannot exist on this one.
            return Stream.empty();
        }
    }

    static void putFirst(Recent latest, Settings settings) {
        Stream<Recent> others =
                in(settings).stream().filter(other -> !other.file().equals(latest.file()));
        put(Stream.concat(Stream.of(latest), others), settings);
    }

    static void remove(Path file, Settings settings) {
        put(in(settings).stream().filter(other -> !other.file().equals(file)), settings);
    }

    private static void put(Stream<Recent> entries, Settings settings) {
        settings.put(
                KEY,
                entries.limit(KEPT)
                        .map(entry -> entry.file() + "\n" + entry.title())
                        .toList());
    }
}
