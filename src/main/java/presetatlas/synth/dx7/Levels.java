package presetatlas.synth.dx7;

import static presetatlas.math.Bounds.clamp;

import presetatlas.synth.dx7.Dx7Indices.Op;

/**
 * How loud an operator is. Like the DX7, this adds logarithms: a level is a number of steps, 256 of which double the
 * amplitude. The figures are Raph Levien's measurements of a DX7, from the page Dx7Envelope of the msfa wiki and, for
 * velocity and keyboard scaling, from the tables that he published with msfa.
 */
final class Levels {
    static final int DOUBLING = 256;

    /** An envelope level and output of 99, with no scaling. Velocities above 100 can exceed it. */
    static final int FULL = 15 * DOUBLING;

    /** No envelope falls below this, 89.9 dB under full scale. */
    static final int FLOOR = FULL - 3824;

    /** Under this, 89 dB below full scale, an operator is not computed. */
    private static final int AUDIBLE = FLOOR + 20;

    /** One unit of output level, 0.75 dB. */
    private static final int UNIT = 32;

    private static final int MAX_UNITS = 127;

    /** The units of the settings below 20. From there on, a setting is worth 28 more than it says. */
    private static final int[] LOW_UNITS = {0, 5, 9, 13, 17, 20, 23, 25, 27, 29, 31, 33, 35, 37, 39, 41, 42, 43, 45, 46
    };

    /** The response to each pair of velocities. {@link #NEUTRAL_TOUCH}, at about 100, leaves the level alone. */
    private static final int[] TOUCH = {
        0, 70, 86, 97, 106, 114, 121, 126, 132, 138, 142, 148, 152, 156, 160, 163, 166, 170, 173, 174, 178, 181, 184,
        186, 189, 190, 194, 196, 198, 200, 202, 205, 206, 209, 211, 214, 216, 218, 220, 222, 224, 225, 227, 229, 230,
        232, 233, 235, 237, 238, 240, 241, 242, 243, 244, 246, 246, 248, 249, 250, 251, 252, 253, 254
    };

    private static final int NEUTRAL_TOUCH = 239;

    /** The exponential scaling curve, for each group of three keys. The linear one rises by 8 a group. */
    private static final int[] EXPONENTIAL = {
        0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 11, 14, 16, 19, 23, 27, 33, 39, 47, 56, 66, 80, 94, 110, 126, 142, 158, 174, 190,
        206, 222, 238, 250
    };

    /** Units of output for each unit of curve and of depth: at depth 99, very nearly one for each unit of curve. */
    private static final double SCALING_DEPTH = 329.0 / 32768;

    /** The MIDI key in the middle of the unscaled group, for a break point of 0. */
    private static final int MIN_BREAK = 17;

    /** At full scale, an operator moves the phase of another by two cycles either way. */
    private static final double FULL_CYCLES = 2;

    private static final float[] AMPLITUDES = new float[FULL + DOUBLING];

    static {
        for (int level = AUDIBLE; level < AMPLITUDES.length; level++) {
            AMPLITUDES[level] = (float) (FULL_CYCLES * Math.pow(2, (double) (level - FULL) / DOUBLING));
        }
    }

    private Levels() {}

    /** In cycles of phase modulation, and exactly 0 for a level too low to matter. */
    static float amplitude(double level) {
        return AMPLITUDES[clamp((int) level, 0, AMPLITUDES.length - 1)];
    }

    /** The level of an operator whose envelope is at 99, for a transposed key. */
    static int peak(Patch patch, int op, int key, int velocity) {
        int units = Math.min(MAX_UNITS, units(patch.get(op, Op.OUTPUT)) + keyScaling(patch, op, key));
        double touch = (TOUCH[velocity / 2] - NEUTRAL_TOUCH) * patch.get(op, Op.VELOCITY_SENS) / 8.0;
        double halfUnits = Math.max(0, 2 * units + Math.ceil(touch));
        return (int) (FULL + UNIT * (halfUnits / 2 - MAX_UNITS));
    }

    /** The level that an envelope setting stands for. Envelopes have half the resolution of outputs. */
    static int ofEnvelope(int setting, int peak) {
        return Math.max(FLOOR, peak - 2 * UNIT * (MAX_UNITS / 2 - units(setting) / 2));
    }

    private static int units(int setting) {
        return setting < LOW_UNITS.length ? LOW_UNITS[setting] : setting + 28;
    }

    /** The depth of the side of the break point that a transposed key is on. */
    static Op depthAt(Patch patch, int op, int key) {
        return key - MIN_BREAK < patch.get(op, Op.BREAK_POINT) ? Op.LEFT_DEPTH : Op.RIGHT_DEPTH;
    }

    /** In units of output. */
    static int keyScaling(Patch patch, int op, int key) {
        int distance = key - MIN_BREAK - patch.get(op, Op.BREAK_POINT);
        int depth = patch.get(op, depthAt(patch, op, key));
        // The curves are -LIN, -EXP, +EXP and +LIN.
        int curve = patch.get(op, distance < 0 ? Op.LEFT_CURVE : Op.RIGHT_CURVE);
        int group = (Math.abs(distance) + 1) / 3;
        int height = curve == 1 || curve == 2 ? EXPONENTIAL[Math.min(group, EXPONENTIAL.length - 1)] : 8 * group;
        return (int) ((curve < 2 ? -height : height) * depth * SCALING_DEPTH);
    }
}
