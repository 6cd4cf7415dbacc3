package presetatlas.synth.brightness;

import static presetatlas.math.Bounds.clamp;

import java.util.Arrays;
import presetatlas.synth.Voice;
import presetatlas.synth.parts.Articulation;
import presetatlas.synth.parts.Irregularity;
import presetatlas.synth.parts.Rolloff;

/**
 * One note. With z = exp(iθ), the sum of r^(k−1) sin kθ to the nth harmonic is the imaginary part of
 * (z − rⁿ zⁿ⁺¹) / (1 − r z), so a frame costs the same however many harmonics there are.
 */
final class BrightnessVoice implements Voice {
    private static final double TURN = 2 * Math.PI;

    private final Articulation articulation;
    private final int[] noise;
    private final int sampleRate;
    private final Irregularity shimmer = Irregularity.shimmer(1);
    private final Irregularity jitter = Irregularity.jitter(1);
    private final Rolloff rolloff = new Rolloff();

    // For each frame of the block: cos θ, sin θ, sin nθ and sin (n+1)θ.
    private final double[] cosines = new double[BLOCK];
    private final double[] sines = new double[BLOCK];
    private final double[] lastSines = new double[BLOCK];
    private final double[] nextSines = new double[BLOCK];

    private double phase;
    private double ratio;
    private double gain;

    /** Reads the low and high shimmer, then the low and high jitter, from the values at {@code noise}. */
    BrightnessVoice(Articulation articulation, int[] noise, int sampleRate) {
        this.articulation = articulation;
        this.noise = noise;
        this.sampleRate = sampleRate;
    }

    @Override
    public void start(double[] values, int key, int velocity, long seed) {
        phase = 0;
        ratio = 0;
        gain = 0;
        change(values);
        articulation.start(velocity);
        shimmer.start(seed);
        jitter.start(seed);
    }

    @Override
    public void change(double[] values) {
        articulation.change(values);
        shimmer.set(values[noise[0]], 1, values[noise[1]], 1);
        jitter.set(values[noise[2]], 1, values[noise[3]], 1);
    }

    @Override
    public void release() {
        articulation.release();
    }

    @Override
    public boolean render(double hertz, float[] left, float[] right) {
        double seconds = (double) BLOCK / sampleRate;
        articulation.advance(seconds);
        double steady = hertz * articulation.transposition();
        shimmer.advance(seconds, steady);
        jitter.advance(seconds, steady);
        double fundamental = steady * articulation.vibrato() * jitter.factor(0);
        double room = Brightness.room(fundamental, sampleRate);
        double gainBefore = gain;
        // The fundamental itself fades over the last tenth below the limit.
        gain = articulation.gain() * shimmer.factor(0) * clamp(10 * (room - 1), 0, 1);
        if (gain == 0 && gainBefore == 0) {
            return false;
        }
        double count = Brightness.count(room);
        double ratioBefore = ratio;
        ratio = rolloff.ratio(articulation.centroid(), count);
        turn(TURN * fundamental / sampleRate, (int) count);
        Arrays.fill(left, 0);
        if (ratio == ratioBefore) {
            add(left, ratio, count, gainBefore, gain);
        } else {
            // Sliding r within the closed form would uncover the harmonics that it cancels, so two sums are faded.
            add(left, ratioBefore, count, gainBefore, 0);
            add(left, ratio, count, 0, gain);
        }
        System.arraycopy(left, 0, right, 0, BLOCK);
        return true;
    }

    private void turn(double step, int n) {
        double cos = Math.cos(phase);
        double sin = Math.sin(phase);
        double stepCos = Math.cos(step);
        double stepSin = Math.sin(step);
        double topCos = Math.cos(n * phase);
        double topSin = Math.sin(n * phase);
        double topStepCos = Math.cos(n * step);
        double topStepSin = Math.sin(n * step);
        for (int t = 0; t < BLOCK; t++) {
            cosines[t] = cos;
            sines[t] = sin;
            lastSines[t] = topSin;
            nextSines[t] = topSin * cos + topCos * sin;
            double turned = cos * stepCos - sin * stepSin;
            sin = sin * stepCos + cos * stepSin;
            cos = turned;
            turned = topCos * topStepCos - topSin * topStepSin;
            topSin = topSin * topStepCos + topCos * topStepSin;
            topCos = turned;
        }
        phase += BLOCK * step;
        phase -= TURN * Math.floor(phase / TURN);
    }

    /** Adds the sum, at the power of a sine whose amplitude ramps from {@code from} to {@code to}. */
    private void add(float[] out, double r, double count, double from, double to) {
        int n = (int) count;
        double power = Math.pow(r, n);
        double tail = power < 1e-12 ? 0 : power;
        double fading = (count - n) * tail;
        double scale = 1 / Math.sqrt((1 - tail * tail) / (1 - r * r) + fading * fading);
        double level = from * scale;
        double rise = (to - from) * scale / BLOCK;
        for (int t = 0; t < BLOCK; t++) {
            level += rise;
            double sum = (sines[t] - tail * (nextSines[t] - r * lastSines[t])) / (1 + r * r - 2 * r * cosines[t]);
            out[t] += (float) (level * (sum + fading * nextSines[t]));
        }
    }

    @Override
    public boolean finished() {
        return articulation.finished();
    }
}
