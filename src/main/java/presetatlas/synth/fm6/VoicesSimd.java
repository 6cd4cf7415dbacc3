package presetatlas.synth.fm6;

import static jdk.incubator.vector.FloatVector.fromArray;
import static presetatlas.synth.fm6.UnitRows.WIDTH;
import static presetatlas.synth.fm6.VoiceLanes.UNIT;

import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.VectorSpecies;
import presetatlas.synth.Voice;
import presetatlas.synth.parts.Sine;

/**
 * The voices of a {@link VoiceLanes}, one in each lane. The result is a left and a right row for each frame. No vector is
 * passed between these methods, because one that is passed to a call which the JIT leaves standing is allocated.
 */
final class VoicesSimd implements Kernel {
    /** Both kernels use it, because Java 17 fails to compile vector code that has been run with two widths. */
    static final VectorSpecies<Float> FLOATS =
            FloatVector.SPECIES_PREFERRED.length() > WIDTH ? FloatVector.SPECIES_512 : FloatVector.SPECIES_PREFERRED;

    private static final int N = FLOATS.length();
    private static final int LAST = UnitRows.LAST * WIDTH;

    @Override
    public int lanes() {
        return N;
    }

    @Override
    public void run(float[] state, float[] controls, int voices, boolean moving, float[] out) {
        for (int lane = 0; lane < voices; lane += N) {
            for (int at = lane; at < Fm6.OPERATORS * UNIT; at += UNIT) {
                prepare(state, at, controls, lane);
            }
            block(state, controls, lane, moving, out);
        }
    }

    /** As {@link Operators#prepare}. */
    private static void prepare(float[] state, int at, float[] controls, int lane) {
        FloatVector rise = fromArray(FLOATS, state, at + UnitRows.PHASE_RISE * WIDTH);
        FloatVector phase = fromArray(FLOATS, state, at + UnitRows.PHASE * WIDTH)
                .add(rise.sub(rise.add(Sine.ROUNDER).sub(Sine.ROUNDER)));
        phase.sub(phase.add(Sine.ROUNDER).sub(Sine.ROUNDER)).intoArray(state, at + UnitRows.PHASE * WIDTH);
        FloatVector step = fromArray(FLOATS, controls, BlockValues.FREQUENCY * WIDTH + lane)
                .mul(fromArray(FLOATS, state, at + UnitRows.RATIO * WIDTH));
        step.sub(step.add(Sine.ROUNDER).sub(Sine.ROUNDER))
                .mul(Voice.BLOCK)
                .intoArray(state, at + UnitRows.PHASE_RISE * WIDTH);
        FloatVector amount = fromArray(FLOATS, state, at + UnitRows.ENV_AMOUNT * WIDTH);
        FloatVector byLfoB = fromArray(FLOATS, controls, BlockValues.LFO_B * WIDTH + lane)
                .mul(fromArray(FLOATS, state, at + UnitRows.DEPTH_B * WIDTH))
                .add(1f);
        FloatVector byEnvelope = fromArray(FLOATS, controls, BlockValues.ENVELOPE * WIDTH + lane)
                .mul(amount)
                .add(FloatVector.broadcast(FLOATS, 1f).sub(amount));
        FloatVector aim = fromArray(FLOATS, controls, BlockValues.LFO_A * WIDTH + lane)
                .mul(fromArray(FLOATS, state, at + UnitRows.DEPTH_A * WIDTH))
                .add(1f)
                .mul(byLfoB)
                .mul(byEnvelope);
        FloatVector before = fromArray(FLOATS, state, at + UnitRows.AIM * WIDTH);
        FloatVector scale = fromArray(FLOATS, state, at + UnitRows.SCALE * WIDTH);
        aim.intoArray(state, at + UnitRows.AIM * WIDTH);
        before.mul(scale).intoArray(state, at + UnitRows.AMPLITUDE * WIDTH);
        aim.sub(before).mul(scale).intoArray(state, at + UnitRows.AMPLITUDE_RISE * WIDTH);
    }

    private static void stepRoutes(float[] state, int lane) {
        for (int unit = lane; unit < UnitRows.UNITS * UNIT; unit += UNIT) {
            for (int from = 0; from < Fm6.OPERATORS; from++) {
                int at = unit + from * WIDTH;
                fromArray(FLOATS, state, at)
                        .add(fromArray(FLOATS, state, at + UnitRows.STEPS * WIDTH))
                        .intoArray(state, at);
            }
        }
    }

