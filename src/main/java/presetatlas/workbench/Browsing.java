package presetatlas.workbench;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import presetatlas.preset.Library;
import presetatlas.preset.Preset;
import presetatlas.space.PresetMap;

/**
 * How the user is looking through the library: the search, filters and order that the list and the map share, and the
 * sounds that the pointer and the commands are on. None of it changes the workspace, so none of it is undone or saved.
 */
public final class Browsing {
    /** The orders of the list. */
    public enum Order {
        LIBRARY,
        NAME,
        CATEGORY,
        NEWEST
    }

    /** Up to this many presets are indexed at once, which spares the list a frame of lag. */
    private static final int SMALL_LIBRARY = 1000;

    private final Workbench bench;
    private String search = "";
    private Set<String> categories = Set.of();
    private boolean favouritesOnly;
    private boolean alone;
    private Order order = Order.LIBRARY;
    private @Nullable Preset like;
    private @Nullable Ranking ranking;
    private @Nullable Preset hovered;
    private List<Preset> selected = List.of();

    private SearchIndex index;
    private SearchIndex.Request requested;
    private @Nullable Job indexing;
    private Highlight highlight = Highlight.ALL;
    private List<Preset> found;
    private @Nullable Diagram wanted;
    private @Nullable Job drawing;
    private @Nullable PresetMap diagram;

    Browsing(Workbench bench) {
        this.bench = bench;
        requested = new SearchIndex.Request(Library.of(bench.workspace().schema(), List.of()), order, null);
        index = new SearchIndex(requested);
        found = List.of();
        bench.watch(
                () -> List.of(
                        bench.workspace().library(),
                        bench.workspace().favourites(),
                        bench.analysis().map()),
                ignored -> refresh());
        bench.watch(() -> bench.workspace().current(), current -> {
            selected = selected.contains(current) ? selected : List.of();
            hovered = current.equals(hovered) ? hovered : null;
        });
    }

    public String search() {
        return search;
    }

    /** Keeps the sounds whose name, categories or metadata hold every word, whatever the case and accents. */
    public void search(String text) {
        search = text;
        update();
    }

    /** The categories that are highlighted. */
    public Set<String> categories() {
        return categories;
    }

    /** Keeps the sounds that are in any of these categories, or all sounds if there are none. */
    public void categories(Set<String> names) {
        categories = Set.copyOf(names);
        update();
    }

    /** Every category of the library in alphabetical order, with its number of presets. */
    public Map<String, Integer> categorySizes() {
        return Collections.unmodifiableMap(index.categories);
    }

    public boolean favouritesOnly() {
        return favouritesOnly;
    }

    public void favouritesOnly(boolean on) {
        favouritesOnly = on;
        update();
    }

    /** The sound whose nearest presets are listed. For a recording, it is the nearest under the recording's name. */
    public Optional<Preset> like() {
        return ranking == null
                ? Optional.ofNullable(like)
                : Optional.of(ranking.presets().get(0).named(ranking.name()));
    }

    /** Lists the presets nearest to {@code sound} in all parameters, nearest first, in place of any filter. */
    public void moreLike(Preset sound) {
        clearFilters();
        like = sound;
        update();
    }

    /** Lists just these presets, in this order and in place of any filter, as being like the named recording. */
    @API(status = INTERNAL)
    public void rank(String name, List<Preset> presets) {
        clearFilters();
        ranking = presets.isEmpty() ? null : new Ranking(name, presets);
        update();
    }

    /** Turns the search and every filter off. */
    public void showAll() {
        clearFilters();
        update();
    }

    private void clearFilters() {
        search = "";
        categories = Set.of();
        favouritesOnly = false;
        like = null;
        ranking = null;
    }

    public boolean alone() {
        return alone;
    }

    /** Whether the sounds that pass get a diagram of their own, rather than being highlighted among the others. */
    public void alone(boolean on) {
        alone = on;
        update();
    }

    public Order order() {
        return order;
    }

    public void order(Order next) {
        order = next;
        update();
    }

    public Highlight highlight() {
        return highlight;
    }

