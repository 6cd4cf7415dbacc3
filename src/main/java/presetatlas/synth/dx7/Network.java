package presetatlas.synth.dx7;

import presetatlas.synth.Voice;
import presetatlas.synth.parts.Sine;

/** Plays the operators through one algorithm, an operator at a time. Only a feedback loop goes frame by frame. */
final class Network {
    private static final float[] SILENCE = new float[Voice.BLOCK];

    private final Operator[] operators;
    private final float[][] outputs = new float[Dx7.OPERATORS][Voice.BLOCK];
    private final float[] sum = new float[Voice.BLOCK];
    private Algorithm algorithm = Algorithm.numbered(1);
    private float last;
    private float beforeLast;

    Network(Operator[] operators) {
        this.operators = operators;
    }

    void wire(Algorithm newAlgorithm) {
        algorithm = newAlgorithm;
        last = 0;
        beforeLast = 0;
    }

    Algorithm algorithm() {
        return algorithm;
    }

    /**
     * Returns the sum of the carriers, in an array that is only to be read, and only until the next call.
     *
     * @param sounding one bit for each operator that is not silent
     * @param feedback the factor on the sum of the loop's last two samples, at the start of the block
     * @param feedbackStep its growth with each frame
     */
    float[] render(int sounding, float feedback, float feedbackStep) {
        int needed = sounding & algorithm.carriers;
        for (int op = 0; op < Dx7.OPERATORS; op++) {
            if ((needed >> op & 1) != 0) {
                needed |= sounding & algorithm.modulators(op);
            }
        }
        int loop = (2 << algorithm.feedbackTo) - (1 << algorithm.feedbackFrom);
        int remaining = needed;
        if ((needed & loop) == loop && (feedback > 0 || feedbackStep > 0)) {
            renderLoop(feedback, feedbackStep);
            remaining &= ~loop;
        } else {
            last = 0;
            beforeLast = 0;
        }
        for (int op = Dx7.OPERATORS - 1; op >= 0; op--) {
            if ((remaining >> op & 1) != 0) {
                BlockLoops.oscillate(operators[op], mix(needed & algorithm.modulators(op)), outputs[op]);
            }
        }
        return mix(needed & algorithm.carriers);
    }

    private float[] mix(int sources) {
        if (sources == 0) {
            return SILENCE;
        }
        float[] mixed = outputs[Integer.numberOfTrailingZeros(sources)];
        for (int rest = sources & (sources - 1); rest != 0; rest &= rest - 1) {
            BlockLoops.add(mixed, outputs[Integer.numberOfTrailingZeros(rest)], sum);
            mixed = sum;
        }
        return mixed;
    }

    /** No algorithm modulates a loop from outside, so it can go first. Only its last operator is used elsewhere. */
    private void renderLoop(float feedback, float feedbackStep) {
        int top = algorithm.feedbackTo;
        int bottom = algorithm.feedbackFrom;
        float[] out = outputs[bottom];
        float newer = last;
        float older = beforeLast;
        Operator first = operators[top];
        for (int i = 0; i < Voice.BLOCK; i++) {
            float frame = BlockLoops.FRAMES[i];
            float depth = feedback + feedbackStep * frame;
            // Each frame waits for the one before, so that one is added last.
            float signal = sample(first, frame, depth * older, depth * newer);
            if (top > bottom) {
                signal = sample(operators[top - 1], frame, 0, signal);
            }
            if (top > bottom + 1) {
                signal = sample(operators[bottom], frame, 0, signal);
            }
            older = newer;
            newer = signal;
            out[i] = signal;
        }
        last = newer;
        beforeLast = older;
    }

    private static float sample(Operator operator, float frame, float early, float late) {
        return Sine.shape(
                operator.phase - 0.25f + operator.phaseStep * frame + early + late,
                (operator.gain + operator.gainStep * frame) * Sine.SCALE);
    }
}
