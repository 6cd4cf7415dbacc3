package presetatlas.host.vst2;

import com.sun.jna.Pointer;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import presetatlas.format.internal.VstFile;
import presetatlas.host.NativePlugin;
import presetatlas.host.PluginParameter;
import presetatlas.host.PluginProgram;
import presetatlas.host.ffi.NativeArena;
import presetatlas.host.ffi.NativeCall;
import presetatlas.host.vst2.Vst2Effect.Request;
import presetatlas.math.Bounds;

/** A VST 2 instrument that is switched on. */
final class Vst2Plugin implements NativePlugin {
    private static final int MAX_EVENTS = 512;
    private static final int EVENT_BYTES = 32;
    private static final int MIDI_EVENT = 1;
    private static final int MESSAGE_AT = 24;
    private static final int LIST_AT = 16;

    private final Vst2Effect effect;
    private final List<PluginParameter> parameters;
    private final int[] indexes;
    private final int maxFrames;
    private final Pointer[] outputs;
    private final NativeCall processor;
    private final NativeCall sender;
    private final ByteBuffer events;
    private final Pointer eventList;
    private int waiting;
    private boolean closed;

    Vst2Plugin(Vst2Effect effect, List<PluginParameter> parameters, int maxFrames) throws IOException {
        if (effect.outputs() == 0) {
            throw new IOException(effect.binary + ": it has no audio output");
        }
        this.effect = effect;
        this.parameters = parameters;
        this.maxFrames = maxFrames;
        indexes = parameters.stream().mapToInt(p -> Integer.parseInt(p.id())).toArray();
        NativeArena arena = effect.arena;
        outputs = buffers(arena, effect.outputs(), maxFrames);
        processor = effect.newProcessor()
                .with(1, addresses(arena, buffers(arena, effect.inputs(), maxFrames)))
                .with(2, addresses(arena, outputs));
        Pointer memory = arena.zeros((long) MAX_EVENTS * EVENT_BYTES);
        events = NativeArena.view(memory, MAX_EVENTS * EVENT_BYTES);
        eventList = arena.zeros(LIST_AT + (long) MAX_EVENTS * Long.BYTES);
        ByteBuffer list = NativeArena.view(eventList, LIST_AT + MAX_EVENTS * Long.BYTES);
        for (int i = 0; i < MAX_EVENTS; i++) {
            list.putLong(LIST_AT + i * Long.BYTES, Pointer.nativeValue(memory) + (long) i * EVENT_BYTES);
        }
        sender = effect.newDispatcher().with(1, Request.EVENTS.code).with(4, Pointer.nativeValue(eventList));
        effect.ask(Request.POWER, 0, 1);
        effect.ask(Request.START, 0, 0);
    }

    private static Pointer[] buffers(NativeArena arena, int count, int frames) {
        return Stream.generate(() -> arena.zeros((long) frames * Float.BYTES))
                .limit(count)
                .toArray(Pointer[]::new);
    }

    private static long addresses(NativeArena arena, Pointer[] buffers) {
        return arena.pointers(
                Arrays.stream(buffers).mapToLong(Pointer::nativeValue).toArray());
    }

    @Override
    public List<PluginParameter> parameters() {
        return parameters;
    }

    @Override
    public double get(int parameter) {
        return effect.get(indexes[parameter]);
    }

    @Override
    public void set(int parameter, double value) {
        effect.set(indexes[parameter], (float) Bounds.clamp(value, 0, 1));
    }

    @Override
    public void midi(int status, int first, int second) {
        if (waiting < MAX_EVENTS) {
            int at = waiting++ * EVENT_BYTES;
            events.putInt(at, MIDI_EVENT)
                    .putInt(at + Integer.BYTES, EVENT_BYTES)
                    .put(at + MESSAGE_AT, (byte) status)
                    .put(at + MESSAGE_AT + 1, (byte) first)
                    .put(at + MESSAGE_AT + 2, (byte) second);
        }
    }

    @Override
    public void process(float[] left, float[] right, int frames) {
        Objects.checkFromToIndex(0, frames, maxFrames);
        if (frames == 0) {
            return;
        }
        if (waiting > 0) {
            eventList.setInt(0, waiting);
            sender.call();
            waiting = 0;
        }
        processor.with(3, frames).call();
        effect.host.advance(frames);
        outputs[0].read(0, left, 0, frames);
        outputs[Math.min(1, outputs.length - 1)].read(0, right, 0, frames);
    }

    @Override
    public byte[] state() throws IOException {
        return effect.chunk(false);
    }

    @Override
    public void restore(byte[] state) throws IOException {
        if (state.length > 0) {
            effect.setChunk(state);
        }
    }

    @Override
    public List<PluginProgram> programs() throws IOException {
        // Plug-ins without programs claim one, because some hosts fail on none.
        if (effect.programs() <= 1) {
            return List.of();
        }
        List<PluginProgram> all = new ArrayList<>();
        // Some only name the present program, and switching would spoil this instance's sound.
        try (Vst2Effect other = new Vst2Effect(effect.binary, Vst2Loader.SCAN_RATE, maxFrames)) {
            for (int number = 0; number < other.programs(); number++) {
                String name = other.text(Request.NAME_OF_PROGRAM, number);
                if (name.isEmpty()) {
                    other.ask(Request.SET_PROGRAM, 0, number);
                    name = other.text(Request.PROGRAM_NAME, 0);
                }
                all.add(new PluginProgram(name, "", Integer.toString(number)));
            }
        }
        // Among named programs, one without a name is an empty slot.
        List<PluginProgram> named =
                all.stream().filter(program -> !program.name().isEmpty()).toList();
        return !named.isEmpty()
                ? named
                : IntStream.range(0, all.size())
                        .mapToObj(i -> new PluginProgram("Program " + (i + 1), "", Integer.toString(i)))
                        .toList();
    }

    @Override
    public void load(PluginProgram program) throws IOException {
        if (!program.locator().matches("\\d{1,9}") || Integer.parseInt(program.locator()) >= effect.programs()) {
            throw new IOException(effect.binary + ": it has no program " + program.locator());
        }
        effect.ask(Request.BEFORE_PROGRAM, 0, 0);
        effect.ask(Request.SET_PROGRAM, 0, Integer.parseInt(program.locator()));
        effect.ask(Request.AFTER_PROGRAM, 0, 0);
    }

    @Override
    public Map<String, byte[]> presetFiles(String name) throws IOException {
        byte[] chunk = effect.chunk(true);
        VstFile file = VstFile.program(effect.id(), effect.version()).named(name);
        if (chunk.length > 0) {
            return Map.of("", file.withChunk(chunk).bytes());
        }
        float[] values = new float[effect.parameters()];
        for (int index = 0; index < values.length; index++) {
            values[index] = effect.get(index);
        }
        return Map.of("", file.withValues(values).bytes());
    }

    @Override
    public void close() {
        if (!closed) {
            closed = true;
            effect.ask(Request.STOP, 0, 0);
            effect.ask(Request.POWER, 0, 0);
            effect.close();
        }
    }
}
