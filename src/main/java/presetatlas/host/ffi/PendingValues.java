package presetatlas.host.ffi;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.concurrent.atomic.AtomicLongArray;
import org.apiguardian.api.API;

/** The latest value for each of some slots, until it is taken. Any thread may put, and nothing allocates or locks. */
@API(status = INTERNAL)
public final class PendingValues {
    private final AtomicLongArray values;
    private final AtomicLongArray waiting;

    public PendingValues(int slots) {
        values = new AtomicLongArray(slots);
        waiting = new AtomicLongArray(slots / Long.SIZE + 1);
    }

    public void put(int slot, double value) {
        values.set(slot, Double.doubleToRawLongBits(value));
        waiting.accumulateAndGet(slot / Long.SIZE, 1L << slot, (bits, bit) -> bits | bit);
    }

    public boolean waits(int slot) {
        return (waiting.get(slot / Long.SIZE) & (1L << slot)) != 0;
    }

    public double value(int slot) {
        return Double.longBitsToDouble(values.get(slot));
    }

    public boolean isEmpty() {
        for (int word = 0; word < waiting.length(); word++) {
            if (waiting.get(word) != 0) {
                return false;
            }
        }
        return true;
    }

    /** Moves the slots that wait to the start of an array with room for all, in rising order, and counts them. */
    public int take(int[] slots) {
        int count = 0;
        for (int word = 0; word < waiting.length(); word++) {
            for (long bits = waiting.getAndSet(word, 0); bits != 0; bits &= bits - 1) {
                slots[count++] = word * Long.SIZE + Long.numberOfTrailingZeros(bits);
            }
        }
        return count;
    }
}
