package presetatlas.workbench.playback;

import java.util.EnumSet;
import java.util.Set;

/**
 * Tells from a controller's first values whether it is an endless encoder, and of which kind. An encoder repeats a
 * value, or leaps from one small step to its opposite; a knob does neither.
 */
final class EncoderDetector {
    private static final int MAX_VALUES = 200;

    /** The most steps in one message of an encoder that is turned fast, and of one that has just changed direction. */
    private static final int MAX_STEPS = 15;

    private static final int MAX_SLOW_STEPS = 3;

    /** A knob at rest may send its value twice. */
    private static final int MIN_REPEATS = 3;

    /** Where the steps of the encodings lie. */
    private enum StepBand {
        ABOVE_0,
        BELOW_64,
        ABOVE_64,
        BELOW_128,
        NONE;

        static StepBand of(int value, int steps) {
            if (value == 0 || value == 64) {
                return NONE;
            }
            if (Math.abs(value - 64) <= steps) {
                return value < 64 ? BELOW_64 : ABOVE_64;
            }
            if (value <= steps) {
                return ABOVE_0;
            }
            return 128 - value <= steps ? BELOW_128 : NONE;
        }
    }

    private final Set<StepBand> seen = EnumSet.noneOf(StepBand.class);
    private int count;
    private int last;
    private int repeats;
    private boolean endless;
    private boolean knob;

    /** Takes the next value, and gives the best guess so far. */
    ControllerMode hear(int value) {
        count++;
        repeats = value == last ? repeats + 1 : 1;
        StepBand band = StepBand.of(value, MAX_STEPS);
        StepBand slow = StepBand.of(value, MAX_SLOW_STEPS);
        StepBand before = StepBand.of(last, MAX_SLOW_STEPS);
        if (band != StepBand.NONE) {
            seen.add(band);
        } else if (!endless && value != 0 && value != 64) {
            knob = true;
        }
        // From 63 to 65 is no leap: a knob does that too.
        boolean leap = slow != before && before != StepBand.NONE && Math.abs(value - last) > 2 * MAX_SLOW_STEPS;
        endless |= !knob && slow != StepBand.NONE && (repeats >= MIN_REPEATS || leap);
        last = value;
        return guess();
    }

    private ControllerMode guess() {
        if (!endless) {
            return ControllerMode.TAKEOVER;
        }
        if (seen.contains(StepBand.ABOVE_0)) {
            return seen.contains(StepBand.ABOVE_64) ? ControllerMode.SIGN_BIT : ControllerMode.TWOS_COMPLEMENT;
        }
        return seen.contains(StepBand.BELOW_128) ? ControllerMode.TWOS_COMPLEMENT : ControllerMode.OFFSET;
    }

    /** Whether more values would tell nothing. An encoder has to be turned both ways. */
    boolean isSure() {
        return knob || (endless ? seen.size() > 1 : count >= MAX_VALUES);
    }
}
