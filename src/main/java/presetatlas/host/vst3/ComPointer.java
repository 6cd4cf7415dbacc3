package presetatlas.host.vst3;

import com.sun.jna.Function;
import com.sun.jna.Pointer;
import com.sun.jna.ptr.PointerByReference;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Optional;

/**
 * One interface of an object in the plug-in. A method is named by its slot in the interface's table, which counts
 * those that it inherits.
 */
record ComPointer(Pointer self) implements AutoCloseable {
    static final int OK = 0;

    /** The length of every name that a controller gives, in UTF-16 units. */
    static final int NAME_LENGTH = 128;

    private static final int QUERY = 0;
    private static final int RELEASE = 2;

    Function method(int slot) {
        return Function.getFunction(self.getPointer(0).getPointer((long) Long.BYTES * slot));
    }

    int call(int slot, Object... arguments) {
        return method(slot).invokeInt(withSelf(arguments));
    }

    double callForReal(int slot, Object... arguments) {
        return method(slot).invokeDouble(withSelf(arguments));
    }

    /** Calls a method whose last argument, added here, receives an object that is then ours to close. */
    Optional<ComPointer> callForObject(int slot, Object... arguments) {
        PointerByReference result = new PointerByReference();
        Object[] all = Arrays.copyOf(arguments, arguments.length + 1);
        all[arguments.length] = result;
        return call(slot, all) == OK ? Optional.ofNullable(result.getValue()).map(ComPointer::new) : Optional.empty();
    }

    Optional<ComPointer> query(Tuid id) {
        return callForObject(QUERY, (Object) id.bytes());
    }

    @Override
    public void close() {
        call(RELEASE);
    }

    private Object[] withSelf(Object[] arguments) {
        Object[] all = new Object[arguments.length + 1];
        all[0] = self;
        System.arraycopy(arguments, 0, all, 1, arguments.length);
        return all;
    }

    /** A name in UTF-16, which need not be terminated if it fills its field. */
    static String name(Pointer memory, long offset) {
        return terminated(new String(memory.getByteArray(offset, 2 * NAME_LENGTH), StandardCharsets.UTF_16LE));
    }

    /** A field of UTF-8. */
    static String text(Pointer memory, long offset, int bytes) {
        return terminated(new String(memory.getByteArray(offset, bytes), StandardCharsets.UTF_8));
    }

    private static String terminated(String field) {
        int end = field.indexOf('\0');
        return (end < 0 ? field : field.substring(0, end)).strip();
    }
}
