package presetatlas.format.patch;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Stream;

/** The settings of a patch that is being upgraded, with the steps that Helm's and Vital's upgrades are made of. */
final class OldSettings {
    private static final int MAX_VERSION_DIGITS = 9;

    final ObjectNode node;
    private final String version;

    OldSettings(ObjectNode patch, String version) {
        node = patch.withObjectProperty(Dialect.SETTINGS);
        this.version = version;
    }

    /** Compares numbers between dots. As in both synths, a part that is missing or no number counts as 0. */
    static boolean isEarlier(String first, String second) {
        String[] mine = first.split("\\.", -1);
        String[] theirs = second.split("\\.", -1);
        for (int i = 0; i < Math.max(mine.length, theirs.length); i++) {
            if (part(mine, i) != part(theirs, i)) {
                return part(mine, i) < part(theirs, i);
            }
        }
        return false;
    }

    private static int part(String[] parts, int i) {
        String part = i < parts.length ? parts[i] : "";
        return !part.isEmpty()
                        && part.length() <= MAX_VERSION_DIGITS
                        && part.chars().allMatch(c -> c >= '0' && c <= '9')
                ? Integer.parseInt(part)
                : 0;
    }

    boolean before(String other) {
        return isEarlier(version, other);
    }

    boolean upTo(String other) {
        return !isEarlier(other, version);
    }

    boolean has(String key) {
        return !Double.isNaN(SynthPatch.number(node.path(key)));
    }

    /** 0 if it is missing. */
    double get(String key) {
        return get(key, 0);
    }

    double get(String key, double otherwise) {
        return has(key) ? SynthPatch.number(node.path(key)) : otherwise;
    }

    boolean isOn(String key) {
        return get(key) != 0;
    }

    /** A result that is no number, as from a damaged value, changes nothing. */
    void set(String key, double value) {
        if (Double.isFinite(value)) {
            node.put(key, value);
        }
    }

    /** Changes those of the settings that are there. */
    void change(DoubleUnaryOperator how, String... keys) {
        Stream.of(keys).filter(this::has).forEach(key -> set(key, how.applyAsDouble(get(key))));
    }

    void copy(String from, String to) {
        if (has(from)) {
            set(to, get(from));
        }
    }

    void remove(String... keys) {
        node.remove(List.of(keys));
    }

    /** The items of the list of modulations whose {@code end} is {@code name}, by their positions. */
    Map<Integer, ObjectNode> routings(String end, String name) {
        Map<Integer, ObjectNode> found = new TreeMap<>();
        JsonNode list = node.path(SynthRules.MODULATIONS);
        for (int i = 0; i < list.size(); i++) {
            if (list.path(i) instanceof ObjectNode item
                    && item.path(end).asText().equals(name)) {
                found.put(i, item);
            }
        }
        return found;
    }

    void redirect(String from, String to) {
        routings(SynthRules.DESTINATION, from).values().forEach(item -> item.put(SynthRules.DESTINATION, to));
    }
}
