package presetatlas.host.ffi;

import static org.apiguardian.api.API.Status.INTERNAL;

import com.sun.jna.Callback;
import com.sun.jna.CallbackReference;
import com.sun.jna.Memory;
import com.sun.jna.NativeLibrary;
import com.sun.jna.Platform;
import com.sun.jna.Pointer;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.apiguardian.api.API;

/**
 * Tables of functions through which a plug-in calls us.
 *
 * <p>Every 64-bit platform passes the first four whole numbers or pointers in registers, so one shape serves all such
 * functions. An argument that was not passed holds rubbish, and so does the upper half of a 32-bit one: cast it. JNA
 * boxes the arguments of each call, so a block that carries notes or values allocates a little. For the others, see
 * {@link #zero}.
 */
@API(status = INTERNAL)
public final class Upcalls {
    /** A function of up to four whole numbers or pointers. */
    public interface Words extends Callback {
        long invoke(long self, long a, long b, long c);
    }

    /** A function whose third argument is a double. */
    public interface WithReal extends Callback {
        long invoke(long self, long a, double real, long b);
    }

    private static final List<Object> KEPT = Collections.synchronizedList(new ArrayList<>());

    private Upcalls() {}

    /** Gives a lambda its type. */
    public static Callback words(Words function) {
        return function;
    }

    /** Gives a lambda its type. */
    public static Callback withReal(WithReal function) {
        return function;
    }

    /** Pointers to the functions, one after another. They last as long as the process, so make each table once. */
    public static Pointer table(List<Callback> functions) {
        Memory table = new Memory((long) Long.BYTES * functions.size());
        for (int i = 0; i < functions.size(); i++) {
            table.setPointer((long) Long.BYTES * i, CallbackReference.getFunctionPointer(functions.get(i)));
        }
        KEPT.addAll(functions);
        KEPT.add(table);
        return table;
    }

    /**
     * A function that answers 0 without entering Java, given a pointer to a zero byte: C's {@code strlen}. It counts an
     * empty list, which a plug-in asks for in every block.
     */
    public static Pointer zero() {
        return NativeLibrary.getInstance(Platform.C_LIBRARY_NAME).getFunction("strlen");
    }

    /** What a pointer argument points to. */
    public static Pointer at(long address) {
        return new Pointer(address);
    }
}
