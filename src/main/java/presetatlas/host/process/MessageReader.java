package presetatlas.host.process;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.apiguardian.api.API;
import presetatlas.host.PluginFormat;
import presetatlas.host.PluginInfo;
import presetatlas.host.PluginParameter;
import presetatlas.host.PluginProgram;
import presetatlas.host.PluginSound;

/** Takes apart what a {@link MessageWriter} put together. */
@API(status = INTERNAL)
public final class MessageReader {
    private final ByteBuffer buffer;

    public MessageReader(byte[] message) {
        buffer = ByteBuffer.wrap(message).order(ByteOrder.nativeOrder());
    }

    public int whole() {
        return buffer.getInt();
    }

    private int count() {
        int count = whole();
        if (count < 0 || count > buffer.remaining()) {
            throw new BufferUnderflowException();
        }
        return count;
    }

    public boolean flag() {
        return whole() != 0;
    }

    public double number() {
        return buffer.getDouble();
    }

    public byte[] bytes() {
        byte[] value = new byte[count()];
        buffer.get(value);
        return value;
    }

    public String text() {
        return new String(bytes(), StandardCharsets.UTF_8);
    }

    public float[] samples() {
        float[] value = new float[count()];
        buffer.asFloatBuffer().get(value);
        buffer.position(buffer.position() + value.length * Float.BYTES);
        return value;
    }

    public <T> List<T> list(Supplier<T> item) {
        List<T> items = new ArrayList<>();
        for (int left = count(); left > 0; left--) {
            items.add(item.get());
        }
        return List.copyOf(items);
    }

    /** A list of pairs, in its order. */
    public <K, V> Map<K, V> map(Supplier<K> key, Supplier<V> value) {
        Map<K, V> pairs = new LinkedHashMap<>();
        for (int left = count(); left > 0; left--) {
            pairs.put(key.get(), value.get());
        }
        return Collections.unmodifiableMap(pairs);
    }

    public PluginInfo plugin() {
        return new PluginInfo(PluginFormat.valueOf(text()), Path.of(text()), text(), text(), text(), text());
    }

    public PluginParameter parameter() {
        return new PluginParameter(
                text(), text(), text(), number(), number(), number(), whole(), map(this::number, this::text), flag());
    }

    public PluginProgram program() {
        return new PluginProgram(text(), text(), text());
    }

    public PluginSound sound() {
        return new PluginSound(bytes(), map(this::text, this::number));
    }
}
