package presetatlas.link.remote;

import java.net.SocketAddress;
import java.util.LinkedHashMap;
import java.util.Map;
import presetatlas.link.OscInput.Message;

/** Reads TUIO 1.1's 2Dcur profile. Trackers are told apart by their sending socket and their {@code source}. */
final class TuioReader {
    static final String CURSORS = "/tuio/2Dcur";
    static final int MAX_TRACKERS = 16;

    /** Long enough for a resting tracker, which repeats itself about once a second, to lose a packet. */
    static final double TIMEOUT_SECONDS = 3;

    private record Origin(SocketAddress sender, String source) {}

    private final CursorQueue queue;
    private final Map<SocketAddress, TuioFrame> unfinished = new LinkedHashMap<>();
    private final Map<Origin, TuioTracker> trackers = new LinkedHashMap<>();

    TuioReader(CursorQueue queue) {
        this.queue = queue;
    }

    void read(Message message, double now) {
        if (!unfinished.containsKey(message.sender()) && unfinished.size() >= MAX_TRACKERS) {
            unfinished.remove(unfinished.keySet().iterator().next());
        }
        TuioFrame frame = unfinished.computeIfAbsent(message.sender(), sender -> new TuioFrame());
        switch (message.text(0)) {
            case "source" -> frame.source = message.text(1);
            case "alive" -> frame.readAlive(message);
            case "set" -> frame.readSet(message);
            case "fseq" -> {
                unfinished.remove(message.sender());
                long number = (long) message.number(1);
                tracker(new Origin(message.sender(), frame.source)).apply(frame, number, now);
            }
            default -> throw new IllegalArgumentException("argument 1 is none of source, alive, set, fseq");
        }
    }

    private TuioTracker tracker(Origin origin) {
        if (!trackers.containsKey(origin) && trackers.size() >= MAX_TRACKERS) {
            throw new IllegalArgumentException(MAX_TRACKERS + " trackers are sending already");
        }
        return trackers.computeIfAbsent(origin, key -> new TuioTracker(queue));
    }

    /** Loses the cursors of every tracker that has been silent for {@code seconds}. */
    void expire(double now, double seconds) {
        for (var each = trackers.values().iterator(); each.hasNext(); ) {
            TuioTracker tracker = each.next();
            if (now - tracker.heardAt() >= seconds) {
                tracker.lose(now);
                each.remove();
            }
        }
    }

    int trackers() {
        return trackers.size();
    }
}
