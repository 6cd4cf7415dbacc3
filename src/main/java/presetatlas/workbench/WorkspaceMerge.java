package presetatlas.workbench;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import presetatlas.blend.History;
import presetatlas.blend.Pad;
import presetatlas.preset.Library;
import presetatlas.preset.Preset;
import presetatlas.progress.Progress;
import presetatlas.space.AlignedLibrary;
import presetatlas.space.Alignment;

/**
 * The union of two workspaces on one source, neither of them aligned. Where they disagree, nothing is dropped: a sound
 * stays rather than goes, and a second name or version becomes a second sound.
 */
@API(status = INTERNAL)
public final class WorkspaceMerge {
    private final Workspace ours;
    private final Workspace theirs;
    private final Map<Gain, Integer> gains = new EnumMap<>(Gain.class);
    private final List<String> conflicts = new ArrayList<>();
    private final Map<Preset, Preset> ourChanges = new HashMap<>();
    private final Map<Preset, Preset> theirChanges = new HashMap<>();
    private final Map<Preset, Preset> relabelled;
    private final List<Preset> saved;
    private final Set<String> names;
    private final Workspace result;

    public WorkspaceMerge(Workspace ours, Workspace theirs) {
        this.ours = ours;
        this.theirs = theirs;
        relabelled = new LinkedHashMap<>(ours.curated().relabelled());
        saved = new ArrayList<>(ours.saved());
        names = Stream.concat(
                        ours.library().presets().stream(),
                        ours.markers().stream().map(Marker::preset))
                .map(Preset::name)
                .collect(Collectors.toCollection(HashSet::new));
        result = merged();
    }

    /** What the other workspace can add. */
    public enum Gain {
        SAVED_SOUND,
        STAR,
        UNSAVED_SOUND,
        NAME_OR_TAG_CHANGE,
        DELETION,
        BLEND_STEP,
        PERFORM_SETUP
    }

    public Workspace result() {
        return result;
    }

    /** How much the other workspace holds that this one lacks. Empty if it holds nothing new. */
    public Map<Gain, Integer> gains() {
        return gains;
    }

    /** How each disagreement was settled, as sentences. */
    public List<String> conflicts() {
        return conflicts;
    }

    private void gain(Gain kind) {
        gains.merge(kind, 1, Integer::sum);
    }

    private Workspace merged() {
        ours.curated().relabelled().forEach(theirChanges::put);
        theirs.curated().relabelled().forEach(this::mergeLabel);
        theirs.saved().forEach(this::mergeSaved);
        List<Marker> markers = theirs.markers().stream().filter(this::admit).toList();
        Workspace mine = ours.mapped(preset -> ourChanges.getOrDefault(preset, preset));
        Workspace other = theirs.withMarkers(markers).mapped(preset -> theirChanges.getOrDefault(preset, preset));
        Set<Preset> stars = new LinkedHashSet<>(mine.favourites());
        other.favourites().stream().filter(stars::add).forEach(star -> gain(Gain.STAR));
        for (String part : mine.parts().differingIn(other.parts())) {
            gain(Gain.PERFORM_SETUP);
            if (mine.parts().plus(other.parts()).differingIn(other.parts()).contains(part)) {
                conflicts.add("Both have " + part + " on the Perform screen; the other copy's stay in its backup.");
            }
        }
        Workspace all = mine.withFavourites(List.copyOf(stars))
                .withMarkers(Stream.concat(mine.markers().stream(), other.markers().stream())
                        .toList())
                .withParts(mine.parts().plus(other.parts()))
                .withHistory(history());
        return withLibrary(all);
    }

    private void mergeLabel(Preset from, Preset their) {
        Preset our = relabelled.getOrDefault(from, from);
        List<String> categories = Stream.concat(our.categories().stream(), their.categories().stream())
                .filter(tag -> !from.categories().contains(tag)
                        || (our.categories().contains(tag) && their.categories().contains(tag)))
                .toList();
        Preset both = (our.name().equals(from.name()) ? their : our).withCategories(categories);
        relabelled.put(from, both);
        names.add(both.name());
        ourChanges.put(our, both);
        theirChanges.put(their, both);
        Preset second = both.named(their.name());
        boolean clash = !their.name().equals(from.name()) && !second.equals(both) && !saved.contains(second);
        if (clash) {
            saved.add(second);
            conflicts.add(
                    "“" + both.name() + "” was named “" + their.name() + "” there, and is now here under both names.");
        }
        if (clash || !both.equals(our)) {
            gain(Gain.NAME_OR_TAG_CHANGE);
        }
    }

    private void mergeSaved(Preset their) {
        Optional<Preset> same = ours.saved().stream()
                .filter(our -> our.name().equals(their.name()) && our.sameSound(their))
                .findFirst();
        if (same.isEmpty()) {
            saved.add(freelyNamed(their));
            gain(Gain.SAVED_SOUND);
            return;
        }
        Preset our = same.get();
        Preset both = our.withCategories(Stream.concat(our.categories().stream(), their.categories().stream())
                .toList());
        theirChanges.put(their, both);
        if (!both.equals(our)) {
            ourChanges.put(our, both);
            saved.replaceAll(each -> each.equals(our) ? both : each);
            gain(Gain.NAME_OR_TAG_CHANGE);
        }
    }

