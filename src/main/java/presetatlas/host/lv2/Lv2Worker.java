package presetatlas.host.lv2;

import com.sun.jna.Callback;
import com.sun.jna.Pointer;
import java.nio.ByteBuffer;
import org.jspecify.annotations.Nullable;
import presetatlas.host.ffi.NativeArena;
import presetatlas.host.ffi.NativeCall;

/**
 * Carries a plug-in's slow work from the audio side to the control thread, and the results back. JNA boxes the
 * arguments of each request, which is all that the audio side allocates.
 */
final class Lv2Worker {
    private static final int MAX_BYTES = 1 << 16;
    private static final int NO_SPACE = 2;

    private final NativeArena arena;
    private final Ring requests;
    private final Ring responses;
    private final Post schedule;
    private final Post respond;
    private @Nullable NativeCall work;
    private @Nullable NativeCall deliver;
    private @Nullable NativeCall endRun;

    interface Post extends Callback {
        int invoke(long handle, int size, Pointer data);
    }

    Lv2Worker(NativeArena arena) {
        this.arena = arena;
        requests = new Ring(arena);
        responses = new Ring(arena);
        schedule = (handle, size, data) -> requests.put(size, data);
        respond = (handle, size, data) -> responses.put(size, data);
    }

    long feature() {
        return arena.pointers(0, Urids.address(schedule));
    }

    void attach(long instance, Pointer functions) {
        work = new NativeCall(arena, functions.getLong(0), "ipppip")
                .with(0, instance)
                .with(1, Urids.address(respond))
                .with(2, instance);
        long response = functions.getLong(Long.BYTES);
        deliver = response == 0 ? null : new NativeCall(arena, response, "ipip").with(0, instance);
        long end = functions.getLong(2L * Long.BYTES);
        endRun = end == 0 ? null : new NativeCall(arena, end, "ip").with(0, instance);
    }

    /** On the control thread. */
    void work() {
        requests.drain(work, 3);
    }

    /** On the audio side, or while that rests. */
    void deliver() {
        responses.drain(deliver, 1);
    }

    void afterRun() {
        deliver();
        if (endRun != null) {
            endRun.call();
        }
    }

    /** Messages from one thread to one other, each a size and then its bytes. */
    private static final class Ring {
        private final byte[] ring = new byte[MAX_BYTES];
        private final byte[] arriving = new byte[MAX_BYTES];
        private final Pointer leaving;
        private final ByteBuffer leavingView;
        private volatile int written;
        private volatile int read;

        Ring(NativeArena arena) {
            leaving = arena.zeros(MAX_BYTES);
            leavingView = NativeArena.view(leaving, MAX_BYTES);
        }

        int put(int size, Pointer data) {
            int at = written;
            if (size < 0 || size > MAX_BYTES - (at - read) - 2) {
                return NO_SPACE;
            }
            if (size > 0) {
                data.read(0, arriving, 0, size);
            }
            ring[at++ & (MAX_BYTES - 1)] = (byte) (size >> Byte.SIZE);
            ring[at++ & (MAX_BYTES - 1)] = (byte) size;
            for (int i = 0; i < size; i++) {
                ring[at++ & (MAX_BYTES - 1)] = arriving[i];
            }
            written = at;
            return 0;
        }

        /** Passes each that waits now, as a size and an address from that argument on. */
        void drain(@Nullable NativeCall receiver, int argument) {
            int end = written;
            int at = read;
            while (at != end) {
                int size = byteAt(at) << Byte.SIZE | byteAt(at + 1);
                for (int i = 0; i < size; i++) {
                    leavingView.put(i, (byte) byteAt(at + 2 + i));
                }
                at += 2 + size;
                read = at;
                if (receiver != null) {
                    receiver.with(argument, size)
                            .with(argument + 1, Pointer.nativeValue(leaving))
                            .call();
                }
            }
        }

        private int byteAt(int at) {
            return Byte.toUnsignedInt(ring[at & (MAX_BYTES - 1)]);
        }
    }
}
