package presetatlas.format.internal;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import org.apiguardian.api.API;

/** How a plug-in made with JUCE saves XML: a mark, a little-endian length, the text and a zero. */
@API(status = INTERNAL)
public final class JuceFrame {
    public static final String MARK = "VC2!";
    public static final int TEXT_AT = 8;

    private JuceFrame() {}

    public static byte[] around(String xml) {
        byte[] bytes = xml.getBytes(StandardCharsets.UTF_8);
        return ByteBuffer.allocate(TEXT_AT + bytes.length + 1)
                .order(ByteOrder.LITTLE_ENDIAN)
                .put(MARK.getBytes(StandardCharsets.US_ASCII))
                .putInt(bytes.length)
                .put(bytes)
                .array();
    }
}
