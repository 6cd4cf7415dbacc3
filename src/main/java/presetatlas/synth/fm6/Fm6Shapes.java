package presetatlas.synth.fm6;

import presetatlas.synth.parts.Adsr;

/** The curves that the engine follows, as pure functions, so that a picture of them is true. Times are in seconds. */
public final class Fm6Shapes {
    private Fm6Shapes() {}

    /** The level of either envelope: see {@link Adsr#level}. */
    public static double envelope(
            double attack, double decay, double sustain, double release, double curve, double hold, double time) {
        return Adsr.level(attack, decay, sustain, release, curve, hold, time);
    }

    /** LFO A after {@code cycles}: a triangle within ±1 that starts by rising from 0. */
    public static double lfoA(double cycles) {
        return 1 - 4 * Math.abs(fraction(cycles + 0.25) - 0.5);
    }

    /**
     * LFO B after {@code cycles}: a pulse that is high for the first {@code width} of each cycle. Its mean is 0 and the
     * shorter part reaches ±1, so at a width of 0 or 1 it is flat. The engine rounds each edge over about 5 ms.
     */
    public static double lfoB(double cycles, double width) {
        return (fraction(cycles) < width ? 1 - width : -width) / Math.max(width, 1 - width);
    }

    /**
     * The rate or depth of the vibrato at {@code time}: exponential from {@code start} to {@code end} over
     * {@code duration}, and then {@code end}. Where one is under a hundredth of the other, as when it is 0, both are
     * raised by what it lacks and the curve is lowered again.
     */
    public static double vibratoRamp(double start, double end, double duration, double time) {
        Ramp ramp = new Ramp();
        ramp.set(start, end);
        return time >= duration ? end : ramp.at(Math.max(0, time) / duration);
    }

    /** A running phase has seldom left its cycle, so that case is spared the rounding. */
    static double fraction(double cycles) {
        return cycles > 0 && cycles < 1 ? cycles : cycles - Math.floor(cycles);
    }
}
