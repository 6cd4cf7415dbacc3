package presetatlas.format.json;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import presetatlas.format.FormatException;
import presetatlas.format.internal.Notes;
import presetatlas.preset.Parameter;
import presetatlas.preset.Routings;
import presetatlas.preset.Schema;
import presetatlas.preset.TypedModules;

/** The {@code modules} and {@code routings} of a schema file. */
final class DependenciesJson {
    /** Fewer choices than this are easier to read where they apply. */
    private static final int MIN_SHARED_CHOICES = 8;

    private DependenciesJson() {}

    /** {@code schema} with those that the file declares. */
    static Schema read(Schema schema, Fields file, String source, Notes notes) throws FormatException {
        List<TypedModules> kinds = new ArrayList<>();
        for (JsonNode item : file.list("modules")) {
            kinds.add(modules(item, source, "modules " + (kinds.size() + 1), notes));
        }
        Schema routed = file.has("routings")
                ? schema.withRoutings(routings(Fields.of(file.required("routings"), source, "routings"), notes))
                : schema;
        return kinds.isEmpty() ? routed : routed.withModules(kinds);
    }

    private static TypedModules modules(JsonNode item, String source, String place, Notes notes)
            throws FormatException {
        Fields fields = Fields.of(item, source, place);
        fields.warnOfOthers(Set.of("prefixes", "selector", "types"), notes);
        fields.required("prefixes");
        Fields lists = Fields.of(fields.required("types"), source, place + ": types");
        Map<String, List<Parameter>> types = new LinkedHashMap<>();
        for (Map.Entry<String, JsonNode> type : fields.entries("types")) {
            String where = place + ": type " + Notes.quote(type.getKey()) + ": ";
            types.put(type.getKey(), ParameterJson.read(lists.list(type.getKey()), source, where, notes));
        }
        return new TypedModules(fields.texts("prefixes"), fields.text("selector"), types);
    }

    private static Routings routings(Fields fields, Notes notes) throws FormatException {
        fields.warnOfOthers(Set.of("count", "source", "destination", "amount", "options"), notes);
        if (fields.number("count") % 1 != 0) {
            throw fields.error("'count' must be a whole number");
        }
        return new Routings(
                (int) fields.number("count"),
                fields.text("source"),
                fields.text("destination"),
                fields.text("amount"),
                fields.texts("options"));
    }

    /** Adds them to a tree that has the schema's parameters. */
    static void write(Schema schema, ObjectNode tree) {
        for (TypedModules kind : schema.modules()) {
            ObjectNode node = tree.withArrayProperty("modules").addObject();
            kind.prefixes().forEach(node.putArray("prefixes")::add);
            ObjectNode types = node.put("selector", kind.selector()).putObject("types");
            kind.types().forEach((type, parameters) -> {
                ArrayNode list = types.putArray(type);
                parameters.forEach(parameter -> ParameterJson.describe(parameter, list.addObject()));
            });
        }
        schema.routings().ifPresent(routings -> {
            ObjectNode node = tree.putObject("routings")
                    .put("count", routings.count())
                    .put("source", routings.source())
                    .put("destination", routings.destination())
                    .put("amount", routings.amount());
            routings.options().forEach(node.putArray("options")::add);
        });
        if (!schema.inseparable().isEmpty()) {
            shareChoices(schema, tree.withArrayProperty("parameters"));
        }
    }

    /** Every slot lists the same hundreds of destinations, which would be most of the file. */
    private static void shareChoices(Schema schema, ArrayNode nodes) {
        Map<List<String>, String> firsts = new HashMap<>();
        for (int i = 0; i < schema.size(); i++) {
            Parameter parameter = schema.parameter(i);
            if (parameter.choices().size() >= MIN_SHARED_CHOICES) {
                String first = firsts.putIfAbsent(parameter.choices(), parameter.id());
                if (first != null) {
                    ((ObjectNode) nodes.get(i)).put("choicesOf", first).remove("choices");
                }
            }
        }
    }
}
