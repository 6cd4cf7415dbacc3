package presetatlas.synth.dx7;

import presetatlas.synth.Voice;
import presetatlas.synth.dx7.Dx7Indices.Op;

/** The phase and amplitude of one operator, worked out a block at a time for {@link Network} to turn into samples. */
final class Operator {
    /** The share of the LFO's dip that each amplitude sensitivity lets through, as published with Dexed. */
    private static final double[] DIP_SHARES = {0, 66 / 255.0, 109 / 255.0, 1};

    /** Dexed's law for a dip: it takes this share of the level at the least, and grows exponentially to all of it. */
    private static final double MIN_LOSS = 0.01185;

    private static final double LOSS_GROWTH = 4.48;

    /** A carrier whose level 4 can be heard stays there this long before it fades. */
    private static final double LINGER_SECONDS = 1;

    /** After the release, a carrier whose level 4 can be heard starts to fade no later than this. */
    private static final double MAX_ENDLESS_SECONDS = 5;

    /** After the release, any carrier starts to fade no later than this. The slowest rate would take six minutes. */
    private static final double MAX_RELEASE_SECONDS = 20;

    /** In steps a second: 30 dB. */
    private static final double FADE_SPEED = 5 * Levels.DOUBLING;

    private static final float NEGLIGIBLE = 1e-5f;

    /** The phase at the start of the block, and its growth with each frame, in cycles. */
    float phase;

    float phaseStep;

    /** The amplitude at the start of the block, and its growth with each frame, in cycles of phase modulation. */
    float gain;

    float gainStep;

    private final Patch patch;
    private final int index;
    private final OperatorEnvelope envelope = new OperatorEnvelope();
    private final double frameSeconds;
    private final float smoothing;
    private double nextPhase;
    private float nextGain;
    private double cyclesPerFrame;
    private boolean fixed;
    private boolean carrier;
    private double dipShare;
    private boolean released;
    private double sinceRelease;
    private double sinceRest;
    private double fade;
    private boolean changed;

    /** What a change of settings would have made the amplitude jump by. It is added back, and dies away. */
    private float jump;

    Operator(Patch patch, int index, int sampleRate) {
        this.patch = patch;
        this.index = index;
        frameSeconds = 1.0 / sampleRate;
        smoothing = Dx7Voice.smoothing(sampleRate);
    }

    /** @param sync whether the phase starts from 0, or from where the last note left it */
    void start(int key, int velocity, boolean sync) {
        read(key);
        envelope.start(patch, index, key, velocity);
        nextPhase = sync ? 0 : nextPhase;
        nextGain = 0;
        jump = 0;
        changed = false;
        released = false;
        sinceRelease = 0;
        sinceRest = 0;
        fade = 0;
    }

    void change(int key, int velocity) {
        read(key);
        envelope.change(patch, index, key, velocity);
        changed = true;
    }

    private void read(int key) {
        cyclesPerFrame = OperatorFrequency.hertz(patch, index, key) * frameSeconds;
        fixed = OperatorFrequency.isFixed(patch, index);
        carrier = patch.algorithm().isCarrier(index);
        dipShare = DIP_SHARES[patch.get(index, Op.AMP_MOD_SENS)];
    }

    void release() {
        released = true;
        envelope.release();
    }

    /**
     * Moves on to the next block, and tells whether there is any sound in it.
     *
     * @param bend a factor on the frequency
     * @param sweep a further factor, from the pitch envelope and LFO, which a fixed frequency ignores
     * @param dip see {@link Lfo#dip}
     */
    boolean advance(double bend, double sweep, double dip) {
        double step = cyclesPerFrame * (fixed ? bend : bend * sweep);
        step -= Math.rint(step);
        phase = (float) nextPhase;
        phaseStep = (float) step;
        nextPhase += step * Voice.BLOCK;
        nextPhase -= Math.rint(nextPhase);

        gain = nextGain;
        float amplitude = Levels.amplitude(nextLevel(dip));
        if (changed || jump != 0) {
            jump = (changed ? gain - amplitude : jump) * (1 - smoothing);
            jump = Math.abs(jump) < NEGLIGIBLE ? 0 : jump;
            amplitude = Math.max(0, amplitude + jump);
            changed = false;
        }
        nextGain = amplitude;
        gainStep = (nextGain - gain) / Voice.BLOCK;
        return gain > 0 || nextGain > 0;
    }

    private double nextLevel(double dip) {
        double seconds = frameSeconds * Voice.BLOCK;
        double level = envelope.advance(seconds);
        if (dipShare > 0) {
            level *= 1 - MIN_LOSS * (dip > 0 ? Math.exp(LOSS_GROWTH * dipShare * dip) : 1);
        }
        if (released) {
            sinceRelease += seconds;
            sinceRest += envelope.resting() ? seconds : 0;
            double longest = envelope.endless() ? MAX_ENDLESS_SECONDS : MAX_RELEASE_SECONDS;
            if (carrier && (sinceRest > LINGER_SECONDS || sinceRelease > longest)) {
                fade += FADE_SPEED * seconds;
            }
        }
        return level - fade;
    }

    /** Whether it has been released and will not be heard again. */
    boolean finished() {
        return released && nextGain == 0 && envelope.spent(fade);
    }
}
