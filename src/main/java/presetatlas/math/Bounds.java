package presetatlas.math;

import static org.apiguardian.api.API.Status.INTERNAL;

import org.apiguardian.api.API;

/** Java 21's {@code Math.clamp}, except that {@code min} wins where it is above {@code max}. NaN stays NaN. */
@API(status = INTERNAL)
public final class Bounds {
    private Bounds() {}

    public static double clamp(double value, double min, double max) {
        return Math.max(min, Math.min(max, value));
    }

    public static float clamp(float value, float min, float max) {
        return Math.max(min, Math.min(max, value));
    }

    public static long clamp(long value, long min, long max) {
        return Math.max(min, Math.min(max, value));
    }

    public static int clamp(int value, int min, int max) {
        return Math.max(min, Math.min(max, value));
    }
}
