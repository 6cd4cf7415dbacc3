package presetatlas.format.json;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import presetatlas.format.FormatException;
import presetatlas.format.internal.Datasets;
import presetatlas.format.internal.Limits;
import presetatlas.format.internal.Notes;
import presetatlas.format.internal.Reading;
import presetatlas.format.internal.Source;
import presetatlas.format.internal.SynthSchemas;
import presetatlas.format.internal.Values;
import presetatlas.preset.Kind;
import presetatlas.preset.Library;
import presetatlas.preset.Parameter;
import presetatlas.preset.Preset;
import presetatlas.preset.Schema;
import presetatlas.progress.Progress;

/** Library files, as described in docs/formats.md. Other JSON files can embed the same tree. */
public final class LibraryJson {
    static final String FORMAT = "preset-atlas-library";
    static final String PRESETS = "presets";

    private static final int VERSION = 1;
    private static final Set<String> FIELDS = Set.of("format", "version", "schema", "about", "presets");
    private static final Set<String> PRESET_FIELDS = Set.of("name", "categories", "metadata", "values");

    private LibraryJson() {}

    public static ObjectNode toTree(Library library) {
        return toTree(library, "");
    }

    /** @param about a description of the library, or empty */
    public static ObjectNode toTree(Library library, String about) {
        ObjectNode tree = head(library.schema(), about);
        library.presets().stream().map(LibraryJson::node).forEach(tree.putArray(PRESETS)::add);
        return tree;
    }

    /** Writes the tree atomically, without ever holding all of it: it is many times the size of the library. */
    public static void write(Library library, String about, Path path) throws IOException {
        Json.writeAround(
                path,
                head(library.schema(), about),
                PRESETS,
                library.presets().stream().map(LibraryJson::node).iterator());
    }

    private static ObjectNode head(Schema schema, String about) {
        ObjectNode tree = Json.object().put("format", FORMAT).put("version", VERSION);
        tree.set("schema", SynthSchemas.isBuiltin(schema) ? tree.textNode(schema.id()) : SchemaJson.toTree(schema));
        return about.isEmpty() ? tree : tree.put("about", about);
    }

    private static ObjectNode node(Preset preset) {
        ObjectNode node = Json.object().put("name", preset.name());
        preset.categories().forEach(node.putArray("categories")::add);
        if (!preset.metadata().isEmpty()) {
            preset.metadata().forEach(node.putObject("metadata")::put);
        }
        ObjectNode values = node.putObject("values");
        Schema schema = preset.schema();
        for (int i = 0; i < schema.size(); i++) {
            ParameterJson.put(values, schema.parameter(i).id(), schema.parameter(i), preset.value(i));
        }
        return node;
    }

    /**
     * The library, which may be empty. Values are repaired without a word; {@code LibraryLoader} gives warnings.
     *
     * @param source the name to give in messages
     */
    public static Library fromTree(JsonNode tree, String source) throws FormatException {
        Notes notes = new Notes();
        Fields fields = checked(tree, source, notes);
        Schema schema = schema(fields, source, notes);
        List<Preset> presets = new ArrayList<>();
        for (JsonNode item : fields.list(PRESETS)) {
            presets.add(preset(item, presets.size() + 1, schema, source, notes));
        }
        return Library.of(schema, presets);
    }

    /** @param outline the file's tree without its presets, which are taken from the text one at a time */
    static Reading read(JsonNode outline, Source file, @Nullable Schema wanted, Notes notes, Progress progress)
            throws IOException {
        Fields fields = checked(outline, file.name(), notes);
        Schema schema = wanted == null ? schema(fields, file.name(), notes) : wanted;
        List<Preset> presets = new ArrayList<>();
        Json.parseAround(file.text(), file.name(), PRESETS, parser -> {
            progress.report(
                    parser.currentLocation().getCharOffset(), file.text().length());
            Limits.checkPresets(file.name(), presets.size() + 1L, schema.size());
            presets.add(preset(Trees.read(parser), presets.size() + 1, schema, file.name(), notes));
        });
        return new Reading(Library.of(schema, presets), false, fields.text("about", ""));
    }

    private static Fields checked(JsonNode tree, String source, Notes notes) throws FormatException {
        Fields fields = Fields.of(tree, source, "");
        fields.requireFormat(FORMAT, VERSION);
        if (!fields.required(PRESETS).isArray()) {
            throw fields.error("'presets' must be a list in [ ]");
        }
        fields.warnOfOthers(FIELDS, notes);
        return fields;
    }

    private static Preset preset(JsonNode item, int number, Schema schema, String source, Notes notes)
            throws FormatException {
        String name = Fields.of(item, source, "preset " + number).text("name", "Preset " + number);
        Fields preset = Fields.of(item, source, "preset " + number + " " + Notes.quote(name));
        preset.warnOfOthers(PRESET_FIELDS, notes);
        return Preset.of(schema, name, values(preset, schema, notes))
                .withCategories(preset.texts("categories"))
                .withMetadata(preset.textsByKey("metadata"));
    }

    private static Schema schema(Fields fields, String source, Notes notes) throws FormatException {
        JsonNode schema = fields.required("schema");
        if (!schema.isTextual()) {
            return SchemaJson.fromTree(schema, source + ": schema", notes);
        }
        if (!Datasets.builtinIds().contains(schema.textValue())) {
            throw fields.error("the schema " + Fields.describe(schema) + " is not one of the built-in "
                    + Notes.list(Datasets.builtinIds()) + "; give its file with --schema");
        }
        return SynthSchemas.of(schema.textValue());
    }

    private static double[] values(Fields preset, Schema schema, Notes notes) throws FormatException {
        preset.required("values");
        // A preset takes the default for NaN. Leaving a value out is the format's own shorthand, and needs no warning.
        double[] values = new double[schema.size()];
        Arrays.fill(values, Double.NaN);
        List<String> unknown = new ArrayList<>();
        var entries = preset.entries("values");
        for (Map.Entry<String, JsonNode> entry : entries) {
            if (schema.has(entry.getKey())) {
                int index = schema.indexOf(entry.getKey());
                Parameter parameter = schema.parameter(index);
                values[index] =
                        Values.admit(parameter, value(parameter, entry.getValue(), preset), preset::where, notes);
            } else {
                unknown.add(entry.getKey());
            }
        }
        if (!unknown.isEmpty()) {
            String cause = schema.id() + " has no parameter " + Notes.list(unknown);
            if (unknown.size() == entries.size()) {
                throw preset.error("none of its values can be used: " + cause);
            }
            notes.add(
                    "presets had values that were left out", () -> preset.where() + ": values were left out: " + cause);
        }
        return values;
    }

    private static double value(Parameter parameter, JsonNode node, Fields preset) throws FormatException {
        if (node.isNull()) {
            return Double.NaN;
        }
        if (parameter.kind() == Kind.CATEGORICAL && node.isValueNode()) {
            double named = Values.choice(parameter, node.isNumber() ? Values.text(node.doubleValue()) : node.asText());
            if (!Double.isNaN(named)) {
                return named;
            }
        }
        if (node.isNumber()) {
            return node.doubleValue();
        }
        double number =
                node.isBoolean() ? node.asDouble() : Values.number(node.asText().strip());
        if (Double.isNaN(number)) {
            throw preset.error(parameter.id() + ": "
                    + Values.refusal(parameter, node.isTextual() ? node.textValue() : node.toString()));
        }
        return number;
    }
}
