package presetatlas.host.library;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import presetatlas.format.internal.Sha256;
import presetatlas.format.json.Json;
import presetatlas.format.json.LibraryJson;
import presetatlas.host.PluginInfo;
import presetatlas.host.PluginProgram;

/** Keeps each plug-in's programs in a file, for as long as its version, its binary and its list of them stay the same. */
final class ProgramCache {
    /** Raise it when the same programs come to be read in another way. */
    private static final int VERSION = 1;

    private final Path folder;

    ProgramCache(Path folder) {
        this.folder = folder;
    }

    /** A digest of the programs' names, and of the age and size of those that are files. */
    static String listing(List<PluginProgram> programs) {
        return Sha256.of(programs.stream()
                .map(program ->
                        program + fileOf(program).map(ProgramCache::stamp).orElse(""))
                .collect(Collectors.joining("\n")));
    }

    /** The file that holds a program, if its locator is one. */
    static Optional<Path> fileOf(PluginProgram program) {
        String locator = program.locator();
        try {
            Path file = locator.startsWith("file:")
                    ? Path.of(URI.create(locator.replaceFirst("#.*", "")))
                    : Path.of(locator);
            return file.isAbsolute() ? Optional.of(file.toRealPath()) : Optional.empty();
        } catch (IOException | IllegalArgumentException noFile) {
            return Optional.empty();
        }
    }

    private static String stamp(Path file) {
        return file.toFile().lastModified() + " " + file.toFile().length();
    }

    private Path file(PluginInfo plugin) {
        return folder.resolve(Sha256.of(plugin.format() + "\n" + plugin.id() + "\n" + plugin.path()) + ".json");
    }

    private static String key(PluginInfo plugin, String listing) {
        return VERSION + " " + plugin.version() + " " + stamp(plugin.path()) + " " + listing;
    }

    Optional<ProgramLibrary> get(PluginInfo plugin, String listing) {
        try {
            JsonNode kept = Json.read(file(plugin));
            if (!kept.path("key").asText().equals(key(plugin, listing))) {
                return Optional.empty();
            }
            return Optional.of(new ProgramLibrary(
                    LibraryJson.fromTree(kept.path("library"), plugin.name()),
                    kept.path("skipped").valueStream().map(JsonNode::asText).toList()));
        } catch (IOException missingOrDamaged) {
            return Optional.empty();
        }
    }

    void put(PluginInfo plugin, String listing, ProgramLibrary programs) {
        ObjectNode kept = Json.object().put("key", key(plugin, listing));
        programs.skipped().forEach(kept.putArray("skipped")::add);
        kept.set("library", LibraryJson.toTree(programs.library()));
        try {
            Json.write(file(plugin), kept);
        } catch (IOException ignored) {
            // Without a cache they are only read again.
        }
    }
}
