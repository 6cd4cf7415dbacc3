package presetatlas.workbench.storage;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import presetatlas.format.FormatException;
import presetatlas.format.LibraryLoader;
import presetatlas.format.json.Json;

/**
 * Where a workspace's library comes from.
 *
 * @param places absolute paths, built-in libraries or instruments
 * @param schema the schema file that the user asked for, if any
 * @param only the synth that the user chose of several, if any
 */
record LibrarySources(
        List<String> places,
        @Nullable Path schema,
        @Nullable String only) {
    private static final ObjectMapper MAPPER = new ObjectMapper();

    /** Resolves relative paths against {@code folder}. */
    static LibrarySources of(List<String> places, @Nullable Path schema, Path folder) {
        return new LibrarySources(
                places.stream()
                        .map(place -> LibraryLoader.isPath(place)
                                ? folder.resolve(place).normalize().toString()
                                : place)
                        .toList(),
                schema == null ? null : folder.resolve(schema).normalize(),
                null);
    }

    /** The sources that the workspace in {@code file} names. */
    static LibrarySources stored(Path file, JsonNode root) throws FormatException {
        JsonNode places = root.path("sources");
        if (!places.isArray() || places.isEmpty()) {
            throw new FormatException(file.toString(), "/sources", "no library is named");
        }
        try {
            return of(
                            places.valueStream().map(JsonNode::asText).toList(),
                            root.has("schemaFile")
                                    ? Path.of(root.path("schemaFile").asText())
                                    : null,
                            file.resolveSibling(""))
                    .choosing(root.path("only").textValue());
        } catch (InvalidPathException e) {
            throw new FormatException(file.toString(), "/sources", e.getReason());
        }
    }

    /** As {@link #stored}, reading no more of the file than its head. Empty if it is no workspace. */
    static Optional<LibrarySources> peek(Path file) {
        ObjectNode head = Json.object();
        try (JsonParser parser = MAPPER.createParser(file.toFile())) {
            parser.nextToken();
            for (String key = parser.nextFieldName();
                    key != null && !key.equals("saved");
                    key = parser.nextFieldName()) {
                parser.nextToken();
                head.set(key, parser.readValueAsTree());
            }
            return Optional.of(stored(file, head));
        } catch (IOException e) {
            return Optional.empty();
        }
    }

    /** The places that are files or folders. */
    List<Path> paths() {
        return places.stream().filter(LibraryLoader::isPath).map(Path::of).toList();
    }

    LibrarySources choosing(@Nullable String synth) {
        return new LibrarySources(places, schema, synth);
    }

    LibraryLoader loader() {
        LibraryLoader loader = only == null
                ? LibraryLoader.of(places)
                : LibraryLoader.of(places).only(only);
        return schema == null ? loader : loader.withSchema(schema);
    }

    /** A short name for the library. */
    String title() {
        String first = places.get(0);
        Path name = LibraryLoader.isPath(first) ? Path.of(first).getFileName() : null;
        return (name == null ? first : name.toString())
                + (places.size() > 1 ? " and " + (places.size() - 1) + " more" : "")
                + (only == null ? "" : " (" + only + ")");
    }
}
