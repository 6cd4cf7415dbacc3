package presetatlas.format.patch;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import presetatlas.format.FormatException;
import presetatlas.format.internal.Values;

/** A patch's text, with the place of every value in it, so that values can be replaced and all else left alone. */
final class Document {
    private static final JsonFactory FACTORY = JsonFactory.builder()
            .enable(
                    JsonReadFeature.ALLOW_JAVA_COMMENTS,
                    JsonReadFeature.ALLOW_TRAILING_COMMA,
                    JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS)
            .build();
    private static final int MAX_LIST_LENGTH = 64;
    private static final int MAX_TEXT_LENGTH = 4096;
    private static final int MAX_PATH_LENGTH = 256;
    private static final int MAX_VALUES = 10_000;
    private static final Pattern DESCRIPTIVE = Pattern.compile(
            "(?i)(.*version|id|uu?id|date|created|modified|timestamp|rating)|(meta|metadata|info)\\..*");

    private final String text;
    private final String source;
    private final Dialect dialect;
    private final List<Leaf> leaves = new ArrayList<>();

    /**
     * A single value, or a list that is data rather than controls.
     *
     * @param path the keys that lead to it, joined by dots; items of lists count from 1
     * @param value its text without quotes; empty for a list or a very long text
     */
    record Leaf(String path, JsonToken token, String value, int start, int end) {
        boolean isText() {
            return token == JsonToken.VALUE_STRING;
        }

        double number() {
            return token == JsonToken.VALUE_TRUE ? 1 : token == JsonToken.VALUE_FALSE ? 0 : Values.number(value);
        }
    }

    /** Puts {@code text} in place of the characters from {@code start} up to {@code end}. */
    record Edit(int start, int end, String text) {}

    private Document(String text, Dialect dialect, String source) {
        this.text = text;
        this.dialect = dialect;
        this.source = source;
    }

    static Document parse(String text, Dialect dialect, String source) throws IOException {
        String bare = unfenced(text);
        Document document = new Document(bare, dialect, source);
        try (JsonParser parser = parser(bare)) {
            if (parser.nextToken() != JsonToken.START_OBJECT) {
                throw new FormatException(source, "a patch must be an object in { }");
            }
            document.walk(parser, "");
        } catch (JsonProcessingException e) {
            throw new FormatException(source, "not valid JSON: " + e.getOriginalMessage());
        }
        return document;
    }

    /** The text of each item of an array that is known to be valid JSON. That of a single value may be cut short. */
    static List<String> items(String array) throws IOException {
        String bare = unfenced(array);
        List<String> items = new ArrayList<>();
        try (JsonParser parser = parser(bare)) {
            parser.nextToken();
            while (parser.nextToken() != JsonToken.END_ARRAY) {
                int start = (int) parser.currentTokenLocation().getCharOffset();
                parser.skipChildren();
                items.add(bare.substring(
                        start, (int) parser.currentTokenLocation().getCharOffset() + 1));
            }
        }
        return items;
    }

    /** A parser whose offsets count the characters of {@code text}. */
    static JsonParser parser(String text) throws IOException {
        return FACTORY.createParser(text.toCharArray());
    }

    private static String unfenced(String text) {
        // The Markdown fence of JSON that was copied from a page is no part of the patch.
        return text.startsWith("```") ? text.replaceFirst("```\\w*", "").replaceFirst("```\\s*+\\z", "") : text;
    }

    private void walk(JsonParser parser, String path) throws IOException {
        if (leaves.size() > MAX_VALUES || path.length() > MAX_PATH_LENGTH) {
            throw new FormatException(
                    source,
                    "the patch is beyond the limits of " + MAX_VALUES + " values and " + MAX_PATH_LENGTH
                            + " characters of nested keys");
        }
        JsonToken token = parser.currentToken();
        int start = (int) parser.currentTokenLocation().getCharOffset();
        if (token == JsonToken.START_OBJECT) {
            for (String key = parser.nextFieldName(); key != null; key = parser.nextFieldName()) {
                parser.nextToken();
                walk(parser, path.isEmpty() ? key : path + "." + key);
            }
        } else if (token == JsonToken.START_ARRAY) {
            list(parser, path, start);
        } else if (token == JsonToken.VALUE_STRING) {
            String value = parser.getTextLength() > MAX_TEXT_LENGTH ? "" : parser.getText();
            leaves.add(new Leaf(
                    path, token, value, start, (int) parser.currentLocation().getCharOffset()));
        } else {
            leaves.add(new Leaf(path, token, parser.getText(), start, start + parser.getTextLength()));
        }
    }

    private void list(JsonParser parser, String path, int start) throws IOException {
        int before = leaves.size();
        int wanted = dialect == Dialect.OTHER ? MAX_LIST_LENGTH : 0;
        int count = 0;
        while (parser.nextToken() != JsonToken.END_ARRAY) {
            count++;
            if (count <= wanted) {
                walk(parser, path + "." + count);
            } else {
                parser.skipChildren();
            }
        }
        if (count > wanted) {
            leaves.subList(before, leaves.size()).clear();
            leaves.add(new Leaf(path, JsonToken.START_ARRAY, "", start, (int)
                    parser.currentLocation().getCharOffset()));
        }
    }

    List<Leaf> leaves() {
        return leaves;
    }

    String text() {
        return text;
    }

    Optional<Leaf> name() {
        List<String> fields = List.of(
                dialect.nameField, "preset_name", "presetName", "patch_name", "title", "meta.name", "metadata.name");
        return fields.stream()
                .flatMap(field -> leaves.stream()
                        .filter(leaf -> leaf.isText() && leaf.path().equalsIgnoreCase(field)))
                .findFirst();
    }

    /** The values that are controls, by parameter id. */
    Map<String, Leaf> controls() {
        Map<String, Leaf> controls = new LinkedHashMap<>();
        String prefix = dialect == Dialect.OTHER ? "" : Dialect.SETTINGS + ".";
        for (Leaf leaf : leaves) {
            if (!leaf.path().startsWith(prefix)) {
                continue;
            }
            String id = leaf.path().substring(prefix.length());
            boolean number = Double.isFinite(leaf.number());
            boolean control = dialect == Dialect.OTHER
                    ? !DESCRIPTIVE.matcher(id).matches()
                            && ((leaf.isText() && !number) ? PatchSchema.isChoice(id, leaf.value()) : number)
                    : number && id.indexOf('.') < 0;
            if (control && !id.isBlank() && !id.equalsIgnoreCase(dialect.nameField)) {
                controls.putIfAbsent(id, leaf);
            }
        }
        return controls;
    }

    String with(List<Edit> edits) {
        StringBuilder out = new StringBuilder();
        int at = 0;
        for (Edit edit :
                edits.stream().sorted(Comparator.comparingInt(Edit::start)).toList()) {
            out.append(text, at, edit.start()).append(edit.text());
            at = edit.end();
        }
        return out.append(text, at, text.length()).toString();
    }
}
