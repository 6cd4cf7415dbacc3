package presetatlas.format.patch;

import com.fasterxml.jackson.databind.node.TextNode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import presetatlas.format.internal.Values;
import presetatlas.preset.Kind;
import presetatlas.preset.Parameter;
import presetatlas.preset.Schema;

/**
 * Infers a schema from JSON patches. Kinds, groups and sections come from names, and ranges from values. A value that
 * a patch lacks is 0, or {@link #ABSENT} among named choices, so no preset depends on the files loaded with it.
 */
public final class PatchSchema {
    static final String ABSENT = "(none)";

    private static final int MAX_CHOICE_LENGTH = 32;
    private static final int MAX_REMEMBERED = 50_000;
    private static final Pattern BETWEEN_WORDS = Pattern.compile("[^\\p{L}\\d]+|(?<=\\p{Ll})(?=[\\p{Lu}\\d])");
    private static final Pattern CHOICE = Pattern.compile(
            "(.* )?(on|enabled?|bypass|wave|waveform|shape|type|style|mode|model|pattern|sync|retrigger|legato|harmonize|algorithm|destination|routing|bipolar|loop|input|order|shelf)");
    private static final Pattern STEP =
            Pattern.compile("(.* )?(transpose|octaves?|semitones?|voices|polyphony|steps|tempo|bend range)");
    private static final Pattern TIME = Pattern.compile(
            "(.* )?(attack|decay|sustain|release|lfos?|env|envelopes?|adsr|arp|step|steps|stutter|vibrato|tremolo|glide|portamento|random)( .*)?");
    private static final Pattern WRAPPER =
            Pattern.compile("^(settings|params|parameters|values|state|patch|preset|data) ");

    /** Patches mostly hold the same values, and each is given a schema of its own until all have been read. */
    private static final Map<String, Parameter> REMEMBERED = new ConcurrentHashMap<>();

    private PatchSchema() {}

    public static boolean isOfPatches(Schema schema) {
        return Dialect.of(schema).isPresent();
    }

    /** Whether it is of JSON that is neither Helm's nor Vital's, and so may be no presets at all. */
    public static boolean isOfUnknownSynth(Schema schema) {
        return schema.id().equals(Dialect.OTHER.id);
    }

    static boolean isChoice(String id, String text) {
        return !text.isBlank()
                && text.length() <= MAX_CHOICE_LENGTH
                && CHOICE.matcher(words(id)).matches();
    }

    static Schema of(Map<String, Document.Leaf> controls) {
        if (REMEMBERED.size() > MAX_REMEMBERED) {
            REMEMBERED.clear();
        }
        List<Parameter> parameters = new ArrayList<>();
        controls.forEach((id, leaf) -> parameters.add(
                REMEMBERED.computeIfAbsent(id + "\0" + leaf.token() + leaf.value(), key -> parameter(id, leaf))));
        return Schema.of(Dialect.OTHER.id, "JSON patches", parameters);
    }

    private static Parameter parameter(String id, Document.Leaf leaf) {
        double value = leaf.number();
        if (Double.isNaN(value)) {
            return described(id, Parameter.categorical(id, List.of(leaf.value())));
        }
        boolean whole = value == Math.rint(value) && Math.abs(value) < Integer.MAX_VALUE;
        String words = words(id);
        if (leaf.token().isBoolean()) {
            return described(id, Parameter.categorical(id, List.of("0", "1")));
        }
        if (whole && CHOICE.matcher(words).matches()) {
            return described(id, Parameter.categorical(id, List.of(Values.text(value))));
        }
        return described(
                id,
                whole && STEP.matcher(words).matches()
                        ? Parameter.stepped(id, value, value)
                        : Parameter.continuous(id, value, value));
    }

    /** A schema that holds the values of both exactly. Their order changes nothing but the parameters' order. */
    public static Schema merge(Schema first, Schema second) {
        List<Parameter> merged = new ArrayList<>();
        for (Parameter mine : first.parameters()) {
            merged.add(union(mine, second.has(mine.id()) ? second.parameter(second.indexOf(mine.id())) : absent(mine)));
        }
        second.parameters().stream()
                .filter(other -> !first.has(other.id()))
                .forEach(other -> merged.add(union(other, absent(other))));
        return Schema.of(first.id(), first.name(), merged);
    }

