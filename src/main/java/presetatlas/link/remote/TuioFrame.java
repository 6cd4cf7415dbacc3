package presetatlas.link.remote;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import presetatlas.link.OscInput.Message;

/** What one sender has said about its cursors since its last {@code fseq}. */
final class TuioFrame {
    private static final int MAX_PLACES = 256;

    /** With y up. */
    record UnitPoint(double x, double y) {}

    final Map<Long, UnitPoint> places = new LinkedHashMap<>();
    String source = "";
    private @Nullable Set<Long> alive;

    void readAlive(Message message) {
        Set<Long> ids = new HashSet<>();
        for (int i = 1; i < message.size(); i++) {
            ids.add((long) message.number(i));
        }
        alive = ids;
    }

    /** The speed and acceleration that follow the place are not used. */
    void readSet(Message message) {
        long id = (long) message.number(1);
        UnitPoint place = new UnitPoint(RemoteMethods.unit(message, 2), 1 - RemoteMethods.unit(message, 3));
        if (places.size() < MAX_PLACES) {
            places.put(id, place);
        }
    }

    boolean lists(long id) {
        return alive != null && alive.contains(id);
    }

    /** A frame with no {@code alive} ends nothing. */
    boolean omits(long id) {
        return alive != null && !alive.contains(id);
    }
}
