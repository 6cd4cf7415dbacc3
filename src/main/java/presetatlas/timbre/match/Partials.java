package presetatlas.timbre.match;

import static presetatlas.math.Bounds.clamp;

import java.util.Arrays;
import java.util.Comparator;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.jtransforms.fft.FloatFFT_1D;
import presetatlas.math.Pitch;

/**
 * The peaks of a sound's spectrum on a scale of pitch. Transposing a sound slides them along it, so the interval
 * between two similar sounds can be found even when neither has a clear pitch.
 */
final class Partials {
    private static final int STEPS = 4;
    private static final int KEYS = 128;
    private static final int MAX_INTERVAL = 48;
    private static final int MIN_KEY = 21;
    private static final int MAX_KEY = 108;
    private static final int HARMONICS = 16;
    private static final double MAX_HERTZ = 8000;
    /** Peaks more than 50 dB below the strongest are passed over. */
    private static final double MIN_POWER = 1e-5;
    /** A pitch is clear if its harmonics hold this share of the power. */
    private static final double CLEAR = 0.7;

    /** A peak counts if it has this many times the power that the noise has there. */
    private static final double ABOVE_NOISE = 3;

    private static final int SIZE = 16_384;
    private static final ThreadLocal<FloatFFT_1D> FFT = ThreadLocal.withInitial(() -> new FloatFFT_1D(SIZE));

    /** The power of the peaks, in quarters of a semitone from key 0. */
    private final double[] power = new double[KEYS * STEPS];
    /** The same, compressed so that weak partials count, and blurred so that vibrato does not. */
    private final double[] outline = new double[KEYS * STEPS];

    /** The sum of the peaks' exact keys, each weighted by its power. */
    private final double[] moment = new double[KEYS * STEPS];

    Partials(AlignedSound take) {
        this(take, new float[0]);
    }

    /** @param noise heard without the take, at the gain of the recording. Peaks that it explains are passed over */
    Partials(AlignedSound take, float[] noise) {
        // Adding neighbours brings any rate to 32 kHz or less, which is filter enough for finding strong peaks.
        int stride = (take.rate + 31_999) / 32_000;
        int count = Math.min(SIZE, take.samples.length / stride);
        double binHertz = (double) take.rate / stride / SIZE;
        double[] spectrum = spectrum(take.samples, count, stride, binHertz);
        double[] mask = new double[spectrum.length];
        int heard = Math.min(count, noise.length / stride);
        if (heard > 0 && take.peak > 0) {
            double[] background = spectrum(noise, heard, stride, binHertz);
            double gain = (double) count / heard / take.peak;
            Arrays.setAll(mask, i -> ABOVE_NOISE * gain * gain * background[i]);
        }
        gather(spectrum, mask, binHertz);
    }

    private static double[] spectrum(float[] samples, int count, int stride, double binHertz) {
        float[] bins = new float[SIZE];
        for (int i = 0; i < count; i++) {
            float x = (i + 0.5f) / count;
            float window = x * (1 - x) * x * (1 - x);
            for (int j = 0; j < stride; j++) {
                bins[i] += window * samples[i * stride + j];
            }
        }
        FFT.get().realForward(bins);
        double[] spectrum = new double[(int) Math.min(SIZE / 2.0, MAX_HERTZ / binHertz)];
        Arrays.setAll(spectrum, i -> bins[2 * i] * bins[2 * i] + bins[2 * i + 1] * bins[2 * i + 1]);
        return spectrum;
    }

    private void gather(double[] spectrum, double[] mask, double binHertz) {
        double least = MIN_POWER * Arrays.stream(spectrum).max().orElse(0);
        for (int i = (int) (20 / binHertz) + 1; i < spectrum.length - 1; i++) {
            double here = spectrum[i];
            if (here > Math.max(least, mask[i]) && here > spectrum[i - 1] && here >= spectrum[i + 1]) {
                double bend = spectrum[i - 1] - 2 * here + spectrum[i + 1];
                double hertz = binHertz * (i + 0.5 * (spectrum[i - 1] - spectrum[i + 1]) / bend);
                double key = Pitch.key(hertz);
                int step = (int) Math.round(STEPS * key);
                power[step] += here;
                moment[step] += here * key;
            }
        }
        for (int i = 1; i < power.length - 1; i++) {
            outline[i] = Math.cbrt(power[i] + 0.5 * (power[i - 1] + power[i + 1]));
        }
    }

