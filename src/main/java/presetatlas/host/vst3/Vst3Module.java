package presetatlas.host.vst3;

import static presetatlas.host.vst3.ComPointer.OK;

import com.sun.jna.Function;
import com.sun.jna.Memory;
import com.sun.jna.NativeLibrary;
import com.sun.jna.Platform;
import com.sun.jna.Pointer;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import presetatlas.host.PluginFormat;
import presetatlas.host.PluginInfo;
import presetatlas.host.ffi.PluginBinaries;

/**
 * A loaded binary and its factory. It stays for the life of the process, with what every new instance of a class would
 * say alike, because an instance is made for each offline note.
 */
final class Vst3Module {
    private static final int GET_FACTORY_INFO = 3;
    private static final int COUNT_CLASSES = 4;
    private static final int GET_CLASS_INFO = 5;
    private static final int CREATE_INSTANCE = 6;
    private static final int GET_CLASS_INFO_2 = 7;
    private static final int SET_HOST_CONTEXT = 9;
    private static final int RESOLVE_LAZILY = 1;

    private static final Map<Path, Vst3Module> LOADED = new HashMap<>();

    private final ComPointer factory;
    private final Map<Tuid, Vst3Controls> controls = new ConcurrentHashMap<>();
    private final Map<Tuid, byte[]> initialStates = new ConcurrentHashMap<>();

    private Vst3Module(ComPointer factory) {
        this.factory = factory;
        factory.query(Tuid.FACTORY_3).ifPresent(it -> it.call(SET_HOST_CONTEXT, HostApplication.INSTANCE.pointer()));
    }

    static synchronized Vst3Module load(Path bundle, Path binary) throws IOException {
        Vst3Module module = LOADED.get(binary);
        if (module == null) {
            NativeLibrary library = PluginBinaries.open(binary);
            Function getFactory = function(library, "GetPluginFactory")
                    .orElseThrow(() -> new IOException(bundle + ": not a VST3 plug-in: it has no GetPluginFactory"));
            Optional<Function> entry = Platform.isWindows()
                    ? function(library, "InitDll")
                    : function(library, Platform.isMac() ? "bundleEntry" : "ModuleEntry");
            if (entry.isPresent() && (Byte) entry.get().invoke(Byte.class, entryArguments(bundle, binary)) == 0) {
                throw new IOException(bundle + ": it would not start");
            }
            Pointer factory = getFactory.invokePointer(new Object[0]);
            if (factory == null) {
                throw new IOException(bundle + ": it gave no factory");
            }
            module = new Vst3Module(new ComPointer(factory));
            LOADED.put(binary, module);
        }
        return module;
    }

    /** A factory too old to give categories is believed to hold instruments. */
    List<PluginInfo> instruments(Path bundle) {
        List<PluginInfo> found = new ArrayList<>();
        Optional<ComPointer> detailed = factory.query(Tuid.FACTORY_2);
        try (Memory info = new Memory(452)) {
            info.clear();
            factory.call(GET_FACTORY_INFO, info);
            String maker = ComPointer.text(info, 0, 64);
            int count = factory.call(COUNT_CLASSES);
            for (int i = 0; i < count; i++) {
                info.clear();
                int result = detailed.isPresent()
                        ? detailed.get().call(GET_CLASS_INFO_2, i, info)
                        : factory.call(GET_CLASS_INFO, i, info);
                if (result == OK
                        && ComPointer.text(info, 20, 32).equals("Audio Module Class")
                        && (detailed.isEmpty()
                                || ComPointer.text(info, 120, 128).contains("Instrument"))) {
                    String vendor = ComPointer.text(info, 248, 64);
                    found.add(new PluginInfo(
                            PluginFormat.VST3,
                            bundle,
                            Tuid.read(info).hex(),
                            ComPointer.text(info, 52, 64),
                            vendor.isEmpty() ? maker : vendor,
                            ComPointer.text(info, 312, 64)));
                }
            }
        }
        detailed.ifPresent(ComPointer::close);
        return found;
    }

    Optional<ComPointer> create(Tuid type, Tuid as) {
        return factory.callForObject(CREATE_INSTANCE, type.bytes(), as.bytes());
    }

    Vst3Controls controls(Tuid type, Supplier<Vst3Controls> ask) {
        return controls.computeIfAbsent(type, unused -> ask.get());
    }

    byte[] initialState(Tuid type, Supplier<byte[]> ask) {
        return initialStates.computeIfAbsent(type, unused -> ask.get());
    }

    private static Optional<Function> function(NativeLibrary library, String name) {
        return PluginBinaries.symbol(library, name).stream()
                .mapToObj(address -> Function.getFunction(new Pointer(address)))
                .findFirst();
    }

    /** Linux passes the library's handle, which opening it again gives; macOS passes its bundle, and Windows nothing. */
    private static Object[] entryArguments(Path bundle, Path binary) throws IOException {
        if (Platform.isWindows()) {
            return new Object[0];
        }
        if (!Platform.isMac()) {
            Function open = NativeLibrary.getProcess().getFunction("dlopen");
            return new Object[] {open.invokePointer(new Object[] {binary.toString(), RESOLVE_LAZILY})};
        }
        NativeLibrary core = NativeLibrary.getInstance("CoreFoundation");
        byte[] path = bundle.toAbsolutePath().toString().getBytes(StandardCharsets.UTF_8);
        Pointer url = core.getFunction("CFURLCreateFromFileSystemRepresentation")
                .invokePointer(new Object[] {null, path, (long) path.length, 1});
        Pointer made = url == null ? null : core.getFunction("CFBundleCreate").invokePointer(new Object[] {null, url});
        if (made == null) {
            throw new IOException(bundle + ": macOS does not take it for a bundle");
        }
        return new Object[] {made};
    }
}
