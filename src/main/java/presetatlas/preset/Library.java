package presetatlas.preset;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Presets of one schema, in order. Names need not be unique, and presets may share their values. */
public final class Library {
    private final Schema schema;
    private final List<Preset> presets;

    /** Found when first wanted. Threads that race find the same. */
    private volatile @Nullable List<List<Preset>> grouped;

    private Library(Schema schema, List<Preset> presets) {
        this.schema = schema;
        this.presets = presets;
    }

    /** @throws IllegalArgumentException if a preset is of another schema */
    public static Library of(Schema schema, List<Preset> presets) {
        for (Preset preset : presets) {
            if (!preset.schema().equals(schema)) {
                throw new IllegalArgumentException(
                        "preset '" + preset.name() + "' is for " + preset.schema() + ", not for " + schema);
            }
        }
        return new Library(schema, List.copyOf(presets));
    }

    public Schema schema() {
        return schema;
    }

    public List<Preset> presets() {
        return presets;
    }

    /** The number of presets, duplicates included. */
    public int size() {
        return presets.size();
    }

    public Preset get(int index) {
        return presets.get(index);
    }

    /** A copy with {@code preset} added at the end. */
    public Library plus(Preset preset) {
        List<Preset> more = new ArrayList<>(presets);
        more.add(preset);
        return of(schema, more);
    }

    /** A copy without any preset that is the {@linkplain Preset#sameSound same sound} as {@code preset}. */
    public Library withoutValuesOf(Preset preset) {
        return new Library(
                schema, presets.stream().filter(p -> !p.sameSound(preset)).toList());
    }

    /** A copy without its {@linkplain Preset#isEmptySlot() empty slots}, or this library if it has none. */
    public Library withoutEmptySlots() {
        return presets.stream().noneMatch(Preset::isEmptySlot)
                ? this
                : new Library(
                        schema, presets.stream().filter(p -> !p.isEmptySlot()).toList());
    }

    /** Every category in use, in alphabetical order. */
    public List<String> categories() {
        return presets.stream()
                .flatMap(preset -> preset.categories().stream())
                .distinct()
                .sorted(String.CASE_INSENSITIVE_ORDER)
                .toList();
    }

    /** The presets grouped by equal values and {@linkplain Preset#state() state}, in order of first appearance. */
    public List<List<Preset>> groupedByValues() {
        List<List<Preset>> groups = grouped;
        if (groups == null) {
            groups = group();
            grouped = groups;
        }
        return groups;
    }

    private List<List<Preset>> group() {
        Map<SameSound, List<Preset>> groups = new LinkedHashMap<>(2 * presets.size());
        for (Preset preset : presets) {
            groups.computeIfAbsent(new SameSound(preset), key -> new ArrayList<>(1))
                    .add(preset);
        }
        return groups.values().stream().map(List::copyOf).toList();
    }

    /** The first of each group of presets with equal values and state. */
    public Library distinct() {
        return new Library(
                schema, groupedByValues().stream().map(group -> group.get(0)).toList());
    }

    /** Up to {@code count} presets, nearest to {@code target} first. Ties keep the library's order. */
    public List<Preset> nearest(Preset target, int count, Metric metric) {
        double[] distances =
                presets.stream().mapToDouble(p -> metric.distance(p, target)).toArray();
        return IntStream.range(0, size())
                .boxed()
                .sorted(Comparator.comparingDouble(i -> distances[i]))
                .limit(count)
                .map(presets::get)
                .toList();
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Library that && schema.equals(that.schema) && presets.equals(that.presets);
    }

    @Override
    public int hashCode() {
        return 31 * schema.hashCode() + size();
    }

    @Override
    public String toString() {
        return size() + " presets for " + schema;
    }

    private record SameSound(Preset preset) {
        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof SameSound that && preset.sameSound(that.preset);
        }

        @Override
        public int hashCode() {
            return preset.valuesHash() + preset.state().hashCode();
        }
    }
}
