package presetatlas.link.hosted;

import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicIntegerArray;
import java.util.concurrent.atomic.AtomicLongArray;
import presetatlas.host.NativePlugin;

/**
 * The MIDI messages and parameter values that wait for a plug-in's next block. Writers lock only against each other,
 * and whoever has the plug-in takes them without waiting.
 */
final class PluginInput {
    static final int NOTE_OFF = 0x80;
    static final int NOTE_ON = 0x90;
    static final int CONTROL = 0xB0;
    static final int BEND = 0xE0;

    /** Stands in the queue for a panic. */
    static final int PANIC = -1;

    /** What {@link #peek} gives when nothing waits. */
    static final int NONE = 0;

    private static final int MAX_WAITING = 1024;

    private final int[] ring = new int[MAX_WAITING];
    private final AtomicLongArray values;
    private final AtomicIntegerArray due;
    private final AtomicBoolean anyDue = new AtomicBoolean();
    private volatile long written;
    private volatile long read;

    PluginInput(int parameters) {
        values = new AtomicLongArray(parameters);
        due = new AtomicIntegerArray(parameters);
    }

    /** The last free place goes to a panic, so a release that finds none leaves no note stuck. */
    synchronized void add(int message) {
        long at = written;
        long free = MAX_WAITING - (at - read);
        if (free > 0) {
            ring[(int) (at % MAX_WAITING)] = free == 1 ? PANIC : message;
            written = at + 1;
        }
    }

    static int message(int status, int first, int second) {
        return status << 16 | first << 8 | second;
    }

    int peek() {
        return read == written ? NONE : ring[(int) (read % MAX_WAITING)];
    }

    /** Drops what {@link #peek} gave. */
    void advance() {
        long at = read;
        read = at + 1;
    }

    void set(int parameter, double value) {
        values.set(parameter, Double.doubleToRawLongBits(value));
        due.set(parameter, 1);
        anyDue.set(true);
    }

    void passValues(NativePlugin plugin) {
        if (anyDue.getAndSet(false)) {
            for (int i = 0; i < due.length(); i++) {
                if (due.getAndSet(i, 0) == 1) {
                    plugin.set(i, Double.longBitsToDouble(values.get(i)));
                }
            }
        }
    }
}
