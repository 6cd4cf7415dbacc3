package presetatlas.host.lv2;

import com.sun.jna.Callback;
import com.sun.jna.CallbackReference;
import com.sun.jna.Pointer;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import presetatlas.host.ffi.NativeArena;

/** The numbers that stand for URIs, which all the plug-ins in a process share. */
final class Urids {
    private static final NativeArena FOR_EVER = new NativeArena();
    private static final Map<String, Integer> NUMBERS = new ConcurrentHashMap<>();
    private static final Map<Integer, Entry> ENTRIES = new ConcurrentHashMap<>();
    private static final Entry NONE = new Entry("", 0);
    private static final ToNumber TO_NUMBER =
            (handle, uri) -> uri == 0 ? 0 : of(new Pointer(uri).getString(0, "UTF-8"));
    private static final ToUri TO_URI = (handle, urid) -> ENTRIES.getOrDefault(urid, NONE).address;

    /** The data of the features that map and unmap. */
    static final long MAP = FOR_EVER.pointers(0, address(TO_NUMBER));

    static final long UNMAP = FOR_EVER.pointers(0, address(TO_URI));

    interface ToNumber extends Callback {
        int invoke(long handle, long uri);
    }

    interface ToUri extends Callback {
        long invoke(long handle, int urid);
    }

    private record Entry(String uri, long address) {}

    private Urids() {}

    static int of(String uri) {
        Integer known = NUMBERS.get(uri);
        return known != null ? known : add(uri);
    }

    private static synchronized int add(String uri) {
        return NUMBERS.computeIfAbsent(uri, key -> {
            int urid = ENTRIES.size() + 1;
            ENTRIES.put(urid, new Entry(uri, FOR_EVER.text(uri)));
            return urid;
        });
    }

    /** Empty for a number that stands for none. */
    static String uri(int urid) {
        return ENTRIES.getOrDefault(urid, NONE).uri;
    }

    /** A URI as a C string that is never freed. */
    static long text(String uri) {
        return ENTRIES.getOrDefault(of(uri), NONE).address;
    }

    /** It can be called for as long as the callback is reachable. */
    static long address(Callback callback) {
        return Pointer.nativeValue(CallbackReference.getFunctionPointer(callback));
    }
}
