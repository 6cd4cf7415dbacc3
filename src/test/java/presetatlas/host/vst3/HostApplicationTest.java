package presetatlas.host.vst3;

import static java.nio.charset.StandardCharsets.UTF_16LE;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import com.sun.jna.Pointer;
import com.sun.jna.ptr.PointerByReference;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import presetatlas.testing.InChildJvm;

/** Calls our objects through their tables, as a plug-in does. */
@ExtendWith(InChildJvm.class)
class HostApplicationTest {
    @Test
    void aMessageKeepsItsAttributesUntilItIsReleased() {
        ComPointer host = new ComPointer(HostApplication.INSTANCE.pointer());
        assertThat(host.query(Tuid.STREAM)).isEmpty();
        ComPointer message = host.callForObject(4, Tuid.MESSAGE.bytes(), Tuid.MESSAGE.bytes())
                .orElseThrow();
        Object[] self = {message.self()};
        message.call(4, "subject");
        assertThat(message.method(3).invokeString(self, false)).isEqualTo("subject");
        ComPointer attributes = new ComPointer(message.method(5).invokePointer(self));
        attributes.call(3, "whole", 1L << 40);
        attributes.call(5, "real", 0.25);
        attributes.call(7, "text", "naïve\0".getBytes(UTF_16LE));
        attributes.call(9, "bytes", new byte[] {1, 2, 3}, 3);

        long[] whole = {0};
        double[] real = {0};
        byte[] text = new byte[8];
        int[] size = {0};
        PointerByReference bytes = new PointerByReference();
        assertThat(attributes.call(4, "real", whole)).isEqualTo(HostObject.FALSE);
        attributes.call(4, "whole", whole);
        attributes.call(6, "real", real);
        attributes.call(8, "text", text, text.length);
        attributes.call(10, "bytes", bytes, size);
        assertThat(whole).containsExactly(1L << 40);
        assertThat(real).containsExactly(0.25);
        assertThat(text).asString(UTF_16LE).isEqualTo("naï\0");
        assertThat(bytes.getValue().getByteArray(0, size[0])).containsExactly(1, 2, 3);

        message.close();
        assertThatIllegalStateException()
                .isThrownBy(() -> HostObject.of(Pointer.nativeValue(attributes.self()), HostAttributes.class));
    }

    @Test
    void aStreamIsWrittenOverAndReadToItsEnd() {
        try (HostStream ours = new HostStream(new byte[] {1, 2})) {
            ComPointer stream = new ComPointer(ours.pointer());
            long[] position = {0};
            int[] done = {0};
            byte[] read = new byte[4];
            stream.call(5, -1L, 2, position);
            stream.call(4, new byte[] {7, 8}, 2, done);
            assertThat(stream.call(5, -4L, 1, position)).isEqualTo(HostObject.INVALID);
            stream.call(5, -2L, 1, position);
            stream.call(3, read, 4, done);
            assertThat(read).containsExactly(7, 8, 0, 0);
            assertThat(done).containsExactly(2);
            stream.call(6, (Object) position);
            assertThat(position).containsExactly(3);
            assertThat(ours.contents()).containsExactly(1, 7, 8);
        }
    }
}
