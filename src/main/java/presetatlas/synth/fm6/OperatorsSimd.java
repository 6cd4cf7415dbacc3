package presetatlas.synth.fm6;

import static jdk.incubator.vector.FloatVector.fromArray;
import static presetatlas.synth.fm6.UnitRows.UNITS;
import static presetatlas.synth.fm6.UnitRows.WIDTH;

import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.VectorSpecies;
import presetatlas.synth.Voice;
import presetatlas.synth.parts.Sine;

/**
 * One prepared voice, with a unit in each lane. The result is every unit's sum for each frame, under the gain. Each
 * frame waits for the one before, so what counts here is the length of that chain and not the number of sums.
 */
final class OperatorsSimd implements Kernel {
    private static final VectorSpecies<Float> FLOATS = VoicesSimd.FLOATS;
    private static final int LAST = UnitRows.LAST * WIDTH;

    OperatorsSimd() {
        if (FLOATS.length() < UNITS) {
            throw new UnsupportedOperationException("this processor's vectors are too short for one voice");
        }
    }

    @Override
    public int lanes() {
        return FLOATS.length();
    }

    @Override
    public void run(float[] state, float[] controls, int voices, boolean moving, float[] out) {
        FloatVector y = fromArray(FLOATS, state, LAST);
        for (int t = 0; t < Voice.BLOCK; t++) {
            for (int at = 0; moving && at < Fm6.OPERATORS * WIDTH; at += WIDTH) {
                fromArray(FLOATS, state, at)
                        .add(fromArray(FLOATS, state, at + UnitRows.STEPS * WIDTH))
                        .intoArray(state, at);
            }
            float share = Operators.SHARES[t];
            FloatVector near = fromArray(FLOATS, state, UnitRows.PHASE_RISE * WIDTH)
                    .mul(share)
                    .add(fromArray(FLOATS, state, UnitRows.PHASE * WIDTH))
                    .add(fromArray(FLOATS, state, 0).mul(y.lane(0)))
                    .add(fromArray(FLOATS, state, WIDTH).mul(y.lane(1)));
            FloatVector middle = fromArray(FLOATS, state, 2 * WIDTH)
                    .mul(y.lane(2))
                    .add(fromArray(FLOATS, state, 3 * WIDTH).mul(y.lane(3)));
            FloatVector far = fromArray(FLOATS, state, 4 * WIDTH)
                    .mul(y.lane(4))
                    .add(fromArray(FLOATS, state, 5 * WIDTH).mul(y.lane(5)));
            FloatVector sum = near.add(middle.add(far));
            FloatVector x = FloatVector.broadcast(FLOATS, 0.25f)
                    .sub(sum.sub(sum.add(Sine.ROUNDER).sub(Sine.ROUNDER)).abs());
            FloatVector square = x.mul(x);
            FloatVector centred = square.sub(Sine.CENTRE);
            y = fromArray(FLOATS, state, UnitRows.AMPLITUDE_RISE * WIDTH)
                    .mul(share)
                    .add(fromArray(FLOATS, state, UnitRows.AMPLITUDE * WIDTH))
                    .mul(x)
                    .mul(square.sub(Sine.ROOT))
                    .mul(centred.mul(centred).add(Sine.LIFT));
            sum.mul(controls[BlockValues.GAIN] + controls[BlockValues.GAIN_RISE] * share)
                    .intoArray(out, t * WIDTH);
        }
        y.intoArray(state, LAST);
    }
}
