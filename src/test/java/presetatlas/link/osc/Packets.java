package presetatlas.link.osc;

import com.illposed.osc.OSCMessage;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;

/** Builds OSC packets, well formed or not. */
public final class Packets {
    private Packets() {}

    public static OSCMessage message(String address, Object... arguments) {
        return new OSCMessage(address, Arrays.asList(arguments));
    }

    public static byte[] packet(String address, Object... arguments) {
        ByteBuffer encoded = new OscCodec().encode(message(address, arguments));
        return Arrays.copyOf(encoded.array(), encoded.limit());
    }

    static byte[] raw(String bytes) {
        return bytes.getBytes(StandardCharsets.ISO_8859_1);
    }

    static byte[] bundle(byte[]... elements) {
        return bundleAt(1, elements);
    }

    static byte[] bundleAt(long tag, byte[]... elements) {
        ByteBuffer bundle = ByteBuffer.allocate(
                16 + Arrays.stream(elements).mapToInt(e -> 4 + e.length).sum());
        bundle.put(raw("#bundle\0")).putLong(tag);
        for (byte[] element : elements) {
            bundle.putInt(element.length).put(element);
        }
        return bundle.array();
    }
}
