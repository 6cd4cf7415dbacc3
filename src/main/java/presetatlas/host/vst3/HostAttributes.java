package presetatlas.host.vst3;

import static presetatlas.host.ffi.Upcalls.at;
import static presetatlas.host.ffi.Upcalls.withReal;
import static presetatlas.host.ffi.Upcalls.words;

import com.sun.jna.Pointer;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Consumer;
import presetatlas.host.ffi.NativeArena;

/** The named numbers, texts and bytes in a message. */
final class HostAttributes extends HostObject {
    private record Binary(Pointer data, int size) {}

    private static final Pointer TABLE = table(
            words((self, key, whole, c) -> put(self, key, whole)),
            words((self, key, to, c) -> get(self, key, Long.class, whole -> at(to).setLong(0, whole))),
            withReal((self, key, real, c) -> put(self, key, real)),
            words((self, key, to, c) -> get(self, key, Double.class, real -> at(to).setDouble(0, real))),
            words((self, key, text, c) -> put(self, key, readText(at(text)))),
            words((self, key, to, bytes) ->
                    get(self, key, short[].class, text -> writeText(text, at(to), (int) bytes))),
            words((self, key, data, size) -> (int) size < 0
                    ? INVALID
                    : put(self, key, of(self, HostAttributes.class).copy(at(data), (int) size))),
            words((self, key, data, size) -> get(self, key, Binary.class, binary -> {
                at(data).setPointer(0, binary.data());
                at(size).setInt(0, binary.size());
            })));

    private final Map<String, Object> values = new HashMap<>();
    private final NativeArena arena = new NativeArena();

    HostAttributes() {
        super(Tuid.ATTRIBUTE_LIST, TABLE);
    }

    private static int put(long self, long key, Object value) {
        of(self, HostAttributes.class).values.put(at(key).getString(0, "UTF-8"), value);
        return OK;
    }

    private static <T> int get(long self, long key, Class<T> type, Consumer<T> answer) {
        Object value = of(self, HostAttributes.class).values.get(at(key).getString(0, "UTF-8"));
        if (value == null || !type.isInstance(value)) {
            return FALSE;
        }
        answer.accept(type.cast(value));
        return OK;
    }

    private static short[] readText(Pointer text) {
        int length = 0;
        while (text.getShort(2L * length) != 0) {
            length++;
        }
        return text.getShortArray(0, length);
    }

    private static void writeText(short[] text, Pointer to, int bytes) {
        int length = Math.min(text.length, bytes / 2 - 1);
        if (length >= 0) {
            to.write(0, text, 0, length);
            to.setShort(2L * length, (short) 0);
        }
    }

    private Binary copy(Pointer data, int size) {
        return new Binary(arena.copy(size == 0 ? new byte[0] : data.getByteArray(0, size)), size);
    }

    @Override
    void dispose() {
        arena.close();
    }
}
