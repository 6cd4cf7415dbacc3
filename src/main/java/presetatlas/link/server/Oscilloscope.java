package presetatlas.link.server;

import static org.apiguardian.api.API.Status.INTERNAL;

import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import org.jtransforms.fft.FloatFFT_1D;
import presetatlas.link.osc.ScopeReply;

/** Keeps the latest sound from the audio thread, and makes pictures of it on one other thread. */
@API(status = INTERNAL)
public final class Oscilloscope {
    /** Long enough that the audio thread does not come round while a picture is copied. */
    private static final int RING = 1 << 15;

    private static final int WINDOW = 4096;
    private static final int STRIDE = 2;

    /** How far back a trigger is sought: a period of 30 Hz at 48 kHz. */
    private static final int SEARCH = 1600;

    private static final float SILENCE = 1e-4f;
    private static final double FLOOR = 1e-6;

    private final int sampleRate;
    private final float[] ring = new float[RING];
    private volatile int head;
    private float[] shown = new float[ScopeReply.POINTS];
    private @Nullable FloatFFT_1D transform;

    public Oscilloscope(int sampleRate) {
        this.sampleRate = sampleRate;
    }

    /** For the audio thread. */
    public void write(float[] left, float[] right, int frames) {
        int start = head;
        for (int i = 0; i < frames; i++) {
            ring[(start + i) & (RING - 1)] = 0.5f * (left[i] + right[i]);
        }
        head = (start + frames) & (RING - 1);
    }

    ScopeReply frame() {
        int start = head - WINDOW;
        float[] recent = new float[WINDOW];
        float peak = 0;
        for (int i = 0; i < WINDOW; i++) {
            recent[i] = ring[(start + i) & (RING - 1)];
            peak = Math.max(peak, Math.abs(recent[i]));
        }
        if (peak < SILENCE) {
            return ScopeReply.SILENCE;
        }
        int trigger = trigger(recent);
        shown = new float[ScopeReply.POINTS];
        for (int i = 0; i < shown.length; i++) {
            shown[i] = recent[trigger + STRIDE * i];
        }
        return new ScopeReply(shown, spectrum(recent));
    }

    /** An FM wave crosses zero many times a period, so take the rising crossing most like the last picture. */
    private int trigger(float[] recent) {
        int latest = WINDOW - STRIDE * ScopeReply.POINTS;
        int best = latest;
        double least = Double.POSITIVE_INFINITY;
        for (int at = latest; at > latest - SEARCH; at--) {
            if (recent[at - 1] < 0 && recent[at] >= 0) {
                double unlikeness = 0;
                for (int i = 0; i < shown.length; i++) {
                    unlikeness -= shown[i] * recent[at + STRIDE * i];
                }
                if (unlikeness < least) {
                    least = unlikeness;
                    best = at;
                }
            }
        }
        return best;
    }

    private float[] spectrum(float[] samples) {
        if (transform == null) {
            transform = new FloatFFT_1D(WINDOW);
        }
        for (int i = 0; i < WINDOW; i++) {
            // A Hann window, scaled so that a sine's bin holds its amplitude.
            samples[i] *= (float) ((1 - Math.cos(2 * Math.PI * i / WINDOW)) * 2 / WINDOW);
        }
        transform.realForward(samples);
        float[] bands = new float[ScopeReply.BANDS];
        for (int band = 0; band < bands.length; band++) {
            // A low band is narrower than a bin, and takes its level from the two around it.
            double centre = bin(band + 0.5);
            int below = (int) centre;
            double level = size(samples, below) + (centre - below) * (size(samples, below + 1) - size(samples, below));
            for (int bin = (int) Math.ceil(bin(band)); bin < bin(band + 1); bin++) {
                level = Math.max(level, size(samples, bin));
            }
            bands[band] = (float) (20 * Math.log10(Math.max(FLOOR, level)));
        }
        return bands;
    }

    private double bin(double band) {
        double ratio = ScopeReply.MAX_HERTZ / ScopeReply.MIN_HERTZ;
        return ScopeReply.MIN_HERTZ * Math.pow(ratio, band / ScopeReply.BANDS) * WINDOW / sampleRate;
    }

    private static double size(float[] transformed, int bin) {
        return Math.hypot(transformed[2 * bin], transformed[2 * bin + 1]);
    }
}
