package presetatlas.synth.fm6;

import static presetatlas.synth.fm6.UnitRows.WIDTH;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import presetatlas.synth.parts.Sine;

/** The state of one voice's operators and their routing, wherever its blocks are computed. */
final class FmMatrix {
    /** The gain of one operator at full level. Six in phase come to 0.75, which the limiter leaves alone. */
    private static final double HEADROOM = 0.125;

    /**
     * Each operator's place at full spread, from -1 (left) to 1. The first, which most presets sound, stay near the
     * centre, and the odd ones, often the carriers of three pairs, fall on both sides.
     */
    private static final double[] FAN = {-0.2, 0.2, 0.6, -0.6, -1, 1};

    private static final int ROUTE_CELLS = Fm6.OPERATORS * WIDTH;

    /** Each of the {@link UnitRows} for every unit. While the voice is in a bank, the running rows there are the true ones. */
    final float[] state = new float[UnitRows.COUNT * WIDTH];

    /** The {@link BlockValues} of the next block. */
    final float[] controls = new float[BlockValues.COUNT];

    private final Fm6Indices layout;
    private final OperatorOrder operatorOrder;
    private final Operators operators = new Operators();
    private @Nullable VoiceLanes bank;
    private int lane;
    private boolean moving;
    private boolean changed;

    /** A bit for each operator that the target routes need. */
    private int wanted;

    /** The same for the routes as they are. */
    private int reached;

    /** The same for the next block, which also needs those that it fades out. */
    private int needed;

    FmMatrix(Fm6Indices layout, OperatorOrder operatorOrder) {
        this.operatorOrder = operatorOrder;
        this.layout = layout;
    }

    /** Begins a note, with the settings and controls as they are. */
    void start() {
        comeHome();
        Arrays.fill(state, 0, UnitRows.SETTINGS * WIDTH, 0);
        for (int i = 0; i < Fm6.OPERATORS; i++) {
            state[UnitRows.PHASE * WIDTH + i] = -0.25f;
            state[UnitRows.AIM * WIDTH + i] = Operators.amplitude(state, controls, i);
        }
        land();
    }

    /** Sets the routes that the next block ramps to, and how far each operator follows the controls. */
    void change(double[] values) {
        wanted = 0;
        for (int i = 0; i < Fm6.OPERATORS; i++) {
            int number = operatorOrder.at(i);
            for (int j = 0; j < Fm6.OPERATORS; j++) {
                set(UnitRows.TARGETS + j, i, values[layout.pm[number][operatorOrder.at(j)]] * (0.5 / Math.PI));
            }
            // Equal power, with a gain of 1 on both sides at the centre.
            double pan = values[layout.stereo] * FAN[number];
            double level = HEADROOM * values[layout.level[number]];
            set(UnitRows.TARGETS + i, UnitRows.LEFT, level * Math.sqrt(Math.max(0, 1 - pan)));
            set(UnitRows.TARGETS + i, UnitRows.RIGHT, level * Math.sqrt(Math.max(0, 1 + pan)));
            set(UnitRows.ENV_AMOUNT, i, values[layout.envAmount[number]]);
            set(UnitRows.DEPTH_A, i, values[layout.lfoADepth[number]]);
            set(UnitRows.DEPTH_B, i, values[layout.lfoBDepth[number]]);
            wanted |= level > 0 ? 1 << i : 0;
        }
        addModulators();
        moving = true;
    }

    /** Sets an operator's frequency over the pitch. */
    void tune(int place, double ratio) {
        set(UnitRows.RATIO, place, ratio);
    }

    private void set(int row, int unit, double value) {
        state[row * WIDTH + unit] = flushed(value);
        changed = true;
    }

    /** Subnormal floats are many times slower, so what could not be heard becomes 0. */
    static float flushed(double value) {
        return Math.abs(value) < 1e-9 ? 0 : (float) value;
    }

    private void addModulators() {
        int known = 0;
        while (known != wanted) {
            int i = Integer.numberOfTrailingZeros(wanted & ~known);
            known |= 1 << i;
            for (int j = 0; j < Fm6.OPERATORS; j++) {
                wanted |= state[(UnitRows.TARGETS + j) * WIDTH + i] != 0 ? 1 << j : 0;
            }
        }
    }

    /** Decides which operators the next block needs. */
    void plan() {
        int now = wanted | reached;
        if (now != needed) {
            needed = now;
            for (int i = 0; i < Fm6.OPERATORS; i++) {
                set(UnitRows.SCALE, i, (needed & (1 << i)) == 0 ? 0 : Sine.SCALE);
            }
        }
    }

    /** Whether the planned block has any sound. */
    boolean sounding() {
        return needed != 0 && (controls[BlockValues.GAIN] != 0 || controls[BlockValues.GAIN_RISE] != 0);
    }

    /** Computes the planned block by itself, unless it would be silent. Without a kernel, scalar code does. */
    boolean render(@Nullable Kernel kernel, float[] left, float[] right) {
        if (!sounding()) {
            skip();
            return false;
        }
        comeHome();
        Operators.prepare(state, controls);
        operators.render(kernel, state, controls, moving, left, right);
        land();
        return true;
    }

    /** Passes a silent block, keeping only the phases running. */
    void skip() {
        comeHome();
        Operators.prepare(state, controls);
        Arrays.fill(state, UnitRows.LAST * WIDTH, (UnitRows.LAST + 1) * WIDTH, 0);
        land();
    }

    private void land() {
        if (settle()) {
            System.arraycopy(state, UnitRows.TARGETS * WIDTH, state, UnitRows.ROUTES, ROUTE_CELLS);
        }
    }

    /** Whether the settings have changed since a bank last took them. */
    boolean changed() {
        return changed;
    }

    /** Notes that the planned block takes the routes to their targets, and returns whether they had any way to go. */
    boolean settle() {
        boolean moved = moving;
        moving = false;
        changed = false;
        reached = wanted;
        return moved;
    }

    void moveTo(VoiceLanes newBank, int newLane) {
        comeHome();
        bank = newBank;
        lane = newLane;
    }

    void leftBank() {
        bank = null;
    }

    private void comeHome() {
        if (bank != null) {
            bank.vacate(lane);
        }
    }
}
