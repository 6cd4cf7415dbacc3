package presetatlas.timbre;

import java.util.Arrays;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import org.jtransforms.fft.DoubleFFT_1D;

/**
 * The power of a sound by time and frequency, in half-overlapping Hann frames.
 *
 * <p>A frame is 4,096 samples at 48 kHz and lasts as long at any other rate, so that frames and bins mean the same
 * whatever the rate. The bins of a frame sum to its mean square. Only whole frames are taken, except that a sound
 * shorter than one frame is padded with silence.
 */
final class Spectrogram {
    private static final double FRAME_SECONDS = 4096 / 48_000.0;

    /** A Hann window spreads a steady sine over this many bins on each side. */
    private static final int LOBE_BINS = 2;

    /** A partial with less than this share of the strongest one's power is not taken for the root. */
    private static final double ROOT_SHARE = 0.01;

    private final double[][] power;
    private final double binHertz;

    private Spectrogram(double[][] power, double binHertz) {
        this.power = power;
        this.binHertz = binHertz;
    }

    static Spectrogram of(float[] samples, int sampleRate) {
        int hop = (int) Math.round(FRAME_SECONDS * sampleRate / 2);
        if (hop < 1) {
            throw new IllegalArgumentException("A sample rate of " + sampleRate + " Hz is too low to analyse");
        }
        int size = 2 * hop;
        FrameTransform transform = FrameTransform.of(size);
        double[] window = transform.window();
        double scale = transform.scale();
        DoubleFFT_1D fft = transform.fft();
        double[] buffer = new double[size];
        double[][] power = new double[1 + Math.max(0, samples.length - size) / hop][hop + 1];
        for (int frame = 0; frame < power.length; frame++) {
            int start = frame * hop;
            for (int i = 0; i < Math.min(size, samples.length - start); i++) {
                buffer[i] = samples[start + i] * window[i];
            }
            fft.realForward(buffer);
            // JTransforms packs the two purely real bins, at 0 Hz and at Nyquist, into the first pair.
            power[frame][0] = scale * buffer[0] * buffer[0];
            power[frame][hop] = scale * buffer[1] * buffer[1];
            for (int bin = 1; bin < hop; bin++) {
                double real = buffer[2 * bin];
                double imaginary = buffer[2 * bin + 1];
                power[frame][bin] = 2 * scale * (real * real + imaginary * imaginary);
            }
        }
        return new Spectrogram(power, (double) sampleRate / size);
    }

    int frames() {
        return power.length;
    }

    /** The power in one frame from {@code lowHertz} up to, but without, {@code highHertz}. */
    double power(int frame, double lowHertz, double highHertz) {
        double[] bins = power[frame];
        int end = (int) Math.min(bins.length, Math.ceil(highHertz / binHertz));
        double sum = 0;
        for (int bin = (int) Math.ceil(lowHertz / binHertz); bin < end; bin++) {
            sum += bins[bin];
        }
        return sum;
    }

    /** Brightness: the mean frequency in Hz of the whole sound's spectrum, weighted by amplitude. Silence has none. */
    OptionalDouble centroid() {
        double[] amplitude = totalPower();
        Arrays.setAll(amplitude, bin -> Math.sqrt(amplitude[bin]));
        return meanFrequency(amplitude, 0, amplitude.length);
    }

    /** The same weighted by power, which follows the strongest partials more than the many weak ones. */
    OptionalDouble powerCentroid() {
        double[] total = totalPower();
        return meanFrequency(total, 0, total.length);
    }

    /** The amplitude in one frame of each bin below {@code hertz}. */
    double[] amplitudes(int frame, double hertz) {
        double[] amplitudes = Arrays.copyOf(power[frame], (int) Math.min(power[frame].length, hertz / binHertz));
        for (int bin = 0; bin < amplitudes.length; bin++) {
            amplitudes[bin] = Math.sqrt(amplitudes[bin]);
        }
        return amplitudes;
    }

    /**
     * The frequency in Hz of the lowest partial within 20 dB of the strongest. Unlike a period, a bell has one too.
     * Partials under about 35 Hz are not resolved from an offset and are passed over; silence has none.
     */
    OptionalDouble root() {
        double[] total = totalPower();
        int first = LOBE_BINS + 1;
        double least = ROOT_SHARE * Arrays.stream(total).skip(first).max().orElse(0);
        for (int bin = first; bin < total.length - LOBE_BINS; bin++) {
            if (total[bin] >= least && total[bin] > total[bin - 1] && total[bin] >= total[bin + 1]) {
                return meanFrequency(total, bin - LOBE_BINS, bin + LOBE_BINS + 1);
            }
        }
        return OptionalDouble.empty();
    }

    private double[] totalPower() {
        return totalPower(0, power.length);
    }

    /** The power of each bin over the frames from {@code from} up to, but without, {@code to}. */
    double[] totalPower(int from, int to) {
        double[] total = new double[power[0].length];
        for (double[] frame : Arrays.copyOfRange(power, from, to)) {
            for (int bin = 0; bin < total.length; bin++) {
                total[bin] += frame[bin];
            }
        }
        return total;
    }

    private OptionalDouble meanFrequency(double[] weights, int from, int to) {
        double sum = 0;
        double moment = 0;
        for (int bin = from; bin < to; bin++) {
            sum += weights[bin];
            moment += weights[bin] * bin;
        }
        return sum > 0 ? OptionalDouble.of(binHertz * moment / sum) : OptionalDouble.empty();
    }

    /** A window and its transform cost more to make than a short sound does to analyse, so each thread keeps its last. */
    @SuppressWarnings("ArrayRecordComponent")
    private record FrameTransform(double[] window, double scale, DoubleFFT_1D fft) {
        private static final ThreadLocal<@Nullable FrameTransform> LAST = new ThreadLocal<>();

        static FrameTransform of(int size) {
            FrameTransform last = LAST.get();
            if (last == null || last.window.length != size) {
                double[] window = Hann.window(size);
                double scale = 1 / (size * Arrays.stream(window).map(w -> w * w).sum());
                last = new FrameTransform(window, scale, new DoubleFFT_1D(size));
                LAST.set(last);
            }
            return last;
        }
    }
}
