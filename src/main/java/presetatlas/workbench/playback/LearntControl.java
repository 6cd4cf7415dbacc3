package presetatlas.workbench.playback;

import java.util.List;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/** One knob, fader or encoder that is bound to something: where it stands, and whether it has taken over. */
final class LearntControl {
    private static final int UNKNOWN = -1;

    private ControllerMode mode = ControllerMode.TAKEOVER;
    private @Nullable EncoderDetector detector;
    private int position = UNKNOWN;
    private int wayToTurn;

    /** The value in which it left its target. It keeps control for as long as the target has that value. */
    private double left = Double.NaN;

    /** One that is being learnt, and whose kind will show in its values from this first one on. */
    static LearntControl learning(int first) {
        LearntControl control = new LearntControl();
        control.detector = new EncoderDetector();
        control.detect(first);
        control.position = first;
        return control;
    }

    ControllerMode mode() {
        return mode;
    }

    void choose(ControllerMode chosen) {
        mode = chosen;
        detector = null;
        wayToTurn = 0;
        lose();
    }

    /** Forgets where it stands, since it may be moved unheard. */
    void lose() {
        position = UNKNOWN;
        left = Double.NaN;
    }

    /** 1 if it has to be turned up to take over, -1 if down, and 0 if it is not waiting to. */
    int wayToTurn() {
        return wayToTurn;
    }

    /** Takes values in the order in which they were sent, and gives the target's new value, if they move it. */
    OptionalDouble follow(List<Integer> sent, ControlTravel target) {
        double value = target.value();
        boolean inControl = value == left;
        for (int next : sent) {
            ControllerMode before = mode;
            detect(next);
            inControl = mode != ControllerMode.TAKEOVER || (inControl && mode == before) || meets(next, target);
            if (inControl) {
                value = mode.isEndless() ? target.stepped(value, mode.steps(next)) : target.valueAt(next);
            }
            position = next;
        }
        wayToTurn = inControl ? 0 : (int) Math.signum(target.positionOf(value) - position);
        left = inControl ? value : Double.NaN;
        return inControl ? OptionalDouble.of(value) : OptionalDouble.empty();
    }

    /** Whether the way from the last position to this one reaches or passes the target's value. */
    private boolean meets(int next, ControlTravel target) {
        int from = position == UNKNOWN ? next : position;
        double goal = target.positionOf(target.value());
        return (goal >= Math.min(from, next) - 0.5 && goal <= Math.max(from, next) + 0.5)
                || target.valueAt(next) == target.value()
                || target.valueAt(from) == target.value();
    }

    private void detect(int value) {
        if (detector != null) {
            mode = detector.hear(value);
            detector = detector.isSure() ? null : detector;
        }
    }
}
