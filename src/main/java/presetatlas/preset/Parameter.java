package presetatlas.preset;

import static presetatlas.math.Bounds.clamp;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * One control of a synth.
 *
 * <p>Every value is a {@code double} in the parameter's own units. A categorical value is the choice itself where all
 * choices are distinct numbers (algorithms 1 to 32), and otherwise its position among the choices, counted from 0.
 */
public final class Parameter {
    private static final Pattern NUMBER = Pattern.compile("-?\\d{1,15}(\\.\\d{1,15})?");

    private final String id;
    private final String label;
    private final String unit;
    private final String group;
    private final String section;
    private final Kind kind;
    private final double min;
    private final double max;
    private final double defaultValue;
    private final double weight;
    private final double span;
    private final List<Double> values;
    private final List<String> choices;
    private final double[] ascending;
    private final Taper taper;

    private Parameter(Builder from) {
        id = from.id;
        label = from.label;
        unit = from.unit;
        group = from.group;
        section = from.section;
        kind = from.kind;
        values = from.values;
        choices = from.choices;
        min = from.min;
        max = from.max;
        weight = from.weight;
        span = from.span.orElse(max - min);
        ascending = values.stream().mapToDouble(Double::doubleValue).sorted().toArray();
        taper = from.taper == null ? Taper.usual(kind, unit, min, max) : from.taper;
        require(taper != Taper.LOG || min > 0, "a log taper needs a min above 0");
        require(taper == Taper.LINEAR || values.isEmpty(), "listed values and choices take no taper");
        require(!id.isBlank(), "the id is empty");
        require(Double.isFinite(max - min), "min and max must be finite");
        require(min <= max, "min is above max");
        require(Double.isFinite(weight) && weight >= 0, "weight must be 0 or more");
        require(from.span.isEmpty() || (Double.isFinite(span) && span > 0), "span must be above 0");
        require(values.stream().allMatch(v -> v >= min && v <= max), "values must lie between min and max");
        require(new HashSet<>(choices).size() == choices.size(), "a choice is listed twice");
        require(kind != Kind.CATEGORICAL || !choices.isEmpty(), "there are no choices");
        require(
                kind != Kind.STEPPED || !values.isEmpty() || Math.ceil(min) <= Math.floor(max),
                "no whole number lies between min and max");
        double wanted = from.defaultValue.orElse(values.isEmpty() ? min : values.get(0));
        require(wanted >= min && wanted <= max, "the default must lie between min and max");
        defaultValue = constrain(wanted);
    }

    /** Starts a parameter that takes any number from {@code min} to {@code max}. */
    public static Builder continuous(String id, double min, double max) {
        return new Builder(id, Kind.CONTINUOUS, min, max, List.of(), List.of());
    }

    /** Starts a parameter that takes the whole numbers from {@code min} to {@code max}. */
    public static Builder stepped(String id, double min, double max) {
        return stepped(id, min, max, List.of());
    }

    /** Starts a parameter that takes only {@code values}, or whole numbers if there are none. */
    public static Builder stepped(String id, double min, double max, List<Double> values) {
        return new Builder(
                id, Kind.STEPPED, min, max, values.stream().sorted().distinct().toList(), List.of());
    }

    /** Starts a parameter that takes one of {@code choices}. */
    public static Builder categorical(String id, List<String> choices) {
        List<Double> values = valuesOf(choices);
        double min = values.stream().min(Double::compare).orElse(0.0);
        double max = values.stream().max(Double::compare).orElse(0.0);
        return new Builder(id, Kind.CATEGORICAL, min, max, values, List.copyOf(choices));
    }

    private static List<Double> valuesOf(List<String> choices) {
        List<Double> numbers = choices.stream()
                .filter(NUMBER.asMatchPredicate())
                .map(choice -> new BigDecimal(choice).doubleValue())
                .distinct()
                .toList();
        return numbers.size() == choices.size()
                ? numbers
                : IntStream.range(0, choices.size()).asDoubleStream().boxed().toList();
    }

    /** This meaning under the id, and with the group, section and weight, of the parameter that holds it. */
    Parameter standingIn(Parameter holder) {
        Builder copy = new Builder(holder.id, kind, min, max, values, choices)
                .label(label)
                .unit(unit)
                .taper(taper)
                .defaultValue(defaultValue)
                .group(holder.group)
                .section(holder.section)
                .weight(holder.weight);
        return (span > 0 ? copy.span(span) : copy).build();
    }

    private void require(boolean holds, String cause) {
        if (!holds) {
            throw new IllegalArgumentException("parameter '" + id + "': " + cause);
        }
    }

