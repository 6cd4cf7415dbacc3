package presetatlas.synth.fm6;

/** Both LFOs of one note. All operators share them, so no operator's number affects what it is given. */
final class Lfos {
    /** 2⁶⁴ over the golden ratio. */
    static final long GOLDEN = 0x9E3779B97F4A7C15L;

    /** Of each of the two filters that round LFO B's edges. */
    private static final double EDGE_SECONDS = 0.0012;

    private final Fm6Indices layout;
    private final double stepSeconds;
    private final double edgeShare;
    private double rateA;
    private double amountA;
    private double spread;
    private double rateB;
    private double amountB;
    private double width;
    private double high;
    private double low;
    private double drawn;
    private double cyclesA;
    private double cyclesB;
    private double halfRounded;
    private double rounded;

    Lfos(Fm6Indices layout, double stepSeconds) {
        this.layout = layout;
        this.stepSeconds = stepSeconds;
        edgeShare = 1 - Math.exp(-stepSeconds / EDGE_SECONDS);
    }

    void change(double[] values) {
        rateA = values[layout.lfoA[0]];
        amountA = values[layout.lfoA[1]];
        spread = values[layout.lfoA[2]];
        rateB = values[layout.lfoB[0]];
        amountB = values[layout.lfoB[1]];
        width = values[layout.lfoB[2]];
        high = Fm6Shapes.lfoB(0, width);
        low = Fm6Shapes.lfoB(Math.nextDown(1.0), width);
    }

    void start(long seed) {
        // Multiples of the golden ratio scatter evenly over a cycle, so the notes of a chord seldom pulse together.
        drawn = ((seed * GOLDEN) >>> 11) * 0x1p-53;
        cyclesA = 0;
        cyclesB = 0;
        rounded = high;
        halfRounded = rounded;
    }

    void advance() {
        cyclesA = Fm6Shapes.fraction(cyclesA + rateA * stepSeconds);
        cyclesB = Fm6Shapes.fraction(cyclesB + rateB * stepSeconds);
        halfRounded = follow(halfRounded, cyclesB < width ? high : low);
        rounded = follow(rounded, halfRounded);
    }

    private double follow(double value, double target) {
        return Math.abs(target - value) < 1e-9 ? target : value + edgeShare * (target - value);
    }

    double a() {
        return amountA * Fm6Shapes.lfoA(cyclesA + spread * drawn);
    }

    double b() {
        return amountB * rounded;
    }
}
