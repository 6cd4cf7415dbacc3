package presetatlas.space.layout;

import static org.apiguardian.api.API.Status.INTERNAL;
import static presetatlas.math.Bounds.clamp;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apiguardian.api.API;
import smile.math.MathEx;

/**
 * The map's two axes, as unit vectors at right angles among the first eight components.
 *
 * <p>After a refit they are the orthogonal Procrustes fit of the new scores to the old map. That undoes swaps and
 * rotations of components, and, since scores weigh each component by its variance, leans a little towards the plane of
 * PC1 and PC2 each time.
 */
@API(status = INTERNAL)
public final class ProcrustesAxes {
    public static final int COMPONENTS = 8;

    public static final ProcrustesAxes STRAIGHT = new ProcrustesAxes(unit(0), unit(1));

    /** The axes always hold at least this share of the variance of PC1 and PC2. */
    private static final double MIN_HELD = 0.9;

    /** With less of the old square's area left among the new components, there is no map to keep. */
    private static final double MIN_AREA = 0.25;

    private static final int MAX_LEANS = 100;
    private static final double ROUNDING = 1e-5;

    private final double[] x;
    private final double[] y;

    private ProcrustesAxes(double[] x, double[] y) {
        this.x = x;
        this.y = y;
    }

    private static double[] unit(int k) {
        double[] axis = new double[COMPONENTS];
        axis[k] = 1;
        return axis;
    }

    /** The inverse of {@link #toList}. Anything else gives {@link #STRAIGHT}. */
    public static ProcrustesAxes fromList(List<Double> numbers) {
        if (numbers.size() != 2 * COMPONENTS) {
            return STRAIGHT;
        }
        double[] all = numbers.stream().mapToDouble(Double::doubleValue).toArray();
        ProcrustesAxes axes =
                new ProcrustesAxes(Arrays.copyOf(all, COMPONENTS), Arrays.copyOfRange(all, COMPONENTS, all.length));
        double fault = Math.abs(MathEx.norm(axes.x) - 1) + Math.abs(MathEx.norm(axes.y) - 1);
        return fault + Math.abs(MathEx.dot(axes.x, axes.y)) < ROUNDING ? axes : STRAIGHT;
    }

    public List<Double> toList() {
        return List.of(x, y).stream().flatMapToDouble(Arrays::stream).boxed().toList();
    }

    /**
     * These axes among the components of a later fit.
     *
     * @param components how many that fit has
     * @param ratios the share of its variance along each of the first {@link #COMPONENTS}
     * @param overlap the cosines between each new component and each of those that these axes are among
     */
    public ProcrustesAxes carriedTo(int components, double[] ratios, double[][] overlap) {
        boolean unchanged = IntStream.range(0, Math.min(COMPONENTS, components))
                .allMatch(k -> MathEx.distance(overlap[k], unit(k)) < ROUNDING);
        if (components < 2) {
            return STRAIGHT;
        } else if (unchanged && held(ratios) >= MIN_HELD * STRAIGHT.held(ratios)) {
            return this;
        }
        ProcrustesAxes axes = new ProcrustesAxes(times(overlap, x), times(overlap, y));
        if (!(axes.area() >= MIN_AREA)) {
            return STRAIGHT;
        }
        for (int lean = 0; lean < MAX_LEANS; lean++) {
            axes = new ProcrustesAxes(weighted(axes.x, ratios), weighted(axes.y, ratios)).squared();
            if (axes.held(ratios) >= MIN_HELD * STRAIGHT.held(ratios)) {
                return axes;
            }
        }
        return STRAIGHT;
    }

    private static double[] times(double[][] matrix, double[] axis) {
        return Arrays.stream(matrix).mapToDouble(row -> MathEx.dot(row, axis)).toArray();
    }

    private static double[] weighted(double[] axis, double[] ratios) {
        return IntStream.range(0, axis.length)
                .mapToDouble(k -> axis[k] * ratios[k])
                .toArray();
    }

    private double area() {
        return Math.sqrt(MathEx.dot(x, x) * MathEx.dot(y, y) - MathEx.dot(x, y) * MathEx.dot(x, y));
    }

    /** The nearest orthonormal pair, M (MᵀM)^(-1/2), by the closed form for the root of a 2 × 2 matrix. */
    private ProcrustesAxes squared() {
        double area = area();
        double xx = MathEx.dot(x, x) + area;
        double yy = MathEx.dot(y, y) + area;
        double xy = MathEx.dot(x, y);
        double divisor = area * Math.sqrt(xx + yy);
        double[] newX = new double[x.length];
        double[] newY = new double[y.length];
        Arrays.setAll(newX, k -> (yy * x[k] - xy * y[k]) / divisor);
        Arrays.setAll(newY, k -> (xx * y[k] - xy * x[k]) / divisor);
        return new ProcrustesAxes(newX, newY);
    }

    /** The share of the library's variance that lies along the two axes. */
    public double held(double[] ratios) {
        return MathEx.dot(x, weighted(x, ratios)) + MathEx.dot(y, weighted(y, ratios));
    }

    /** The larger of the angles between x and PC1 and between y and PC2. */
    public double degrees() {
        return Math.toDegrees(Math.acos(clamp(Math.min(x[0], y[1]), -1, 1)));
    }

    /** @param axis 0 for x and 1 for y */
    public double score(double[] scores, int axis) {
        return MathEx.dot(axis == 0 ? x : y, scores);
    }
}
