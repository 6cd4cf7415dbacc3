package presetatlas.synth.dx7;

import static presetatlas.math.Bounds.clamp;

import presetatlas.synth.dx7.Dx7Indices.Op;

/**
 * An operator's four rates and levels, in the steps of {@link Levels}. It falls in a straight line of decibels, and
 * rises faster the lower it is. The figures are from the page Dx7Envelope of the msfa wiki, unless they say otherwise.
 */
final class OperatorEnvelope {
    static final int RELEASE = 3;

    /**
     * The slowest fall, in steps a second: one in 4,096 samples. Dexed counts those samples at 44.1 kHz, and so does
     * this; a DX7 counts them at 49.1 kHz.
     */
    private static final double MIN_SPEED = 44_100.0 / 4096;

    private static final int MAX_RATE = 63;

    /** A rise begins no lower than this, 40 dB above the floor. */
    private static final int RISE_START = Levels.FLOOR + 1700;

    /**
     * A stage that is already at its level waits as long as a fall of this many steps would take, which is how voices
     * delay an operator. It sums up the times measured on two TF1 modules and published with Dexed.
     */
    private static final double WAIT_STEPS = 425;

    /** By the same measurements, a first stage at level 0 is over this many times sooner. */
    private static final double SILENT_START_HASTE = 20;

    private final int[] targets = new int[RELEASE + 1];
    private final double[] speeds = new double[RELEASE + 1];
    private final double[] waits = new double[RELEASE + 1];
    private int peak;
    private int stage;
    private boolean resting;
    private double level;
    private double waitLeft;

    /** @param key transposed */
    void start(Patch patch, int op, int key, int velocity) {
        read(patch, op, key, velocity);
        level = Levels.FLOOR;
        enter(0);
    }

    /** Takes new settings, and stays as far through its stage as it was. */
    void change(Patch patch, int op, int key, int velocity) {
        int oldPeak = peak;
        double span = targets[stage] - origin();
        double progress = span == 0 ? 0 : clamp((level - origin()) / span, 0, 1);
        read(patch, op, key, velocity);
        if (stage == RELEASE) {
            level = level > Levels.FLOOR ? Math.max(Levels.FLOOR, level + peak - oldPeak) : level;
            resting = level == targets[stage];
            waitLeft = 0;
        } else {
            level = resting ? targets[stage] : origin() + progress * (targets[stage] - origin());
            waitLeft = level == targets[stage] ? Math.min(waitLeft, waits[stage]) : 0;
        }
    }

    private int origin() {
        return stage == 0 ? Levels.FLOOR : targets[stage - 1];
    }

    private void read(Patch patch, int op, int key, int velocity) {
        peak = Levels.peak(patch, op, key, velocity);
        // Rate scaling counts groups of three keys from the lowest A of a piano.
        int haste = clamp((key - 21) / 3, 0, 31) * patch.get(op, Op.RATE_SCALING) / 8;
        for (int i = 0; i <= RELEASE; i++) {
            targets[i] = Levels.ofEnvelope(patch.level(op, i), peak);
            speeds[i] = speed(quantised(patch.rate(op, i)) + haste);
            waits[i] = WAIT_STEPS / speed(quantised(patch.rate(op, i) + haste));
        }
        waits[0] = patch.level(op, 0) == 0 ? waits[0] / SILENT_START_HASTE : 0;
    }

    private static int quantised(int rate) {
        return rate * 41 / 64;
    }

    /** In steps a second. It doubles with every four rates, and is linear between. */
    private static double speed(int quantisedRate) {
        int rate = Math.min(MAX_RATE, quantisedRate);
        return MIN_SPEED * (1 << (rate / 4)) * (1 + rate % 4 / 4.0);
    }

    void release() {
        enter(RELEASE);
    }

    private void enter(int next) {
        stage = next;
        resting = false;
        waitLeft = level == targets[stage] && stage < RELEASE ? waits[stage] : 0;
    }

    /** Moves on by a millisecond or so, and returns the level. */
    double advance(double seconds) {
        if (resting) {
            return level;
        }
        if (waitLeft > 0) {
            waitLeft -= seconds;
            return level;
        }
        int target = targets[stage];
        double move = speeds[stage] * seconds;
        if (level < target) {
            rise(move, target);
        } else {
            level = Math.max(target, level - move);
        }
        if (level == target) {
            if (stage < RELEASE - 1) {
                enter(stage + 1);
            } else {
                resting = true;
            }
        }
        return level;
    }

    /** A rise is twice as fast as a fall, and once more for each doubling that it is below full scale. */
    private void rise(double move, int target) {
        double from = Math.max(level, RISE_START);
        double factor = 2 + Math.floor((Levels.FULL - from) / Levels.DOUBLING);
        level = Math.min(target, from + Math.max(1, factor) * move);
    }

    /** Whether it has reached level 3 with the key down, or level 4 with the key up. */
    boolean resting() {
        return resting;
    }

    /** Whether neither its level nor level 4 can be heard, once lowered by {@code fade} steps. */
    boolean spent(double fade) {
        return Levels.amplitude(Math.max(level, targets[RELEASE]) - fade) == 0;
    }

    /** Whether level 4 can be heard, so that a DX7 would sound for ever. */
    boolean endless() {
        return Levels.amplitude(targets[RELEASE]) > 0;
    }
}
