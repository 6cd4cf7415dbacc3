package presetatlas.preset;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/** A named setting of every parameter of a schema. Values are constrained as they enter, so all are allowed ones. */
public final class Preset {
    private static final String STATE = "_state";
    private static final String EMPTY_SLOT = "_empty";

    private final Schema schema;
    private final String name;
    private final List<String> categories;
    private final Map<String, String> metadata;
    private final double[] values;

    private Preset(Schema schema, String name, List<String> categories, Map<String, String> metadata, double[] values) {
        this.schema = schema;
        this.name = name;
        this.categories = categories;
        this.metadata = metadata;
        this.values = values;
    }

    /** A preset with {@code values} in schema order, each moved to the nearest allowed value. */
    public static Preset of(Schema schema, String name, double... values) {
        return new Preset(schema, name, List.of(), Map.of(), constrained(schema, values));
    }

    private static double[] constrained(Schema schema, double[] values) {
        if (values.length != schema.size()) {
            throw new IllegalArgumentException(
                    schema.id() + " takes " + schema.size() + " values, not " + values.length);
        }
        double[] allowed = new double[values.length];
        for (int i = 0; i < allowed.length; i++) {
            allowed[i] = schema.parameter(i).constrain(values[i]);
        }
        schema.dependencies().constrain(values, allowed);
        return allowed;
    }

    public Schema schema() {
        return schema;
    }

    public String name() {
        return name;
    }

    public List<String> categories() {
        return categories;
    }

    /** Text that travels with the preset but is no parameter, such as its author. Sorted by key. */
    public Map<String, String> metadata() {
        return metadata;
    }

    /**
     * A digest of all that shapes the sound but is no parameter, such as wavetables, or empty if there is nothing. It
     * travels as metadata, and is a part of the preset's {@linkplain #sameSound identity}.
     */
    public String state() {
        return metadata.getOrDefault(STATE, "");
    }

    /** Whether it only holds a place in a bank. It keeps its number, but is no sound to fit a PCA on. */
    public boolean isEmptySlot() {
        return metadata.containsKey(EMPTY_SLOT);
    }

    /** The schema's parameter, or what it is under this preset's types if it is in a {@link TypedModules module}. */
    public Parameter parameter(int index) {
        Parameter meaning = schema.dependencies().meaning(values, index);
        return meaning == null ? schema.parameter(index) : meaning;
    }

    /**
     * The parameters that are worth showing, each {@linkplain #parameter as it is} in this preset: not those that a
     * module's type leaves unused, nor the free routing slots after the first.
     */
    @API(status = INTERNAL)
    public List<Parameter> parametersInUse() {
        if (schema.dependent().isEmpty()) {
            return schema.parameters();
        }
        BitSet unused = schema.dependencies().unused(values);
        return IntStream.range(0, values.length)
                .filter(index -> !unused.get(index))
                .mapToObj(this::parameter)
                .toList();
    }

    public double value(int index) {
        return values[index];
    }

    /** @throws IllegalArgumentException if there is no such parameter */
    public double value(String parameterId) {
        return values[schema.indexOf(parameterId)];
    }

    /** A copy of the values in schema order, for numeric kernels. */
    public double[] toArray() {
        return values.clone();
    }

    /** A copy with one other value. A module that is given another type takes that type's defaults. */
    public Preset with(int index, double value) {
        double[] changed = values.clone();
        changed[index] = parameter(index).constrain(value);
        schema.dependencies().resetRetyped(values, changed);
        return holding(changed);
    }

    /** An empty slot that has been changed is a sound. */
    private Preset holding(double[] changed) {
        Preset copy = new Preset(schema, name, categories, metadata, changed);
        return isEmptySlot() && !Arrays.equals(values, changed) ? copy.withEntry(EMPTY_SLOT, "") : copy;
    }

    /** @throws IllegalArgumentException if there is no such parameter */
    public Preset with(String parameterId, double value) {
        return with(schema.indexOf(parameterId), value);
    }

    /** A copy with the same name, categories and metadata, and other values in schema order. */
    public Preset withValues(double... newValues) {
        return holding(constrained(schema, newValues));
    }

