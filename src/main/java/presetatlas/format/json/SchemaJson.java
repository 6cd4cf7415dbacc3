package presetatlas.format.json;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import presetatlas.format.Failures;
import presetatlas.format.FormatException;
import presetatlas.format.internal.Notes;
import presetatlas.format.internal.Source;
import presetatlas.preset.Interchangeable;
import presetatlas.preset.Parameter;
import presetatlas.preset.ParameterSet;
import presetatlas.preset.Schema;

/** Schema files, as described in docs/formats.md. */
public final class SchemaJson {
    static final String FORMAT = "preset-atlas-schema";

    private static final int VERSION = 1;
    private static final Set<String> FIELDS = Set.of(
            "format",
            "version",
            "id",
            "name",
            "about",
            "interchangeable",
            "tunings",
            "modules",
            "routings",
            "groups",
            "parameters");

    private SchemaJson() {}

    public static Schema read(Path path) throws IOException {
        return read(path, new Notes());
    }

    /** Also warns of fields that it does not know. */
    public static Schema read(Path path, Notes notes) throws IOException {
        return read(Source.read(path), notes);
    }

    /** As {@link #read(Path, Notes)}, for a file that may lie in an archive. */
    public static Schema read(Source source, Notes notes) throws IOException {
        source.noteEncoding(notes);
        return fromTree(Json.read(source), source.name(), notes);
    }

    /** @param source the name to give in messages */
    public static Schema fromTree(JsonNode tree, String source) throws FormatException {
        return fromTree(tree, source, new Notes());
    }

    static Schema fromTree(JsonNode tree, String source, Notes notes) throws FormatException {
        Fields fields = Fields.of(tree, source, "");
        fields.requireFormat(FORMAT, VERSION);
        fields.required("parameters");
        fields.warnOfOthers(FIELDS, notes);
        try {
            List<Parameter> parameters = ParameterJson.read(fields.list("parameters"), source, "", notes);
            String id = fields.text("id", "custom");
            Map<String, String> labels = fields.textsByKey("groups");
            // A label that labels nothing would not survive being written, and so would make equal schemas differ.
            labels.entrySet()
                    .removeIf(label -> label.getKey().equals(label.getValue())
                            || parameters.stream().noneMatch(p -> p.group().equals(label.getKey())));
            Schema schema = Schema.of(id, fields.text("name", id), parameters)
                    .withGroupLabels(labels)
                    .withTunings(tunings(fields));
            List<String> listed =
                    fields.entries("groups").stream().map(Map.Entry::getKey).toList();
            if (Set.copyOf(listed).containsAll(schema.groups())) {
                schema = schema.withGroupOrder(listed);
            }
            schema = DependenciesJson.read(schema, fields, source, notes);
            if (!fields.has("interchangeable")) {
                return schema;
            }
            Fields parts = Fields.of(fields.required("interchangeable"), source, "interchangeable");
            if (parts.number("count") % 1 != 0) {
                throw parts.error("'count' must be a whole number");
            }
            return schema.withInterchangeable(
                    new Interchangeable((int) parts.number("count"), parts.texts("ids"), parts.text("rankBy")));
        } catch (IllegalArgumentException e) {
            throw fields.error(Failures.describe(e));
        }
    }

    private static List<List<String>> tunings(Fields fields) throws FormatException {
        List<List<String>> tunings = new ArrayList<>();
        for (JsonNode item : fields.list("tunings")) {
            if (!item.isArray() || !item.valueStream().allMatch(JsonNode::isTextual)) {
                throw fields.error("'tunings' must hold lists of parameter ids, such as [[\"coarse\", \"fine\"]]");
            }
            tunings.add(item.valueStream().map(JsonNode::textValue).toList());
        }
        return tunings;
    }

    public static ObjectNode toTree(Schema schema) {
        ObjectNode tree = Json.object()
                .put("format", FORMAT)
                .put("version", VERSION)
                .put("id", schema.id())
                .put("name", schema.name());
        schema.interchangeable().ifPresent(parts -> {
            ObjectNode node = tree.putObject("interchangeable").put("count", parts.count());
            parts.ids().forEach(node.putArray("ids")::add);
            node.put("rankBy", parts.rankBy());
        });
        for (ParameterSet tuning : schema.tunings()) {
            ArrayNode ids = tree.withArrayProperty("tunings").addArray();
            tuning.indices().forEach(i -> ids.add(schema.parameter(i).id()));
        }
        boolean reordered = !schema.groups()
                .equals(schema.parameters().stream()
                        .map(Parameter::group)
                        .distinct()
                        .toList());
        for (String group : schema.groups()) {
            if (reordered || !schema.groupLabel(group).equals(group)) {
                tree.withObjectProperty("groups").put(group, schema.groupLabel(group));
            }
        }
        ArrayNode parameters = tree.putArray("parameters");
        schema.parameters().forEach(parameter -> ParameterJson.describe(parameter, parameters.addObject()));
        DependenciesJson.write(schema, tree);
        return tree;
    }
}
