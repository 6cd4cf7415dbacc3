package presetatlas.link.remote;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;

/** The cursors of one TUIO source, which follow from the differences between its frames. */
final class TuioTracker {
    /** A frame number further back than this is a new start, not a late frame. */
    private static final int MAX_LATE_FRAMES = 100;

    /** No packet is expected to be overtaken by more than this. */
    private static final double MAX_LATE_SECONDS = 0.5;

    private final CursorQueue queue;
    private final Map<Long, Cursor> cursors = new LinkedHashMap<>();
    private final Map<Long, Double> lifted = new HashMap<>();
    private long newest;
    private double newestAt;
    private double heardAt;

    TuioTracker(CursorQueue queue) {
        this.queue = queue;
    }

    /** @param number is -1 for a redundant frame, which repeats the state in case a packet was lost */
    void apply(TuioFrame frame, long number, double now) {
        heardAt = now;
        boolean numbered = number >= 0;
        if (numbered) {
            if (number < newest && newest - number <= MAX_LATE_FRAMES && now - newestAt < MAX_LATE_SECONDS) {
                return;
            }
            newest = number;
            newestAt = now;
        }
        lifted.values().removeIf(when -> now - when >= MAX_LATE_SECONDS);
        cursors.forEach((id, cursor) -> {
            if (frame.omits(id)) {
                queue.end(cursor, Cursor.Change.LIFTED, now);
                lifted.put(id, now);
            }
        });
        cursors.keySet().removeIf(frame::omits);
        frame.places.forEach((id, place) -> {
            Cursor last = cursors.get(id);
            if (last == null) {
                // A redundant frame cannot be told to be late, and must not strike a lifted finger again.
                if (frame.lists(id) && (numbered || !lifted.containsKey(id)) && queue.admitsAnother()) {
                    cursors.put(id, queue.appear(place.x(), place.y(), now));
                }
            } else if (last.x() != place.x() || last.y() != place.y()) {
                cursors.put(id, queue.move(last, place.x(), place.y(), now));
            }
        });
    }

    double heardAt() {
        return heardAt;
    }

    void lose(double now) {
        cursors.values().forEach(cursor -> queue.end(cursor, Cursor.Change.LOST, now));
        cursors.clear();
    }
}
