package presetatlas.synth.parts;

/**
 * The minimax odd polynomial of degree 7 for a sine over a quarter cycle. It is in factors, which take fewer steps and
 * run side by side, and whose constant goes into the amplitude.
 */
public final class Sine {
    /** Adding and then subtracting this rounds a float to a whole number, without a branch or a conversion. */
    public static final float ROUNDER = 0x1.8p23f;

    /** The constant, and those of the linear and the quadratic factor, for code that does the same sums on vectors. */
    public static final float SCALE = -70.99343f;

    public static final float ROOT = 0.2445801f;
    public static final float CENTRE = 0.45058528f;
    public static final float LIFT = 0.15883167f;

    private Sine() {}

    /** The sine of {@code cycles} × 2π, to within 2e-6 over one cycle. */
    public static float of(float cycles) {
        return shape(cycles - 0.25f, SCALE);
    }

    /** The cosine of {@code cycles} × 2π, times {@code amplitude} over {@link #SCALE}. */
    public static float shape(float cycles, float amplitude) {
        float x = 0.25f - Math.abs(wrapped(cycles));
        float square = x * x;
        float centred = square - CENTRE;
        return (x * amplitude * (square - ROOT)) * (centred * centred + LIFT);
    }

    /** The same angle within half a cycle of 0. */
    public static float wrapped(float cycles) {
        return cycles - ((cycles + ROUNDER) - ROUNDER);
    }
}
