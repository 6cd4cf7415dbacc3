package presetatlas.timbre.macro;

import static org.apiguardian.api.API.Status.INTERNAL;
import static presetatlas.math.Bounds.clamp;

import java.util.EnumMap;
import java.util.Map;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import presetatlas.timbre.Quality;

/** The position of each quality's macro, from -1 to 1. */
@API(status = INTERNAL)
public final class QualitySetting {
    /** Every macro at rest. */
    public static final QualitySetting ZERO = new QualitySetting(Map.of());

    /** Only those that are not at rest. */
    private final Map<Quality, Double> amounts;

    private QualitySetting(Map<Quality, Double> amounts) {
        this.amounts = amounts;
    }

    /** A copy with one macro at {@code amount}, clamped to ±1. NaN gives 0. */
    public QualitySetting with(Quality quality, double amount) {
        Map<Quality, Double> changed = new EnumMap<>(Quality.class);
        changed.putAll(amounts);
        changed.remove(quality);
        if (Math.abs(amount) > 0) {
            changed.put(quality, clamp(amount, -1, 1));
        }
        return new QualitySetting(changed);
    }

    public double get(Quality quality) {
        return amounts.getOrDefault(quality, 0.0);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof QualitySetting that && amounts.equals(that.amounts);
    }

    @Override
    public int hashCode() {
        return amounts.hashCode();
    }

    @Override
    public String toString() {
        return amounts.toString();
    }
}
