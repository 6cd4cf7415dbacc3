package presetatlas.blend;

import java.util.Arrays;
import java.util.List;
import java.util.random.RandomGenerator;
import presetatlas.preset.Preset;

/**
 * Noise with the covariance of some presets. The centred presets are themselves a factor of their covariance, so a
 * draw is a random combination of them: no matrix is formed, and a singular one does no harm.
 */
final class CovarianceSampler {
    /** Beyond this many presets a draw combines this many random pairs, so that its cost stops growing. */
    private static final int MAX_TERMS = 256;

    private CovarianceSampler() {}

    /** Adds to {@code values} a zero-mean draw whose covariance is {@code share} times that of {@code presets}. */
    static void add(double[] values, List<Preset> presets, double share, RandomGenerator random) {
        int count = presets.size();
        if (count > MAX_TERMS) {
            // The difference of two different presets has exactly twice the sample covariance.
            double scale = Math.sqrt(share / (2 * MAX_TERMS));
            for (int term = 0; term < MAX_TERMS; term++) {
                int one = random.nextInt(count);
                int other = (one + 1 + random.nextInt(count - 1)) % count;
                addDifference(values, presets.get(one), presets.get(other), scale * random.nextGaussian());
            }
        } else if (count > 1) {
            // Centring the factors is the same as centring the presets.
            double[] factors = new double[count];
            Arrays.setAll(factors, i -> random.nextGaussian());
            double mean = Arrays.stream(factors).sum() / count;
            double scale = Math.sqrt(share / (count - 1));
            for (int i = 1; i < count; i++) {
                addDifference(values, presets.get(i), presets.get(0), scale * (factors[i] - mean));
            }
        }
    }

    /** Working in differences leaves a value on which the presets agree exactly as it was. */
    static void addDifference(double[] values, Preset to, Preset from, double factor) {
        for (int i = 0; i < values.length; i++) {
            values[i] += factor * (to.value(i) - from.value(i));
        }
    }
}
