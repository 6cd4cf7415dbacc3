package presetatlas.format.json;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonFactoryBuilder;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import com.fasterxml.jackson.core.io.JsonStringEncoder;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Iterator;
import org.jspecify.annotations.Nullable;
import presetatlas.format.AtomicFile;
import presetatlas.format.FormatException;
import presetatlas.format.internal.Source;
import presetatlas.format.internal.Values;

/** Reads JSON as people write it, with comments and trailing commas, and writes JSON that reads well in a diff. */
public final class Json {
    private static final JsonFactory PARSERS = new JsonFactoryBuilder()
            .enable(
                    JsonReadFeature.ALLOW_JAVA_COMMENTS,
                    JsonReadFeature.ALLOW_TRAILING_COMMA,
                    JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS)
            .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
            .build();

    private Json() {}

    public static ObjectNode object() {
        return JsonNodeFactory.instance.objectNode();
    }

    public static JsonNode read(Path path) throws IOException {
        return read(Source.read(path));
    }

    static JsonNode read(Source source) throws IOException {
        if (!source.isText()) {
            throw new FormatException(source.name(), "this is binary data, not JSON");
        }
        return parse(source.text(), source.name());
    }

    /** @param source the name to give in messages */
    public static JsonNode parse(String text, String source) throws IOException {
        return parse(text, source, Trees::read);
    }

    /** Takes the next item of a long list, at whose first token the parser stands. */
    interface Items {
        void take(JsonParser parser) throws IOException;
    }

    /** Parses without holding the list under {@code field}: its items go to {@code items}, and the tree has none. */
    static JsonNode parseAround(String text, String source, String field, Items items) throws IOException {
        return parse(text, source, parser -> {
            if (parser.currentToken() != JsonToken.START_OBJECT) {
                return Trees.read(parser);
            }
            ObjectNode tree = object();
            for (String name = parser.nextFieldName(); name != null; name = parser.nextFieldName()) {
                if (parser.nextToken() == JsonToken.START_ARRAY && name.equals(field)) {
                    tree.putArray(name);
                    while (parser.nextToken() != JsonToken.END_ARRAY) {
                        items.take(parser);
                    }
                } else {
                    tree.set(name, Trees.read(parser));
                }
            }
            return tree;
        });
    }

    /** Reads the outermost value, at whose first token the parser stands. */
    private interface Root {
        JsonNode read(JsonParser parser) throws IOException;
    }

    private static JsonNode parse(String text, String source, Root root) throws IOException {
        try (JsonParser parser = PARSERS.createParser(unfenced(text))) {
            if (parser.nextToken() == null) {
                throw new FormatException(source, "the file is empty");
            }
            JsonNode tree = root.read(parser);
            if (parser.nextToken() != null) {
                throw new FormatException(
                        source, place(parser.currentTokenLocation()), "more follows the end of the JSON");
            }
            return tree;
        } catch (StreamConstraintsException e) {
            throw new FormatException(source, "the JSON is nested too deeply or holds too long a value");
        } catch (JsonProcessingException e) {
            String message = e.getOriginalMessage();
            String cause = message.startsWith("Unexpected end-of-input")
                    ? "the JSON ends too soon; the file may have been cut short"
                    : "not valid JSON: " + message.replaceFirst("(?s)( \\(for \\w+ starting at|: enable `).*", "");
            throw new FormatException(source, place(e.getLocation()), cause);
        }
    }

    /** Without the Markdown fence that comes along when JSON is copied from a page. Line numbers stay. */
    private static String unfenced(String text) {
        return text.startsWith("```") ? text.replaceFirst("```\\w*", "").replaceFirst("```\\s*+\\z", "") : text;
    }

    private static String place(@Nullable JsonLocation at) {
        return at == null ? "" : "line " + at.getLineNr() + ", column " + at.getColumnNr();
    }

    /** Writes {@link #text} atomically. */
    public static void write(Path path, JsonNode tree) throws IOException {
        AtomicFile.writeString(path, text(tree));
    }

    /**
     * A field to a line, ending in a line feed. Lists of numbers or text, and a schema's parameters, take one line
     * each. Numbers read back exactly; NaN and the infinities, which JSON lacks, become null.
     */
    public static String text(JsonNode tree) {
        StringBuilder out = new StringBuilder();
        append(out, tree, "\n", false);
        return out.append('\n').toString();
    }

    /** Writes {@code head} and then a list under {@code field}, as {@link #write} would, an item at a time. */
    static void writeAround(Path path, ObjectNode head, String field, Iterator<? extends JsonNode> items)
            throws IOException {
        AtomicFile.write(path, stream -> {
            String start = text(head);
            StringBuilder out = new StringBuilder(start.substring(0, start.lastIndexOf("\n}"))).append(",\n  ");
            appendString(out, field);
            out.append(": [");
            String indent = "\n    ";
            boolean any = false;
            while (items.hasNext()) {
                append(out.append(any ? "," : "").append(indent), items.next(), indent, false);
                stream.write(out.toString().getBytes(StandardCharsets.UTF_8));
                out.setLength(0);
                any = true;
            }
            stream.write(
                    out.append(any ? "\n  " : "").append("]\n}\n").toString().getBytes(StandardCharsets.UTF_8));
        });
    }

    private static void append(StringBuilder out, JsonNode node, String newLine, boolean inline) {
        if (!node.isContainerNode()) {
            appendScalar(out, node);
            return;
        }
        boolean flat = inline
                || node.isEmpty()
                || (node.isArray()
                        ? node.valueStream().noneMatch(JsonNode::isContainerNode)
                        : node.has("id") && node.has("kind"));
        String inner = newLine + "  ";
        String between = flat ? ", " : "," + inner;
        String before = flat ? "" : inner;
        out.append(node.isArray() ? '[' : '{');
        var names = node.fieldNames();
        for (JsonNode child : node) {
            out.append(before);
            if (names.hasNext()) {
                appendString(out, names.next());
                out.append(": ");
            }
            append(out, child, inner, flat);
            before = between;
        }
        out.append(flat ? "" : newLine).append(node.isArray() ? ']' : '}');
    }

    private static void appendScalar(StringBuilder out, JsonNode node) {
        if (node.isTextual()) {
            appendString(out, node.textValue());
        } else if (node.isDouble() || node.isFloat()) {
            out.append(Double.isFinite(node.doubleValue()) ? Values.text(node.doubleValue()) : "null");
        } else if (node.isIntegralNumber() || node.isBoolean() || node.isNull()) {
            // A node's toString would first set up a whole mapper.
            out.append(node.asText());
        } else {
            out.append(node);
        }
    }

    private static void appendString(StringBuilder out, String text) {
        out.append('"');
        new String(JsonStringEncoder.getInstance().quoteAsString(text))
                .codePoints()
                .forEach(c -> {
                    // UTF-8 cannot hold half of a surrogate pair, but an escape can.
                    if (Character.getType(c) == Character.SURROGATE) {
                        out.append("\\u").append(Integer.toHexString(c));
                    } else {
                        out.appendCodePoint(c);
                    }
                });
        out.append('"');
    }
}
