package presetatlas.workbench;

import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import presetatlas.preset.Preset;

/** Commands that change the library. The changes live in the workspace, and the source files stay as they are. */
public final class Curation {
    /** The category that every saved sound joins. */
    public static final String SAVED = "Saved";

    private final Workbench bench;

    Curation(Workbench bench) {
        this.bench = bench;
    }

    /** Whether the current sound is one that the library does not hold yet. */
    public boolean canSave() {
        Workspace now = bench.workspace();
        return now.markerOf(now.current()).isPresent();
    }

    /**
     * Turns the current marker into a preset of the library, and so into a cell. A name that is taken gets a number,
     * and a blank one keeps the marker's.
     */
    public void save(String name) {
        if (!canSave()) {
            return;
        }
        Preset marker = bench.workspace().current();
        Workspace unmarked = bench.workspace().withoutMarkers(Set.of(marker));
        List<String> categories =
                Stream.concat(marker.categories().stream(), Stream.of(SAVED)).toList();
        Preset saved = marker.named(unmarked.freeName(name.isBlank() ? marker.name() : name.strip()))
                .withCategories(categories);
        Workspace after = unmarked.replacing(marker, saved)
                .withCurated(unmarked.curated().plus(saved))
                .withTurn(null);
        bench.change("Save sound", marker.equals(bench.workspace().blend()) ? after.withBlend(saved) : after);
    }

    /** Renames a preset or marker. A name that is taken gets a number, and a blank one changes nothing. */
    public void rename(Preset sound, String name) {
        String wanted = name.strip();
        if (!wanted.isEmpty() && !wanted.equals(sound.name())) {
            String free = bench.workspace().freeName(wanted);
            relabel("Rename", List.of(sound), preset -> preset.named(free));
            if (!free.equals(wanted)) {
                bench.notices().say("“" + wanted + "” is taken, so this sound is now “" + free + "”.");
            }
        }
    }

    /** Takes presets and markers out of some categories and puts them in others. */
    public void tag(List<Preset> sounds, List<String> added, List<String> removed) {
        List<String> clean =
                added.stream().map(String::strip).filter(tag -> !tag.isEmpty()).toList();
        relabel(
                "Tag",
                sounds,
                sound -> sound.withCategories(
                        Stream.concat(sound.categories().stream().filter(tag -> !removed.contains(tag)), clean.stream())
                                .toList()));
    }

    private void relabel(String label, List<Preset> sounds, UnaryOperator<Preset> change) {
        Set<Preset> changing = sounds.stream()
                .filter(sound -> !change.apply(sound).equals(sound))
                .collect(Collectors.toSet());
        if (!changing.isEmpty()) {
            UnaryOperator<Preset> each = sound -> changing.contains(sound) ? change.apply(sound) : sound;
            bench.browsing().relabel(each);
            Workspace now = bench.workspace();
            bench.change(label, now.mapped(each).withCurated(now.curated().relabelling(each)));
        }
    }

    /** Whether every one of {@code sounds} is a favourite. */
    public boolean areFavourites(List<Preset> sounds) {
        List<Preset> favourites = bench.workspace().favourites();
        return sounds.size() == 1 ? favourites.contains(sounds.get(0)) : new HashSet<>(favourites).containsAll(sounds);
    }

    /** Makes all of {@code sounds} favourites, or none of them if they all were. */
    public void toggleFavourite(List<Preset> sounds) {
        Set<Preset> favourites = new LinkedHashSet<>(bench.workspace().favourites());
        boolean adding = favourites.addAll(sounds);
        if (!adding) {
            sounds.forEach(favourites::remove);
        }
        bench.change(
                adding ? "Add to favourites" : "Remove from favourites",
                bench.workspace().withFavourites(List.copyOf(favourites)));
    }

    /**
     * Deletes presets and markers, unless that would empty the library. A marker outlives the sounds that it was made
     * from.
     */
    public void delete(List<Preset> sounds) {
        Workspace now = bench.workspace();
        Set<Preset> doomed = new HashSet<>(sounds);
        CuratedLibrary rest = now.curated().without(sounds);
        if (rest.library().size() == 0) {
            bench.notices().problem("A library needs at least one preset, so nothing was deleted.");
            return;
        }
        Workspace unmarked = now.withoutMarkers(doomed);
        int count = now.library().size()
                - rest.library().size()
                + now.markers().size()
                - unmarked.markers().size();
        if (count == 0) {
            return;
        }
        // A preset of which an exact copy stays keeps its star and its pick.
        rest.library().presets().forEach(doomed::remove);
        Workspace after = unmarked.withCurated(rest)
                .withPicks(now.picks().stream()
                        .filter(sound -> !doomed.contains(sound))
                        .toList())
                .withFavourites(now.favourites().stream()
                        .filter(sound -> !doomed.contains(sound))
                        .toList());
        bench.change("Delete", doomed.contains(now.current()) ? after.choosing(successor(now, after, doomed)) : after);
        bench.browsing().select(List.of());
        bench.notices()
                .say(
                        count == 1
                                ? "Deleted “" + sounds.get(0).name() + "”. Undo brings it back."
                                : "Deleted " + count + " sounds. Undo brings them back.");
    }

    /** What becomes current in place of a deleted sound: a marker's origin, or else the nearest row of the list. */
    private Preset successor(Workspace before, Workspace after, Set<Preset> doomed) {
        List<Preset> rows = bench.browsing().presets();
        int row = Math.max(0, rows.indexOf(before.current()));
        Stream<Preset> origins =
                before.markerOf(before.current()).stream().flatMap(marker -> marker.parents().stream());
        Stream<Preset> neighbours =
                Stream.concat(rows.stream().skip(row), IntStream.range(0, row).mapToObj(i -> rows.get(row - 1 - i)));
        return Stream.concat(origins, neighbours)
                .filter(sound -> !doomed.contains(sound))
                .filter(sound -> after.markerOf(sound).isPresent()
                        || after.library().presets().contains(sound))
                .findFirst()
                .orElse(after.library().get(0));
    }
}
