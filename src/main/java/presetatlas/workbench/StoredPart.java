package presetatlas.workbench;

import static org.apiguardian.api.API.Status.INTERNAL;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.function.BiFunction;
import java.util.function.UnaryOperator;
import org.apiguardian.api.API;
import presetatlas.format.FormatException;
import presetatlas.preset.Preset;

/**
 * The key to an immutable value that a {@link Workspace} holds for one feature, and how that value is stored. It is
 * undone, saved and reopened with the rest, once a {@link StoredPartProvider} has registered it.
 */
@API(status = INTERNAL)
public final class StoredPart<T> {
    private final String name;
    private final T empty;
    private final BiFunction<T, PresetPool, JsonNode> writer;
    private final Reader<T> reader;
    private final BiFunction<T, UnaryOperator<Preset>, T> follower;

    private StoredPart(
            String name,
            T empty,
            BiFunction<T, PresetPool, JsonNode> writer,
            Reader<T> reader,
            BiFunction<T, UnaryOperator<Preset>, T> follower) {
        this.name = name;
        this.empty = empty;
        this.writer = writer;
        this.reader = reader;
        this.follower = follower;
    }

    /**
     * @param name its key under "parts" in the file
     * @param empty the value until one is set; a value equal to it is not stored
     * @param writer may store a preset of the workspace's schema as its number in the pool
     */
    public static <T> StoredPart<T> of(
            String name, T empty, BiFunction<T, PresetPool, JsonNode> writer, Reader<T> reader) {
        return new StoredPart<>(name, empty, writer, reader, (value, change) -> value);
    }

    /** For a value that holds presets: how to pass each through a change, so that it follows renaming and aligning. */
    public StoredPart<T> following(BiFunction<T, UnaryOperator<Preset>, T> presets) {
        return new StoredPart<>(name, empty, writer, reader, presets);
    }

    String name() {
        return name;
    }

    T empty() {
        return empty;
    }

    Value<T> read(WorkspaceFields in, String at) throws FormatException {
        try {
            return new Value<>(this, reader.read(in, at));
        } catch (IllegalArgumentException e) {
            throw in.fault(at, String.valueOf(e.getMessage()));
        }
    }

    /** Reads the value at a JSON pointer. An IllegalArgumentException is reported as a fault of the file there. */
    public interface Reader<T> {
        T read(WorkspaceFields in, String at) throws FormatException;
    }

    record Value<T>(StoredPart<T> part, T value) {
        Value<T> mapped(UnaryOperator<Preset> change) {
            return new Value<>(part, part.follower.apply(value, change));
        }

        JsonNode toTree(PresetPool pool) {
            return part.writer.apply(value, pool);
        }
    }
}
