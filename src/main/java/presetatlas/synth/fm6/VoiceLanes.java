package presetatlas.synth.fm6;

import static presetatlas.synth.fm6.UnitRows.WIDTH;

import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import presetatlas.synth.Abreast;
import presetatlas.synth.Voice;

/**
 * The {@link UnitRows} of several voices side by side. A voice's running state stays in its lane from block to block, and
 * goes back to its {@link FmMatrix} only when it leaves.
 */
final class VoiceLanes implements Abreast {
    /** The floats of one unit of all the voices. */
    static final int UNIT = UnitRows.COUNT * WIDTH;

    private final float[] state = new float[UnitRows.UNITS * UNIT];
    private final float[] controls = new float[BlockValues.COUNT * WIDTH];
    private final @Nullable FmMatrix[] tenants = new FmMatrix[WIDTH];

    /** A bit for each lane that has a voice for the next block. */
    private int taken;

    private boolean moving;

    @Override
    public boolean ready() {
        return KernelLoader.voices() != null;
    }

    @Override
    public boolean add(int lane, Voice voice, double hertz) {
        FmMatrix matrix = ((Fm6Voice) voice).advance(hertz);
        if (!matrix.sounding()) {
            matrix.skip();
            return false;
        }
        seat(lane, matrix);
        return true;
    }

    /** Gives a lane to a voice whose block is planned. */
    @SuppressWarnings("ReferenceEquality") // A matrix is one voice's own.
    private void seat(int lane, FmMatrix matrix) {
        if (tenants[lane] != matrix) {
            vacate(lane);
            matrix.moveTo(this, lane);
            tenants[lane] = matrix;
            copyIn(matrix.state, 0, UnitRows.WORKINGS, lane);
        } else if (matrix.changed()) {
            copyIn(matrix.state, UnitRows.SETTINGS, UnitRows.WORKINGS, lane);
        }
        for (int row = 0; row < BlockValues.COUNT; row++) {
            controls[row * WIDTH + lane] = matrix.controls[row];
        }
        taken |= 1 << lane;
        moving |= matrix.settle();
    }

    private void copyIn(float[] own, int fromRow, int toRow, int lane) {
        for (int row = fromRow; row < toRow; row++) {
            for (int unit = 0; unit < UnitRows.UNITS; unit++) {
                state[unit * UNIT + row * WIDTH + lane] = own[row * WIDTH + unit];
            }
        }
    }

    /** Hands a lane's state back to its voice, if it has one, and leaves it silent. */
    void vacate(int lane) {
        FmMatrix tenant = tenants[lane];
        if (tenant == null) {
            return;
        }
        for (int unit = 0; unit < UnitRows.UNITS; unit++) {
            for (int row = 0; row < UnitRows.SETTINGS; row++) {
                tenant.state[row * WIDTH + unit] = state[unit * UNIT + row * WIDTH + lane];
            }
            state[unit * UNIT + UnitRows.SCALE * WIDTH + lane] = 0;
        }
        controls[BlockValues.GAIN * WIDTH + lane] = 0;
        controls[BlockValues.GAIN_RISE * WIDTH + lane] = 0;
        tenants[lane] = null;
        tenant.leftBank();
    }

    @Override
    public void finish(float[] frames) {
        for (int lane = 0; taken != (1 << WIDTH) - 1 && lane < WIDTH; lane++) {
            if ((taken & (1 << lane)) == 0) {
                vacate(lane);
            }
        }
        Kernel kernel = Objects.requireNonNull(KernelLoader.voices());
        int voices = Integer.SIZE - Integer.numberOfLeadingZeros(taken);
        if (voices <= WIDTH - kernel.lanes()) {
            Arrays.fill(frames, 0);
        }
        for (int at = 0; moving && at < state.length; at += UNIT) {
            Operators.planRoutes(state, at);
        }
        kernel.run(state, controls, voices, moving, frames);
        for (int at = 0; moving && at < state.length; at += UNIT) {
            System.arraycopy(state, at + UnitRows.TARGETS * WIDTH, state, at, Fm6.OPERATORS * WIDTH);
        }
        taken = 0;
        moving = false;
    }
}
