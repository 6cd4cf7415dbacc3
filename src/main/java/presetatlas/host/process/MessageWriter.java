package presetatlas.host.process;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Collection;
import java.util.function.Consumer;
import org.apiguardian.api.API;
import presetatlas.host.PluginInfo;
import presetatlas.host.PluginParameter;
import presetatlas.host.PluginProgram;
import presetatlas.host.PluginSound;

/** Puts together a message between a parent and its child, which a {@link MessageReader} reads in the same order. */
@API(status = INTERNAL)
public final class MessageWriter {
    private ByteBuffer buffer = ByteBuffer.allocate(4096).order(ByteOrder.nativeOrder());

    private ByteBuffer room(int bytes) {
        if (buffer.remaining() < bytes) {
            buffer = ByteBuffer.allocate(Math.max(2 * buffer.capacity(), buffer.position() + bytes))
                    .order(buffer.order())
                    .put(buffer.flip());
        }
        return buffer;
    }

    public MessageWriter whole(int value) {
        room(Integer.BYTES).putInt(value);
        return this;
    }

    public MessageWriter flag(boolean value) {
        return whole(value ? 1 : 0);
    }

    public MessageWriter number(double value) {
        room(Double.BYTES).putDouble(value);
        return this;
    }

    public MessageWriter bytes(byte[] value) {
        whole(value.length).room(value.length).put(value);
        return this;
    }

    public MessageWriter text(String value) {
        return bytes(value.getBytes(StandardCharsets.UTF_8));
    }

    public MessageWriter samples(float[] value) {
        whole(value.length).room(value.length * Float.BYTES).asFloatBuffer().put(value);
        buffer.position(buffer.position() + value.length * Float.BYTES);
        return this;
    }

    public <T> MessageWriter list(Collection<T> items, Consumer<T> writer) {
        whole(items.size());
        items.forEach(writer);
        return this;
    }

    public MessageWriter plugin(PluginInfo plugin) {
        return text(plugin.format().name())
                .text(plugin.path().toAbsolutePath().toString())
                .text(plugin.id())
                .text(plugin.name())
                .text(plugin.vendor())
                .text(plugin.version());
    }

    public MessageWriter parameter(PluginParameter parameter) {
        return text(parameter.id())
                .text(parameter.name())
                .text(parameter.unit())
                .number(parameter.min())
                .number(parameter.max())
                .number(parameter.defaultValue())
                .whole(parameter.steps())
                .list(
                        parameter.choices().entrySet(),
                        each -> number(each.getKey()).text(each.getValue()))
                .flag(parameter.logarithmic());
    }

    public MessageWriter program(PluginProgram program) {
        return text(program.name()).text(program.bank()).text(program.locator());
    }

    public MessageWriter sound(PluginSound sound) {
        return bytes(sound.state())
                .list(sound.values().entrySet(), each -> text(each.getKey()).number(each.getValue()));
    }

    public byte[] toBytes() {
        return Arrays.copyOf(buffer.array(), buffer.position());
    }
}
