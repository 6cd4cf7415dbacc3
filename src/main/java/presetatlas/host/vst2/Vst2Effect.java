package presetatlas.host.vst2;

import com.sun.jna.Pointer;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import presetatlas.host.ffi.NativeArena;
import presetatlas.host.ffi.NativeCall;
import presetatlas.host.ffi.PluginBinaries;
import presetatlas.math.Bounds;

/** The struct and the functions of one instance, as they lie in a 64-bit process. */
final class Vst2Effect implements AutoCloseable {
    private static final int MAGIC = 'V' << 24 | 's' << 16 | 't' << 8 | 'P';
    private static final int DISPATCHER_AT = 8;
    private static final int SETTER_AT = 24;
    private static final int GETTER_AT = 32;
    private static final int PROGRAMS_AT = 40;
    private static final int PARAMETERS_AT = 44;
    private static final int INPUTS_AT = 48;
    private static final int OUTPUTS_AT = 52;
    private static final int FLAGS_AT = 56;
    private static final int ID_AT = 112;
    private static final int VERSION_AT = 116;
    private static final int PROCESS_AT = 120;
    private static final int HAS_CHUNKS = 1 << 5;
    private static final int IS_SYNTH = 1 << 8;
    private static final int SYNTH_CATEGORY = 2;
    private static final int MAX_COUNT = 1 << 16;
    private static final int MAX_CHUNK_BYTES = 1 << 28;

    /** Far more than the format allows, which few plug-ins heed. */
    private static final int MAX_TEXT_BYTES = 1024;

    final NativeArena arena = new NativeArena();
    final Vst2Host host;
    final Path binary;

    private final Pointer struct;
    private final NativeCall dispatcher;
    private final NativeCall setter;
    private final NativeCall getter;
    private final Pointer reply = arena.zeros(MAX_TEXT_BYTES);

    /** What a host can ask of the dispatcher. */
    enum Request {
        OPEN(0),
        CLOSE(1),
        SET_PROGRAM(2),
        PROGRAM(3),
        PROGRAM_NAME(5),
        UNIT(6),
        DISPLAY(7),
        PARAMETER_NAME(8),
        SET_SAMPLE_RATE(10),
        SET_BLOCK_SIZE(11),
        POWER(12),
        CHUNK(23),
        SET_CHUNK(24),
        EVENTS(25),
        NAME_OF_PROGRAM(29),
        CATEGORY(35),
        NAME(45),
        VENDOR(47),
        PRODUCT(48),
        VERSION(49),
        PROPERTIES(56),
        BEFORE_PROGRAM(67),
        AFTER_PROGRAM(68),
        START(71),
        STOP(72);

        final int code;

        Request(int code) {
            this.code = code;
        }
    }

    Vst2Effect(Path binary, int sampleRate, int maxFrames) throws IOException {
        this.binary = binary;
        host = new Vst2Host(arena, sampleRate, maxFrames);
        try {
            struct = create(binary, arena, host);
        } catch (IOException e) {
            arena.close();
            throw e;
        }
        dispatcher = newDispatcher();
        setter = function(SETTER_AT, "vpif");
        getter = function(GETTER_AT, "fpi");
        ask(Request.OPEN, 0, 0);
        dispatcher.withFloat(5, sampleRate);
        ask(Request.SET_SAMPLE_RATE, 0, 0);
        dispatcher.withFloat(5, 0);
        ask(Request.SET_BLOCK_SIZE, 0, maxFrames);
    }

    private static Pointer create(Path binary, NativeArena arena, Vst2Host host) throws IOException {
        long entry = PluginBinaries.symbol(PluginBinaries.open(binary), "VSTPluginMain", "main_macho", "main")
                .orElseThrow(() -> new IOException(binary + ": it is not a VST 2 plug-in"));
        long address = host.create(new NativeCall(arena, entry, "pp"));
        if (address == 0) {
            throw new IOException(binary + ": it refused to start");
        }
        Pointer struct = new Pointer(address);
        if (struct.getInt(0) != MAGIC) {
            host.forget(address);
            throw new IOException(binary + ": it is not a VST 2 plug-in");
        }
        return struct;
    }

