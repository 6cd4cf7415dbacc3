package presetatlas.synth.dx7;

import presetatlas.synth.Voice;
import presetatlas.synth.parts.Sine;

/** The loops over a block. They have no branches, look-ups or conversions, so that the JIT can vectorise them. */
final class BlockLoops {
    /** Each frame's number. */
    static final float[] FRAMES = new float[Voice.BLOCK];

    static {
        for (int i = 0; i < Voice.BLOCK; i++) {
            FRAMES[i] = i;
        }
    }

    private BlockLoops() {}

    static void oscillate(Operator operator, float[] modulation, float[] out) {
        float phase = operator.phase - 0.25f;
        float phaseStep = operator.phaseStep;
        float gain = operator.gain * Sine.SCALE;
        float gainStep = operator.gainStep * Sine.SCALE;
        for (int i = 0; i < Voice.BLOCK; i++) {
            out[i] = Sine.shape(phase + phaseStep * FRAMES[i] + modulation[i], gain + gainStep * FRAMES[i]);
        }
    }

    static void add(float[] a, float[] b, float[] sum) {
        for (int i = 0; i < Voice.BLOCK; i++) {
            sum[i] = a[i] + b[i];
        }
    }
}
