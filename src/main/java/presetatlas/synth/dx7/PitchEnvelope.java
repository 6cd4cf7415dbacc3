package presetatlas.synth.dx7;

/**
 * Four rates and levels of pitch, joined by straight lines in octaves. It starts from level 4. The tables are the
 * DX7's own, as published with msfa.
 */
final class PitchEnvelope {
    /** The speed of each rate, in octaves per {@link #SPEED_SECONDS}. */
    private static final int[] SPEEDS = {
        1, 2, 3, 3, 4, 4, 5, 5, 6, 6, 7, 7, 8, 8, 9, 9, 10, 10, 11, 11, 12, 12, 13, 13, 14, 14, 15, 16, 16, 17, 18, 18,
        19, 20, 21, 22, 23, 24, 25, 26, 27, 28, 30, 31, 33, 34, 36, 37, 38, 39, 41, 42, 44, 46, 47, 49, 51, 53, 54, 56,
        58, 60, 62, 64, 66, 68, 70, 72, 74, 76, 79, 82, 85, 88, 91, 94, 98, 102, 106, 110, 115, 120, 125, 130, 135, 141,
        147, 153, 159, 165, 171, 178, 185, 193, 202, 211, 232, 243, 254, 255
    };

    private static final double SPEED_SECONDS = 21.3;

    /** A level is worth its distance from 50 in 32nds of an octave, except for these lowest and highest ones. */
    private static final int[] BOTTOM_LEVELS = {
        -128, -116, -104, -95, -85, -76, -68, -61, -56, -52, -49, -46, -43, -41, -39, -37, -35
    };

    private static final int[] TOP_LEVELS = {38, 40, 43, 46, 49, 53, 58, 65, 73, 82, 92, 103, 115, 127};

    private final Patch patch;
    private int stage;
    private boolean sustaining;
    private double octaves;

    PitchEnvelope(Patch patch) {
        this.patch = patch;
    }

    void start() {
        stage = 0;
        sustaining = false;
        octaves = target(OperatorEnvelope.RELEASE);
    }

    void release() {
        stage = OperatorEnvelope.RELEASE;
        sustaining = false;
    }

    /** Moves on, and returns the pitch in octaves from the key's. */
    double advance(double seconds) {
        double target = target(stage);
        double reach = SPEEDS[patch.pitchRate(stage)] * (seconds / SPEED_SECONDS);
        if (sustaining || Math.abs(target - octaves) <= reach) {
            octaves = target;
            sustaining = stage == OperatorEnvelope.RELEASE - 1;
            stage += stage < OperatorEnvelope.RELEASE - 1 ? 1 : 0;
        } else {
            octaves += Math.copySign(reach, target - octaves);
        }
        return octaves;
    }

    private double target(int ofStage) {
        int level = patch.pitchLevel(ofStage);
        if (level < BOTTOM_LEVELS.length) {
            return BOTTOM_LEVELS[level] / 32.0;
        }
        int high = level - (100 - TOP_LEVELS.length);
        return (high >= 0 ? TOP_LEVELS[high] : level - 50) / 32.0;
    }
}
