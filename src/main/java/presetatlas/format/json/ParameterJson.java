package presetatlas.format.json;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import presetatlas.format.FormatException;
import presetatlas.format.internal.Notes;
import presetatlas.format.internal.Values;
import presetatlas.preset.Kind;
import presetatlas.preset.Parameter;
import presetatlas.preset.Schema;
import presetatlas.preset.Taper;

/** The parameters in a schema file. */
final class ParameterJson {
    private static final Set<String> FIELDS = Set.of(
            "id",
            "label",
            "group",
            "section",
            "kind",
            "min",
            "max",
            "default",
            "weight",
            "unit",
            "span",
            "values",
            "choices",
            "choicesOf",
            "taper");

    private ParameterJson() {}

    /** @param place what messages say before "parameter" */
    static List<Parameter> read(List<JsonNode> items, String source, String place, Notes notes) throws FormatException {
        List<Parameter> parameters = new ArrayList<>();
        for (JsonNode item : items) {
            String id = Fields.of(item, source, place + "parameter " + (parameters.size() + 1))
                    .text("id");
            Fields fields = Fields.of(item, source, place + "parameter " + Notes.quote(id));
            fields.warnOfOthers(FIELDS, notes);
            parameters.add(parameter(id, fields, parameters));
        }
        return parameters;
    }

    private static List<String> choices(Fields fields, List<Parameter> earlier) throws FormatException {
        if (!fields.has("choicesOf")) {
            return fields.texts(fields.has("choices") ? "choices" : "values");
        }
        String lender = fields.text("choicesOf");
        return earlier.stream()
                .filter(parameter -> parameter.id().equals(lender) && parameter.kind() == Kind.CATEGORICAL)
                .findFirst()
                .orElseThrow(() -> fields.error(
                        "'choicesOf' must name an earlier categorical parameter, not " + Notes.quote(lender)))
                .choices();
    }

    private static Parameter parameter(String id, Fields fields, List<Parameter> earlier) throws FormatException {
        List<Double> values = fields.numbers("values");
        double min = fields.has("min")
                ? fields.number("min")
                : values.stream().min(Double::compare).orElse(0.0);
        double max = fields.has("max")
                ? fields.number("max")
                : values.stream().max(Double::compare).orElse(1.0);
        boolean listed = fields.has("choices") || fields.has("choicesOf");
        String implied = listed ? "categorical" : values.isEmpty() ? "continuous" : "stepped";
        String kind = fields.text("kind", implied).toLowerCase(Locale.ROOT);
        Parameter.Builder builder = switch (kind) {
            case "continuous" -> Parameter.continuous(id, min, max);
            case "stepped" -> Parameter.stepped(id, min, max, values);
            case "categorical" -> Parameter.categorical(id, choices(fields, earlier));
            default ->
                throw fields.error("'kind' must be continuous, stepped or categorical, not " + Notes.quote(kind));
        };
        if (!kind.equals(implied) && !implied.equals("continuous") && !kind.equals("categorical")) {
            throw fields.error("a " + kind + " parameter cannot have '" + (listed ? "choices" : "values") + "'");
        }
        String section = fields.text("section", Schema.TIMBRE).toLowerCase(Locale.ROOT);
        if (!section.equals(Schema.TIMBRE) && !section.equals(Schema.TIME)) {
            throw fields.error("'section' must be timbre or time, not " + Notes.quote(section));
        }
        builder.label(fields.text("label", id))
                .unit(fields.text("unit", ""))
                .group(fields.text("group", "main"))
                .section(section);
        if (fields.has("weight")) {
            builder.weight(fields.number("weight"));
        }
        if (fields.has("taper")) {
            builder.taper(taper(fields));
        }
        if (fields.has("span")) {
            builder.span(fields.number("span"));
        }
        if (fields.has("default")) {
            builder.defaultValue(
                    kind.equals("categorical") ? defaultChoice(builder.build(), fields) : fields.number("default"));
        }
        return builder.build();
    }

    private static Taper taper(Fields fields) throws FormatException {
        String given = fields.text("taper");
        for (Taper taper : Taper.values()) {
            if (taper.name().equalsIgnoreCase(given.strip())) {
                return taper;
            }
        }
        throw fields.error("'taper' must be linear, square, cubic or log, not " + Notes.quote(given));
    }

    private static double defaultChoice(Parameter parameter, Fields fields) throws FormatException {
        String given = fields.text("default");
        double named = Values.choice(parameter, given);
        double value = Double.isNaN(named) ? Values.number(given) : named;
        if (!parameter.values().contains(value)) {
            throw fields.error("the default " + Values.refusal(parameter, given));
        }
        return value;
    }

    static void describe(Parameter parameter, ObjectNode node) {
        node.put("id", parameter.id());
        if (!parameter.label().equals(parameter.id())) {
            node.put("label", parameter.label());
        }
        node.put("group", parameter.group())
                .put("section", parameter.section())
                .put("kind", parameter.kind().name().toLowerCase(Locale.ROOT));
        if (parameter.kind() == Kind.CATEGORICAL) {
            parameter.choices().forEach(node.putArray("choices")::add);
        } else {
            node.put("min", parameter.min()).put("max", parameter.max());
            if (!parameter.values().isEmpty()) {
                parameter.values().forEach(node.putArray("values")::add);
            }
        }
        put(node, "default", parameter, parameter.defaultValue());
        node.put("weight", parameter.weight());
        if (parameter.span() != parameter.max() - parameter.min()) {
            node.put("span", parameter.span());
        }
        if (parameter.taper() != Taper.usual(parameter.kind(), parameter.unit(), parameter.min(), parameter.max())) {
            node.put("taper", parameter.taper().name().toLowerCase(Locale.ROOT));
        }
        if (!parameter.unit().isEmpty()) {
            node.put("unit", parameter.unit());
        }
    }

    /** Stores a value as its choice's name, or else as a number. */
    static void put(ObjectNode node, String field, Parameter parameter, double value) {
        Values.choiceName(parameter, value)
                .ifPresentOrElse(name -> node.put(field, name), () -> node.put(field, value));
    }
}
