package presetatlas.workbench;

import static org.apiguardian.api.API.Status.INTERNAL;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.apiguardian.api.API;
import presetatlas.format.Failures;
import presetatlas.format.FormatException;
import presetatlas.format.json.Json;

/**
 * The user's preferences, which outlast any one workspace. Watchers of the workbench see each change. A value that is
 * missing or of the wrong type gives the default, and keys that this release does not know are kept.
 */
public final class Settings {
    private static final String FORMAT = "preset-atlas-settings";

    private final Path file;
    private final ObjectNode values;
    private final Optional<String> warning;
    private Runnable changed = () -> {};
    private boolean unwritten;

    private Settings(Path file, ObjectNode values, Optional<String> warning) {
        this.file = file;
        this.values = values;
        this.warning = warning;
    }

    /** Never fails: a file that cannot be understood is set aside, with a {@link #warning()}. */
    static Settings read(Path file) {
        ObjectNode fresh = Json.object().put("format", FORMAT).put("version", 1);
        if (!Files.exists(file)) {
            return new Settings(file, fresh, Optional.empty());
        }
        try {
            if (Json.read(file) instanceof ObjectNode stored
                    && stored.path("format").asText().equals(FORMAT)) {
                return new Settings(file, stored, Optional.empty());
            }
            throw new FormatException(file.toString(), "these are not settings");
        } catch (IOException e) {
            return new Settings(
                    file,
                    fresh,
                    Optional.of("The settings are back at their defaults. " + Failures.describe(e) + setAside(file)));
        }
    }

    private static String setAside(Path file) {
        try {
            return " (kept as " + Files.move(file, Backups.nameFor(file)).getFileName() + ")";
        } catch (IOException e) {
            return " (and it could not be set aside)";
        }
    }

    @API(status = INTERNAL)
    public Optional<String> warning() {
        return warning;
    }

    @API(status = INTERNAL)
    public void onChange(Runnable listener) {
        changed = listener;
    }

    public synchronized String text(String key, String absent) {
        return values.path(key).isTextual() ? values.path(key).asText() : absent;
    }

    public synchronized double number(String key, double absent) {
        double stored = values.path(key).asDouble(absent);
        return Double.isFinite(stored) ? stored : absent;
    }

    public <E extends Enum<E>> E option(String key, E absent) {
        String name = text(key, "");
        return Stream.of(absent.getDeclaringClass().getEnumConstants())
                .filter(option -> option.name().equalsIgnoreCase(name))
                .findFirst()
                .orElse(absent);
    }

    public synchronized List<String> list(String key) {
        return values.path(key)
                .valueStream()
                .filter(JsonNode::isTextual)
                .map(JsonNode::asText)
                .toList();
    }

    public void put(String key, String text) {
        set(key, values.textNode(text));
    }

    public void put(String key, double number) {
        set(key, values.numberNode(number));
    }

    public void put(String key, Enum<?> option) {
        put(key, option.name().toLowerCase(Locale.ROOT));
    }

    public void put(String key, List<String> texts) {
        ArrayNode list = values.arrayNode();
        texts.forEach(list::add);
        set(key, list);
    }

    private void set(String key, JsonNode value) {
        synchronized (this) {
            if (value.equals(values.replace(key, value))) {
                return;
            }
            unwritten = true;
        }
        changed.run();
    }

    /** Writes the file if anything has changed. This is slow. */
    @API(status = INTERNAL)
    public void write() throws IOException {
        ObjectNode copy;
        synchronized (this) {
            if (!unwritten) {
                return;
            }
            unwritten = false;
            copy = values.deepCopy();
        }
        Files.createDirectories(file.resolveSibling(""));
        Json.write(file, copy);
    }
}
