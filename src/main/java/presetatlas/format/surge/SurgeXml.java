package presetatlas.format.surge;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import presetatlas.format.FormatException;
import presetatlas.format.internal.Notes;
import presetatlas.format.internal.Source;
import presetatlas.format.internal.Values;

/**
 * An element of a patch, which can be edited and gives back the bytes of whatever was not. Surge writes and accepts
 * what an XML library refuses: bare ampersands, control codes, and any encoding under a claim of UTF-8. So each
 * character here is one byte of the file.
 */
final class SurgeXml {
    private static final int MAX_DEPTH = 64;
    private static final Pattern NUMBER =
            Pattern.compile("\\s*([+-]?(?:\\d++[.,]?\\d*+|[.,]\\d++)(?:[eE][+-]?\\d++)?)");
    private static final Pattern DECIMAL_COMMA = Pattern.compile("-?\\d++,\\d++");
    private static final Pattern ENTITY = Pattern.compile("&(amp|lt|gt|quot|apos|#\\d{1,5}|#x\\p{XDigit}{1,5});");
    private static final Map<String, String> NAMED =
            Map.of("amp", "&", "lt", "<", "gt", ">", "quot", "\"", "apos", "'");

    private final String name;
    private final Map<String, String> attributes = new LinkedHashMap<>();
    private final List<SurgeXml> children = new ArrayList<>();

    /** The spaces, text and comments between the previous tag and this one. */
    private String before = "";

    /** As read, or empty once it has changed. */
    private String startTag = "";

    /** With what lies before it, or empty if the start tag closed itself. */
    private String endTag = "";

    private SurgeXml(String name) {
        this.name = name;
    }

    /** The first element of {@code text}. What follows it is not looked at. */
    static SurgeXml parse(String text, String source) throws FormatException {
        Parser parser = new Parser(text, source);
        return parser.element(parser.gap(), 0);
    }

    String name() {
        return name;
    }

    /** As they are stored, with their escapes. */
    Map<String, String> attributes() {
        return Collections.unmodifiableMap(attributes);
    }

    List<SurgeXml> children() {
        return List.copyOf(children);
    }

    Optional<SurgeXml> child(String wanted) {
        return children.stream().filter(child -> child.name.equals(wanted)).findFirst();
    }

    SurgeXml childOrNew(String wanted) {
        return child(wanted).orElseGet(() -> add(wanted));
    }

    SurgeXml add(String childName) {
        SurgeXml child = new SurgeXml(childName);
        children.add(child);
        if (endTag.isEmpty()) {
            startTag = "";
            endTag = "</" + name + ">";
        }
        return child;
    }

    void remove(SurgeXml child) {
        children.remove(child);
    }

    boolean has(String attribute) {
        return attributes.containsKey(attribute);
    }

    /** The number that the attribute starts with, which may have a decimal comma, or else NaN. */
    double number(String attribute) {
        String text = attributes.get(attribute);
        if (text == null) {
            return Double.NaN;
        }
        // Most are one digit.
        if (text.length() == 1 && text.charAt(0) >= '0' && text.charAt(0) <= '9') {
            return text.charAt(0) - '0';
        }
        Matcher number = NUMBER.matcher(text);
        return number.lookingAt() ? Double.parseDouble(number.group(1).replace(',', '.')) : Double.NaN;
    }

    /** The attribute as a whole number, or 0. */
    int whole(String attribute) {
        return (int) number(attribute);
    }

    /** The attribute as people read it, or empty. */
    String text(String attribute) {
        String bytes = ENTITY.matcher(attributes.getOrDefault(attribute, ""))
                .replaceAll(entity -> Matcher.quoteReplacement(unescaped(entity)));
        return Source.of(name, bytes.getBytes(StandardCharsets.ISO_8859_1)).text();
    }

    /** Surge escapes bytes, not characters. */
    private static String unescaped(MatchResult entity) {
        String body = entity.group(1);
        if (!body.startsWith("#")) {
            return NAMED.getOrDefault(body, "");
        }
        int code =
                body.startsWith("#x") ? Integer.parseInt(body.substring(2), 16) : Integer.parseInt(body.substring(1));
        return code <= 0xFF ? Character.toString(code) : asBytes(Character.toString(code));
    }

    private static String asBytes(String text) {
        return new String(text.getBytes(StandardCharsets.UTF_8), StandardCharsets.ISO_8859_1);
    }

    /** Surge holds 32 bits, so more digits than those need are left out. */
    SurgeXml set(String attribute, double value) {
        if (number(attribute) != value) {
            put(
                    attribute,
                    Values.text(value == (int) value ? value : Double.parseDouble(Float.toString((float) value))));
        }
        return this;
    }

    void setText(String attribute, String text) {
        StringBuilder escaped = new StringBuilder();
        asBytes(text.replace("\0", ""))
                .chars()
                .forEach(c -> escaped.append(
                        c < ' ' || "&<>\"'".indexOf(c) >= 0 ? String.format("&#x%02X;", c) : Character.toString(c)));
        put(attribute, escaped.toString());
    }