    /** One with arguments of its own, for another thread. */
    NativeCall newDispatcher() {
        return function(DISPATCHER_AT, "ppiippf");
    }

    NativeCall newProcessor() throws IOException {
        if (struct.getLong(PROCESS_AT) == 0) {
            throw new IOException(binary + ": it is older than VST 2.4, and can only add to a buffer");
        }
        return function(PROCESS_AT, "vpppi");
    }

    private NativeCall function(int at, String types) {
        return new NativeCall(arena, struct.getLong(at), types).with(0, Pointer.nativeValue(struct));
    }

    long ask(Request request, int index, long value) {
        return ask(request, index, value, 0);
    }

    private long ask(Request request, int index, long value, long pointer) {
        return dispatcher
                .with(1, request.code)
                .with(2, index)
                .with(3, value)
                .with(4, pointer)
                .call();
    }

    /** What it writes when asked, which is zeros if it does not know the request. */
    ByteBuffer reply(Request request, int index) {
        reply.clear(MAX_TEXT_BYTES);
        ask(request, index, 0, Pointer.nativeValue(reply));
        return NativeArena.view(reply, MAX_TEXT_BYTES);
    }

    /** The format names no encoding: newer plug-ins write UTF-8, and older ones Latin-1. */
    String text(Request request, int index) {
        reply(request, index);
        byte[] bytes = reply.getByteArray(0, (int) reply.indexOf(0, (byte) 0));
        String text = new String(bytes, StandardCharsets.UTF_8);
        return (text.contains("\uFFFD") ? new String(bytes, StandardCharsets.ISO_8859_1) : text).strip();
    }

    float get(int index) {
        return getter.with(1, index).callForFloat();
    }

    void set(int index, float value) {
        setter.with(1, index).withFloat(2, value).call();
    }

    /** The present program's, or that of everything. */
    byte[] chunk(boolean programOnly) throws IOException {
        if (!hasChunks()) {
            return new byte[0];
        }
        reply.setLong(0, 0);
        int size = (int) ask(Request.CHUNK, programOnly ? 1 : 0, 0, Pointer.nativeValue(reply));
        if (size < 0 || size > MAX_CHUNK_BYTES) {
            throw new IOException(binary + ": it says that its state has " + size + " bytes");
        }
        return size == 0 || reply.getLong(0) == 0
                ? new byte[0]
                : reply.getPointer(0).getByteArray(0, size);
    }

    void setChunk(byte[] chunk) throws IOException {
        if (!hasChunks()) {
            throw new IOException(binary + ": it takes no state but its parameters");
        }
        try (NativeArena scratch = new NativeArena()) {
            ask(Request.SET_CHUNK, 0, chunk.length, Pointer.nativeValue(scratch.copy(chunk)));
        }
    }

    boolean isInstrument() {
        return (struct.getInt(FLAGS_AT) & IS_SYNTH) != 0 || ask(Request.CATEGORY, 0, 0) == SYNTH_CATEGORY;
    }

    private boolean hasChunks() {
        return (struct.getInt(FLAGS_AT) & HAS_CHUNKS) != 0;
    }

    int id() {
        return struct.getInt(ID_AT);
    }

    int version() {
        return struct.getInt(VERSION_AT);
    }

    int programs() {
        return count(PROGRAMS_AT);
    }

    int parameters() {
        return count(PARAMETERS_AT);
    }

    int inputs() {
        return count(INPUTS_AT);
    }

    int outputs() {
        return count(OUTPUTS_AT);
    }

    private int count(int at) {
        return Bounds.clamp(struct.getInt(at), 0, MAX_COUNT);
    }

    @Override
    public void close() {
        ask(Request.CLOSE, 0, 0);
        host.forget(Pointer.nativeValue(struct));
        arena.close();
    }
}
