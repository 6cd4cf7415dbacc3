package presetatlas.host.ffi;

import static org.apiguardian.api.API.Status.INTERNAL;

import com.sun.jna.Native;
import com.sun.jna.Pointer;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import org.apiguardian.api.API;

/** Native memory that is freed all at once, and never by the garbage collector while a plug-in still points at it. */
@API(status = INTERNAL)
public final class NativeArena implements AutoCloseable {
    /** Some plug-ins load their buffers with vector instructions that need it. */
    private static final int ALIGNMENT = 32;

    private final List<Long> blocks = new ArrayList<>();

    /** So many zero bytes, and at least one more. */
    public synchronized Pointer zeros(long bytes) {
        long block = Native.malloc(bytes + ALIGNMENT);
        if (block == 0) {
            throw new OutOfMemoryError("no room for " + bytes + " bytes of a plug-in's");
        }
        blocks.add(block);
        new Pointer(block).clear(bytes + ALIGNMENT);
        return new Pointer((block + ALIGNMENT - 1) & -ALIGNMENT);
    }

    /** A copy, with a zero behind it for those who read it as text. */
    public Pointer copy(byte[] bytes) {
        Pointer copy = zeros(bytes.length);
        copy.write(0, bytes, 0, bytes.length);
        return copy;
    }

    /** The address of a C string in UTF-8. */
    public long text(String text) {
        return Pointer.nativeValue(copy(text.getBytes(StandardCharsets.UTF_8)));
    }

    /** The address of an array or struct of pointers, with a null behind them. */
    public long pointers(long... addresses) {
        Pointer array = zeros((addresses.length + 1L) * Long.BYTES);
        array.write(0, addresses, 0, addresses.length);
        return Pointer.nativeValue(array);
    }

    /** A view that reads and writes without a native call. */
    public static ByteBuffer view(Pointer memory, int bytes) {
        return memory.getByteBuffer(0, bytes).order(ByteOrder.nativeOrder());
    }

    @Override
    public synchronized void close() {
        blocks.forEach(Native::free);
        blocks.clear();
    }
}
