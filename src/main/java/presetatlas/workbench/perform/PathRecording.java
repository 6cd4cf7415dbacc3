package presetatlas.workbench.perform;

import java.util.ArrayList;
import java.util.List;
import presetatlas.space.Point;
import presetatlas.workbench.perform.StoredAreas.Step;

/** A path over the areas while it is being recorded. Its time begins with the first step. */
final class PathRecording {
    private final List<Step> steps = new ArrayList<>();
    private double start;

    List<Step> steps() {
        return steps;
    }

    void add(double now, boolean tap, List<Point> cursors) {
        Step last = steps.isEmpty() ? null : steps.get(steps.size() - 1);
        if (last == null) {
            start = now;
        }
        double seconds = seconds(now);
        // A mouse may report a thousand times a second, and the loop plays one step a tick.
        if (last != null && !tap && !last.tap() && seconds - last.seconds() < AreaPlayer.TICK_MILLIS / 1000.0 - 1e-6) {
            steps.set(steps.size() - 1, new Step(last.seconds(), false, cursors));
        } else {
            steps.add(new Step(seconds, tap, cursors));
        }
    }

    boolean isFull(double now) {
        return !steps.isEmpty() && seconds(now) >= StoredAreas.MAX_PATH_SECONDS;
    }

    /** The steps, and an empty one that marks the end. */
    List<Step> endedAt(double now) {
        List<Step> path = new ArrayList<>(steps);
        path.add(new Step(Math.max(StoredAreas.MIN_PATH_SECONDS, seconds(now)), false, List.of()));
        return path;
    }

    private double seconds(double now) {
        return Math.min(StoredAreas.MAX_PATH_SECONDS, Math.round(1000 * (now - start)) / 1000.0);
    }
}
