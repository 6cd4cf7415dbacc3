package presetatlas.cli;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import smile.math.distance.EditDistance;

/** Offers the names nearest to a mistyped one. */
final class Suggestions {
    private static final int MAX_OFFERED = 3;

    private Suggestions() {}

    /** The end of a message, such as "; did you mean 'a' or 'b'?", or empty if no name is near. */
    static String hint(String typed, List<String> names) {
        String wanted = typed.strip().toLowerCase(Locale.ROOT);
        if (wanted.isEmpty()) {
            return "";
        }
        int tolerance = Math.max(2, wanted.length() / 3);
        String near = names.stream()
                .distinct()
                .filter(name -> !name.isBlank())
                .map(name -> Map.entry(name, distance(wanted, name.toLowerCase(Locale.ROOT))))
                .filter(entry -> entry.getValue() <= tolerance)
                .sorted(Map.Entry.comparingByValue())
                .limit(MAX_OFFERED)
                .map(entry -> "'" + entry.getKey() + "'")
                .collect(Collectors.joining(" or "));
        return near.isEmpty() ? "" : "; did you mean " + near + "?";
    }

    /** Giving only a part of a name, or only one of its words, counts as one more slip. */
    private static int distance(String wanted, String name) {
        int edits = EditDistance.levenshtein(wanted, name);
        for (String word : name.split("[\\s._-]+", -1)) {
            if (word.length() > 2) {
                edits = Math.min(edits, 1 + EditDistance.levenshtein(wanted, word));
            }
        }
        return name.contains(wanted) ? Math.min(edits, 1) : edits;
    }
}
