package presetatlas.host.clap;

import static presetatlas.host.ffi.Upcalls.at;
import static presetatlas.host.ffi.Upcalls.words;

import com.sun.jna.Pointer;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import presetatlas.host.ffi.NativeArena;
import presetatlas.host.ffi.Upcalls;

/** Saves and loads a plug-in's state, through the streams that CLAP asks for. */
final class ClapState {
    private static final int MAX_BYTES = 1 << 28;
    private static final int SAVE = 0;
    private static final int LOAD = 1;

    private static final Map<Long, ByteBuffer> READING = new ConcurrentHashMap<>();
    private static final Map<Long, ByteArrayOutputStream> WRITING = new ConcurrentHashMap<>();
    private static final Pointer FUNCTIONS = Upcalls.table(List.of(
            words((self, to, size, c) -> read(self, at(to), size)),
            words((self, from, size, c) -> write(self, at(from), size))));

    private ClapState() {}

    static byte[] save(ClapStruct extension, Pointer plugin) throws IOException {
        try (NativeArena arena = new NativeArena()) {
            long stream = arena.pointers(0, FUNCTIONS.getLong(Long.BYTES));
            ByteArrayOutputStream bytes = new ByteArrayOutputStream();
            WRITING.put(stream, bytes);
            boolean saved = extension.test(SAVE, plugin, stream);
            WRITING.remove(stream);
            if (!saved) {
                throw new IOException("the plug-in would not give its state");
            }
            return bytes.toByteArray();
        }
    }

    static void load(ClapStruct extension, Pointer plugin, byte[] state) throws IOException {
        try (NativeArena arena = new NativeArena()) {
            long stream = arena.pointers(0, FUNCTIONS.getLong(0));
            READING.put(stream, ByteBuffer.wrap(state));
            boolean loaded = extension.test(LOAD, plugin, stream);
            READING.remove(stream);
            if (!loaded) {
                throw new IOException("the plug-in refused the state");
            }
        }
    }

    private static long read(long stream, Pointer to, long size) {
        ByteBuffer bytes = READING.get(stream);
        if (bytes == null) {
            return -1;
        }
        byte[] part = new byte[(int) (size < 0 ? bytes.remaining() : Math.min(size, bytes.remaining()))];
        bytes.get(part);
        to.write(0, part, 0, part.length);
        return part.length;
    }

    private static long write(long stream, Pointer from, long size) {
        ByteArrayOutputStream bytes = WRITING.get(stream);
        if (bytes == null || size < 0 || size > MAX_BYTES - bytes.size()) {
            return -1;
        }
        bytes.writeBytes(from.getByteArray(0, (int) size));
        return size;
    }
}
