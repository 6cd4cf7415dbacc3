package presetatlas.link.osc;

import static org.apiguardian.api.API.Status.INTERNAL;

import com.illposed.osc.BufferBytesReceiver;
import com.illposed.osc.OSCMessage;
import com.illposed.osc.OSCParseException;
import com.illposed.osc.OSCParser;
import com.illposed.osc.OSCSerializeException;
import com.illposed.osc.OSCSerializer;
import com.illposed.osc.OSCSerializerAndParserBuilder;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.ObjLongConsumer;
import org.apiguardian.api.API;

/**
 * Turns packets into messages and back, for one thread. JavaOSC reads and writes each message. Bundles are opened here,
 * since JavaOSC would lose a whole bundle for one bad element and follows nesting until the stack overflows.
 */
@API(status = INTERNAL)
public final class OscCodec {
    /** No UDP packet is longer. */
    public static final int MAX_PACKET_BYTES = 65_536;

    private static final ByteBuffer BUNDLE_MARK = ByteBuffer.wrap("#bundle\0".getBytes(StandardCharsets.US_ASCII));
    private static final int BUNDLE_HEADER_BYTES = 16;
    private static final int MAX_BUNDLE_DEPTH = 16;

    private final ByteBuffer output = ByteBuffer.allocate(MAX_PACKET_BYTES);
    private final OSCSerializer serialiser;
    private final OSCParser parser;

    public OscCodec() {
        OSCSerializerAndParserBuilder builder = new OSCSerializerAndParserBuilder();
        serialiser = builder.buildSerializer(new BufferBytesReceiver(output));
        var types = new HashMap<>(builder.buildParser().getIdentifierToTypeMapping());
        // JavaOSC allocates whatever length a blob claims, up to 2 GB. No address takes one.
        types.remove('b');
        parser = new OSCParser(types, Map.of("charset", StandardCharsets.UTF_8));
    }

    /** The packet for a message, valid until the next call. */
    public ByteBuffer encode(OSCMessage message) {
        output.clear();
        try {
            serialiser.write(message);
        } catch (OSCSerializeException e) {
            throw new IllegalArgumentException("cannot write " + message.getAddress(), e);
        }
        return output.flip();
    }

    /** Hands over each readable message in order, ignoring time tags. Returns false if any part was unreadable. */
    public boolean decode(ByteBuffer packet, Consumer<OSCMessage> messages) {
        return decodeTagged(packet, (message, tag) -> messages.accept(message));
    }

    /** As {@link #decode}, with each message's time tag. */
    boolean decodeTagged(ByteBuffer packet, ObjLongConsumer<OSCMessage> messages) {
        return decode(packet.slice(), messages, TimedMessages.IMMEDIATELY, 0);
    }

    private boolean decode(ByteBuffer packet, ObjLongConsumer<OSCMessage> messages, long tag, int depth) {
        if (packet.limit() >= BUNDLE_HEADER_BYTES
                && packet.slice(0, BUNDLE_MARK.limit()).equals(BUNDLE_MARK)) {
            long own = TimedMessages.nested(tag, packet.getLong(BUNDLE_MARK.limit()));
            return depth < MAX_BUNDLE_DEPTH && decodeBundle(packet, messages, own, depth);
        }
        if (!packet.hasRemaining() || packet.get(0) != '/') {
            return false;
        }
        OSCMessage message;
        try {
            message = (OSCMessage) parser.convert(packet);
        } catch (OSCParseException | RuntimeException e) {
            // JavaOSC meets a cut or garbled message with several kinds of unchecked exception.
            return false;
        }
        if (message == null) {
            // That is JavaOSC's answer to an unknown type of argument.
            return false;
        }
        messages.accept(message, tag);
        return true;
    }

    private boolean decodeBundle(ByteBuffer bundle, ObjLongConsumer<OSCMessage> messages, long tag, int depth) {
        boolean whole = true;
        bundle.position(BUNDLE_HEADER_BYTES);
        while (bundle.remaining() >= Integer.BYTES) {
            int length = bundle.getInt();
            if (length < 0 || length > bundle.remaining()) {
                return false;
            }
            whole &= decode(bundle.slice(bundle.position(), length), messages, tag, depth + 1);
            bundle.position(bundle.position() + length);
        }
        return whole && !bundle.hasRemaining();
    }
}
