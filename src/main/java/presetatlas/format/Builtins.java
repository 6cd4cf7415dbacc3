package presetatlas.format;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.apiguardian.api.API;
import presetatlas.format.internal.Datasets;
import presetatlas.format.internal.Source;
import presetatlas.format.internal.SynthSchemas;
import presetatlas.format.json.Json;
import presetatlas.format.json.LibraryJson;
import presetatlas.preset.Library;
import presetatlas.preset.Schema;

/** The schemas and libraries that {@code datasets/builtins.txt} lists. Each is read once, when first wanted. */
public final class Builtins {
    /** What stands before a built-in's id where a file could be named, as in "builtin:fm6". */
    public static final String PREFIX = "builtin:";

    private static final Map<String, Library> LIBRARIES = new ConcurrentHashMap<>();

    private Builtins() {}

    public static List<String> ids() {
        return Datasets.builtinIds();
    }

    /** @throws IllegalArgumentException if there is no such built-in */
    public static Schema schema(String id) {
        return SynthSchemas.of(known(id));
    }

    /** @throws IllegalArgumentException if there is no such built-in */
    public static Library library(String id) {
        return LIBRARIES.computeIfAbsent(id, key -> {
            try {
                Source source = libraryFile(id);
                return LibraryJson.fromTree(Json.parse(source.text(), source.name()), source.name());
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        });
    }

    /** Whether {@code schema} is a built-in one in every detail, so that its id can stand for it. */
    public static boolean includes(Schema schema) {
        return SynthSchemas.isBuiltin(schema);
    }

    /**
     * The built-in all of whose parameter ids {@code schema} has, whatever their order, bounds and weights; of several,
     * the largest. It decides which editor and pictures the schema gets, whatever plays it.
     */
    @API(status = INTERNAL)
    public static Optional<String> within(Schema schema) {
        return ids().stream()
                .filter(id -> SynthSchemas.covers(schema, id))
                .max(Comparator.comparingInt(id -> schema(id).size()));
    }

    static Source libraryFile(String id) throws IOException {
        return Source.of(PREFIX + id, Datasets.bytes(known(id) + ".json"));
    }

    private static String known(String id) {
        if (!ids().contains(id)) {
            throw new IllegalArgumentException(PREFIX + id + ": " + unknown());
        }
        return id;
    }

    static String unknown() {
        return "there is no such built-in; choose from " + String.join(", ", ids());
    }
}
