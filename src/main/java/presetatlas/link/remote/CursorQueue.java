package presetatlas.link.remote;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * The cursor events that wait to be played. Every move is kept while there is room, since gestures are read from them.
 * After that a move replaces the one before it and new cursors wait, but an end is never lost.
 */
final class CursorQueue {
    static final int ROOM = 256;
    static final int MAX_CURSORS = 32;

    private final List<Cursor> events = new ArrayList<>();
    private final Map<Long, Integer> lastMoves = new HashMap<>();
    private long lastId;
    private int down;

    boolean admitsAnother() {
        return down < MAX_CURSORS && events.size() < ROOM;
    }

    Cursor appear(double x, double y, double now) {
        Cursor cursor = new Cursor(++lastId, Cursor.Change.APPEARED, x, y, now);
        events.add(cursor);
        down++;
        return cursor;
    }

    Cursor move(Cursor from, double x, double y, double now) {
        Cursor cursor = new Cursor(from.id(), Cursor.Change.MOVED, x, y, now);
        Integer last = lastMoves.get(from.id());
        if (last != null && events.size() >= ROOM) {
            events.set(last, cursor);
        } else {
            lastMoves.put(from.id(), events.size());
            events.add(cursor);
        }
        return cursor;
    }

    void end(Cursor cursor, Cursor.Change how, double now) {
        events.add(cursor.then(how, now));
        down--;
    }

    int down() {
        return down;
    }

    List<Cursor> take() {
        List<Cursor> taken = List.copyOf(events);
        events.clear();
        lastMoves.clear();
        return taken;
    }
}
