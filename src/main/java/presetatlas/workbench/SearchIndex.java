package presetatlas.workbench;

import static presetatlas.math.Bounds.clamp;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import presetatlas.preset.Library;
import presetatlas.preset.Metric;
import presetatlas.preset.Preset;

/** A library in the order of the list, with its text folded once so that each key of a search is quick. */
final class SearchIndex {
    /** How many presets "more like this" offers at most. A small library offers a quarter of itself. */
    private static final int MAX_SIMILAR = 24;

    private static final int MIN_SIMILAR = 4;
    private static final int DIGITS = 12;
    private static final Pattern NUMBER = Pattern.compile("[0-9]+");

    final Request request;
    /** How many presets each category has, in alphabetical order. */
    final Map<String, Integer> categories =
            new TreeMap<>(String.CASE_INSENSITIVE_ORDER.thenComparing(Comparator.naturalOrder()));

    private final List<Preset> presets;
    private final List<String> texts;

    SearchIndex(Request request) {
        this.request = request;
        Library library = request.library();
        Preset like = request.like();
        presets = like == null ? sorted(library.presets(), request.order()) : nearest(library, like);
        texts = presets.stream().map(Highlight::searchText).toList();
        library.presets()
                .forEach(preset -> preset.categories().forEach(name -> categories.merge(name, 1, Integer::sum)));
    }

    /** The sound itself and its duplicates come first, and do not count. */
    private static List<Preset> nearest(Library library, Preset like) {
        int others = clamp(library.size() / 4, MIN_SIMILAR, MAX_SIMILAR);
        int same = (int) library.presets().stream().filter(like::sameSound).count();
        return library.nearest(like, same + others, Metric.L1);
    }

    private static List<Preset> sorted(List<Preset> presets, Browsing.Order order) {
        List<Preset> reversed = new ArrayList<>(presets);
        return switch (order) {
            case LIBRARY -> presets;
            case NEWEST -> {
                Collections.reverse(reversed);
                yield reversed;
            }
            case NAME -> sortedBy(presets, Preset::name);
            case CATEGORY ->
                sortedBy(
                        presets,
                        p -> (p.categories().isEmpty()
                                        ? "1"
                                        : "0" + p.categories().get(0)) + "\n" + p.name());
        };
    }

    private static List<Preset> sortedBy(List<Preset> presets, Function<Preset, String> text) {
        return presets.stream()
                .map(preset -> Map.entry(sortKey(text.apply(preset)), preset))
                .sorted(Map.Entry.comparingByKey())
                .map(Map.Entry::getValue)
                .toList();
    }

    /** Pads numbers, so that "Pad 2" comes before "Pad 10". */
    private static String sortKey(String text) {
        return NUMBER.matcher(Highlight.folded(text.strip()))
                .replaceAll(number ->
                        "0".repeat(Math.max(0, DIGITS - number.group().length())) + number.group());
    }

    /** The presets that are like the requested one, or null if none was requested. */
    @Nullable
    Set<Preset> similar() {
        return request.like() == null ? null : Set.copyOf(presets);
    }

    List<Preset> matching(Highlight highlight) {
        List<Preset> found = new ArrayList<>();
        for (int i = 0; i < presets.size(); i++) {
            if (highlight.matches(presets.get(i), texts.get(i))) {
                found.add(presets.get(i));
            }
        }
        return Collections.unmodifiableList(found);
    }

    record Request(
            Library library, Browsing.Order order, @Nullable Preset like) {}
}
