package presetatlas.link.profile;

import static presetatlas.math.Bounds.clamp;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import presetatlas.format.FormatException;
import presetatlas.format.internal.Notes;
import presetatlas.link.profile.ProfileNode.ValueRange;
import presetatlas.preset.Parameter;

/** An item of a profile's "parameters": the ids that it is for, and how their values are scaled. */
final class ParameterRule {
    private static final Pattern PART = Pattern.compile("\\{(\\w+)}|\\*");
    private static final List<String> GIVEN = List.of("value", "id", "index", "choice");

    /** More would let a pattern take very long to fail on a long id. */
    private static final int MAX_PARTS = 4;

    private final List<String> captures = new ArrayList<>();
    private final Pattern ids;
    private final Optional<ValueRange> from;
    private final Optional<ValueRange> to;
    private final String curve;

    ParameterRule(ProfileNode section) throws FormatException {
        ids = pattern(section, captures);
        from = section.range("from");
        to = section.range("range");
        curve = section.text("curve", "linear");
        if (!List.of("linear", "exponential", "taper").contains(curve)) {
            throw section.error("'curve' must be linear, exponential or taper, not " + Notes.quote(curve));
        }
        if (from.filter(ends -> ends.start() == ends.end()).isPresent()) {
            throw section.error("the ends of 'from' must differ");
        }
        if (curve.equals("exponential")
                && to.filter(ends -> ends.start() * ends.end() > 0).isEmpty()) {
            throw section.error("an exponential curve needs a 'range' that does not touch 0, such as [20, 20000]");
        }
        if (curve.equals("taper") && from.isPresent()) {
            throw section.error("a taper spans the parameter's own bounds, so it takes no 'from'");
        }
        if (section.has("send") && to.isEmpty() && (from.isPresent() || !curve.equals("linear"))) {
            throw section.error("'from' and 'curve' need a 'range' to map to");
        }
    }

    private static Pattern pattern(ProfileNode section, List<String> captures) throws FormatException {
        String id = section.text("id", "");
        if (id.isEmpty()) {
            throw section.error("'id' is missing: give a parameter's id, or a pattern such as \"gain.{in}.{out}\"");
        }
        StringBuilder regex = new StringBuilder();
        Matcher part = PART.matcher(id);
        int end = 0;
        for (int parts = 1; part.find(); parts++) {
            String name = part.group(1);
            if (parts > MAX_PARTS || (name != null && (GIVEN.contains(name) || captures.contains(name)))) {
                throw section.error("a pattern has up to " + MAX_PARTS + " parts, with different names and none of "
                        + String.join(", ", GIVEN));
            }
            regex.append(Pattern.quote(id.substring(end, part.start()))).append(name == null ? ".*" : "([^.]+)");
            if (name != null) {
                captures.add(name);
            }
            end = part.end();
        }
        return Pattern.compile(regex + Pattern.quote(id.substring(end)));
    }

    /** The placeholders that its messages may use. */
    List<String> names() {
        List<String> names = new ArrayList<>(GIVEN);
        names.addAll(captures);
        return names;
    }

    boolean matches(Parameter parameter) {
        return ids.matcher(parameter.id()).matches();
    }

    /** The placeholders that are the same for every value of a parameter which it matches. */
    Map<String, Object> constants(Parameter parameter, int index) {
        Map<String, Object> values = new HashMap<>(Map.of("id", parameter.id(), "index", index));
        Matcher found = ids.matcher(parameter.id());
        for (int i = 0; i < captures.size() && found.matches(); i++) {
            String text = found.group(i + 1);
            values.put(captures.get(i), text.matches("0|[1-9]\\d{0,8}") ? Integer.valueOf(text) : text);
        }
        return values;
    }

    Optional<ValueRange> range() {
        return to;
    }

    /** The value on the synth's scale. */
    double scaled(Parameter parameter, double value, ValueRange range) {
        ValueRange own = from.orElse(new ValueRange(parameter.min(), parameter.max()));
        double share = own.start() == own.end() ? 0 : (value - own.start()) / (own.end() - own.start());
        share = curve.equals("taper") ? parameter.travel(value) : clamp(share, 0, 1);
        return curve.equals("exponential")
                ? range.start() * Math.pow(range.end() / range.start(), share)
                : range.start() + share * (range.end() - range.start());
    }
}
