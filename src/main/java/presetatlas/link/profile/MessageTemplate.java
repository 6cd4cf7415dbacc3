package presetatlas.link.profile;

import static presetatlas.math.Bounds.clamp;

import com.fasterxml.jackson.databind.JsonNode;
import com.illposed.osc.OSCMessage;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import presetatlas.format.Failures;
import presetatlas.format.FormatException;
import presetatlas.format.internal.Notes;

/** An OSC message with placeholders, such as {@code ["/matrix/{in}", "{out-1}", "{value}"]}. */
final class MessageTemplate {
    /** Gives the content of a file that lies beside the profile. */
    interface SiblingFiles {
        byte[] read(String name) throws IOException;
    }

    private static final Pattern PLACEHOLDER = Pattern.compile("\\{(\\w+)([+-]\\d{1,8})?(?::(int|float|text))?}");
    private static final Pattern ADDRESS = Pattern.compile("(?:/[!-~&&[^#*,?/\\[\\]{}]]++)++");

    /** These keep a message within one UDP packet. */
    private static final int MAX_BYTES = 60_000;

    private static final int MAX_ARGUMENTS = 64;

    private final String address;
    private final List<Function<Map<String, Object>, Object>> arguments = new ArrayList<>();
    private int bytes;

    private MessageTemplate(String address) {
        this.address = address;
    }

    /** The message or list of messages in a field; none if that is left out. */
    static List<MessageTemplate> read(ProfileNode owner, String field, Collection<String> names, SiblingFiles files)
            throws FormatException {
        if (!owner.has(field)) {
            return List.of();
        }
        JsonNode node = owner.node().get(field);
        String place = (owner.place().isEmpty() ? "" : owner.place() + ", ") + "'" + field + "'";
        List<MessageTemplate> templates = new ArrayList<>();
        for (JsonNode item : node.path(0).isArray() ? node : List.of(node)) {
            templates.add(one(new ProfileNode(item, owner.source(), place), names, files));
        }
        return templates;
    }

    private static MessageTemplate one(ProfileNode section, Collection<String> names, SiblingFiles files)
            throws FormatException {
        JsonNode node = section.node();
        if (!node.path(0).isTextual() || node.size() > MAX_ARGUMENTS + 1) {
            throw section.error("a message is a list of an address and up to " + MAX_ARGUMENTS
                    + " arguments, such as [\"/cutoff\", \"{value}\"]");
        }
        MessageTemplate template =
                new MessageTemplate(checked(section, node.get(0).textValue(), names));
        if (!ADDRESS.matcher(PLACEHOLDER.matcher(template.address).replaceAll("x"))
                .matches()) {
            throw section.error(Notes.quote(template.address)
                    + " is not an OSC address, which starts with / and has no spaces or any of #*,?[]");
        }
        template.bytes = template.address.length();
        for (int i = 1; i < node.size(); i++) {
            template.add(section, node.get(i), names, files);
        }
        if (template.bytes > MAX_BYTES) {
            throw section.error("the message is longer than " + MAX_BYTES + " bytes");
        }
        return template;
    }

    private void add(ProfileNode section, JsonNode item, Collection<String> names, SiblingFiles files)
            throws FormatException {
        if (item.isTextual()) {
            String text = checked(section, item.textValue(), names);
            Matcher alone = PLACEHOLDER.matcher(text);
            if (alone.matches()) {
                MatchResult placeholder = alone.toMatchResult();
                arguments.add(values -> value(placeholder, values));
            } else {
                arguments.add(values -> filled(text, values));
            }
            bytes += 3 * text.length();
            return;
        }
        Object fixed;
        if (item.isInt()) {
            fixed = item.intValue();
        } else if (item.isFloatingPointNumber() && Float.isFinite(item.floatValue())) {
            fixed = item.floatValue();
        } else if (item.isBoolean()) {
            fixed = item.booleanValue();
        } else if (item.path("file").isTextual()) {
            byte[] blob = blob(section, item.get("file").textValue(), files);
            bytes += blob.length;
            fixed = blob;
        } else {
            throw section.error("an argument is a 32-bit number, text, true, false or {\"file\": NAME}, not "
                    + Notes.quote(item.toString()));
        }
        arguments.add(values -> fixed);
    }

    private static byte[] blob(ProfileNode section, String name, SiblingFiles files) throws FormatException {
        if (!name.matches("\\w[\\w .-]*")) {
            throw section.error(Notes.quote(name) + " must be the plain name of a file beside the profile");
        }
        try {
            return files.read(name);
        } catch (IOException e) {
            throw section.error(Failures.describe(e));
        }
    }

    private static String checked(ProfileNode section, String text, Collection<String> names) throws FormatException {
        String rest = PLACEHOLDER.matcher(text).replaceAll(found -> names.contains(found.group(1)) ? "" : "{");
        if (rest.contains("{") || rest.contains("}") || rest.contains("\0")) {
            throw section.error(Notes.quote(text) + " has an unknown placeholder; here there "
                    + (names.isEmpty() ? "are none" : "can be {" + String.join("}, {", names) + "}"));
        }
        return text;
    }

    private static Object value(MatchResult placeholder, Map<String, Object> values) {
        Object value = Objects.requireNonNull(values.get(placeholder.group(1)));
        if (!(value instanceof Number number)) {
            if (placeholder.group(2) != null
                    || !Objects.requireNonNullElse(placeholder.group(3), "text").equals("text")) {
                throw new IllegalArgumentException(placeholder.group() + " needs a number, but is '" + value + "'");
            }
            return value;
        }
        double sum = number.doubleValue() + (placeholder.group(2) == null ? 0 : Integer.parseInt(placeholder.group(2)));
        String type = Objects.requireNonNullElse(placeholder.group(3), "");
        Object typed = (float) sum;
        if (type.equals("int") || (value instanceof Integer && !type.equals("float"))) {
            typed = (int) clamp(Math.round(sum), Integer.MIN_VALUE, Integer.MAX_VALUE);
        }
        return type.equals("text") ? typed.toString() : typed;
    }

    private static String filled(String text, Map<String, Object> values) {
        return PLACEHOLDER
                .matcher(text)
                .replaceAll(
                        found -> Matcher.quoteReplacement(value(found, values).toString()));
    }

    /** @param values Integer, Float or String by placeholder */
    static List<Message> fill(List<MessageTemplate> templates, Map<String, Object> values) {
        return templates.stream().map(template -> template.fill(values)).toList();
    }

    private Message fill(Map<String, Object> values) {
        // An id may hold what an address may not.
        String path = filled(address, values).replaceAll("[^!-~]|[#*,?\\[\\]{}]", "_");
        return Message.of(new OSCMessage(
                path, arguments.stream().map(argument -> argument.apply(values)).toList()));
    }
}
