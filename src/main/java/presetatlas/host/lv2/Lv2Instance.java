package presetatlas.host.lv2;

import static presetatlas.host.lv2.Lv2Names.STATE;
import static presetatlas.host.lv2.Lv2Names.WORKER;

import com.sun.jna.Callback;
import com.sun.jna.Pointer;
import java.io.File;
import java.io.IOException;
import java.lang.ref.Reference;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import presetatlas.host.ffi.ClearedHeap;
import presetatlas.host.ffi.NativeArena;
import presetatlas.host.ffi.NativeCall;
import presetatlas.host.ffi.PluginBinaries;

/** The functions of one instance, as they lie in a 64-bit process. */
final class Lv2Instance implements AutoCloseable {
    private static final int INSTANTIATE_AT = 8;
    private static final int CONNECT_AT = 16;
    private static final int ACTIVATE_AT = 24;
    private static final int RUN_AT = 32;
    private static final int DEACTIVATE_AT = 40;
    private static final int CLEANUP_AT = 48;
    private static final int EXTENSION_AT = 56;
    private static final int MAX_PLUGINS = 1 << 16;
    private static final long MAX_STATE_BYTES = 1 << 28;
    private static final int PLAIN_AND_PORTABLE = 3;
    private static final int FAILED = 1;
    private static final int MISSING_PROPERTY = 5;

    final NativeArena arena = new NativeArena();

    private final Lv2Description plugin;
    private final Pointer descriptor;
    private final long features;
    private final long handle;
    private final NativeCall connector;
    private final NativeCall runner;
    private final long stateFunctions;
    private final @Nullable Lv2Worker worker;
    private boolean active;

    interface StoreCall extends Callback {
        int invoke(long handle, int key, Pointer value, long size, int type, int flags);
    }

    interface RetrieveCall extends Callback {
        long invoke(long handle, int key, @Nullable Pointer size, @Nullable Pointer type, @Nullable Pointer flags);
    }

    Lv2Instance(Lv2Description plugin, Pointer descriptor, int sampleRate, int maxFrames) throws IOException {
        this.plugin = plugin;
        this.descriptor = descriptor;
        long workFunctions = extension(WORKER + "interface");
        boolean works = workFunctions != 0 || plugin.required.contains(Lv2Features.SCHEDULE);
        worker = works ? new Lv2Worker(arena) : null;
        features = Lv2Features.list(arena, plugin, sampleRate, maxFrames, worker == null ? 0 : worker.feature());
        handle = ClearedHeap.call(new NativeCall(arena, descriptor.getLong(INSTANTIATE_AT), "ppdpp")
                .with(0, Pointer.nativeValue(descriptor))
                .withDouble(1, sampleRate)
                .with(2, arena.text(plugin.bundle.toAbsolutePath() + File.separator))
                .with(3, features));
        if (handle == 0) {
            arena.close();
            throw plugin.fault("refused to start");
        }
        connector = new NativeCall(arena, descriptor.getLong(CONNECT_AT), "vpip").with(0, handle);
        runner = new NativeCall(arena, descriptor.getLong(RUN_AT), "vpi").with(0, handle);
        stateFunctions = extension(STATE + "interface");
        if (worker != null && workFunctions != 0) {
            worker.attach(handle, new Pointer(workFunctions));
        }
    }

    /** Loads a plug-in's binary, and finds its functions there. */
    static Pointer descriptor(Lv2Description plugin) throws IOException {
        Path binary = plugin.binary();
        long entry = PluginBinaries.symbol(PluginBinaries.open(binary), "lv2_descriptor")
                .orElseThrow(() -> new IOException(binary + ": it has no lv2_descriptor"));
        try (NativeArena scratch = new NativeArena()) {
            NativeCall call = new NativeCall(scratch, entry, "pi");
            for (int index = 0; index < MAX_PLUGINS; index++) {
                long address = call.with(0, index).call();
                if (address == 0) {
                    break;
                }
                if (new Pointer(address).getPointer(0).getString(0, "UTF-8").equals(plugin.uri.text())) {
                    return new Pointer(address);
                }
            }
        }
        throw plugin.fault("is not in " + binary);
    }

    private long extension(String uri) {
        long function = descriptor.getLong(EXTENSION_AT);
        return function == 0
                ? 0
                : new NativeCall(arena, function, "pp").with(0, Urids.text(uri)).call();
    }

    void connect(int port, long address) {
        connector.with(1, port).with(2, address).call();
    }

    void activate() {
        callIfThere(ACTIVATE_AT);
        active = true;
    }

    void run(int frames) {
        runner.with(1, frames).call();
        if (worker != null) {
            worker.afterRun();
        }
    }

    void work() {
        if (worker != null) {
            worker.work();
        }
    }

    boolean hasState() {
        return stateFunctions != 0;
    }

    Map<String, Atom> save() throws IOException {
        Map<String, Atom> state = new LinkedHashMap<>();
        StoreCall store = (self, key, value, size, type, flags) -> {
            if (size < 0 || size > MAX_STATE_BYTES || Urids.uri(key).isEmpty()) {
                return FAILED;
            }
            state.put(
                    Urids.uri(key),
                    new Atom(Urids.uri(type), size == 0 ? new byte[0] : value.getByteArray(0, (int) size)));
            return 0;
        };
        if (hasState()) {
            check(callWithState(0, store), "save");
        }
        return state;
    }

    /**
     * Only for one that {@link #hasState}. An empty state asks for its defaults, which it need not agree to. Work that
     * it asks for meanwhile is done at once, so that the next note has the whole sound.
     */
    void restore(Map<String, Atom> state) throws IOException {
        try (NativeArena scratch = new NativeArena()) {
            Map<String, Pointer> copies = new HashMap<>();
            state.forEach((key, atom) -> copies.put(key, scratch.copy(atom.body())));
            RetrieveCall retrieve = (self, key, size, type, flags) -> {
                Atom atom = state.get(Urids.uri(key));
                if (size != null) {
                    size.setLong(0, atom == null ? 0 : atom.body().length);
                }
                if (type != null) {
                    type.setInt(0, atom == null ? 0 : Urids.of(atom.type()));
                }
                if (flags != null) {
                    flags.setInt(0, PLAIN_AND_PORTABLE);
                }
                return Pointer.nativeValue(copies.get(Urids.uri(key)));
            };
            int status = callWithState(Long.BYTES, retrieve);
            if (worker != null) {
                worker.work();
                worker.deliver();
            }
            check(state.isEmpty() ? 0 : status, "restore");
        }
    }

    private int callWithState(int functionAt, Callback callback) {
        try (NativeArena scratch = new NativeArena()) {
            return (int) new NativeCall(scratch, new Pointer(stateFunctions).getLong(functionAt), "ipppip")
                    .with(0, handle)
                    .with(1, Urids.address(callback))
                    .with(2, handle)
                    .with(3, PLAIN_AND_PORTABLE)
                    .with(4, features)
                    .call();
        } finally {
            Reference.reachabilityFence(callback);
        }
    }

    /** An older preset may well lack a property, for which the plug-in then keeps its default. */
    private void check(int status, String verb) throws IOException {
        if (status != 0 && status != MISSING_PROPERTY) {
            throw plugin.fault("could not " + verb + " its state (error " + status + ")");
        }
    }

    private void callIfThere(int at) {
        if (descriptor.getLong(at) != 0) {
            new NativeCall(arena, descriptor.getLong(at), "vp").with(0, handle).call();
        }
    }

    @Override
    public void close() {
        if (active) {
            callIfThere(DEACTIVATE_AT);
        }
        callIfThere(CLEANUP_AT);
        arena.close();
    }
}
