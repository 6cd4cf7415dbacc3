package presetatlas.workbench.perform;

import java.util.ArrayList;
import java.util.List;
import presetatlas.workbench.perform.StoredAreas.Step;

/** The place that a loop has reached in the recorded path over the areas. */
final class PathLoop {
    private double lapStart;
    private int next;

    PathLoop(double now) {
        lapStart = now;
    }

    /** The steps that have fallen due since the last call. The sheet must have a path. */
    List<Step> due(StoredAreas sheet, double now) {
        List<Step> path = sheet.path();
        double lap = sheet.pathSeconds();
        List<Step> due = new ArrayList<>();
        // After a stall, whole laps are skipped and not caught up with.
        lapStart += Math.max(0, Math.floor((now - lapStart) / lap) - 1) * lap;
        while (next >= path.size() || lapStart + path.get(next).seconds() <= now) {
            if (next >= path.size()) {
                next = 0;
                lapStart += lap;
            } else {
                due.add(path.get(next++));
            }
        }
        return due;
    }
}
