package presetatlas.host.clap;

import com.sun.jna.Pointer;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import presetatlas.host.NativePlugin;
import presetatlas.host.PluginInfo;
import presetatlas.host.PluginParameter;
import presetatlas.host.PluginProgram;
import presetatlas.host.ffi.NativeArena;
import presetatlas.host.ffi.PendingValues;
import presetatlas.math.Bounds;

/**
 * A running CLAP instrument. A restart that it asks for is granted after a state or preset is loaded, when the audio
 * side is known to rest.
 */
final class ClapPlugin implements NativePlugin {
    private static final int INIT = 2;
    private static final int DESTROY = 3;
    private static final int GET_EXTENSION = 10;
    private static final int ON_MAIN_THREAD = 11;
    private static final int GET_VALUE = 2;
    private static final int FLUSH = 5;
    private static final int ON_TIMER = 0;

    /** New instances list the same parameters, and asking takes several calls for each. */
    private static final Map<PluginInfo, List<PluginParameter>> PARAMETERS = new ConcurrentHashMap<>();

    private final NativeArena arena = new NativeArena();
    private final ClapHost host = new ClapHost();
    private final Pointer answer = arena.zeros(Double.BYTES);
    private final ClapModule module;
    private final PluginInfo info;
    private final ClapStruct plugin;
    private final Optional<ClapStruct> params;
    private final Optional<ClapStruct> timers;
    private final List<PluginParameter> parameters;
    private final int[] ids;
    private final PendingValues values;
    private final ClapEvents events;
    private final ClapProcessor processor;
    private boolean closed;

    ClapPlugin(ClapModule module, PluginInfo info, int sampleRate, int maxFrames) throws IOException {
        this.module = module;
        this.info = info;
        Optional<ClapStruct> made = module.create(host.pointer(), info.id());
        try {
            plugin = made.orElseThrow(() -> new IOException("its factory made no instrument"));
            if (!plugin.test(INIT, plugin.memory())) {
                throw new IOException("it would not initialise");
            }
            params = extension("clap.params");
            timers = extension("clap.timer-support");
            parameters = params.map(it -> PARAMETERS.computeIfAbsent(info, key -> ClapParameters.read(it, self())))
                    .orElse(List.of());
            ids = parameters.stream()
                    .mapToInt(it -> Integer.parseUnsignedInt(it.id()))
                    .toArray();
            values = new PendingValues(ids.length);
            events = new ClapEvents(arena, ids, dialects());
            processor = new ClapProcessor(
                    arena, plugin, host, extension("clap.audio-ports"), events, sampleRate, maxFrames);
        } catch (IOException e) {
            made.ifPresent(it -> it.run(DESTROY, it.memory()));
            host.close();
            arena.close();
            throw e;
        }
        idle();
    }

    @Override
    public List<PluginParameter> parameters() {
        return parameters;
    }

    @Override
    public double get(int parameter) {
        if (values.waits(parameter)) {
            return values.value(parameter);
        }
        return params.orElseThrow().test(GET_VALUE, self(), ids[parameter], answer)
                ? answer.getDouble(0)
                : parameters.get(parameter).defaultValue();
    }

    @Override
    public void set(int parameter, double value) {
        if (!Double.isNaN(value)) {
            PluginParameter range = parameters.get(parameter);
            values.put(
                    parameter, Bounds.clamp(range.steps() == 0 ? value : Math.rint(value), range.min(), range.max()));
        }
    }

    @Override
    public void midi(int status, int first, int second) {
        if (status >= 0x80 && status < 0xF0) {
            events.midi(status, first & 0x7F, second & 0x7F);
        }
    }

    @Override
    public void process(float[] left, float[] right, int frames) {
        processor.output().clear(frames);
        if (frames > 0) {
            events.prepare(values, true);
            processor.process(frames);
            processor.output().read(left, right, frames);
        }
    }

    @Override
    public byte[] state() throws IOException {
        flush();
        Optional<ClapStruct> state = extension("clap.state");
        return state.isPresent() ? ClapState.save(state.get(), self()) : new byte[0];
    }

    @Override
    public void restore(byte[] state) throws IOException {
        if (state.length > 0) {
            flush();
            ClapState.load(
                    extension("clap.state").orElseThrow(() -> new IOException(info.name() + " takes no state")),
                    self(),
                    state);
            settle();
        }
    }

    @Override
    public List<PluginProgram> programs() throws IOException {
        return presetLoader().isPresent() ? ClapPresets.discover(module, info.id()) : List.of();
    }

    @Override
    public void load(PluginProgram program) throws IOException {
        flush();
        if (presetLoader()
                .filter(it -> ClapPresets.load(it, self(), program.locator()))
                .isEmpty()) {
            throw new IOException(info.name() + " would not load its preset " + program.name());
        }
        settle();
    }

    /** CLAP defines no preset file: each DAW wraps the state in its own. */
    @Override
    public Map<String, byte[]> presetFiles(String name) throws IOException {
        throw new IOException("CLAP has no preset file that DAWs share; install " + info.name()
                + " as VST3 or LV2 to save one, or save a library");
    }

    @Override
    public void idle() {
        if (host.takeCallbackRequest()) {
            plugin.run(ON_MAIN_THREAD, self());
        }
        timers.ifPresent(it -> host.fireTimers(id -> it.run(ON_TIMER, self(), id)));
    }

    @Override
    public void close() {
        if (!closed) {
            closed = true;
            processor.stop();
            plugin.run(DESTROY, self());
            host.close();
            arena.close();
        }
    }

    private Pointer self() {
        return plugin.memory();
    }

    private Optional<ClapStruct> extension(String id) {
        return plugin.get(GET_EXTENSION, self(), id);
    }

    private Optional<ClapStruct> presetLoader() {
        return extension("clap.preset-load/2").or(() -> extension("clap.preset-load.draft/2"));
    }

    /** What its first note input speaks, or 0. The extension's two functions count the ports and describe one. */
    private int dialects() {
        Pointer port = arena.zeros(268);
        extension("clap.note-ports")
                .filter(it -> it.count(0, self(), 1) > 0)
                .ifPresent(it -> it.test(1, self(), 0, 1, port));
        return port.getInt(4);
    }

    private void flush() {
        if (!values.isEmpty()) {
            events.prepare(values, false);
            host.onAudioSide(true);
            params.orElseThrow().run(FLUSH, self(), events.in(), events.out());
            host.onAudioSide(false);
        }
    }

    private void settle() throws IOException {
        idle();
        if (host.takeRestartRequest()) {
            processor.restart();
        }
    }
}
