package presetatlas.host.scan;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import presetatlas.format.Release;
import presetatlas.format.json.Json;
import presetatlas.host.PluginInfo;

/**
 * What each plug-in file answered, or why it did not. It is asked only about files that a scan has found, so nothing in
 * it can lead to another. One that cannot be read or written costs only time.
 */
final class ScanCache {
    /** Raise it when the same file comes to be described in another way. */
    private static final int VERSION = 1;

    private final Path file;
    private final ObjectNode tree;
    private final ObjectNode entries;
    private boolean changed;

    /** @param failure empty if it could be asked */
    record Answer(List<PluginInfo> plugins, String failure) {}

    ScanCache(Path file) throws IOException {
        this.file = file;
        String writer = Release.version() + "/" + VERSION + "/" + System.getProperty("os.arch");
        tree = Json.object().put("writer", writer);
        entries = tree.putObject("files");
        try {
            JsonNode stored = Json.read(file);
            if (stored.path("writer").asText().equals(writer) && stored.path("files") instanceof ObjectNode files) {
                entries.setAll(files);
            }
        } catch (IOException missingOrDamaged) {
            // Everything is asked again.
        }
    }

    synchronized Optional<Answer> get(PluginFile plugin, String stamp) {
        JsonNode entry = entries.path(plugin.path().toString());
        if (!entry.path("stamp").asText().equals(stamp)) {
            return Optional.empty();
        }
        List<PluginInfo> plugins = new ArrayList<>();
        for (JsonNode each : entry.path("instruments")) {
            plugins.add(new PluginInfo(
                    plugin.format(),
                    plugin.path(),
                    each.path("id").asText(),
                    each.path("name").asText(),
                    each.path("vendor").asText(),
                    each.path("version").asText()));
        }
        return Optional.of(new Answer(plugins, entry.path("failure").asText()));
    }

    synchronized void put(PluginFile plugin, String stamp, Answer answer) {
        ArrayNode instruments = entries.putObject(plugin.path().toString())
                .put("stamp", stamp)
                .put("failure", answer.failure())
                .putArray("instruments");
        for (PluginInfo each : answer.plugins()) {
            instruments
                    .addObject()
                    .put("id", each.id())
                    .put("name", each.name())
                    .put("vendor", each.vendor())
                    .put("version", each.version());
        }
        changed = true;
    }

    synchronized void save() {
        // Work is often cancelled by an interrupt, which would close the file as it is written.
        boolean interrupted = Thread.interrupted();
        try {
            if (changed) {
                Files.createDirectories(file.toAbsolutePath().resolveSibling(""));
                Json.write(file, tree);
                changed = false;
            }
        } catch (IOException readOnly) {
            // The next run asks again.
        } finally {
            if (interrupted) {
                Thread.currentThread().interrupt();
            }
        }
    }
}
