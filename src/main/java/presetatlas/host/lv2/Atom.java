package presetatlas.host.lv2;

import static presetatlas.host.lv2.Lv2Names.ATOM;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;

/**
 * A typed value, as a plug-in keeps in its state.
 *
 * @param body may hold {@link Urids}, and so means nothing in another process
 */
@SuppressWarnings("ArrayRecordComponent")
record Atom(String type, byte[] body) {
    /** A size and a type, before each atom that lies within another. */
    static final int HEADER = 8;

    static final String STRING = ATOM + "String";
    static final String CHUNK = ATOM + "Chunk";

    static Atom ofText(String type, String text) {
        return new Atom(type, (text + "\0").getBytes(StandardCharsets.UTF_8));
    }

    /** The body from a place up to its first zero. */
    String text(int from) {
        int end = from;
        while (end < body.length && body[end] != 0) {
            end++;
        }
        return new String(body, from, end - from, StandardCharsets.UTF_8);
    }

    static ByteBuffer wrap(byte[] bytes) {
        return ByteBuffer.wrap(bytes).order(ByteOrder.nativeOrder());
    }

    /** Atoms start at multiples of eight bytes. */
    static int padded(int bytes) {
        return (bytes + 7) & -8;
    }
}
