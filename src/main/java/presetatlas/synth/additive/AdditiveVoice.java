package presetatlas.synth.additive;

import presetatlas.synth.Voice;
import presetatlas.synth.parts.Articulation;
import presetatlas.synth.parts.Irregularity;
import presetatlas.synth.parts.Rolloff;

/** One note: once a block it gives each partial its place in the spectrum, its envelope and its irregularity. */
final class AdditiveVoice implements Voice {
    /** {@code lag} and {@code damping} are those of the partial that is this far above the first. */
    private static final int REFERENCE = 7;

    /** A partial fades out over this much below the ceiling, in cycles a frame. */
    private static final double FADE = 0.02;

    /** 90 dB below the whole note, a partial is not computed. */
    private static final double MIN_AMPLITUDE = 3e-5;

    private final Articulation articulation;
    private final AdditiveIndices layout;
    private final double frameSeconds;
    private final Spectrum spectrum;
    private final SineBank oscillators = new SineBank();
    private final Irregularity shimmer = Irregularity.shimmer(Additive.PARTIALS);
    private final Irregularity jitter = Irregularity.jitter(Additive.PARTIALS);
    private double arrivalStep;
    private double dampingStep;

    /** How many partials above the first have risen fully. */
    private double arrived;

    /** What damping has left of each partial, over what it has left of the one below. */
    private double damped;

    AdditiveVoice(Articulation articulation, AdditiveIndices layout, int sampleRate) {
        this.articulation = articulation;
        this.layout = layout;
        frameSeconds = 1.0 / sampleRate;
        spectrum = new Spectrum(layout);
    }

    @Override
    public void start(double[] values, int key, int velocity, long seed) {
        arrived = 0;
        damped = 1;
        oscillators.start();
        jitter.start(seed);
        shimmer.start(seed);
        articulation.start(velocity);
        change(values);
    }

    @Override
    public void change(double[] values) {
        articulation.change(values);
        spectrum.change(values);
        set(shimmer, values, layout.shimmer);
        set(jitter, values, layout.jitter);
        double seconds = BLOCK * frameSeconds;
        arrivalStep = REFERENCE * seconds / Math.max(1e-9, values[layout.lag]);
        dampingStep = Math.pow(10, -values[layout.damping] * seconds / (20 * REFERENCE));
    }

    private static void set(Irregularity noise, double[] values, int[] at) {
        noise.set(values[at[0]], values[at[1]], values[at[2]], values[at[3]]);
    }

    @Override
    public void release() {
        articulation.release();
    }

    @Override
    public boolean render(double hertz, float[] left, float[] right) {
        double seconds = BLOCK * frameSeconds;
        double steady = hertz * articulation.transposition();
        articulation.advance(seconds);
        spectrum.shape(articulation.centroid(), steady);
        jitter.advance(seconds, steady);
        shimmer.advance(seconds, steady);
        arrived = Math.min(Additive.PARTIALS, arrived + arrivalStep);
        damped = Math.max(1e-8, damped * dampingStep);
        double fundamental = steady * articulation.vibrato() * frameSeconds;
        double gain = articulation.gain();
        double kept = 1;
        for (int i = 0; i < Additive.PARTIALS; i++) {
            double frequency = fundamental * spectrum.ratios[i] * jitter.factor(i);
            double amplitude = spectrum.amplitudes[i] * kept;
            if (i > arrived) {
                amplitude *= arrived / i;
            }
            if (frequency > Rolloff.CEILING - FADE) {
                amplitude *= (Rolloff.CEILING - frequency) / FADE;
            }
            oscillators.frequencies[i] = frequency < Rolloff.CEILING ? frequency : Rolloff.CEILING;
            oscillators.targets[i] = amplitude < MIN_AMPLITUDE ? 0 : gain * amplitude * shimmer.factor(i);
            kept *= damped;
        }
        boolean sounded = oscillators.render(left);
        System.arraycopy(left, 0, right, 0, BLOCK);
        return sounded;
    }

    @Override
    public boolean finished() {
        return articulation.finished();
    }
}
