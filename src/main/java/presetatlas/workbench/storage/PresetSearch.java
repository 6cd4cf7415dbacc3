package presetatlas.workbench.storage;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import presetatlas.preset.Preset;
import presetatlas.preset.Schema;

/**
 * Finds stored presets in a library that may have changed: those that are equal first, then those with the same name
 * and sound, with the same sound, and with the same name and nearly the same values. Each preset of the library is
 * given out once, and where two would fit as well, neither is.
 */
final class PresetSearch {
    /** The name that a reader gives a nameless row passes to another when rows move. */
    private static final Pattern NUMBERED = Pattern.compile("Preset \\d+");

    /** Bounds the work of comparing numbered presets with the whole library. */
    private static final long MAX_COMPARISONS = 20_000_000;

    private final SourceCensus source;
    private final Map<Preset, Integer> copies = new HashMap<>();
    private final Map<Preset, Integer> given = new HashMap<>();
    private final Map<Schema, SharedParameters> shared = new HashMap<>();
    private List<Sought> open;

    private PresetSearch(List<Sought> sought, SourceCensus source) {
        this.source = source;
        open = sought;
    }

    /** Tells each of {@code sought} what was found of it. */
    static void run(List<Sought> sought, SourceCensus source) {
        PresetSearch search = new PresetSearch(sought, source);
        search.findEqual();
        search.round(search::withNameAndSound, true);
        int before = search.open.size();
        search.round(
                each -> each.role == Role.DELETED && !each.then.isKnown() ? List.of() : search.renamed(each), true);
        if (search.open.size() < before) {
            // A deletion that knows of no twins could hide the last copy of a sound, so it needs this sign of renaming.
            search.round(search::renamed, true);
        }
        search.round(search::edited, false);
    }

    private void findEqual() {
        Set<String> names = open.stream().map(each -> each.preset.name()).collect(Collectors.toSet());
        for (Preset preset : source.library().presets()) {
            if (names.contains(preset.name())) {
                copies.merge(preset, 1, Integer::sum);
            }
        }
        round(
                each -> {
                    int count = copies.getOrDefault(each.preset, 0);
                    return count < each.then.equal() || !each.whole
                            ? List.of()
                            : Collections.nCopies(each.then.isKnown() ? each.then.equal() : count, each.preset);
                },
                true);
    }

    private void round(Function<Sought, List<Preset>> rule, boolean sure) {
        Map<Sought, List<Preset>> claims = new LinkedHashMap<>();
        Map<Preset, Integer> demand = new HashMap<>();
        for (Sought each : open) {
            List<Preset> claim = rule.apply(each);
            claims.put(each, claim);
            claim.forEach(preset -> demand.merge(preset, 1, Integer::sum));
        }
        claims.forEach((each, claim) -> {
            if (claim.stream().allMatch(preset -> demand.getOrDefault(preset, 0) <= copiesOf(preset))) {
                each.found = claim;
                each.sure = sure && !claim.isEmpty();
                claim.forEach(preset -> given.merge(preset, 1, Integer::sum));
            }
        });
        open = open.stream().filter(each -> each.found.isEmpty()).toList();
    }

    private int copiesOf(Preset preset) {
        return copies.computeIfAbsent(preset, key -> Collections.frequency(source.named(key.name()), key));
    }

    private boolean isFree(Preset preset) {
        return !given.containsKey(preset) || given.get(preset) < copiesOf(preset);
    }

    private SharedParameters sharedBy(Sought each) {
        return shared.computeIfAbsent(
                each.earlier, key -> new SharedParameters(key, source.library().schema()));
    }

    private List<Preset> soundingLike(Sought each) {
        return sharedBy(each).size() == 0 ? List.of() : source.soundingLike(each.preset, each.earlier);
    }

    private List<Preset> withNameAndSound(Sought each) {
        if (source.named(each.preset.name()).isEmpty()) {
            return List.of();
        }
        List<Preset> fitting = soundingLike(each).stream()
                .filter(preset -> preset.name().equals(each.preset.name()))
                .toList();
        if (!each.whole && each.then.namesakes() > each.then.copies()) {
            // Its values were clamped, perhaps onto those of a namesake.
            return List.of();
        }
        // Release 0.2.0 may hold a preset twice: as it was before a change to the library, and as it is.
        boolean again = !each.then.isKnown()
                && fitting.size() == 1
                && fitting.get(0).categories().equals(each.preset.categories());
        return again ? fitting : amongCopies(each, fitting);
    }

    private List<Preset> renamed(Sought each) {
        if (each.role == Role.PROPOSED
                || !each.whole
                || each.then.twins().size() > Lookalikes.MAX_TWINS
                || 2 * sharedBy(each).size() < each.earlier.size()
                || (!each.then.isKnown() && !edited(each).isEmpty())) {
            return List.of();
        }
        List<Preset> alike = soundingLike(each);
        Set<String> names = alike.stream().map(Preset::name).collect(Collectors.toCollection(HashSet::new));
        // A twin that has gone may be the one that was renamed.
        if (!names.containsAll(each.then.twins())) {
            return List.of();
        }
        each.then.twins().forEach(names::remove);
        names.remove(each.preset.name());
        return names.size() == 1
                ? amongCopies(
                        each,
                        alike.stream().filter(p -> names.contains(p.name())).toList())
                : List.of();
    }

