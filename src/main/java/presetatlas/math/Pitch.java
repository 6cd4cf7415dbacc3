package presetatlas.math;

import static org.apiguardian.api.API.Status.INTERNAL;

import org.apiguardian.api.API;

/** Equal temperament, in which the MIDI key 69 is 440 Hz. Keys may be fractional. */
@API(status = INTERNAL)
public final class Pitch {
    /** The natural logarithm of a semitone's ratio. */
    public static final double SEMITONE = Math.log(2) / 12;

    private static final int A4_KEY = 69;
    private static final double A4_HERTZ = 440;

    private Pitch() {}

    public static double hertz(double key) {
        return A4_HERTZ * Math.exp((key - A4_KEY) * SEMITONE);
    }

    /**
     * {@link #hertz} but for the last bit at some keys. Feedback magnifies that bit, so an engine that has rounded this
     * way must go on doing so, or stored studies would not repeat.
     */
    public static double hertzByOctaves(int key) {
        return A4_HERTZ * Math.exp((key - A4_KEY) / 12.0 * Math.log(2));
    }

    public static double key(double hertz) {
        return A4_KEY + Math.log(hertz / A4_HERTZ) / SEMITONE;
    }
}
