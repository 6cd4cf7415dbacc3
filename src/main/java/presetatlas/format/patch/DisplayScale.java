package presetatlas.format.patch;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.function.DoubleUnaryOperator;

/** How the number in a synth's file becomes the value that the schema shows, and back. */
final class DisplayScale {
    static final DisplayScale SAME = new DisplayScale(stored -> stored, shown -> shown);

    /** A knob has no more precision than a float, and 0.5 s should read back as 0.5 s. */
    private static final MathContext FIGURES = new MathContext(7);

    private final DoubleUnaryOperator toShown;
    private final DoubleUnaryOperator toStored;

    private DisplayScale(DoubleUnaryOperator toShown, DoubleUnaryOperator toStored) {
        this.toShown = toShown;
        this.toStored = toStored;
    }

    static DisplayScale of(DoubleUnaryOperator toShown, DoubleUnaryOperator toStored) {
        return new DisplayScale(stored -> rounded(toShown.applyAsDouble(stored)), toStored);
    }

    static DisplayScale times(double factor) {
        return of(stored -> stored * factor, shown -> shown / factor);
    }

    static DisplayScale power(int exponent) {
        return of(
                stored -> Math.copySign(StrictMath.pow(stored, exponent), stored),
                shown -> StrictMath.pow(shown, 1.0 / exponent));
    }

    /** The file counts doublings of {@code unit}. */
    static DisplayScale doublings(double unit) {
        return of(
                stored -> unit * StrictMath.pow(2, stored), shown -> StrictMath.log(shown / unit) / StrictMath.log(2));
    }

    /** Named choices are positions from 0, but the file numbers them from {@code first}. */
    static DisplayScale numberedFrom(int first) {
        return of(stored -> stored - first, shown -> shown + first);
    }

    /** This scale, never giving the file more than {@code most}, a limit that the synth has rounded down. */
    DisplayScale upTo(double most) {
        return new DisplayScale(toShown, shown -> Math.min(most, stored(shown)));
    }

    double shown(double stored) {
        return toShown.applyAsDouble(stored);
    }

    double stored(double shown) {
        return toStored.applyAsDouble(shown);
    }

    private static double rounded(double value) {
        return Double.isFinite(value) && value != Math.rint(value)
                ? new BigDecimal(value, FIGURES).doubleValue()
                : value;
    }
}
