package presetatlas.host.vst3;

import static presetatlas.host.ffi.Upcalls.at;
import static presetatlas.host.ffi.Upcalls.words;

import com.sun.jna.Callback;
import com.sun.jna.Memory;
import com.sun.jna.Native;
import com.sun.jna.Platform;
import com.sun.jna.Pointer;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import presetatlas.host.ffi.Upcalls;

/** An object of ours that a plug-in calls. It has one interface, and lives until its last reference is released. */
abstract class HostObject implements AutoCloseable {
    static final int OK = ComPointer.OK;
    static final int FALSE = 1;
    static final int INVALID = Platform.isWindows() ? 0x80070057 : 2;
    static final int NO_INTERFACE = Platform.isWindows() ? 0x80004002 : -1;

    private static final Map<Long, HostObject> LIVE = new ConcurrentHashMap<>();
    private static final List<Callback> UNKNOWN = List.of(
            words((self, id, result, c) -> of(self, HostObject.class).query(Tuid.read(at(id)), at(result))),
            words((self, a, b, c) -> of(self, HostObject.class).references.incrementAndGet()),
            words((self, a, b, c) -> of(self, HostObject.class).release()));

    private final Memory memory = new Memory(Long.BYTES);
    private final AtomicInteger references = new AtomicInteger(1);
    private final Tuid id;

    HostObject(Tuid id, Pointer table) {
        this.id = id;
        memory.setPointer(0, table);
        LIVE.put(Pointer.nativeValue(memory), this);
    }

    /** The table of an interface, given the methods that follow the three that every one starts with. */
    static Pointer table(Callback... methods) {
        List<Callback> all = new ArrayList<>(UNKNOWN);
        all.addAll(List.of(methods));
        return Upcalls.table(all);
    }

    /**
     * A copy of a list's table for when it is empty, whose first method is {@link Upcalls#zero}. That needs the object
     * to start with a zero byte, so the copy's address ends in one.
     */
    static Pointer whenEmpty(Pointer table, int methods) {
        int slots = UNKNOWN.size() + methods;
        Pointer copy = new Pointer((Native.malloc(256 + (long) Long.BYTES * slots) + 255) & -256);
        copy.write(0, table.getLongArray(0, slots), 0, slots);
        copy.setPointer((long) Long.BYTES * UNKNOWN.size(), Upcalls.zero());
        return copy;
    }

    final void useTable(Pointer table) {
        memory.setPointer(0, table);
    }

    static <T> T of(long self, Class<T> type) {
        HostObject object = LIVE.get(self);
        if (object == null) {
            throw new IllegalStateException("the plug-in called an object that it had released");
        }
        return type.cast(object);
    }

    final Pointer pointer() {
        return memory;
    }

    final long address() {
        return Pointer.nativeValue(memory);
    }

    /** Frees what it holds, once nobody refers to it. */
    void dispose() {}

    /** Releases the reference that it was made with. */
    @Override
    public final void close() {
        release();
    }

    private int query(Tuid wanted, Pointer result) {
        if (!wanted.equals(id) && !wanted.equals(Tuid.UNKNOWN)) {
            result.setLong(0, 0);
            return NO_INTERFACE;
        }
        references.incrementAndGet();
        result.setPointer(0, memory);
        return OK;
    }

    private int release() {
        int left = references.decrementAndGet();
        if (left == 0) {
            LIVE.remove(address());
            dispose();
            memory.close();
        }
        return left;
    }
}
