package presetatlas.host.vst3;

import static presetatlas.host.ffi.Upcalls.at;
import static presetatlas.host.ffi.Upcalls.withReal;
import static presetatlas.host.ffi.Upcalls.words;

import com.sun.jna.Memory;
import com.sun.jna.Pointer;
import java.util.Arrays;
import java.util.List;
import presetatlas.host.ffi.PendingValues;
import presetatlas.host.ffi.Upcalls;

/** The parameters that change in one block, to or from a plug-in, each with only its last value. */
final class HostChanges extends HostObject {
    private static final Pointer TABLE = table(
            words((self, a, b, c) -> of(self, HostChanges.class).count),
            words((self, index, b, c) -> of(self, HostChanges.class).queue((int) index)),
            words((self, id, index, c) -> of(self, HostChanges.class).add(at(id).getInt(0), index)));

    private static final Pointer EMPTY = whenEmpty(TABLE, 3);

    private final Vst3Controls controls;
    private final int[] slots;
    private final double[] values;
    private final Queues queues;
    private int count;

    HostChanges(Vst3Controls controls) {
        super(Tuid.PARAMETER_CHANGES, TABLE);
        this.controls = controls;
        slots = new int[controls.slots()];
        values = new double[slots.length];
        queues = new Queues(slots.length);
    }

    /** Replaces the changes with those that wait. */
    void take(PendingValues pending) {
        count = pending.take(slots);
        useTable(count == 0 ? EMPTY : TABLE);
        for (int i = 0; i < count; i++) {
            values[i] = pending.value(slots[i]);
        }
    }

    /** Passes on what the plug-in added, except where the same block {@code sent} it a newer value. */
    void report(PendingValues to, HostChanges sent) {
        for (int i = 0; i < count; i++) {
            if (!Double.isNaN(values[i]) && Arrays.binarySearch(sent.slots, 0, sent.count, slots[i]) < 0) {
                to.put(slots[i], values[i]);
            }
        }
        count = 0;
    }

    private long queue(int index) {
        return index < 0 || index >= count ? 0 : queues.address(index);
    }

    private long add(int id, long result) {
        int slot = controls.slotOf(id);
        if (slot < 0) {
            return 0;
        }
        int index = 0;
        while (index < count && slots[index] != slot) {
            index++;
        }
        if (index == count) {
            slots[count] = slot;
            values[count++] = Double.NaN;
        }
        if (result != 0) {
            at(result).setInt(0, index);
        }
        return queue(index);
    }

    @Override
    void dispose() {
        queues.memory.close();
    }

    /**
     * A queue for every parameter. There may be thousands, so each is only three words of one block: its table, the
     * address of these changes, and its index. They live as long as the changes, and count no references.
     */
    private final class Queues {
        private static final int WORDS = 3;
        private static final Pointer METHODS = Upcalls.table(List.of(
                words((self, id, result, c) -> query(self, Tuid.read(at(id)), at(result))),
                words((self, a, b, c) -> 1),
                words((self, a, b, c) -> 1),
                words((self, a, b, c) -> owner(self).controls.id(owner(self).slots[index(self)])),
                words((self, a, b, c) -> Double.isNaN(owner(self).values[index(self)]) ? 0 : 1),
                words((self, point, frame, value) -> (int) point == 0 ? point(self, at(frame), at(value)) : INVALID),
                withReal((self, frame, value, point) -> addPoint(self, value, point))));

        private final Memory memory;

        Queues(int count) {
            long[] words = new long[WORDS * Math.max(1, count)];
            for (int i = 0; i < count; i++) {
                words[WORDS * i] = Pointer.nativeValue(METHODS);
                words[WORDS * i + 1] = HostChanges.this.address();
                words[WORDS * i + 2] = i;
            }
            memory = new Memory((long) Long.BYTES * words.length);
            memory.write(0, words, 0, words.length);
        }

        long address(int index) {
            return Pointer.nativeValue(memory) + (long) Long.BYTES * WORDS * index;
        }

        private static HostChanges owner(long self) {
            return of(at(self).getLong(Long.BYTES), HostChanges.class);
        }

        private static int index(long self) {
            return (int) at(self).getLong(2L * Long.BYTES);
        }

        private static int query(long self, Tuid id, Pointer result) {
            boolean known = id.equals(Tuid.VALUE_QUEUE) || id.equals(Tuid.UNKNOWN);
            result.setLong(0, known ? self : 0);
            return known ? OK : NO_INTERFACE;
        }

        private static int point(long self, Pointer frame, Pointer value) {
            frame.setInt(0, 0);
            value.setDouble(0, owner(self).values[index(self)]);
            return OK;
        }

        private static int addPoint(long self, double value, long point) {
            owner(self).values[index(self)] = value;
            if (point != 0) {
                at(point).setInt(0, 0);
            }
            return OK;
        }
    }
}
