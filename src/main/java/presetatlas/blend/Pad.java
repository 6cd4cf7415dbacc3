package presetatlas.blend;

import static org.apiguardian.api.API.Status.INTERNAL;
import static presetatlas.math.Bounds.clamp;

import java.util.List;
import java.util.Objects;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import presetatlas.preset.DependentMixer;
import presetatlas.preset.Kind;
import presetatlas.preset.Preset;
import presetatlas.preset.Schema;
import presetatlas.space.Point;

/**
 * Three presets at the corners of a triangle, inside a square with y up. Within the triangle the pad interpolates and
 * outside it extrapolates: equations 5.1 and 5.2 of O'Connor (2018).
 */
public final class Pad {
    /** The pad runs from {@code -REACH} to {@code REACH} on both axes. */
    public static final double REACH = 3;

    /** The bottom corner, which holds the current sound. */
    public static final Point A = new Point(0, -1);

    /** The upper left corner. */
    public static final Point B = new Point(-Math.sqrt(3) / 2, 0.5);

    /** The upper right corner. */
    public static final Point C = new Point(Math.sqrt(3) / 2, 0.5);

    private final Preset a;
    private final Preset b;
    private final Preset c;

    private Pad(Preset a, Preset b, Preset c) {
        this.a = a;
        this.b = b;
        this.c = c;
    }

    /**
     * A pad with these corners, which need not differ.
     *
     * @throws IllegalArgumentException if they are not all of one schema
     */
    public static Pad of(Preset a, Preset b, Preset c) {
        requireSchema(a.schema(), List.of(b, c));
        return new Pad(a, b, c);
    }

    static void requireSchema(Schema schema, List<Preset> presets) {
        for (Preset preset : presets) {
            if (!preset.schema().equals(schema)) {
                throw new IllegalArgumentException("cannot blend '" + preset.name() + "', a preset for "
                        + preset.schema() + ", with presets for " + schema);
            }
        }
    }

    public Preset a() {
        return a;
    }

    public Preset b() {
        return b;
    }

    public Preset c() {
        return c;
    }

    /**
     * The blend under {@code cursor}, or at the nearest edge if it is off the pad. A corner gives its own values
     * exactly. Tunings and the types of modules come from the heaviest corner.
     *
     * @throws IllegalArgumentException if a coordinate is NaN
     */
    public Blend at(Point cursor) {
        return at(cursor, Tuning.KEPT);
    }

    /** As {@link #at(Point)}, with a choice of what happens to tunings. */
    public Blend at(Point cursor, Tuning tuning) {
        Weights weights = weightsAt(cursor);
        Schema schema = a.schema();
        double[] values = new double[schema.size()];
        for (int i = 0; i < values.length; i++) {
            values[i] = schema.parameter(i).kind() == Kind.CATEGORICAL
                    ? weights.vote(a.value(i), b.value(i), c.value(i))
                    : weights.mix(a.value(i), b.value(i), c.value(i));
        }
        Preset heaviest = weights.heaviest(a, b, c);
        tuning.takenWhole(schema).forEach(whole -> whole.indices().forEach(i -> values[i] = heaviest.value(i)));
        DependentMixer.mix(List.of(a, b, c), new double[] {weights.a(), weights.b(), weights.c()}, values);
        return new Blend(Preset.of(schema, "Blend", values).inheriting(heaviest), weights, a);
    }

    /** The share of each corner under {@code cursor}, or at the nearest edge if it is off the pad. */
    @API(status = INTERNAL)
    public static Weights weightsAt(Point cursor) {
        // The inverse in equation 5.2, written out so that the corners give exact ones and zeros.
        double sum = (onPad(cursor.y()) - A.y()) / (C.y() - A.y());
        double difference = onPad(cursor.x()) / C.x();
        return new Weights(1 - sum, (sum - difference) / 2, (sum + difference) / 2);
    }

    /** Where the corners have these weights, which may be beyond the pad. */
    @API(status = INTERNAL)
    public static Point placeOf(Weights weights) {
        return new Point(weights.mix(A.x(), B.x(), C.x()), weights.mix(A.y(), B.y(), C.y()));
    }

    private static double onPad(double coordinate) {
        if (Double.isNaN(coordinate)) {
            throw new IllegalArgumentException("the cursor's position is not a number");
        }
        return clamp(coordinate, -REACH, REACH);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Pad that && a.equals(that.a) && b.equals(that.b) && c.equals(that.c);
    }

    @Override
    public int hashCode() {
        return Objects.hash(a, b, c);
    }

    @Override
    public String toString() {
        return "A: " + a + ", B: " + b + ", C: " + c;
    }
}
