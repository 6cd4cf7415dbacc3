package presetatlas.timbre;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import org.jtransforms.fft.FloatFFT_1D;
import org.jtransforms.utils.CommonUtils;

/**
 * The period of a stretch of sound by normalised autocorrelation: the first peak that comes near the highest.
 *
 * @param hertz the frequency of that period
 * @param strength the height of the highest peak, which is 1 for a sound that repeats exactly, and 0 for none
 */
record Periodicity(double hertz, double strength) {
    private static final double MIN_HERTZ = 27.5;
    private static final double MAX_HERTZ = 4200;
    private static final double NEAR = 0.9;

    /** Lags are interpolated to at least this rate, or the narrow peaks of a bright sound would fall between them. */
    private static final int MIN_LAG_RATE = 48_000;

    private static final ThreadLocal<Map<Integer, FloatFFT_1D>> TRANSFORMS = ThreadLocal.withInitial(HashMap::new);

    private static final Map<Integer, double[]> HANN_CURVES = new ConcurrentHashMap<>();

    static {
        // JTransforms would hand transforms of this size to threads of its own, which costs more than it saves.
        CommonUtils.setThreadsBeginN_1D_FFT_2Threads(1 << 17);
        CommonUtils.setThreadsBeginN_1D_FFT_4Threads(1 << 18);
    }

    static Periodicity of(float[] samples, int sampleRate) {
        int finer = finer(sampleRate);
        int longest = Math.min(samples.length / 2, (int) (sampleRate / MIN_HERTZ));
        float[] products = autocorrelation(samples, longest, finer);
        double[] energy = new double[samples.length + 1];
        for (int i = 0; i < samples.length; i++) {
            energy[i + 1] = energy[i] + samples[i] * samples[i];
        }
        double whole = energy[samples.length];
        double[] curve = new double[longest * finer];
        for (int lag = 0; lag < curve.length && products[0] > 0; lag++) {
            double both = energy[samples.length - lag / finer] * (whole - energy[lag / finer]);
            curve[lag] = both > 1e-8 * whole * whole ? products[lag] / products[0] * whole / Math.sqrt(both) : 0;
        }
        return firstHighPeak(curve, (double) sampleRate * finer);
    }

    /**
     * The same from the power of Hann frames, by dividing out the window's own autocorrelation, after Boersma (1993). It
     * reaches periods of a third of a frame.
     */
    static Periodicity estimate(double[] power, int sampleRate) {
        int finer = finer(sampleRate);
        float[] products = new float[2 * (power.length - 1) * finer];
        for (int bin = 1; bin < power.length - 1; bin++) {
            products[2 * bin] = (float) power[bin];
        }
        TRANSFORMS.get().computeIfAbsent(products.length, FloatFFT_1D::new).realInverse(products, false);
        double[] curve = HANN_CURVES
                .computeIfAbsent(products.length, Periodicity::hannCurve)
                .clone();
        Arrays.setAll(curve, lag -> products[0] > 0 ? products[lag] / products[0] / curve[lag] : 0);
        return firstHighPeak(curve, (double) sampleRate * finer);
    }

    private static double[] hannCurve(int size) {
        return IntStream.range(0, size / 3)
                .mapToDouble(lag -> 2 * Math.PI * lag / size)
                .map(angle -> (1 - angle / (2 * Math.PI)) * (2 + Math.cos(angle)) / 3 + Math.sin(angle) / (2 * Math.PI))
                .toArray();
    }

    private static int finer(int sampleRate) {
        return Integer.highestOneBit((2 * MIN_LAG_RATE / sampleRate - 1) | 1);
    }

    private static Periodicity firstHighPeak(double[] curve, double lagRate) {
        List<Periodicity> peaks = new ArrayList<>();
        boolean crossed = false;
        for (int lag = 1; lag < curve.length - 1; lag++) {
            crossed |= curve[lag] < 0;
            if (crossed && lag >= lagRate / MAX_HERTZ && curve[lag] > curve[lag - 1] && curve[lag] >= curve[lag + 1]) {
                double slope = (curve[lag + 1] - curve[lag - 1]) / 2;
                double offset = slope / (2 * curve[lag] - curve[lag - 1] - curve[lag + 1]);
                peaks.add(new Periodicity(lagRate / (lag + offset), curve[lag] + slope * offset / 2));
            }
        }
        double highest = peaks.stream().mapToDouble(Periodicity::strength).max().orElse(0);
        return peaks.stream()
                .filter(peak -> highest > 0 && peak.strength >= NEAR * highest)
                .findFirst()
                .map(peak -> new Periodicity(peak.hertz, highest))
                .orElse(new Periodicity(MIN_HERTZ, 0));
    }

    private static float[] autocorrelation(float[] samples, int longestLag, int finer) {
        int size = Integer.highestOneBit(Math.max(2, samples.length + longestLag - 1)) * 2;
        float[] spectrum = Arrays.copyOf(samples, size);
        TRANSFORMS.get().computeIfAbsent(size, FloatFFT_1D::new).realForward(spectrum);
        float[] power = new float[size * finer];
        for (int i = 2; i < size; i += 2) {
            power[i] = spectrum[i] * spectrum[i] + spectrum[i + 1] * spectrum[i + 1];
        }
        TRANSFORMS.get().computeIfAbsent(power.length, FloatFFT_1D::new).realInverse(power, false);
        return power;
    }
}
