package presetatlas.format.json;

import static org.apiguardian.api.API.Status.INTERNAL;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import presetatlas.format.FormatException;
import presetatlas.format.internal.FormatReader;
import presetatlas.format.internal.Notes;
import presetatlas.format.internal.Reading;
import presetatlas.format.internal.Source;
import presetatlas.format.patch.PatchReader;
import presetatlas.format.patch.PatchUpgrades;
import presetatlas.preset.Library;
import presetatlas.preset.Preset;
import presetatlas.preset.Schema;
import presetatlas.progress.Progress;

/** The loader's way into JSON: libraries, workspaces and patches. */
public final class JsonReader implements FormatReader {
    /** A table may begin with a bracket too, as in "[id],name", but not with one before a brace or a quote. */
    private static final Pattern START = Pattern.compile(
            "\\s*+(?:```\\w*+\\s*+)?(?:\\{|//[^\\n\\r]*+\\s*+(?:[{/]|\\[\\s*+[{/])|/\\*|\\[\\s*+(?:[\\[\\]{\"\\d]|/[/*]))");

    @Override
    public boolean recognises(Source source) {
        return source.isText() && START.matcher(source.text()).lookingAt();
    }

    @Override
    public Reading read(Source source, @Nullable Schema schema, Notes notes, Progress progress) throws IOException {
        JsonNode tree = Json.parseAround(source.text(), source.name(), LibraryJson.PRESETS, JsonParser::skipChildren);
        if (tree.path("format").asText().equals(SchemaJson.FORMAT)) {
            throw new FormatException(source.name(), "this is a schema, which holds no presets; give it with --schema");
        }
        if (tree.path("format").asText().equals("preset-atlas-workspace")) {
            byte[] saved = Json.text(tree.path("saved")).getBytes(StandardCharsets.UTF_8);
            return read(Source.of(source.name() + ": saved", saved), schema, notes, progress);
        }
        if (!tree.path("format").asText().startsWith("preset-atlas") && !tree.has("presets")) {
            Optional<Reading> patch = tree.isArray()
                    ? PatchReader.readArray(tree, source, schema, notes, progress)
                    : PatchReader.read(tree, source, schema, notes);
            if (patch.isPresent()) {
                return patch.get();
            }
        }
        if (!tree.has("format") && !tree.has("presets")) {
            throw new FormatException(
                    source.name(),
                    "this JSON is not a library: it has no \"format\": \"" + LibraryJson.FORMAT
                            + "\", nor the numbers of a patch");
        }
        if (schema != null
                && PatchUpgrades.isReal(schema)
                && tree.path("schema").isObject()) {
            // Read by id alone, the numbers of a guessed schema would be taken for other units.
            Notes ownNotes = new Notes();
            Reading own = LibraryJson.read(tree, source, null, ownNotes, progress);
            List<Preset> carried = own.library().presets().stream()
                    .flatMap(preset -> upgraded(preset, schema).stream())
                    .toList();
            if (carried.size() == own.library().size()) {
                notes.addAll(ownNotes);
                return new Reading(Library.of(schema, carried), false, own.about());
            }
        }
        return LibraryJson.read(tree, source, schema, notes, progress);
    }

    @API(status = INTERNAL)
    @Override
    public Optional<Preset> upgraded(Preset stored, Schema target) {
        return PatchUpgrades.upgraded(stored, target);
    }

    @API(status = INTERNAL)
    @Override
    public boolean hasRevised(Schema schema) {
        return PatchUpgrades.isReal(schema);
    }
}
