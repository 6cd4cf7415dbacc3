package presetatlas.format.patch;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.TextNode;
import java.io.IOException;
import java.util.List;
import presetatlas.format.internal.Values;

/** Changes a JSON text into that of another tree, and leaves the spelling and layout of all that is the same alone. */
final class JsonSplice {
    private final String text;
    private final JsonParser parser;

    private JsonSplice(String text, JsonParser parser) {
        this.text = text;
        this.parser = parser;
    }

    /** @param before the tree of {@code text} */
    static String of(String text, JsonNode before, JsonNode after) throws IOException {
        try (JsonParser parser = Document.parser(text)) {
            parser.nextToken();
            JsonSplice splice = new JsonSplice(text, parser);
            return text.substring(0, splice.start()) + splice.value(before, after) + text.substring(splice.end());
        }
    }

    private int start() {
        return (int) parser.currentTokenLocation().getCharOffset();
    }

    private int end() throws IOException {
        parser.finishToken();
        return parser.currentToken() == JsonToken.VALUE_STRING
                ? (int) parser.currentLocation().getCharOffset()
                : start() + parser.getTextLength();
    }

    /** The new text of the value at whose first token the parser stands. The parser is left at its last. */
    private String value(JsonNode before, JsonNode after) throws IOException {
        boolean same = before.equals(JsonSplice::compare, after);
        if (!same && before.isContainerNode() && !before.isEmpty() && before.getNodeType() == after.getNodeType()) {
            return members(before, after);
        }
        int start = start();
        parser.skipChildren();
        return same ? text.substring(start, end()) : spelt(after);
    }

    private static int compare(JsonNode a, JsonNode b) {
        return a.equals(b) || (a.isNumber() && b.isNumber() && a.doubleValue() == b.doubleValue()) ? 0 : 1;
    }

    /** Of an object or a list. Members that are new go last, set apart as the others are. */
    private String members(JsonNode before, JsonNode after) throws IOException {
        int at = start() + 1;
        StringBuilder out = new StringBuilder(text.substring(at - 1, at));
        String gap = ",";
        boolean any = false;
        for (int i = 0; i < before.size(); i++) {
            parser.nextToken();
            int start = start();
            String key = before.isObject() ? parser.currentName() : "";
            if (before.isObject()) {
                parser.nextToken();
            }
            String lead = text.substring(at, start);
            gap = i == 0 ? gap + lead : lead;
            out.append(i == 0 ? lead : "");
            JsonNode wanted = before.isObject() ? after.path(key) : after.path(i);
            if (wanted.isMissingNode()) {
                parser.skipChildren();
            } else {
                out.append(any ? gap : "").append(text, start, start());
                out.append(value(before.isObject() ? before.path(key) : before.path(i), wanted));
                any = true;
            }
            at = end();
        }
        for (String member : added(before, after)) {
            out.append(any ? gap : "").append(member);
            any = true;
        }
        parser.nextToken();
        // A trailing comma cannot follow nothing.
        return out.append(text, any ? at : start(), start() + 1).toString();
    }

    private static List<String> added(JsonNode before, JsonNode after) {
        return after.isArray()
                ? after.valueStream().skip(before.size()).map(JsonSplice::spelt).toList()
                : after.propertyStream()
                        .filter(field -> !before.has(field.getKey()))
                        .map(field -> TextNode.valueOf(field.getKey()) + ": " + spelt(field.getValue()))
                        .toList();
    }

    private static String spelt(JsonNode node) {
        return node.isNumber() ? Values.text(node.doubleValue()) : node.toString();
    }
}
