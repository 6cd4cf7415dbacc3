package presetatlas.host.process;

import java.io.IOException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;
import presetatlas.format.Failures;
import presetatlas.host.NativePlugin;
import presetatlas.host.PluginFormat;
import presetatlas.host.PluginInfo;
import presetatlas.host.PluginParameter;
import presetatlas.host.PluginSound;

/** The child of a {@link PluginClient}. It answers one request at a time, all on the first thread. */
final class PluginWorker {
    /** What a request begins with. An answer begins with whether all went well, and if not goes on with why. */
    enum Request {
        DESCRIBE,
        PARAMETERS,
        PROGRAMS,
        LOAD,
        PRESET_FILES,
        RENDER
    }

    private static final int BLOCK = 512;
    private static final int USUAL_RATE = 48_000;

    /** Enough for a load that is queued for the audio side, and for a fade around it. */
    private static final int SETTLING_BLOCKS = 4;

    private static final long PAUSE_NANOS = 5_000_000;
    private static final int NOTE_ON = 0x90;
    private static final int NOTE_OFF = 0x80;
    private static final int RELEASE_VELOCITY = 64;

    private final ParentProcess parent;
    private final float[] blockLeft = new float[BLOCK];
    private final float[] blockRight = new float[BLOCK];
    private @Nullable NativePlugin instance;

    private PluginWorker(ParentProcess parent) {
        this.parent = parent;
    }

    public static void main(String[] args) throws IOException {
        PluginWorker worker = new PluginWorker(ParentProcess.connect());
        while (true) {
            worker.parent.send(worker.answer(new MessageReader(worker.parent.receive())));
        }
    }

    private byte[] answer(MessageReader in) {
        MessageWriter out = new MessageWriter().flag(true);
        try {
            MessageWriter whole = switch (Request.valueOf(in.text())) {
                case DESCRIBE ->
                    out.list(
                            PluginLoaders.of(PluginFormat.valueOf(in.text())).describe(Path.of(in.text())),
                            out::plugin);
                case PARAMETERS -> out.list(current(in.plugin()).parameters(), out::parameter);
                case PROGRAMS -> out.list(current(in.plugin()).programs(), out::program);
                case LOAD -> load(in, out);
                case PRESET_FILES -> presetFiles(in, out);
                case RENDER -> render(in, out);
            };
            return whole.toBytes();
        } catch (IOException | RuntimeException | LinkageError e) {
            return new MessageWriter().flag(false).text(Failures.describe(e)).toBytes();
        }
    }

    private NativePlugin current(PluginInfo plugin) throws IOException {
        return instance == null ? fresh(plugin, USUAL_RATE) : instance;
    }

    /** Only a new instance is sure to hold nothing of the last sound: tails outlast a reset in many plug-ins. */
    private NativePlugin fresh(PluginInfo plugin, int sampleRate) throws IOException {
        NativePlugin last = instance;
        instance = null;
        if (last != null) {
            last.close();
        }
        parent.reseed();
        NativePlugin opened = PluginLoaders.of(plugin.format()).open(plugin, sampleRate, BLOCK);
        instance = opened;
        return opened;
    }

    private MessageWriter load(MessageReader in, MessageWriter out) throws IOException {
        NativePlugin plugin = current(in.plugin());
        plugin.load(in.program());
        settle(plugin, 0);
        return out.sound(soundOf(plugin));
    }

    private MessageWriter presetFiles(MessageReader in, MessageWriter out) throws IOException {
        NativePlugin plugin = fresh(in.plugin(), USUAL_RATE);
        give(plugin, in.sound(), 0);
        return out.list(
                plugin.presetFiles(in.text()).entrySet(),
                file -> out.text(file.getKey()).bytes(file.getValue()));
    }

    private MessageWriter render(MessageReader in, MessageWriter out) throws IOException {
        NativePlugin plugin = fresh(in.plugin(), in.whole());
        give(plugin, in.sound(), in.whole());
        out.sound(soundOf(plugin));
        int key = in.whole();
        int velocity = in.whole();
        int held = in.whole();
        float[] left = new float[in.whole()];
        float[] right = new float[left.length];
        parent.reseed();
        plugin.midi(NOTE_ON, key, velocity);
        play(plugin, left, right, 0, held);
        plugin.midi(NOTE_OFF, key, RELEASE_VELOCITY);
        play(plugin, left, right, held, left.length);
        return out.samples(left).samples(right);
    }

    private void play(NativePlugin plugin, float[] left, float[] right, int from, int to) {
        for (int at = from; at < to; at += BLOCK) {
            int count = Math.min(BLOCK, to - at);
            plugin.process(blockLeft, blockRight, count);
            System.arraycopy(blockLeft, 0, left, at, count);
            System.arraycopy(blockRight, 0, right, at, count);
        }
    }

    private void give(NativePlugin plugin, PluginSound sound, int waitMillis) throws IOException {
        if (sound.state().length > 0) {
            plugin.restore(sound.state());
            settle(plugin, waitMillis);
        }
        if (!sound.values().isEmpty()) {
            List<PluginParameter> parameters = plugin.parameters();
            for (int i = 0; i < parameters.size(); i++) {
                Double value = sound.values().get(parameters.get(i).id());
                if (value != null) {
                    plugin.set(i, value);
                }
            }
            settle(plugin, waitMillis);
        }
    }

    /** The number of blocks does not depend on the clock, so that free-running oscillators repeat. */
    private void settle(NativePlugin plugin, int waitMillis) {
        long pauses = waitMillis * 1_000_000L / PAUSE_NANOS;
        for (int block = 0; block < SETTLING_BLOCKS + pauses; block++) {
            plugin.process(blockLeft, blockRight, BLOCK);
            plugin.idle();
            if (block < pauses) {
                LockSupport.parkNanos(PAUSE_NANOS);
            }
        }
    }

    private static PluginSound soundOf(NativePlugin plugin) throws IOException {
        Map<String, Double> values = new LinkedHashMap<>();
        List<PluginParameter> parameters = plugin.parameters();
        for (int i = 0; i < parameters.size(); i++) {
            values.put(parameters.get(i).id(), plugin.get(i));
        }
        return new PluginSound(plugin.state(), values);
    }
}
