package presetatlas.workbench;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.apiguardian.api.API;
import presetatlas.preset.Library;
import presetatlas.preset.Preset;

/**
 * A source library with the user's changes laid over it. The source is never written to: only the changes are stored,
 * so saving stays quick with thousands of presets, and presets that are added to the source later show up.
 */
@API(status = INTERNAL)
public final class CuratedLibrary {
    private final Library source;
    private final Map<Preset, Preset> relabelled;
    private final Map<Preset, Integer> removed;
    private final List<Preset> saved;
    private final Library library;

    public CuratedLibrary(
            Library source, Map<Preset, Preset> relabelled, Map<Preset, Integer> removed, List<Preset> saved) {
        this.source = source;
        this.relabelled = relabelled;
        this.removed = removed;
        this.saved = List.copyOf(saved);
        Map<Preset, Integer> seen = new HashMap<>();
        Stream<Preset> kept = relabelled.isEmpty() && removed.isEmpty()
                ? source.presets().stream()
                : source.presets().stream()
                        .filter(p -> !removed.containsKey(p) || seen.merge(p, 1, Integer::sum) <= removed.get(p))
                        .map(p -> relabelled.getOrDefault(p, p));
        library =
                Library.of(source.schema(), Stream.concat(kept, saved.stream()).toList());
    }

    public static CuratedLibrary of(Library source) {
        return new CuratedLibrary(source, Map.of(), Map.of(), List.of());
    }

    public Library library() {
        return library;
    }

    /** Presets of the source that were renamed or tagged, each with what it became. */
    public Map<Preset, Preset> relabelled() {
        return relabelled;
    }

    /** Presets of the source that were deleted, each with how many of its exact copies stay. */
    public Map<Preset, Integer> removed() {
        return removed;
    }

    List<Preset> saved() {
        return saved;
    }

    /** The same changes over another source. */
    public CuratedLibrary withSource(Library other) {
        return new CuratedLibrary(other, relabelled, removed, saved);
    }

    CuratedLibrary plus(Preset preset) {
        List<Preset> more = new ArrayList<>(saved);
        more.add(preset);
        return new CuratedLibrary(source, relabelled, removed, more);
    }

    CuratedLibrary relabelling(UnaryOperator<Preset> change) {
        Map<Preset, Preset> next = new LinkedHashMap<>(relabelled);
        for (Preset preset : source.presets()) {
            Preset after = change.apply(relabelled.getOrDefault(preset, preset));
            if (after.equals(preset)) {
                next.remove(preset);
            } else {
                next.put(preset, after);
            }
        }
        List<Preset> nextSaved = saved.stream().map(change).toList();
        return next.equals(relabelled) && nextSaved.equals(saved)
                ? this
                : new CuratedLibrary(source, next, removed, nextSaved);
    }

    /** Of exact copies, as many go as {@code presets} lists. */
    CuratedLibrary without(Collection<Preset> presets) {
        Map<Preset, Integer> due = new HashMap<>();
        presets.forEach(preset -> due.merge(preset, 1, Integer::sum));
        List<Preset> nextSaved = saved.stream()
                .filter(p -> !due.containsKey(p) || due.merge(p, -1, Integer::sum) < 0)
                .toList();
        Map<Preset, Integer> copies = new LinkedHashMap<>();
        source.presets().stream()
                .filter(p -> due.containsKey(relabelled.getOrDefault(p, p)))
                .forEach(p -> copies.merge(p, 1, Integer::sum));
        Map<Preset, Integer> next = new LinkedHashMap<>(removed);
        copies.forEach((preset, all) -> {
            Preset shown = relabelled.getOrDefault(preset, preset);
            int there = Math.min(all, removed.getOrDefault(preset, all));
            int going = Math.min(there, due.getOrDefault(shown, 0));
            if (going > 0) {
                due.merge(shown, -going, Integer::sum);
                next.put(preset, there - going);
            }
        });
        return next.equals(removed) && nextSaved.equals(saved)
                ? this
                : new CuratedLibrary(source, relabelled, next, nextSaved);
    }
}
