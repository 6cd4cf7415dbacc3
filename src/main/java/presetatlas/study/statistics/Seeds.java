package presetatlas.study.statistics;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.Random;
import java.util.SplittableRandom;
import org.apiguardian.api.API;

/** Independent random streams, each named by a path from one seed. */
@API(status = INTERNAL)
public final class Seeds {
    private Seeds() {}

    public static long derive(long seed, long... path) {
        long derived = new SplittableRandom(seed).nextLong();
        for (long step : path) {
            derived = new SplittableRandom(derived + step).nextLong();
        }
        return derived;
    }

    /** {@link Random} is used because its sequence is the same on every Java. */
    public static Random stream(long seed, String purpose) {
        return new Random(derive(seed, purpose.hashCode()));
    }
}
