package presetatlas.host.lv2;

import com.sun.jna.Pointer;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import presetatlas.host.NativePlugin;
import presetatlas.host.PluginParameter;
import presetatlas.host.PluginProgram;
import presetatlas.host.ffi.NativeArena;
import presetatlas.host.lv2.Lv2Port.Signal;
import presetatlas.host.lv2.Lv2Port.Trait;
import presetatlas.math.Bounds;

/** An LV2 instrument that is active. Its state is the synth's own bytes under JUCE's wrappers, and else Turtle. */
final class Lv2Plugin implements NativePlugin {
    /** By plug-in. Finding one out takes saving a state, which may be slow. */
    private static final Map<RdfTerm, Optional<String>> JUCE_KEYS = new ConcurrentHashMap<>();

    private final Lv2Description plugin;
    private final Lv2Presets presets;
    private final Lv2Instance instance;
    private final Lv2Events events;
    private final int maxFrames;
    /** A float for every port, by its index. */
    private final ByteBuffer controls;

    private final Pointer leftOutput;
    private final Pointer rightOutput;
    private boolean closed;

    Lv2Plugin(Lv2Description plugin, Lv2Presets presets, Lv2Instance instance, int maxFrames) throws IOException {
        this.plugin = plugin;
        this.presets = presets;
        this.instance = instance;
        this.maxFrames = maxFrames;
        events = new Lv2Events(instance.arena, plugin);
        Pointer values = instance.arena.zeros((long) plugin.ports.size() * Float.BYTES);
        controls = NativeArena.view(values, plugin.ports.size() * Float.BYTES);
        List<Pointer> main = new ArrayList<>();
        List<Pointer> others = new ArrayList<>();
        for (Lv2Port port : plugin.ports) {
            controls.putFloat(at(port), port.start());
            long address = switch (port.signal()) {
                case CONTROL -> Pointer.nativeValue(values) + at(port);
                case EVENTS -> events.address(port);
                case AUDIO, VOLTAGE -> buffer(instance.arena, port, maxFrames);
                case UNKNOWN -> 0;
            };
            instance.connect(port.index(), address);
            if (port.gives(Signal.AUDIO)) {
                (port.is(Trait.MAIN_OUTPUT) ? main : others).add(new Pointer(address));
            }
        }
        List<Pointer> outputs = main.isEmpty() ? others : main;
        leftOutput = outputs.get(0);
        rightOutput = outputs.get(Math.min(1, outputs.size() - 1));
        Map<String, Atom> initial = AtomReader.state(plugin.bundle.toString(), plugin.graph, plugin.uri);
        if (!initial.isEmpty() && instance.hasState()) {
            instance.restore(initial);
        }
        instance.activate();
    }

    /** Silence, or for a control voltage its default. */
    private static long buffer(NativeArena arena, Lv2Port port, int frames) {
        Pointer buffer = arena.zeros((long) frames * Float.BYTES);
        if (port.takes(Signal.VOLTAGE)) {
            float[] steady = new float[frames];
            Arrays.fill(steady, port.start());
            buffer.write(0, steady, 0, frames);
        }
        return Pointer.nativeValue(buffer);
    }

    private static int at(Lv2Port port) {
        return port.index() * Float.BYTES;
    }

    @Override
    public List<PluginParameter> parameters() {
        return plugin.parameters;
    }

    @Override
    public double get(int parameter) {
        int property = parameter - plugin.controls.size();
        return property >= 0 ? events.get(property) : controls.getFloat(at(plugin.controls.get(parameter)));
    }

    @Override
    public void set(int parameter, double value) {
        PluginParameter control = plugin.parameters.get(parameter);
        double bounded =
                Double.isNaN(value) ? control.defaultValue() : Bounds.clamp(value, control.min(), control.max());
        int property = parameter - plugin.controls.size();
        if (property >= 0) {
            events.set(property, bounded);
        } else {
            controls.putFloat(at(plugin.controls.get(parameter)), (float) bounded);
        }
    }

    @Override
    public void midi(int status, int first, int second) {
        events.midi(status, first, second);
    }

    @Override
    public void process(float[] left, float[] right, int frames) {
        Objects.checkFromToIndex(0, frames, maxFrames);
        if (frames > 0) {
            run(frames, true);
            leftOutput.read(0, left, 0, frames);
            rightOutput.read(0, right, 0, frames);
        }
    }

    private void run(int frames, boolean withNotes) {
        events.beforeRun(withNotes);
        instance.run(frames);
        events.afterRun();
    }

    /** A property that has been set reaches the plug-in only in a run. */
    private Map<String, Atom> save() throws IOException {
        if (events.hasChanges()) {
            run(1, false);
        }
        return instance.save();
    }

    @Override
    public byte[] state() throws IOException {
        Map<String, Atom> state = save();
        Optional<String> key = JuceState.key(state);
        if (key.isPresent()) {
            return JuceState.unwrap(key.get(), state.values().iterator().next())
                    .orElseThrow(() -> plugin.fault("saved a state that is not in JUCE's base64"));
        }
        return state.isEmpty() ? new byte[0] : PresetTurtle.state(state);
    }

    @Override
    public void restore(byte[] state) throws IOException {
        if (state.length == 0) {
            return;
        }
        if (!instance.hasState()) {
            throw plugin.fault("takes no state but its parameters");
        }
        if (!JUCE_KEYS.containsKey(plugin.uri)) {
            JUCE_KEYS.put(plugin.uri, JuceState.key(instance.save()));
        }
        Optional<String> key = JUCE_KEYS.getOrDefault(plugin.uri, Optional.empty());
        if (key.isPresent()) {
            restore(Map.of(key.get(), JuceState.wrap(key.get(), state)));
        } else {
            String source = "the state for " + plugin.info().name();
            String base = Iris.of(plugin.bundle);
            RdfGraph graph = TurtleParser.parse(source, new String(state, StandardCharsets.UTF_8), base);
            restore(AtomReader.state(source, graph, RdfTerm.iri(base)));
        }
    }

    private void restore(Map<String, Atom> state) throws IOException {
        instance.restore(state);
        events.restored();
    }

    @Override
    public List<PluginProgram> programs() {
        return presets.list();
    }

    /** What the preset leaves out, a port or the whole state, goes to its default, so that nothing stays of the last. */
    @Override
    public void load(PluginProgram program) throws IOException {
        Lv2Presets.Contents preset = presets.read(program.locator());
        if (instance.hasState()) {
            restore(preset.state());
        }
        for (int i = 0; i < plugin.controls.size(); i++) {
            PluginParameter control = plugin.parameters.get(i);
            set(i, preset.values().getOrDefault(control.id(), control.defaultValue()));
        }
    }

    @Override
    public Map<String, byte[]> presetFiles(String name) throws IOException {
        Map<String, Float> values = new LinkedHashMap<>();
        plugin.controls.forEach(port -> values.put(port.control().id(), controls.getFloat(at(port))));
        return PresetTurtle.bundle(plugin.uri.text(), name, values, save());
    }

    @Override
    public void idle() {
        instance.work();
    }

    @Override
    public void close() {
        if (!closed) {
            closed = true;
            instance.close();
        }
    }
}
