package presetatlas.synth.dx7;

import presetatlas.math.Pitch;
import presetatlas.synth.dx7.Dx7Indices.Op;

/** The frequency of an operator. Ratios and fixed frequencies are those of the DX7's display. */
final class OperatorFrequency {
    private static final double LN_2 = Math.log(2);

    /** A step of detune upwards in fixed mode, in octaves, as in msfa: 0.96 cents. Downwards it does nothing. */
    private static final double FIXED_DETUNE = 0.000802;

    private OperatorFrequency() {}

    static double factor(double octaves) {
        return Math.exp(octaves * LN_2);
    }

    static boolean isFixed(Patch patch, int op) {
        return patch.get(op, Op.FIXED) == 1;
    }

    /** The ratio to the key's pitch or, in fixed mode, the frequency in Hz, before detune. */
    static double nominal(Patch patch, int op) {
        int coarse = patch.get(op, Op.COARSE);
        double fine = patch.get(op, Op.FINE) / 100.0;
        return isFixed(patch, op) ? Math.pow(10, coarse % 4 + fine) : Math.max(0.5, coarse) * (1 + fine);
    }

    /** In Hz, for a transposed key, before bend, pitch envelope and LFO. */
    static double hertz(Patch patch, int op, int key) {
        int detune = patch.get(op, Op.DETUNE);
        if (isFixed(patch, op)) {
            return nominal(patch, op) * factor(FIXED_DETUNE * Math.max(0, detune));
        }
        double pitch = Pitch.hertzByOctaves(key);
        return nominal(patch, op) * pitch * factor(detune * detuneStep(Math.log(pitch) / LN_2));
    }

    /** In octaves: Pascal Gauthier's fit to his DX7, published with Dexed. It is 1.2 cents at middle C, more below. */
    private static double detuneStep(double octavesAboveOneHertz) {
        return 0.0209 / 7 * octavesAboveOneHertz * Math.exp(-0.396 * octavesAboveOneHertz);
    }
}