    /** The presets that pass, in order. */
    public List<Preset> presets() {
        return found;
    }

    /** The markers that pass. */
    public List<Preset> markers() {
        return bench.workspace().markers().stream()
                .filter(marker -> highlight.matches(marker.preset())
                        || marker.preset().equals(like)
                        || (ranking != null && found.contains(marker.original())))
                .map(Marker::preset)
                .toList();
    }

    /** The map to draw: the whole one, or that of the sounds shown alone. */
    public PresetMap map() {
        return diagram == null ? bench.analysis().map() : diagram;
    }

    /** The sound under the pointer, in the list or on the map. */
    public Optional<Preset> hovered() {
        return Optional.ofNullable(hovered);
    }

    public void hover(@Nullable Preset sound) {
        hovered = sound;
        bench.changed();
    }

    /** What commands act on: the rows selected in the list, or else the current sound. */
    public List<Preset> selected() {
        return selected.isEmpty() ? List.of(bench.workspace().current()) : selected;
    }

    /** Selects several sounds, for as long as the current one is among them. */
    public void select(List<Preset> sounds) {
        selected = sounds.contains(bench.workspace().current()) ? List.copyOf(sounds) : List.of();
        bench.changed();
    }

    /** Keeps the selection on sounds that are about to be relabelled. */
    void relabel(UnaryOperator<Preset> change) {
        selected = selected.stream().map(change).toList();
        like = like == null ? null : change.apply(like);
        ranking = ranking == null
                ? null
                : new Ranking(
                        ranking.name(), ranking.presets().stream().map(change).toList());
        hovered = null;
    }

    private void update() {
        // A command must never reach rows that a filter has hidden.
        selected = List.of();
        refresh();
        bench.changed();
    }

    private void refresh() {
        Library library = bench.workspace().library();
        if (!library.schema().equals(index.request.library().schema())) {
            // Sounds of another synth must not reach the views, even for a moment.
            clearFilters();
            hovered = null;
            diagram = null;
            index = new SearchIndex(new SearchIndex.Request(Library.of(library.schema(), List.of()), order, null));
            found = List.of();
        }
        SearchIndex.Request request = new SearchIndex.Request(library, order, like);
        if (!request.equals(requested) || (indexing != null && indexing.isCancelled())) {
            requested = request;
            cancel(indexing);
            indexing = null;
            if (library.size() <= SMALL_LIBRARY) {
                use(new SearchIndex(request));
            } else {
                indexing = bench.jobs().run("Sorting the list", progress -> new SearchIndex(request), this::use);
            }
        }
        filter(false);
    }

    private void use(SearchIndex next) {
        index = next;
        categories = categories.stream().filter(next.categories::containsKey).collect(Collectors.toUnmodifiableSet());
        filter(true);
    }

    private void filter(boolean newIndex) {
        Highlight next = new Highlight(
                search,
                categories,
                favouritesOnly ? Set.copyOf(bench.workspace().favourites()) : null,
                ranking == null ? index.similar() : Set.copyOf(ranking.presets()));
        if (newIndex || !next.equals(highlight)) {
            highlight = next;
            found = index.matching(next);
        }
        if (ranking != null) {
            found = ranking.presets().stream().filter(found::contains).toList();
        }
        Diagram needed = alone && next.narrows() && !found.isEmpty() ? new Diagram(bench.analysis(), found) : null;
        if (!Objects.equals(needed, wanted)) {
            wanted = needed;
            cancel(drawing);
            if (needed == null) {
                diagram = null;
            } else {
                drawing = bench.jobs().run("Laying out the map", progress -> needed.layOut(), map -> diagram = map);
            }
        }
    }

    private static void cancel(@Nullable Job job) {
        if (job != null) {
            job.cancel();
        }
    }

    private record Ranking(String name, List<Preset> presets) {}

    /** Some presets at the places that they have on the whole map, with cells that grow to fill it. */
    private record Diagram(Analysis analysis, List<Preset> presets) {
        PresetMap layOut() {
            return PresetMap.of(
                    Library.of(presets.get(0).schema(), presets), analysis.map().projection(), analysis::place);
        }
    }
}