    private void put(String attribute, String stored) {
        attributes.put(attribute, stored);
        startTag = "";
    }

    /** Some builds wrote numbers with the decimal comma of their locale, which Surge itself cannot be trusted to read. */
    void useDecimalPoints() {
        List.copyOf(attributes.keySet()).stream()
                .filter(key -> DECIMAL_COMMA.matcher(attributes.get(key)).matches() && !key.equals("label"))
                .forEach(key -> put(key, text(key).replace(',', '.')));
        children.stream().filter(child -> !child.name.equals("meta")).forEach(SurgeXml::useDecimalPoints);
    }

    void unset(String attribute) {
        if (attributes.remove(attribute) != null) {
            startTag = "";
        }
    }

    SurgeXml copy() {
        SurgeXml copy = new SurgeXml(name);
        copy.attributes.putAll(attributes);
        children.forEach(child -> copy.children.add(child.copy()));
        copy.before = before;
        copy.startTag = startTag;
        copy.endTag = endTag;
        return copy;
    }

    @Override
    public String toString() {
        StringBuilder out = new StringBuilder();
        print(out);
        return out.toString();
    }

    private void print(StringBuilder out) {
        out.append(before).append(startTag);
        if (startTag.isEmpty()) {
            out.append('<').append(name);
            attributes.forEach((key, value) -> {
                char quote = value.contains("\"") ? '\'' : '"';
                out.append(' ')
                        .append(key)
                        .append('=')
                        .append(quote)
                        .append(value)
                        .append(quote);
            });
            out.append(endTag.isEmpty() ? " />" : ">");
        }
        children.forEach(child -> child.print(out));
        out.append(endTag);
    }

    private static final class Parser {
        private final String text;
        private final String source;
        private int at;

        Parser(String text, String source) {
            this.text = text;
            this.source = source;
        }

        /** Passes over all up to the next tag of an element. */
        String gap() throws FormatException {
            int from = at;
            at = find("<");
            while (text.startsWith("<?", at) || text.startsWith("<!", at)) {
                at = find(text.startsWith("<!--", at) ? "-->" : ">");
                at = find("<");
            }
            return text.substring(from, at);
        }

        SurgeXml element(String before, int depth) throws FormatException {
            if (depth > MAX_DEPTH) {
                throw error("elements lie more than " + MAX_DEPTH + " deep");
            }
            int from = at++;
            SurgeXml element = new SurgeXml(word());
            element.before = before;
            while (next() != '/' && next() != '>') {
                attribute(element);
            }
            boolean closed = next() == '/';
            at = find(">") + 1;
            element.startTag = text.substring(from, at);
            while (!closed) {
                String gap = gap();
                closed = text.startsWith("</", at);
                if (closed) {
                    element.endTag = gap + endTag(element.name);
                } else {
                    element.children.add(element(gap, depth + 1));
                }
            }
            return element;
        }

        private String endTag(String name) throws FormatException {
            int from = at;
            at += 2;
            if (!word().equals(name)) {
                throw error(Notes.quote(name) + " is not closed");
            }
            at = find(">") + 1;
            return text.substring(from, at);
        }

        private void attribute(SurgeXml element) throws FormatException {
            String key = word();
            if (next() != '=') {
                throw error(Notes.quote(key) + " has no value");
            }
            at++;
            char quote = next();
            if (quote == '"' || quote == '\'') {
                int from = ++at;
                at = find(String.valueOf(quote)) + 1;
                element.attributes.putIfAbsent(key, text.substring(from, at - 1));
            } else {
                element.attributes.putIfAbsent(key, word());
            }
        }

        private String word() throws FormatException {
            int from = at;
            while (at < text.length() && text.charAt(at) > ' ' && "/<>=\"'".indexOf(text.charAt(at)) < 0) {
                at++;
            }
            if (at == from || at == text.length()) {
                throw at == text.length() ? cutShort() : error("a name is missing");
            }
            return text.substring(from, at);
        }

        /** The next character that is no space. */
        private char next() throws FormatException {
            while (at < text.length() && text.charAt(at) <= ' ') {
                at++;
            }
            if (at == text.length()) {
                throw cutShort();
            }
            return text.charAt(at);
        }

        private int find(String wanted) throws FormatException {
            int found = text.indexOf(wanted, at);
            if (found < 0) {
                throw cutShort();
            }
            return found;
        }

        private FormatException cutShort() {
            return new FormatException(
                    source,
                    text.length() < SurgeFile.MAX_XML_BYTES
                            ? "the patch's XML does not end; the file may have been cut short"
                            : "the patch's XML does not end within Surge's limit of 4 MB");
        }

        private FormatException error(String cause) {
            return new FormatException(source, "byte " + at + " of the XML", cause);
        }
    }
}
