package presetatlas.host.ffi;

import static org.apiguardian.api.API.Status.INTERNAL;

import com.sun.jna.Native;
import com.sun.jna.Pointer;
import java.nio.ByteBuffer;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.apiguardian.api.API;

/**
 * A call through a function pointer that allocates nothing, unlike JNA's {@code Function}. Arguments keep their values
 * from one call to the next, and start at zero. One thread may use it at a time.
 */
@API(status = INTERNAL)
public final class NativeCall {
    /** Holds the signatures, for as long as the process lives. */
    private static final NativeArena SHARED = new NativeArena();

    private static final Map<String, Long> SIGNATURES = new ConcurrentHashMap<>();

    private final long signature;
    private final long function;
    private final ByteBuffer slots;
    private final long result;
    private final long arguments;

    /**
     * @param types the result's and then each argument's: {@code v} for none, {@code i} for 32 bits, {@code p} for a
     *     pointer or 64 bits, {@code f} for a float and {@code d} for a double
     */
    public NativeCall(NativeArena arena, long function, String types) {
        this.signature = SIGNATURES.computeIfAbsent(types, NativeCall::prepare);
        this.function = function;
        Pointer memory = arena.zeros((long) types.length() * Long.BYTES);
        slots = NativeArena.view(memory, types.length() * Long.BYTES);
        result = Pointer.nativeValue(memory);
        long[] addresses = new long[types.length() - 1];
        for (int i = 0; i < addresses.length; i++) {
            addresses[i] = result + at(i);
        }
        arguments = arena.pointers(addresses);
    }

    /** Sets a whole number or an address. The narrower is the start of the wider, on every platform with plug-ins. */
    public NativeCall with(int argument, long value) {
        slots.putLong(at(argument), value);
        return this;
    }

    public NativeCall withFloat(int argument, float value) {
        slots.putFloat(at(argument), value);
        return this;
    }

    public NativeCall withDouble(int argument, double value) {
        slots.putDouble(at(argument), value);
        return this;
    }

    public long call() {
        Native.ffi_call(signature, function, result, arguments);
        return slots.getLong(0);
    }

    public float callForFloat() {
        call();
        return slots.getFloat(0);
    }

    private static int at(int argument) {
        return (argument + 1) * Long.BYTES;
    }

    private static long prepare(String types) {
        long[] described = types.chars().skip(1).mapToLong(NativeCall::type).toArray();
        return Native.ffi_prep_cif(0, described.length, type(types.charAt(0)), SHARED.pointers(described));
    }

    /** As libffi describes one: its size, its alignment and its code. */
    private static long type(int letter) {
        return switch (letter) {
            case 'v' -> type(1, 0);
            case 'f' -> type(Float.BYTES, 2);
            case 'd' -> type(Double.BYTES, 3);
            case 'i' -> type(Integer.BYTES, 10);
            case 'p' -> type(Long.BYTES, 14);
            default -> throw new IllegalArgumentException("no native type is written " + (char) letter);
        };
    }

    private static long type(int bytes, int code) {
        Pointer type = SHARED.zeros(3L * Long.BYTES);
        type.setLong(0, bytes);
        type.setShort(Long.BYTES, (short) bytes);
        type.setShort(Long.BYTES + Short.BYTES, (short) code);
        return Pointer.nativeValue(type);
    }
}
