package presetatlas.workbench.storage;

import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import presetatlas.preset.Library;
import presetatlas.preset.Parameter;
import presetatlas.preset.ParameterSet;
import presetatlas.preset.Preset;
import presetatlas.preset.Schema;
import presetatlas.workbench.CuratedLibrary;

/** Lays stored work over its source as that is now. Work on a preset that is not found is kept for its return. */
final class WorkTransfer {
    private static final int MAX_NAMED = 3;

    private final StoredWork work;
    private final SourceCensus census;
    private final Schema schema;
    private final FileReferences references;
    private final Map<Preset, SourceEvidence.Note> notes = new LinkedHashMap<>();
    private final Map<Preset, PresetSearch.Sought> sought = new LinkedHashMap<>();
    private final Map<Preset, Preset> followed = new HashMap<>();
    private final Map<Preset, Preset> relabelled = new LinkedHashMap<>();

    /** For what a relabelled preset became, the preset of the source. */
    private final Map<Preset, Preset> origins = new HashMap<>();

    WorkTransfer(StoredWork work, SourceCensus census) {
        this.work = work;
        this.census = census;
        schema = census.library().schema();
        references = new FileReferences(census.library());
        work.relabelled().forEach((from, to) -> origins.put(to, from));
        listSought();
        if (census.wasRead()) {
            PresetSearch.run(List.copyOf(sought.values()), census);
        }
        work.relabelled().forEach((from, to) -> {
            targets(from).forEach(target -> relabelled.put(target, labelled(target, from, to)));
        });
        relabelled.entrySet().removeIf(entry -> entry.getKey().equals(entry.getValue()));
    }

    private void listSought() {
        boolean noted = work.evidence().sketch() != null;
        Set<Preset> starred = new HashSet<>(work.favourites());
        for (Preset sound : work.sounds().presets()) {
            boolean changed =
                    work.relabelled().containsKey(sound) || work.removed().containsKey(sound);
            SourceEvidence.Note note = work.evidence().traces().get(sound);
            if (note == null && (changed || !(noted || work.own().contains(sound) || origins.containsKey(sound)))) {
                note = new SourceEvidence.Note(sound, Lookalikes.UNKNOWN, false);
            }
            if (note != null) {
                boolean used = noted
                        || changed
                        || starred.contains(sound)
                        || work.chosen().contains(sound);
                PresetSearch.Role role = work.removed().containsKey(sound)
                        ? PresetSearch.Role.DELETED
                        : used ? PresetSearch.Role.USED : PresetSearch.Role.PROPOSED;
                notes.put(sound, note);
                sought.put(sound, new PresetSearch.Sought(note.preset(), note.lookalikes(), role, schema));
            }
        }
    }

    private List<Preset> found(Preset stored) {
        PresetSearch.Sought each = sought.get(stored);
        return each == null ? List.of() : each.found();
    }

    private boolean isLost(Preset stored) {
        PresetSearch.Sought each = sought.get(stored);
        return each != null && each.found().isEmpty() && each.role() != PresetSearch.Role.PROPOSED;
    }

    /** What a stored sound is in the source, or else the sound itself under the source's schema. */
    private List<Preset> targets(Preset stored) {
        SourceEvidence.Note note = notes.get(stored);
        return found(stored).isEmpty()
                ? List.of(references.mended(carried(note == null ? stored : note.preset())))
                : found(stored);
    }

    /** In a parameter that is new, an edit is like its origin. */
    private Preset carried(Preset stored) {
        CarriedPreset carried = CarriedPreset.of(stored, schema);
        Preset origin = work.edits().get(stored);
        List<Preset> now = origin == null ? List.of() : found(origins.getOrDefault(origin, origin));
        return now.isEmpty() || carried.upgraded()
                ? carried.preset()
                : carried.preset()
                        .withValuesOf(
                                now.get(0),
                                ParameterSet.where(schema, p -> !stored.schema().has(p.id())));
    }

    /** Makes in {@code target} the changes of name and categories that turned {@code from} into {@code to}. */
    private static Preset labelled(Preset target, Preset from, Preset to) {
        Stream<String> added =
                target.categories().stream().filter(tag -> !from.categories().contains(tag));
        Stream<String> kept = to.categories().stream()
                .filter(tag ->
                        target.categories().contains(tag) || !from.categories().contains(tag));
        return target.named(to.name().equals(from.name()) ? target.name() : to.name())
                .withCategories(Stream.concat(kept, added).toList());
    }

    /** What any stored sound is now. */
    Preset follow(Preset stored) {
        return followed.computeIfAbsent(stored, key -> {
            Preset origin = sought.containsKey(key) ? null : origins.get(key);
            return origin == null ? targets(key).get(0) : shown(targets(origin).get(0));
        });
    }

    private Preset shown(Preset preset) {
        return relabelled.getOrDefault(preset, preset);
    }

    List<Preset> favourites() {
        return work.favourites().stream()
                .flatMap(star -> targets(origins.getOrDefault(star, star)).stream())
                .map(this::shown)
                .distinct()
                .toList();
    }