    static boolean isNamed(Parameter parameter) {
        return parameter.choices().stream().anyMatch(choice -> Double.isNaN(Values.number(choice)));
    }

    private static Parameter absent(Parameter like) {
        return (like.kind() == Kind.CATEGORICAL
                        ? Parameter.categorical(like.id(), List.of(isNamed(like) ? ABSENT : "0"))
                        : Parameter.stepped(like.id(), 0, 0))
                .build();
    }

    private static Parameter union(Parameter a, Parameter b) {
        String id = a.id();
        if (isNamed(a) || isNamed(b) || (a.kind() == Kind.CATEGORICAL && b.kind() == Kind.CATEGORICAL)) {
            Comparator<String> order = Comparator.comparingDouble(Values::number);
            List<String> choices = Stream.concat(choices(a), choices(b))
                    .distinct()
                    .sorted(order.thenComparing(Comparator.naturalOrder()))
                    .toList();
            return choices.equals(a.choices()) ? a : described(id, Parameter.categorical(id, choices));
        }
        double min = Math.min(a.min(), b.min());
        double max = Math.max(a.max(), b.max());
        Kind kind = a.kind() == Kind.CONTINUOUS || b.kind() == Kind.CONTINUOUS ? Kind.CONTINUOUS : Kind.STEPPED;
        if ((kind == a.kind() && min == a.min() && max == a.max()) || !Double.isFinite(max - min)) {
            return a;
        }
        return described(
                id, kind == Kind.STEPPED ? Parameter.stepped(id, min, max) : Parameter.continuous(id, min, max));
    }

    private static Stream<String> choices(Parameter parameter) {
        return parameter.kind() == Kind.CATEGORICAL
                ? parameter.choices().stream()
                : Stream.of(parameter.min(), parameter.max()).map(Values::text);
    }

    private static Parameter described(String id, Parameter.Builder builder) {
        String words = words(id);
        return builder.label(words.isEmpty() ? id : capital(words))
                .group(group(words.split(" ", -1)))
                .section(TIME.matcher(words).matches() ? Schema.TIME : Schema.TIMBRE)
                .build();
    }

    /** The first word, or the words up to a part's number: "Reverb", "Osc 1", "Mono LFO 2". */
    private static String group(String[] words) {
        if (words.length == 1) {
            return "Main";
        }
        for (int i = 1; i < Math.min(3, words.length - 1); i++) {
            // Dozens of numbered modulation slots would drown the other groups.
            if (words[i].matches("\\d+") && !words[0].equals("modulation")) {
                return capital(String.join(" ", Arrays.copyOf(words, i + 1)));
            }
        }
        return capital(words[0]);
    }

    private static String words(String id) {
        return WRAPPER.matcher(BETWEEN_WORDS.matcher(id).replaceAll(" ").strip().toLowerCase(Locale.ROOT))
                .replaceFirst("");
    }

    private static String capital(String words) {
        int first = words.offsetByCodePoints(0, 1);
        return (words.substring(0, first).toUpperCase(Locale.ROOT) + words.substring(first))
                .replaceAll("(?i)\\blfo\\b", "LFO");
    }

    /** The value in the type that the original had. */
    static String spelt(Parameter parameter, double value, Document.Leaf like) {
        String text = Values.choiceName(parameter, value).orElseGet(() -> Values.text(value));
        if (like.token().isBoolean() && (text.equals("0") || text.equals("1"))) {
            return Boolean.toString(text.equals("1"));
        }
        return like.isText() || Double.isNaN(Values.number(text))
                ? TextNode.valueOf(text).toString()
                : text;
    }

    /** The parameter's value in a patch, or NaN if it cannot take what is there. */
    static double value(Parameter parameter, Document.@Nullable Leaf leaf) {
        if (leaf == null) {
            int absent = parameter.choices().indexOf(ABSENT);
            return absent >= 0 ? absent : isNamed(parameter) ? parameter.defaultValue() : 0;
        }
        double number = leaf.number();
        double named = parameter.kind() == Kind.CATEGORICAL
                ? Values.choice(parameter, Double.isNaN(number) ? leaf.value() : Values.text(number))
                : Double.NaN;
        return Double.isNaN(named) ? number : named;
    }
}
