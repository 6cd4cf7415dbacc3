package presetatlas.format;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import presetatlas.format.internal.Source;
import presetatlas.format.json.Json;

/**
 * A note in the cache of the files that a command wrote into one of its input folders, and of the files that they were
 * made from. Most formats have no place for such a mark. Without the note, the files count as the user's own.
 */
final class OutputLedger {
    private final Path file;

    OutputLedger(Path cache, List<Path> asked) {
        List<String> places = asked.stream()
                .map(output -> OutputFiles.real(output.resolveSibling(".")) + "/" + output.getFileName())
                .toList();
        file = cache.resolve("outputs").resolve(digest(places.toString().getBytes(StandardCharsets.UTF_8)) + ".json");
    }

    /** The real paths of the outputs that are as they were written. */
    Set<Path> unchanged() {
        Set<Path> unchanged = new HashSet<>();
        try {
            for (Map.Entry<String, JsonNode> output : note().path("outputs").properties()) {
                Path path = Path.of(output.getKey());
                if (Files.isRegularFile(path)
                        && digest(Source.read(path).bytes())
                                .equals(output.getValue().asText())) {
                    unchanged.add(path);
                }
            }
        } catch (IOException | InvalidPathException ignored) {
            // What the note cannot vouch for counts as the user's own.
        }
        return unchanged;
    }

    /** Whether all that the outputs were made from is still there, so that they are not its last copy. */
    boolean inputsRemain() {
        try {
            return note().path("inputs").valueStream().allMatch(input -> Files.exists(Path.of(input.asText())));
        } catch (IOException | InvalidPathException e) {
            return false;
        }
    }

    private JsonNode note() throws IOException {
        return Files.exists(file) ? Json.read(file) : Json.object();
    }

    /** @param inputs their real paths */
    void record(List<Path> outputs, Collection<Path> inputs) {
        try {
            ObjectNode note = Json.object();
            ObjectNode digests = note.putObject("outputs");
            for (Path output : outputs) {
                digests.put(
                        OutputFiles.real(output).toString(),
                        digest(Source.read(output).bytes()));
            }
            inputs.stream().filter(Files::exists).map(Path::toString).sorted().forEach(note.putArray("inputs")::add);
            Json.write(file, note);
        } catch (IOException ignored) {
            // The output is written all the same, and the next run judges it by its presets.
        }
    }

    private static String digest(byte[] bytes) {
        return UUID.nameUUIDFromBytes(bytes).toString();
    }
}