    /**
     * As {@link #withValues}, for values that were worked out one by one. The {@linkplain Schema#dependent() dependent
     * parameters} stay as they are, except in a module that is given another type, which takes that type's defaults.
     */
    @API(status = INTERNAL)
    public Preset withIndependentValues(double... newValues) {
        double[] changed = constrained(schema, newValues);
        schema.dependent().indices().forEach(i -> changed[i] = values[i]);
        schema.dependencies().resetRetyped(values, changed);
        return holding(changed);
    }

    /**
     * A copy in which {@code parameters} hold exactly the values of {@code source}. Where those would mean something
     * else here, the rest of their module or all the routings come with them.
     */
    public Preset withValuesOf(Preset source, ParameterSet parameters) {
        double[] changed = values.clone();
        schema.dependencies()
                .closure(parameters, source.values, values)
                .forEach(i -> changed[i] = schema.parameter(i).constrain(source.values[i]));
        return holding(changed);
    }

    public Preset named(String newName) {
        return new Preset(schema, newName, categories, metadata, values);
    }

    public Preset withCategories(List<String> newCategories) {
        return new Preset(schema, name, newCategories.stream().distinct().toList(), metadata, values);
    }

    public Preset withMetadata(Map<String, String> newMetadata) {
        Map<String, String> sorted =
                newMetadata.isEmpty() ? Map.of() : Collections.unmodifiableMap(new TreeMap<>(newMetadata));
        return new Preset(schema, name, categories, sorted, values);
    }

    /** A copy with this {@link #state()}. Call it after {@link #withMetadata}, which replaces it. */
    public Preset withState(String digest) {
        return withEntry(STATE, digest);
    }

    /** A copy that {@link #isEmptySlot()} until a value is changed. Call it after {@link #withMetadata}. */
    public Preset asEmptySlot() {
        return withEntry(EMPTY_SLOT, "yes");
    }

    /**
     * A copy with the metadata of a preset that it was made from. A synth's own file needs what no parameter models, and
     * its authors keep their credit; what describes only that preset is left behind.
     */
    @API(status = INTERNAL)
    public Preset inheriting(Preset parent) {
        Map<String, String> inherited = new TreeMap<>(parent.metadata);
        inherited.remove("description");
        if (!sameValues(parent)) {
            inherited.remove(EMPTY_SLOT);
        }
        return withMetadata(inherited);
    }

    /** Empty text removes the entry. */
    private Preset withEntry(String key, String text) {
        Map<String, String> changed = new TreeMap<>(metadata);
        changed.compute(key, (same, before) -> text.isEmpty() ? null : text);
        return withMetadata(changed);
    }

    /** This preset under another schema: values carry over by id, and parameters that it lacks take their defaults. */
    public Preset in(Schema target) {
        if (target.equals(schema)) {
            return this;
        }
        double[] carried = target.parameters().stream()
                .mapToDouble(p -> schema.has(p.id()) ? value(p.id()) : Double.NaN)
                .toArray();
        return new Preset(target, name, categories, metadata, constrained(target, carried));
    }

    /** Whether both hold the same values, whatever their names. */
    public boolean sameValues(Preset other) {
        return Arrays.equals(values, other.values);
    }

    /** Whether both hold the same values and {@link #state()}, whatever their names. Such presets are one sound. */
    public boolean sameSound(Preset other) {
        return sameValues(other) && state().equals(other.state());
    }

    /**
     * Each parameter's share of the error between this preset and another of its schema. A routing is compared with
     * itself in whichever slot, or else with an amount of 0; in modules of different types, every parameter counts in full.
     */
    public double[] errors(Preset other) {
        double[] errors = new double[values.length];
        for (int i = 0; i < errors.length; i++) {
            errors[i] = schema.parameter(i).error(values[i], other.values[i]);
        }
        schema.dependencies().correctErrors(schema, values, other.values, errors);
        return errors;
    }

    /** Whole numbers differ only in their high bits, so these are turned down: a plain hash would have about 18. */
    @API(status = INTERNAL)
    public int valuesHash() {
        long hash = 0;
        for (double value : values) {
            hash = 31 * hash + Long.rotateLeft(Double.doubleToRawLongBits(value), 20);
        }
        return Long.hashCode(hash);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Preset that
                && name.equals(that.name)
                && sameValues(that)
                && categories.equals(that.categories)
                && metadata.equals(that.metadata)
                && schema.equals(that.schema);
    }

    @Override
    public int hashCode() {
        return 31 * name.hashCode() + Arrays.hashCode(values);
    }

    @Override
    public String toString() {
        return name;
    }
}
