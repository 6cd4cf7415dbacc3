package presetatlas.synth.parts;

/** The exponential of a number that mostly moves in even steps, each of which then costs only a multiplication. */
public final class Growth {
    /** How far a step may be from the one before and count as the same. It is a little above their rounding. */
    private static final double EVEN = 1e-14;

    /** Starting afresh this often keeps the relative error under 1e-11. */
    private static final int MAX_RUN = 256;

    private double exponent;
    private double value = 1;
    private double step = Double.NaN;
    private double factor;
    private int run;

    /** e to the power of {@code next}. */
    public double exp(double next) {
        double moved = next - exponent;
        exponent = next;
        if (Math.abs(moved - step) < EVEN && run < MAX_RUN) {
            if (run++ == 0) {
                factor = Math.exp(step);
            }
            value *= factor;
        } else {
            step = moved;
            run = 0;
            value = Math.exp(next);
        }
        return value;
    }

    /** Forgets the steps so far, so that the same exponents give the same bits whatever came before. */
    public void reset() {
        exponent = 0;
        step = Double.NaN;
    }
}
