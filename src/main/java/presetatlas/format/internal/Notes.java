package presetatlas.format.internal;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import presetatlas.format.Failures;

/** Collects warnings, and keeps them readable: of each kind the first few are given in full and the rest counted. */
public final class Notes {
    private static final int IN_FULL = 5;
    private static final int LISTED = 6;
    private static final int MAX_QUOTE_LENGTH = 60;

    private final Map<String, List<String>> examples = new LinkedHashMap<>();
    private final Map<String, Integer> counts = new HashMap<>();

    /** @param kind the words that follow "12 more", such as "values were clamped" */
    public void add(String kind, Supplier<String> message) {
        if (counts.merge(kind, 1, Integer::sum) <= IN_FULL + 1) {
            examples.computeIfAbsent(kind, key -> new ArrayList<>()).add(Failures.oneLine(message.get()));
        }
    }

    public void addAll(Notes other) {
        other.examples.forEach((kind, messages) -> {
            messages.forEach(message -> add(kind, () -> message));
            counts.merge(kind, other.counts.getOrDefault(kind, 0) - messages.size(), Integer::sum);
        });
    }

    public List<String> lines() {
        List<String> lines = new ArrayList<>();
        examples.forEach((kind, messages) -> {
            int more = counts.getOrDefault(kind, 0) - IN_FULL;
            // A single one more is no longer in full than counted.
            lines.addAll(more > 1 ? messages.subList(0, IN_FULL) : messages);
            if (more > 1) {
                lines.add("and " + more + " more " + kind);
            }
        });
        return List.copyOf(lines);
    }

    /** Users' text in quotes, cut short if it is long. */
    public static String quote(String text) {
        boolean fits = text.codePointCount(0, text.length()) <= MAX_QUOTE_LENGTH;
        return "'" + (fits ? text : text.substring(0, text.offsetByCodePoints(0, MAX_QUOTE_LENGTH)) + "...") + "'";
    }

    /** Such as "'a', 'b' and 12 more". */
    public static String list(Collection<String> items) {
        String first = items.stream().limit(LISTED).map(Notes::quote).collect(Collectors.joining(", "));
        return items.size() > LISTED ? first + " and " + (items.size() - LISTED) + " more" : first;
    }
}
