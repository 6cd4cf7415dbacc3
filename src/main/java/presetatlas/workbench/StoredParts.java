package presetatlas.workbench;

import static org.apiguardian.api.API.Status.INTERNAL;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.ServiceLoader;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import org.apiguardian.api.API;
import presetatlas.format.FormatException;
import presetatlas.format.json.Json;
import presetatlas.preset.Preset;

/** The values that features keep in one workspace, with those of its file that no feature here has registered. */
@API(status = INTERNAL)
public final class StoredParts {
    static final StoredParts NONE = new StoredParts(new TreeMap<>(), Map.of(), List.of());

    /** By name, in the order of the names. */
    private final Map<String, StoredPart.Value<?>> known;

    private final Map<String, JsonNode> unknown;

    /** The sounds to which the unknown parts may refer by number. */
    private final List<Preset> unknownSounds;

    private StoredParts(
            Map<String, StoredPart.Value<?>> known, Map<String, JsonNode> unknown, List<Preset> unknownSounds) {
        this.known = known;
        this.unknown = unknown;
        this.unknownSounds = unknownSounds;
    }

    public static StoredParts read(WorkspaceFields in) throws FormatException {
        if (!in.has("/parts")) {
            return NONE;
        }
        if (!in.node("/parts").isObject()) {
            throw in.fault("/parts", "expected an object");
        }
        Map<String, JsonNode> unknown = new LinkedHashMap<>();
        in.node("/parts").properties().forEach(entry -> unknown.put(entry.getKey(), entry.getValue()));
        Map<String, StoredPart.Value<?>> known = new TreeMap<>();
        for (StoredPartProvider feature :
                ServiceLoader.load(StoredPartProvider.class, StoredParts.class.getClassLoader())) {
            for (StoredPart<?> part : feature.parts()) {
                if (unknown.remove(part.name()) != null) {
                    known.put(part.name(), part.read(in, "/parts/" + part.name()));
                }
            }
        }
        return new StoredParts(known, unknown, unknown.isEmpty() ? List.of() : in.sounds());
    }

    /** The pool to write the file with, in which the sounds of unknown parts have kept their numbers. */
    public PresetPool newPool() {
        PresetPool pool = new PresetPool();
        unknownSounds.forEach(pool::reserve);
        return pool;
    }

    /** Adds the parts to a workspace file, if there are any. */
    public void write(ObjectNode root, PresetPool pool) {
        ObjectNode parts = Json.object();
        unknown.forEach(parts::set);
        known.forEach((name, value) -> parts.set(name, value.toTree(pool)));
        if (!parts.isEmpty()) {
            root.set("parts", parts);
        }
    }

    // Only with() and read() fill the map, and both pair a part with a value of its own type.
    @SuppressWarnings("unchecked")
    <T> T get(StoredPart<T> key) {
        StoredPart.Value<?> held = known.get(key.name());
        return held == null ? key.empty() : (T) held.value();
    }

    <T> StoredParts with(StoredPart<T> key, T value) {
        Map<String, StoredPart.Value<?>> changed = new TreeMap<>(known);
        if (Objects.equals(value, key.empty())) {
            changed.remove(key.name());
        } else {
            changed.put(key.name(), new StoredPart.Value<>(key, value));
        }
        return new StoredParts(changed, unknown, unknownSounds);
    }

    /** These parts, and those that only {@code other} has. */
    StoredParts plus(StoredParts other) {
        Map<String, StoredPart.Value<?>> both = new TreeMap<>(other.known);
        both.putAll(known);
        return new StoredParts(both, unknown, unknownSounds);
    }

    /** The names of the parts for which {@code other} has a value that is not the one here. */
    List<String> differingIn(StoredParts other) {
        PresetPool pool = new PresetPool();
        return other.known.entrySet().stream()
                .filter(theirs -> {
                    StoredPart.Value<?> ours = known.get(theirs.getKey());
                    return ours == null
                            || !ours.toTree(pool).equals(theirs.getValue().toTree(pool));
                })
                .map(Map.Entry::getKey)
                .toList();
    }

    StoredParts mapped(UnaryOperator<Preset> change) {
        Map<String, StoredPart.Value<?>> changed = new TreeMap<>(known);
        changed.replaceAll((name, value) -> value.mapped(change));
        return new StoredParts(changed, unknown, unknownSounds);
    }
}
