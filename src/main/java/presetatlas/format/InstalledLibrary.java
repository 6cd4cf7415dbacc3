package presetatlas.format;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Presets that another synth keeps in its usual place on this computer. */
public final class InstalledLibrary {
    private static final String DEXED = "DigitalSuburban/Dexed/Cartridges";
    private static final String AMSYNTH = "amsynth/banks";

    private final String title;
    private final Path path;

    private InstalledLibrary(String title, Path path) {
        this.title = title;
        this.path = path;
    }

    /** Looks on the disk, which may be slow where the user's folder is on a network. */
    public static List<InstalledLibrary> find() {
        return find(System.getProperty("os.name", ""), System.getProperty("user.home", ""), System.getenv());
    }

    static List<InstalledLibrary> find(String system, String home, Map<String, String> environment) {
        Map<String, String> set = new HashMap<>(environment);
        set.values().removeIf(String::isBlank);
        String own;
        List<String> shared;
        if (system.startsWith("Windows")) {
            own = set.getOrDefault("APPDATA", home + "/AppData/Roaming");
            shared = List.of(set.getOrDefault("ProgramData", "C:/ProgramData"));
        } else if (system.startsWith("Mac")) {
            own = home + "/Library/Application Support";
            shared = List.of(
                    "/Library/Application Support", "/opt/homebrew/share", "/usr/local/share", "/opt/local/share");
        } else {
            own = set.getOrDefault("XDG_DATA_HOME", home + "/.local/share");
            shared = List.of(set.getOrDefault("XDG_DATA_DIRS", "/usr/local/share:/usr/share")
                    .split(":"));
        }
        Map<Path, InstalledLibrary> found = new LinkedHashMap<>();
        look("Dexed cartridges", own, DEXED, found);
        look("Your amsynth banks", own, AMSYNTH, found);
        if (system.startsWith("Mac")) {
            look("Your amsynth banks", home + "/Library/Preferences", AMSYNTH, found);
        }
        look("Your older amsynth banks", home, ".amsynth/banks", found);
        look("Your amsynth user bank", home, ".amSynth.presets", found);
        shared.forEach(folder -> look("amsynth factory banks", folder, AMSYNTH, found));
        shared.forEach(folder -> look("hexter banks", folder, "hexter", found));
        lookForSurge(home, Stream.concat(shared.stream(), Stream.of(own)).toList(), found);
        return List.copyOf(found.values());
    }

    private static void lookForSurge(String home, List<String> folders, Map<Path, InstalledLibrary> found) {
        for (String mine : List.of("Documents/Surge XT", "Documents/Surge Synth Team/Surge XT", ".Surge XT")) {
            look("Your Surge XT patches", home, mine + "/Patches", found);
        }
        for (String folder : folders) {
            for (String name : List.of("Surge XT", "surge-xt", "Surge", "surge")) {
                String synth = name.length() > "Surge".length() ? "Surge XT" : "Surge";
                look(synth + " factory patches", folder, name + "/patches_factory", found);
                look(synth + " third-party patches", folder, name + "/patches_3rdparty", found);
            }
        }
    }

    private static void look(String title, String folder, String below, Map<Path, InstalledLibrary> found) {
        try {
            Path path = Path.of(folder, below);
            if (path.isAbsolute() && holdsSomething(path)) {
                found.putIfAbsent(path.toRealPath(), new InstalledLibrary(title, path));
            }
        } catch (IOException | UncheckedIOException | InvalidPathException e) {
            // A place that cannot be read has nothing to offer.
        }
    }

    private static boolean holdsSomething(Path path) throws IOException {
        if (!Files.isDirectory(path)) {
            return Files.isRegularFile(path) && Files.size(path) > 0;
        }
        try (Stream<Path> listing = Files.list(path)) {
            return listing.findAny().isPresent();
        }
    }

    /** Such as "Dexed cartridges". */
    public String title() {
        return title;
    }

    /** The folder or file to load. */
    public Path path() {
        return path;
    }
}
