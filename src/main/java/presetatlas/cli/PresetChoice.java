package presetatlas.cli;

import java.math.BigInteger;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import presetatlas.preset.Library;
import presetatlas.preset.Preset;

/** Finds the preset that {@code --preset} means: a name, {@code #N} counted from 1, or {@code default}. */
final class PresetChoice {
    private static final int MAX_LISTED = 5;

    private PresetChoice() {}

    /** @throws IllegalArgumentException suggesting near names, if there is no such preset */
    static Preset find(Library library, String wanted, Consumer<String> warn) {
        List<Integer> named = matching(library, wanted::equals);
        if (wanted.equals("default")) {
            if (!named.isEmpty()) {
                warn.accept("using the schema's defaults; the preset named 'default' is " + numbers(named));
            }
            return library.schema().defaults();
        }
        if (wanted.matches("#\\d+")) {
            BigInteger number = new BigInteger(wanted.substring(1));
            if (number.signum() > 0 && number.compareTo(BigInteger.valueOf(library.size())) <= 0) {
                return library.get(number.intValue() - 1);
            }
            if (named.isEmpty()) {
                throw new IllegalArgumentException(
                        "there is no preset " + wanted + "; they run from #1 to #" + library.size());
            }
        }
        if (named.isEmpty()) {
            named = matching(library, name -> name.strip().equalsIgnoreCase(wanted.strip()));
        }
        if (named.isEmpty()) {
            String hint = Suggestions.hint(
                    wanted, library.presets().stream().map(Preset::name).toList());
            throw new IllegalArgumentException("there is no preset named '" + wanted + "'"
                    + (hint.isEmpty() ? "; give a name, or a number from '#1' to '#" + library.size() + "'" : hint));
        }
        Preset first = library.get(named.get(0));
        if (named.stream().anyMatch(i -> !library.get(i).sameSound(first))) {
            warn.accept("'" + wanted + "' is the name of " + numbers(named) + "; using the first");
        }
        return first;
    }

    /** One of {@code count} numbers, with the zeros before it that make them sort as text. */
    static String padded(int number, int count) {
        String digits = Integer.toString(number);
        return "0".repeat(Integer.toString(count).length() - digits.length()) + digits;
    }

    private static List<Integer> matching(Library library, Predicate<String> name) {
        return IntStream.range(0, library.size())
                .filter(i -> name.test(library.get(i).name()))
                .boxed()
                .toList();
    }

    private static String numbers(List<Integer> indices) {
        return indices.stream().limit(MAX_LISTED).map(i -> "#" + (i + 1)).collect(Collectors.joining(", "))
                + (indices.size() > MAX_LISTED ? " and " + (indices.size() - MAX_LISTED) + " more" : "");
    }
}