    private static double semitones(double ratio) {
        return 12 * Math.log(ratio) / Math.log(2);
    }

    /** The highest fundamental whose harmonics hold nearly as much power as any does, as a fractional MIDI key. */
    OptionalDouble pitch() {
        double[] held = IntStream.rangeClosed(0, MAX_KEY * STEPS)
                .mapToDouble(step -> step < MIN_KEY * STEPS ? 0 : inHarmonics(step))
                .toArray();
        double most = Arrays.stream(held).max().orElse(0);
        if (most <= CLEAR * Arrays.stream(power).sum()) {
            return OptionalDouble.empty();
        }
        int top = held.length - 1;
        while (held[top] < 0.97 * most) {
            top--;
        }
        int bottom = top;
        while (held[bottom - 1] >= 0.97 * most) {
            bottom--;
        }
        return OptionalDouble.of(exactly((top + bottom) / 2.0 / STEPS));
    }

    /** The mean of the fundamentals that the peaks near each harmonic imply, weighted by their power. */
    private double exactly(double key) {
        double sum = 0;
        double weight = 0;
        for (int harmonic = 1; harmonic <= HARMONICS; harmonic++) {
            int centre = (int) Math.round(STEPS * (key + semitones(harmonic)));
            for (int step = centre - STEPS / 2; step <= centre + STEPS / 2 && step < power.length; step++) {
                sum += moment[step] - power[step] * semitones(harmonic);
                weight += power[step];
            }
        }
        return weight > 0 ? sum / weight : key;
    }

    private double inHarmonics(int step) {
        double sum = 0;
        for (int harmonic = 1; harmonic <= HARMONICS; harmonic++) {
            int at = step + (int) Math.round(STEPS * semitones(harmonic));
            if (at + 1 < power.length) {
                sum += power[at - 1] + power[at] + power[at + 1];
            }
        }
        return sum;
    }

    /** The key of the lowest partial within 10 dB of the strongest, which a bell or a noise has too. */
    int root() {
        double least = 0.1 * Arrays.stream(power).max().orElse(0);
        int step = IntStream.range(0, power.length)
                .filter(i -> power[i] >= least)
                .findFirst()
                .orElse(0);
        return clamp(Math.round((float) step / STEPS), MIN_KEY, MAX_KEY);
    }

    /**
     * The keys on which a sound would best line up with {@code wanted}, given that it was played on {@code key}.
     *
     * @param detuning the semitones by which {@code wanted} may be sharp, less than one
     */
    int[] keysFor(Partials wanted, double detuning, int key, int count) {
        int sharp = (int) Math.round(STEPS * detuning);
        double[] overlap = new double[KEYS];
        for (int other = Math.max(0, key - MAX_INTERVAL); other < Math.min(KEYS, key + MAX_INTERVAL); other++) {
            int shift = (other - key) * STEPS;
            overlap[other] = Math.max(overlap(wanted, shift), sharp == 0 ? 0 : overlap(wanted, shift + sharp));
        }
        return IntStream.range(0, KEYS)
                .filter(other -> overlap[other] > 0)
                .boxed()
                .sorted(Comparator.comparingDouble(other -> -overlap[other]))
                .limit(count)
                .mapToInt(Integer::intValue)
                .toArray();
    }

    private double overlap(Partials wanted, int shift) {
        double sum = 0;
        for (int i = Math.max(0, -shift); i < Math.min(outline.length, outline.length - shift); i++) {
            sum += outline[i] * wanted.outline[i + shift];
        }
        return sum;
    }
}