    /**
     * The allowed value nearest to {@code value}; halves go up. NaN gives the default. This neither allocates nor
     * locks.
     */
    public double constrain(double value) {
        if (kind == Kind.CONTINUOUS && value > min && value < max) {
            return value + 0.0;
        }
        if (ascending.length == 0 && value >= min && value <= max && value == (int) value) {
            return value + 0.0;
        }
        if (Double.isNaN(value)) {
            return defaultValue;
        }
        // Adding zero turns -0.0 into 0.0, so that equal values have equal bits.
        double clamped = clamp(value, min, max) + 0.0;
        if (kind == Kind.CONTINUOUS) {
            return clamped;
        }
        if (ascending.length == 0) {
            return clamp(Math.floor(clamped + 0.5), Math.ceil(min), Math.floor(max)) + 0.0;
        }
        int found = Arrays.binarySearch(ascending, clamped);
        if (found >= 0) {
            return clamped;
        }
        double below = ascending[Math.max(0, -found - 2)];
        double above = ascending[Math.min(ascending.length - 1, -found - 1)];
        return clamped - below < above - clamped ? below : above;
    }

    /** This parameter's share of the error between two presets that hold {@code a} and {@code b}. */
    public double error(double a, double b) {
        if (kind == Kind.CATEGORICAL) {
            return a == b ? 0 : weight;
        }
        return span == 0 ? 0 : weight / span * Math.abs(a - b);
    }

    /** The position in {@link #values()} of the allowed value nearest to {@code value}, or -1 if none are listed. */
    public int position(double value) {
        return values.indexOf(constrain(value));
    }

    /** Where {@code value} lies along a control, from 0 to 1: by the taper, or evenly among listed values. */
    public double travel(double value) {
        if (!values.isEmpty()) {
            return position(value) / Math.max(1.0, values.size() - 1);
        }
        double low = taper.warp(min);
        double length = taper.warp(max) - low;
        return length == 0 ? 0 : (taper.warp(constrain(value)) - low) / length;
    }

    /** The allowed value at {@code travel} along a control. At or past 0 and 1 it is exactly the end's. */
    public double atTravel(double travel) {
        double share = clamp(travel, 0, 1);
        if (!values.isEmpty()) {
            return values.get((int) Math.round(share * (values.size() - 1)));
        }
        if (share == 0 || share == 1) {
            return constrain(share == 0 ? min : max);
        }
        return constrain(taper.unwarp(taper.warp(min) * (1 - share) + taper.warp(max) * share));
    }

    /** The schema's taper, or else the {@linkplain Taper#usual usual} one. */
    public Taper taper() {
        return taper;
    }

    public String id() {
        return id;
    }

    /** The name to show; the id unless the schema gives one. */
    public String label() {
        return label;
    }

    /** Such as "Hz", or empty. */
    public String unit() {
        return unit;
    }

    /** The id of the group that is frozen and paged together, such as "ampEnv". */
    public String group() {
        return group;
    }

    /** "timbre" or "time". */
    public String section() {
        return section;
    }

    public Kind kind() {
        return kind;
    }

    public double min() {
        return min;
    }

    public double max() {
        return max;
    }

    public double defaultValue() {
        return defaultValue;
    }

    /** The error that a difference of one {@link #span()} costs. */
    public double weight() {
        return weight;
    }

    /** {@code max - min} unless the schema gives another. It is 0 for a constant. */
    public double span() {
        return span;
    }

    /** The allowed values: ascending if stepped, in the order of the choices if categorical. Empty if not listed. */
    public List<Double> values() {
        return values;
    }

    /** The names of a categorical parameter's values, and otherwise empty. */
    public List<String> choices() {
        return choices;
    }

    private List<Object> fields() {
        return List.of(
                id, label, unit, group, section, kind, min, max, defaultValue, weight, span, values, choices, taper);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return this == other || (other instanceof Parameter that && fields().equals(that.fields()));
    }

    @Override
    public int hashCode() {
        return Objects.hash(id, min, max);
    }

    @Override
    public String toString() {
        return id;
    }

    /** Collects a parameter's optional fields. */
    public static final class Builder {
        private final String id;
        private final Kind kind;
        private final double min;
        private final double max;
        private final List<Double> values;
        private final List<String> choices;
        private String label;
        private String unit = "";
        private String group = "main";
        private String section = Schema.TIMBRE;
        private double weight = 1;
        private @Nullable Taper taper;
        private OptionalDouble span = OptionalDouble.empty();
        private OptionalDouble defaultValue = OptionalDouble.empty();

        private Builder(String id, Kind kind, double min, double max, List<Double> values, List<String> choices) {
            this.id = id;
            this.kind = kind;
            this.min = min;
            this.max = max;
            this.values = values;
            this.choices = choices;
            label = id;
        }

        public Builder label(String label) {
            this.label = label;
            return this;
        }

        public Builder unit(String unit) {
            this.unit = unit;
            return this;
        }

        public Builder group(String group) {
            this.group = group;
            return this;
        }

        public Builder section(String section) {
            this.section = section;
            return this;
        }

        public Builder taper(Taper taper) {
            this.taper = taper;
            return this;
        }

        public Builder weight(double weight) {
            this.weight = weight;
            return this;
        }

        public Builder span(double span) {
            this.span = OptionalDouble.of(span);
            return this;
        }

        public Builder defaultValue(double defaultValue) {
            this.defaultValue = OptionalDouble.of(defaultValue);
            return this;
        }

        /** @throws IllegalArgumentException naming the parameter, if its fields contradict each other */
        public Parameter build() {
            return new Parameter(this);
        }
    }
}
