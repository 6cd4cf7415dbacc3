package presetatlas.link.osc;

import static org.assertj.core.api.Assertions.assertThat;
import static presetatlas.link.osc.Packets.bundle;
import static presetatlas.link.osc.Packets.packet;
import static presetatlas.link.osc.Packets.raw;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class OscCodecTest {
    private final OscCodec codec = new OscCodec();
    private final List<String> addresses = new ArrayList<>();

    private boolean decode(byte[] packet) {
        addresses.clear();
        return codec.decode(ByteBuffer.wrap(packet), message -> addresses.add(message.getAddress()));
    }

    @Test
    void writesTheLayoutOfOsc1() {
        assertThat(packet("/synth/note", 60, 1f)).isEqualTo(raw("/synth/note\0,if\0\0\0\0<?\200\0\0"));
    }

    @Test
    void opensNestedBundlesInOrder() {
        assertThat(decode(bundle(packet("/a"), bundle(packet("/b", 1), bundle()), packet("/c", "x"))))
                .isTrue();
        assertThat(addresses).containsExactly("/a", "/b", "/c");
    }

    @Test
    void aBadElementCostsOnlyItself() {
        assertThat(decode(bundle(packet("/a"), raw("/b\0\0,f\0\0"), packet("/c"))))
                .isFalse();
        assertThat(addresses).containsExactly("/a", "/c");
    }

    @Test
    void takesAMessageWithoutTypeTags() {
        assertThat(decode(raw("/synth/ping\0"))).isTrue();
        assertThat(addresses).containsExactly("/synth/ping");
    }

    @Test
    void refusesFalseLengthsAndEndlessNesting() {
        byte[] nested = packet("/a");
        for (int i = 0; i < 3000; i++) {
            nested = bundle(nested);
        }
        for (byte[] packet : List.of(
                nested,
                raw(""),
                raw("#bundle\0"),
                raw("/a\0\0,b\0\0\177\377\377\377"),
                raw("#bundle\0\0\0\0\0\0\0\0\1\377\377\377\374"),
                raw("#bundle\0\0\0\0\0\0\0\0\1\0\0\1\0/a\0\0"))) {
            assertThat(decode(packet)).isFalse();
            assertThat(addresses).isEmpty();
        }
    }

    @Property(seed = "1", tries = 1000)
    void damageNeverReachesAnEarlierMessage(
            @ForAll @IntRange(min = 28, max = 71) int place, @ForAll byte value, @ForAll boolean cut) {
        byte[] packet = bundle(packet("/a"), packet("/synth/note", 60, 2.0, "text", true));
        packet[place] = value;
        decode(cut ? Arrays.copyOf(packet, place + 1) : packet);
        assertThat(addresses).startsWith("/a");
    }
}
