package presetatlas.synth.dx7;

import java.util.Arrays;
import presetatlas.math.Pitch;
import presetatlas.synth.Voice;
import presetatlas.synth.dx7.Dx7Indices.Global;

/**
 * One note. Every setting of a DX7 is a whole number and so arrives at once; amplitudes and feedback glide to their new
 * values, and a new algorithm is faded in over the old one, which plays the same operators meanwhile.
 */
final class Dx7Voice implements Voice {
    /** From cycles of modulation to full scale. It puts a typical voice level with the presets of fm6. */
    private static final float OUTPUT_GAIN = 0.03f;

    private static final double SMOOTHING_SECONDS = 0.01;
    private static final double CROSSFADE_SECONDS = 0.02;

    private final Patch patch;
    private final Operator[] operators = new Operator[Dx7.OPERATORS];
    private final PitchEnvelope pitchEnvelope;
    private final Lfo lfo;
    private final double blockSeconds;
    private final float smoothing;
    private final int crossfadeBlocks;
    private Network network = new Network(operators);
    private Network outgoing = new Network(operators);
    private int crossfadeLeft;
    private int key;
    private int velocity;
    private double keyHertz;
    private float feedback;

    Dx7Voice(Patch patch, int sampleRate) {
        this.patch = patch;
        Arrays.setAll(operators, op -> new Operator(patch, op, sampleRate));
        pitchEnvelope = new PitchEnvelope(patch);
        lfo = new Lfo(patch);
        blockSeconds = (double) BLOCK / sampleRate;
        smoothing = smoothing(sampleRate);
        crossfadeBlocks = (int) Math.ceil(CROSSFADE_SECONDS / blockSeconds);
    }

    /** The share of the way to a new value that is covered in each block. */
    static float smoothing(int sampleRate) {
        return (float) (1 - Math.exp(-BLOCK / (SMOOTHING_SECONDS * sampleRate)));
    }

    @Override
    public void start(double[] values, int newKey, int newVelocity, long seed) {
        patch.read(values);
        key = newKey;
        velocity = newVelocity;
        keyHertz = Pitch.hertzByOctaves(key);
        for (Operator operator : operators) {
            operator.start(patch.transposed(key), velocity, patch.get(Global.OSC_SYNC) == 1);
        }
        pitchEnvelope.start();
        lfo.start(seed);
        network.wire(patch.algorithm());
        crossfadeLeft = 0;
        feedback = wantedFeedback();
    }

    private float wantedFeedback() {
        return feedback(patch.get(Global.FEEDBACK));
    }

    /** At 7, half the mean of the last two samples comes back. Each setting below halves that, and 0 is none. */
    static float feedback(int setting) {
        return setting == 0 ? 0 : (1 << setting) / 512f;
    }

    @Override
    public void change(double[] values) {
        if (patch.read(values)) {
            for (Operator operator : operators) {
                operator.change(patch.transposed(key), velocity);
            }
            lfo.change();
        }
    }

    @Override
    public void release() {
        for (Operator operator : operators) {
            operator.release();
        }
        pitchEnvelope.release();
    }

    @Override
    public boolean render(double hertz, float[] left, float[] right) {
        int sounding = advance(hertz / keyHertz);
        float from = feedback;
        float gap = wantedFeedback() - from;
        feedback = Math.abs(gap) < 1e-5f ? wantedFeedback() : from + smoothing * gap;
        float step = (feedback - from) / BLOCK;
        followAlgorithm();
        if (crossfadeLeft > 0) {
            crossfade(outgoing.render(sounding, from, step), network.render(sounding, from, step), left);
        } else if ((sounding & network.algorithm().carriers) == 0) {
            return false;
        } else {
            float[] signal = network.render(sounding, from, step);
            for (int i = 0; i < BLOCK; i++) {
                left[i] = OUTPUT_GAIN * signal[i];
            }
        }
        System.arraycopy(left, 0, right, 0, BLOCK);
        return true;
    }

    /** Returns one bit for each operator that sounds in the next block. */
    private int advance(double bend) {
        lfo.advance(blockSeconds);
        double octaves = pitchEnvelope.advance(blockSeconds) + lfo.octaves();
        double sweep = octaves == 0 ? 1 : OperatorFrequency.factor(octaves);
        double dip = lfo.dip();
        int sounding = 0;
        for (int op = 0; op < Dx7.OPERATORS; op++) {
            sounding |= operators[op].advance(bend, sweep, dip) ? 1 << op : 0;
        }
        return sounding;
    }

    /** A change of algorithm that comes during a crossfade waits for its end. */
    @SuppressWarnings("ReferenceEquality") // There is one object for each algorithm.
    private void followAlgorithm() {
        if (crossfadeLeft == 0 && network.algorithm() != patch.algorithm()) {
            Network spare = outgoing;
            outgoing = network;
            network = spare;
            network.wire(patch.algorithm());
            crossfadeLeft = crossfadeBlocks;
        }
    }

    private void crossfade(float[] from, float[] to, float[] out) {
        for (int i = 0; i < BLOCK; i++) {
            float rest = (crossfadeLeft - BlockLoops.FRAMES[i] / BLOCK) / crossfadeBlocks;
            out[i] = OUTPUT_GAIN * (to[i] + rest * rest * (3 - 2 * rest) * (from[i] - to[i]));
        }
        crossfadeLeft--;
    }

    @Override
    public boolean finished() {
        for (int op = 0; op < Dx7.OPERATORS; op++) {
            if (network.algorithm().isCarrier(op) && !operators[op].finished()) {
                return false;
            }
        }
        return crossfadeLeft == 0;
    }

    @Override
    public boolean appliesVelocity() {
        return true;
    }
}
