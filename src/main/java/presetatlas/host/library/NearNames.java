package presetatlas.host.library;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Finds the names that a mistyped one may have meant, by the pairs of letters that they share. */
final class NearNames {
    private static final int MAX_NAMES = 5;
    private static final double MIN_SHARE = 0.5;

    private NearNames() {}

    /** The nearest first. */
    static List<String> to(String typed, List<String> names) {
        Set<String> wanted = pairs(typed);
        Function<String, Long> shared =
                name -> pairs(name).stream().filter(wanted::contains).count();
        return names.stream()
                .distinct()
                .filter(name -> shared.apply(name) >= Math.max(1, MIN_SHARE * wanted.size()))
                .sorted(Comparator.comparing(shared).reversed())
                .limit(MAX_NAMES)
                .toList();
    }

    private static Set<String> pairs(String name) {
        String bare = name.toLowerCase(Locale.ROOT).replaceAll("[^\\p{L}\\p{N}]", "");
        return IntStream.range(1, bare.length())
                .mapToObj(end -> bare.substring(end - 1, end + 1))
                .collect(Collectors.toSet());
    }
}