    /**
     * The operators' last values stay in registers, since a store to an array, which is seldom aligned, is slow to
     * read back. Registers have no index, so each new value pushes the earlier ones along. With the widest
     * vectors the lane is a constant, so that bounds are checked once.
     */
    private static void block(float[] state, float[] controls, int firstLane, boolean moving, float[] out) {
        int lane = N == WIDTH ? 0 : firstLane;
        FloatVector next1 = fromArray(FLOATS, state, lane + LAST);
        FloatVector next2 = fromArray(FLOATS, state, lane + UNIT + LAST);
        FloatVector next3 = fromArray(FLOATS, state, lane + 2 * UNIT + LAST);
        FloatVector next4 = fromArray(FLOATS, state, lane + 3 * UNIT + LAST);
        FloatVector next5 = fromArray(FLOATS, state, lane + 4 * UNIT + LAST);
        FloatVector next6 = fromArray(FLOATS, state, lane + 5 * UNIT + LAST);
        for (int t = 0; t < Voice.BLOCK; t++) {
            if (moving) {
                stepRoutes(state, lane);
            }
            FloatVector y1 = next1;
            FloatVector y2 = next2;
            FloatVector y3 = next3;
            FloatVector y4 = next4;
            FloatVector y5 = next5;
            FloatVector y6 = next6;
            FloatVector share = FloatVector.broadcast(FLOATS, Operators.SHARES[t]);
            FloatVector gain = fromArray(FLOATS, controls, BlockValues.GAIN_RISE * WIDTH + lane)
                    .mul(share)
                    .add(fromArray(FLOATS, controls, BlockValues.GAIN * WIDTH + lane));
            for (int unit = 0; unit < Fm6.OPERATORS; unit++) {
                int at = lane + unit * UNIT;
                FloatVector near = fromArray(FLOATS, state, at + UnitRows.PHASE_RISE * WIDTH)
                        .mul(share)
                        .add(fromArray(FLOATS, state, at + UnitRows.PHASE * WIDTH))
                        .add(fromArray(FLOATS, state, at).mul(y1))
                        .add(fromArray(FLOATS, state, at + WIDTH).mul(y2));
                FloatVector middle = fromArray(FLOATS, state, at + 2 * WIDTH).mul(y3);
                middle = middle.add(fromArray(FLOATS, state, at + 3 * WIDTH).mul(y4));
                FloatVector far = fromArray(FLOATS, state, at + 4 * WIDTH).mul(y5);
                far = far.add(fromArray(FLOATS, state, at + 5 * WIDTH).mul(y6));
                FloatVector sum = near.add(middle.add(far));
                FloatVector x = FloatVector.broadcast(FLOATS, 0.25f)
                        .sub(sum.sub(sum.add(Sine.ROUNDER).sub(Sine.ROUNDER)).abs());
                FloatVector square = x.mul(x);
                FloatVector centred = square.sub(Sine.CENTRE);
                next1 = next2;
                next2 = next3;
                next3 = next4;
                next4 = next5;
                next5 = next6;
                next6 = fromArray(FLOATS, state, at + UnitRows.AMPLITUDE_RISE * WIDTH)
                        .mul(share)
                        .add(fromArray(FLOATS, state, at + UnitRows.AMPLITUDE * WIDTH))
                        .mul(x)
                        .mul(square.sub(Sine.ROOT))
                        .mul(centred.mul(centred).add(Sine.LIFT));
            }
            for (int side = 0; side < 2; side++) {
                int at = lane + (UnitRows.LEFT + side) * UNIT;
                FloatVector near = fromArray(FLOATS, state, at).mul(y1);
                near = near.add(fromArray(FLOATS, state, at + WIDTH).mul(y2));
                FloatVector middle = fromArray(FLOATS, state, at + 2 * WIDTH).mul(y3);
                middle = middle.add(fromArray(FLOATS, state, at + 3 * WIDTH).mul(y4));
                FloatVector far = fromArray(FLOATS, state, at + 4 * WIDTH).mul(y5);
                far = far.add(fromArray(FLOATS, state, at + 5 * WIDTH).mul(y6));
                near.add(middle.add(far)).mul(gain).intoArray(out, (2 * t + side) * WIDTH + lane);
            }
        }
        next1.intoArray(state, lane + LAST);
        next2.intoArray(state, lane + UNIT + LAST);
        next3.intoArray(state, lane + 2 * UNIT + LAST);
        next4.intoArray(state, lane + 3 * UNIT + LAST);
        next5.intoArray(state, lane + 4 * UNIT + LAST);
        next6.intoArray(state, lane + 5 * UNIT + LAST);
    }
}