    /** Takes a marker in unless its sound is here already, perhaps saved since. */
    private boolean admit(Marker their) {
        Optional<Preset> same = Stream.concat(ours.markers().stream().map(Marker::preset), saved.stream())
                .filter(their.preset()::sameSound)
                .findFirst();
        if (same.isPresent()) {
            theirChanges.put(their.preset(), same.get());
            return false;
        }
        freelyNamed(their.preset());
        gain(Gain.UNSAVED_SOUND);
        return true;
    }

    private Preset freelyNamed(Preset their) {
        String name = their.name();
        for (int number = 2; !names.add(name); number++) {
            name = their.name() + " " + number;
        }
        if (!name.equals(their.name())) {
            conflicts.add("Both have a “" + their.name() + "”, so the other copy's is now “" + name + "”.");
        }
        theirChanges.put(their, their.named(name));
        return their.named(name);
    }

    private Workspace withLibrary(Workspace all) {
        // Each may hold starred presets that the source has lost.
        Library before = ours.source().library();
        Set<Preset> present = new HashSet<>(before.presets());
        List<Preset> more = theirs.source().library().presets().stream()
                .filter(p -> !present.contains(p))
                .toList();
        Library source = more.isEmpty()
                ? before
                : Library.of(
                        before.schema(),
                        Stream.concat(before.presets().stream(), more.stream()).toList());
        CuratedLibrary curated = new CuratedLibrary(source, relabelled, removed(), saved);
        if (curated.library().size() == 0) {
            conflicts.add("Together the deletions would leave no preset, so the other copy's were not made.");
            curated = new CuratedLibrary(source, relabelled, ours.curated().removed(), saved);
        }
        Set<Preset> gone = ours.library().presets().stream()
                .map(preset -> ourChanges.getOrDefault(preset, preset))
                .collect(Collectors.toCollection(HashSet::new));
        curated.library().presets().forEach(gone::remove);
        return all.withSource(AlignedLibrary.of(source, Alignment.NONE, Progress.NONE))
                .withCurated(curated)
                .withPicks(all.picks().stream()
                        .filter(pick -> !gone.contains(pick))
                        .toList())
                .choosing(gone.contains(all.current()) ? curated.library().get(0) : all.current());
    }

    private Map<Preset, Integer> removed() {
        Map<Preset, Integer> removed = new LinkedHashMap<>(ours.curated().removed());
        theirs.curated().removed().forEach((preset, spared) -> {
            if (spared < removed.getOrDefault(preset, Integer.MAX_VALUE)) {
                removed.put(preset, spared);
                gain(Gain.DELETION);
            }
        });
        Predicate<Preset> wanted = wantedBy(ours, theirs).or(wantedBy(theirs, ours));
        for (Preset preset : List.copyOf(removed.keySet())) {
            if (wanted.test(preset) && removed.remove(preset, 0)) {
                conflicts.add("“" + relabelled.getOrDefault(preset, preset).name()
                        + "” was deleted in one copy but starred or relabelled in the other, so it stays.");
            }
        }
        return removed;
    }

    /** The presets of the source that {@code one} keeps, and has starred or given a label that {@code other} lacks. */
    private static Predicate<Preset> wantedBy(Workspace one, Workspace other) {
        Set<Preset> stars = new HashSet<>(one.favourites());
        return preset -> {
            Preset shown = one.curated().relabelled().getOrDefault(preset, preset);
            return one.curated().removed().getOrDefault(preset, 1) > 0
                    && (stars.contains(shown)
                            || !(shown.equals(preset)
                                    || shown.equals(other.curated().relabelled().get(preset))));
        };
    }

    /** The other history's own steps become branches of this one. */
    private @Nullable History history() {
        History history = ours.history().orElse(null);
        List<History.Node> nodes = theirs.history().map(History::nodes).orElse(List.of());
        if (history == null) {
            nodes.forEach(node -> gain(Gain.BLEND_STEP));
            return theirs.history().orElse(null);
        }
        int active = history.active();
        List<Integer> numbers = new ArrayList<>();
        for (History.Node node : nodes) {
            int number = numberOf(node, history.nodes());
            if (number < 0) {
                history = history.resumedFrom(node.parent() < 0 ? 0 : numbers.get(node.parent()));
                history = node.isStart() ? history.restarted(node.pad()) : history.clicked(node.cursor(), node.pad());
                number = history.active();
                gain(Gain.BLEND_STEP);
            }
            numbers.add(number);
        }
        return history.resumedFrom(active);
    }

    private static int numberOf(History.Node node, List<History.Node> among) {
        return IntStream.range(0, among.size())
                .filter(i -> {
                    Pad pad = among.get(i).pad();
                    return pad.a().sameSound(node.pad().a())
                            && pad.b().sameSound(node.pad().b())
                            && pad.c().sameSound(node.pad().c());
                })
                .findFirst()
                .orElse(-1);
    }
}
