package presetatlas.synth.fm6;

import presetatlas.synth.Instrument;
import presetatlas.synth.parts.Sine;

/**
 * What is kept of each unit of a voice. The eight units are the six operators, and then the left and right outputs,
 * which like them are weighted sums of the operators' last values. Angles are in cycles.
 */
final class UnitRows {
    /** The floats in a row: those of one voice's units and some to spare, or of one unit in a {@link VoiceLanes}. */
    static final int WIDTH = Instrument.BATCH;

    static final int LEFT = Fm6.OPERATORS;
    static final int RIGHT = LEFT + 1;
    static final int UNITS = RIGHT + 1;

    /** Six rows: the weight of each operator in this unit's sum. */
    static final int ROUTES = 0;

    /** At the start of the block. An operator's is a quarter cycle back, as {@link Sine#shape} expects. */
    static final int PHASE = 6;

    /** A rise is over the whole block. */
    static final int PHASE_RISE = 7;

    /** The amplitude to reach by the end of the block, before {@link #SCALE}. */
    static final int AIM = 8;

    /** The value of the frame before. */
    static final int LAST = 9;

    /** The rows before this one carry over from block to block, and those from here on are a preset's. */
    static final int SETTINGS = 10;

    /** Six rows: the routes to reach by the end of the block. */
    static final int TARGETS = SETTINGS;

    static final int RATIO = 16;
    static final int ENV_AMOUNT = 17;
    static final int DEPTH_A = 18;
    static final int DEPTH_B = 19;

    /** {@link Sine#SCALE} for an operator that is heard, itself or through others, and else 0. */
    static final int SCALE = 20;

    /** The rows from here on are worked out for each block. */
    static final int WORKINGS = 21;

    static final int AMPLITUDE = WORKINGS;
    static final int AMPLITUDE_RISE = 22;

    /** Six rows: what each route grows by in a frame. */
    static final int STEPS = 23;

    static final int COUNT = 29;

    private UnitRows() {}
}
