package presetatlas.synth.dx7;

import static presetatlas.math.Bounds.clamp;

import java.util.Arrays;
import presetatlas.preset.Schema;

/** Where each setting lies in a schema, and its bounds on the DX7. It is looked up once for all voices. */
final class Dx7Indices {
    /** The settings that every operator has. The four rates follow each other, as do the four levels. */
    enum Op {
        RATE1("rate1", 0, 99),
        RATE2("rate2", 0, 99),
        RATE3("rate3", 0, 99),
        RATE4("rate4", 0, 99),
        LEVEL1("level1", 0, 99),
        LEVEL2("level2", 0, 99),
        LEVEL3("level3", 0, 99),
        LEVEL4("level4", 0, 99),
        BREAK_POINT("breakPoint", 0, 99),
        LEFT_DEPTH("leftDepth", 0, 99),
        RIGHT_DEPTH("rightDepth", 0, 99),
        LEFT_CURVE("leftCurve", 0, 3),
        RIGHT_CURVE("rightCurve", 0, 3),
        RATE_SCALING("rateScaling", 0, 7),
        AMP_MOD_SENS("ampModSens", 0, 3),
        VELOCITY_SENS("velocitySens", 0, 7),
        OUTPUT("output", 0, 99),
        FIXED("mode", 0, 1),
        COARSE("coarse", 0, 31),
        FINE("fine", 0, 99),
        DETUNE("detune", -7, 7);

        private final String id;
        private final int min;
        private final int max;

        Op(String id, int min, int max) {
            this.id = id;
            this.min = min;
            this.max = max;
        }
    }

    /** The settings of the whole voice. */
    enum Global {
        PITCH_RATE1("pitch.rate1", 0, 99),
        PITCH_RATE2("pitch.rate2", 0, 99),
        PITCH_RATE3("pitch.rate3", 0, 99),
        PITCH_RATE4("pitch.rate4", 0, 99),
        PITCH_LEVEL1("pitch.level1", 0, 99),
        PITCH_LEVEL2("pitch.level2", 0, 99),
        PITCH_LEVEL3("pitch.level3", 0, 99),
        PITCH_LEVEL4("pitch.level4", 0, 99),
        ALGORITHM("algorithm", 1, 32),
        FEEDBACK("feedback", 0, 7),
        OSC_SYNC("oscSync", 0, 1),
        LFO_SPEED("lfo.speed", 0, 99),
        LFO_DELAY("lfo.delay", 0, 99),
        LFO_PITCH_DEPTH("lfo.pitchDepth", 0, 99),
        LFO_AMP_DEPTH("lfo.ampDepth", 0, 99),
        LFO_SYNC("lfo.sync", 0, 1),
        LFO_WAVE("lfo.wave", 0, 5),
        PITCH_MOD_SENS("pitchModSens", 0, 7),
        TRANSPOSE("transpose", -24, 24);

        private final String id;
        private final int min;
        private final int max;

        Global(String id, int min, int max) {
            this.id = id;
            this.min = min;
            this.max = max;
        }
    }

    private static final int PER_OPERATOR = Op.values().length;
    static final int SIZE = Dx7.OPERATORS * PER_OPERATOR + Global.values().length;

    private final int[] indices = new int[SIZE];
    private final int[] minima = new int[SIZE];
    private final int[] maxima = new int[SIZE];

    Dx7Indices(Schema schema) {
        for (int op = 0; op < Dx7.OPERATORS; op++) {
            for (Op setting : Op.values()) {
                place(slot(op, setting), schema.indexOf("op" + (op + 1) + "." + setting.id), setting.min, setting.max);
            }
        }
        Arrays.stream(Global.values())
                .forEach(setting -> place(slot(setting), schema.indexOf(setting.id), setting.min, setting.max));
    }

    private void place(int slot, int index, int min, int max) {
        indices[slot] = index;
        minima[slot] = min;
        maxima[slot] = max;
    }

    @SuppressWarnings("EnumOrdinal") // Slots live only in memory.
    static int slot(int op, Op setting) {
        return op * PER_OPERATOR + setting.ordinal();
    }

    @SuppressWarnings("EnumOrdinal") // Slots live only in memory.
    static int slot(Global setting) {
        return Dx7.OPERATORS * PER_OPERATOR + setting.ordinal();
    }

    /** Where a setting lies in the schema. */
    int index(int op, Op setting) {
        return indices[slot(op, setting)];
    }

    int index(Global setting) {
        return indices[slot(setting)];
    }

    /** The whole number, within the DX7's bounds, that {@code values} give to a slot. */
    int read(double[] values, int slot) {
        return clamp((int) Math.rint(values[indices[slot]]), minima[slot], maxima[slot]);
    }
}
