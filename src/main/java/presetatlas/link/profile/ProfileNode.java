package presetatlas.link.profile;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import presetatlas.format.FormatException;
import presetatlas.format.internal.Notes;
import presetatlas.format.internal.Values;

/** An object in a profile. It is strict, since a misspelt field would send a synth something else than was meant. */
record ProfileNode(JsonNode node, String source, String place) {
    FormatException error(String cause) {
        return new FormatException(source, place, cause);
    }

    void allowOnly(List<String> known) throws FormatException {
        if (!node.isObject()) {
            throw error("expected an object in { }");
        }
        for (Map.Entry<String, JsonNode> field : node.properties()) {
            String name = field.getKey();
            if (!known.contains(name) && !name.startsWith("_") && !name.startsWith("$")) {
                throw error("unknown field " + Notes.quote(name) + "; the fields here are " + String.join(", ", known));
            }
        }
    }

    boolean has(String name) {
        return node.hasNonNull(name);
    }

    String text(String name, String absent) throws FormatException {
        if (has(name) && !node.get(name).isTextual()) {
            throw error("'" + name + "' must be text in quotes");
        }
        return has(name) ? node.get(name).textValue() : absent;
    }

    double number(String name, double least, double most, double absent) throws FormatException {
        double number = has(name) ? number(node.get(name)) : absent;
        if (has(name) && !(number >= least && number <= most)) {
            throw error("'" + name + "' must be a number from " + Values.text(least) + " to " + Values.text(most)
                    + ", not " + Notes.quote(node.get(name).asText()));
        }
        return number;
    }

    private static double number(JsonNode value) {
        return value.isNumber()
                ? value.doubleValue()
                : Values.number(value.asText().strip());
    }

    int whole(String name, int least, int most, int absent) throws FormatException {
        double number = number(name, least, most, absent);
        if (number != Math.rint(number)) {
            throw error("'" + name + "' must be a whole number");
        }
        return (int) number;
    }

    /** The ends of a range, which may fall. */
    record ValueRange(double start, double end) {}

    Optional<ValueRange> range(String name) throws FormatException {
        if (!has(name)) {
            return Optional.empty();
        }
        JsonNode ends = node.get(name);
        if (!ends.isArray()
                || ends.size() != 2
                || !ends.valueStream().allMatch(end -> Float.isFinite((float) number(end)))) {
            throw error("'" + name + "' must be two numbers, such as [0, 1]");
        }
        return Optional.of(new ValueRange(number(ends.get(0)), number(ends.get(1))));
    }

    List<ProfileNode> list(String name) throws FormatException {
        if (has(name) && !node.get(name).isArray()) {
            throw error("'" + name + "' must be a list in [ ]");
        }
        List<ProfileNode> items = new ArrayList<>();
        for (JsonNode item : node.path(name)) {
            items.add(new ProfileNode(item, source, "'" + name + "', item " + (items.size() + 1)));
        }
        return items;
    }
}