    private List<Preset> lostStars() {
        return work.favourites().stream()
                .map(star -> origins.getOrDefault(star, star))
                .filter(this::isLost)
                .toList();
    }

    /** The source, and after it the starred presets that it has lost, so that they can still be played. */
    Library source() {
        List<Preset> kept = census.wasRead() ? lostStars() : List.of();
        return kept.isEmpty()
                ? census.library()
                : Library.of(
                        schema,
                        Stream.concat(
                                        census.library().presets().stream(),
                                        kept.stream().map(this::follow))
                                .toList());
    }

    CuratedLibrary curated() {
        Map<Preset, Integer> removed = new LinkedHashMap<>();
        work.removed().forEach((stored, spared) -> {
            List<Preset> copies = found(stored);
            if (copies.isEmpty()) {
                removed.putIfAbsent(follow(stored), spared);
            }
            for (Preset copy : copies.subList(Math.min(spared, copies.size()), copies.size())) {
                int there = removed.computeIfAbsent(copy, key -> Collections.frequency(census.named(key.name()), key));
                removed.put(copy, Math.max(0, there - 1));
            }
        });
        return new CuratedLibrary(
                source(),
                relabelled,
                removed,
                work.saved().stream().map(this::follow).toList());
    }

    /** What to note of the source at the next save. */
    SourceEvidence evidence() {
        Map<Preset, SourceEvidence.Note> traces = new HashMap<>();
        notes.forEach((stored, note) -> {
            if (isLost(stored)) {
                boolean missing = note.missing() || census.wasRead();
                traces.put(follow(stored), new SourceEvidence.Note(note.preset(), note.lookalikes(), missing));
            }
        });
        return new SourceEvidence(
                census.wasRead() ? census : null, work.evidence().sketch(), traces);
    }

    /** Whether the synth's reader converted the stored sounds. */
    boolean isUpgrade() {
        return work.sounds().presets().stream()
                .anyMatch(p -> CarriedPreset.of(p, schema).upgraded());
    }

    /** Whether the sounds that the user made keep all their values. */
    boolean keepsOwnSounds() {
        Stream<Preset> made = work.sounds().presets().stream()
                .filter(sound -> found(sound).isEmpty() && !isLost(sound) && !origins.containsKey(sound));
        List<Parameter> dropped = work.sounds().schema().parameters().stream()
                .filter(p -> !schema.has(p.id()))
                .toList();
        return Stream.concat(work.saved().stream(), made)
                .allMatch(sound -> dropped.stream()
                                .allMatch(p -> sound.in(work.sounds().schema()).value(p.id()) == p.defaultValue())
                        && CarriedPreset.of(sound, schema).whole());
    }

    /** Whether the source is evidently the library that the work was done on. */
    boolean isSameLibrary() {
        List<PresetSearch.Sought> expected = sought.entrySet().stream()
                .filter(entry -> entry.getValue().role() != PresetSearch.Role.PROPOSED && !wasMissing(entry.getKey()))
                .map(Map.Entry::getValue)
                .toList();
        long found = expected.stream().filter(each -> !each.found().isEmpty()).count();
        boolean telling = found >= 3 || expected.stream().anyMatch(PresetSearch.Sought::isSure);
        LibrarySketch then = work.evidence().sketch();
        return then == null
                ? telling && 3 * found >= 2L * expected.size()
                : then.sharesMostSounds(census.sketch())
                        || (then.sharesMostNames(census.sketch()) && telling && 2 * found >= expected.size());
    }

    private boolean wasMissing(Preset stored) {
        SourceEvidence.Note note = notes.get(stored);
        return note != null && note.missing();
    }

    /** Tells of the presets with stars, labels or deletions that have gone since the user was last told. */
    Optional<String> losses() {
        List<Preset> stars = lostStars().stream().filter(this::isNewlyLost).toList();
        List<Preset> labels =
                work.relabelled().keySet().stream().filter(this::isNewlyLost).toList();
        List<Preset> deleted =
                work.removed().keySet().stream().filter(this::isNewlyLost).toList();
        List<Preset> all = Stream.of(stars, labels, deleted)
                .flatMap(List::stream)
                .distinct()
                .toList();
        if (all.isEmpty()) {
            return Optional.empty();
        }
        String names = all.stream()
                .limit(MAX_NAMED)
                .map(preset ->
                        "“" + work.relabelled().getOrDefault(preset, preset).name() + "”")
                .collect(Collectors.joining(
                        ", ", "", all.size() > MAX_NAMED ? " and " + (all.size() - MAX_NAMED) + " more" : ""));
        String kinds = new WorkCounts()
                .plus(stars.size(), "star")
                .plus(labels.size(), "name or tag change")
                .plus(deleted.size(), "deletion")
                .toString();
        return Optional.of(
                new WorkCounts().plus(all.size(), "preset") + " that you worked on could not be found in the library: "
                        + names + ". Your work (" + kinds + ") is kept, and applies again to any that comes back."
                        + (stars.isEmpty() ? "" : " Starred sounds stay in the list."));
    }

    private boolean isNewlyLost(Preset stored) {
        return census.wasRead() && isLost(stored) && !wasMissing(stored);
    }
}