    private List<Preset> edited(Sought each) {
        SharedParameters compared = sharedBy(each);
        List<Preset> namesakes = source.named(each.preset.name());
        if (each.role == Role.PROPOSED || compared.size() == 0 || namesakes.size() > SourceCensus.MAX_NAMESAKES) {
            return List.of();
        }
        Map<Integer, List<Preset>> byDifferences = namesakes.stream()
                .filter(this::isFree)
                .filter(preset -> !each.whole || !compared.sameSound(each.preset, preset))
                .collect(Collectors.groupingBy(preset -> compared.differences(each.preset, preset, compared.size())));
        List<Integer> counts = byDifferences.keySet().stream().sorted().toList();
        // Unrelated presets of one synth share many values, so only a name that was unique earns much leeway.
        int leeway = each.then.namesakes() == 1 ? compared.size() / 2 : compared.size() / 4;
        if (counts.isEmpty() || counts.get(0) > Math.max(1, leeway)) {
            return List.of();
        }
        int nearest = counts.get(0);
        Lookalikes then = each.then;
        boolean clear = then.isKnown()
                ? then.namesakes() == then.copies()
                        || (namesakes.size() == then.namesakes() ? nearest : 2 * nearest) < then.apart()
                : counts.size() == 1 || 2 * nearest < counts.get(1);
        List<Preset> found = clear ? amongCopies(each, byDifferences.getOrDefault(nearest, List.of())) : List.of();
        return !found.isEmpty() && NUMBERED.matcher(each.preset.name()).matches() && !standsOut(each, nearest)
                ? List.of()
                : found;
    }

    /** Whether the preset is much like its namesake, and nearer to it than to any other. */
    private boolean standsOut(Sought each, int nearest) {
        SharedParameters compared = sharedBy(each);
        return 4 * nearest <= compared.size()
                && (long) open.size() * source.library().size() <= MAX_COMPARISONS
                && source.library().presets().stream()
                        .filter(other -> !other.name().equals(each.preset.name()))
                        .allMatch(other -> compared.differences(each.preset, other, nearest) > nearest);
    }

    /** Labels choose only between presets that fit equally well by name and sound. */
    private List<Preset> amongCopies(Sought each, List<Preset> fitting) {
        Lookalikes then = each.then;
        // Where copies with other labels have become fewer, the one that went may be this one.
        boolean strict = then.copies() > then.equal() && fitting.size() < then.copies();
        Map<Long, List<Preset>> byLikeness = fitting.stream()
                .filter(this::isFree)
                .filter(preset -> !strict || labels(preset).equals(labels(each.preset)))
                .collect(Collectors.groupingBy(preset -> likeness(each, preset)));
        List<Preset> found = new ArrayList<>();
        for (long likeness :
                byLikeness.keySet().stream().sorted(Comparator.reverseOrder()).toList()) {
            List<Preset> tied = byLikeness.getOrDefault(likeness, List.of());
            boolean allEqual = tied.stream().allMatch(tied.get(0)::equals);
            if (!then.isKnown()) {
                boolean wereEqual = tied.stream()
                        .allMatch(p -> sharedBy(each).sameSound(p, tied.get(0))
                                && labels(p).containsAll(labels(each.preset)));
                return allEqual || wereEqual ? tied : List.of();
            }
            int room = then.equal() - found.size();
            if (tied.size() > room && !allEqual) {
                break;
            }
            found.addAll(tied.subList(0, Math.min(room, tied.size())));
        }
        return found;
    }

    /** The categories and the metadata that the user sees. */
    private static Set<Object> labels(Preset preset) {
        Set<Object> labels = new HashSet<>(preset.categories());
        preset.metadata().entrySet().stream()
                .filter(entry -> !entry.getKey().startsWith("_"))
                .forEach(labels::add);
        return labels;
    }

    /** Counts the categories and metadata in common and then, against the preset, those that it has besides. */
    private static long likeness(Sought each, Preset preset) {
        long common = preset.categories().stream()
                        .filter(each.preset.categories()::contains)
                        .count()
                + preset.metadata().entrySet().stream()
                        .filter(each.preset.metadata().entrySet()::contains)
                        .count();
        int all = preset.categories().size() + preset.metadata().size();
        return (common << Integer.SIZE) - (each.then.isKnown() ? all : 0);
    }

    /** Why a preset is sought, which sets how far the search may go. */
    enum Role {
        /** Starred, relabelled, picked or built on. */
        USED,
        DELETED,
        /** Perhaps no preset of the source at all, so it must be there by name and sound. */
        PROPOSED
    }

    /** One stored preset, and what was found of it. */
    static final class Sought {
        private final Preset preset;
        private final boolean whole;
        private final Schema earlier;
        private final Lookalikes then;
        private final Role role;
        private List<Preset> found = List.of();
        private boolean sure;

        Sought(Preset stored, Lookalikes then, Role role, Schema schema) {
            CarriedPreset carried = CarriedPreset.of(stored, schema);
            preset = carried.preset();
            whole = carried.whole();
            earlier = stored.schema();
            this.then = then;
            this.role = role;
        }

        /** One preset of the library, or one for each exact copy that there was, or none. */
        List<Preset> found() {
            return found;
        }

        /** Whether it was found with its sound unchanged. */
        boolean isSure() {
            return sure;
        }

        Role role() {
            return role;
        }
    }
}
