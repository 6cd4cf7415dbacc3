package presetatlas.format.internal;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import presetatlas.format.FormatException;
import presetatlas.format.json.Json;
import presetatlas.format.json.SchemaJson;
import presetatlas.preset.Library;
import presetatlas.preset.Schema;

/** The schemas inside the jar, by id. Each is read once, when first wanted. */
public final class SynthSchemas {
    private static final Map<String, Schema> READ = new ConcurrentHashMap<>();

    private SynthSchemas() {}

    public static Schema of(String id) {
        return READ.computeIfAbsent(id, key -> {
            String name = id + Source.SCHEMA_SUFFIX;
            try {
                return SchemaJson.fromTree(Json.parse(Datasets.text(name), name), name);
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        });
    }

    /** Whether {@code schema} is a built-in one in every detail, so that its id can stand for it. */
    @API(status = INTERNAL)
    public static boolean isBuiltin(Schema schema) {
        return Datasets.builtinIds().contains(schema.id()) && of(schema.id()).equals(schema);
    }

    /** Whether {@code schema} has every parameter of the synth's, whatever its weights and labels. */
    public static boolean covers(Schema schema, String id) {
        return of(id).parameters().stream().allMatch(parameter -> schema.has(parameter.id()));
    }

    /** The presets under the schema that the user asked for, if any. */
    public static Reading reading(Library library, @Nullable Schema wanted, Source source) throws FormatException {
        if (wanted == null) {
            return new Reading(library, false, "");
        }
        if (wanted.parameters().stream().noneMatch(parameter -> library.schema().has(parameter.id()))) {
            throw new FormatException(
                    source.name(),
                    "its presets are for " + library.schema().name() + ", which shares no parameter with "
                            + Notes.quote(wanted.id()));
        }
        return new Reading(
                Library.of(
                        wanted,
                        library.presets().stream()
                                .map(preset -> preset.in(wanted))
                                .toList()),
                false,
                "");
    }
}
