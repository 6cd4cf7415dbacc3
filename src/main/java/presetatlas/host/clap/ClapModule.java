package presetatlas.host.clap;

import com.sun.jna.Pointer;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import presetatlas.host.PluginFormat;
import presetatlas.host.PluginInfo;
import presetatlas.host.ffi.PluginBinaries;
import presetatlas.host.ffi.PluginBundle;

/** A loaded binary and its factories. It stays for the life of the process, as an instance is made for each note. */
final class ClapModule {
    private static final int INIT = 2;
    private static final int GET_FACTORY = 4;
    private static final int COUNT = 0;
    private static final int GET_DESCRIPTOR = 1;
    private static final int CREATE = 2;

    private static final Map<Path, ClapModule> LOADED = new HashMap<>();

    private final ClapStruct entry;
    private final Optional<ClapStruct> plugins;

    private ClapModule(ClapStruct entry) {
        this.entry = entry;
        plugins = factory("clap.plugin-factory");
    }

    static synchronized ClapModule load(Path path) throws IOException {
        Path absolute = path.toAbsolutePath();
        ClapModule module = LOADED.get(absolute);
        if (module == null) {
            Path binary = PluginBundle.binary(absolute, List.of("MacOS"), "");
            long address = PluginBinaries.symbol(PluginBinaries.open(binary), "clap_entry")
                    .orElseThrow(() -> new IOException(path + ": not a CLAP plug-in: it has no clap_entry"));
            ClapStruct entry = new ClapStruct(new Pointer(address));
            if (entry.memory().getInt(0) < 1) {
                throw new IOException(path + ": it was made for a draft of CLAP, before version 1");
            }
            if (!entry.test(INIT, absolute.toString())) {
                throw new IOException(path + ": it would not start");
            }
            module = new ClapModule(entry);
            LOADED.put(absolute, module);
        }
        return module;
    }

    Optional<ClapStruct> factory(String id) {
        return entry.get(GET_FACTORY, id);
    }

    /** What a factory of plug-ins or of preset providers can make. Each starts with a version, and then its id. */
    static List<ClapStruct> descriptors(ClapStruct factory) {
        List<ClapStruct> descriptors = new ArrayList<>();
        int count = factory.count(COUNT, factory.memory());
        for (int i = 0; i < count; i++) {
            factory.get(GET_DESCRIPTOR, factory.memory(), i).ifPresent(descriptors::add);
        }
        return descriptors;
    }

    static Optional<ClapStruct> create(ClapStruct factory, Pointer host, String id) {
        return factory.get(CREATE, factory.memory(), host, id);
    }

    Optional<ClapStruct> create(Pointer host, String id) {
        return plugins.flatMap(factory -> create(factory, host, id));
    }

    List<PluginInfo> instruments(Path path) {
        return plugins.map(ClapModule::descriptors).orElse(List.of()).stream()
                .filter(ClapModule::isInstrument)
                .map(it -> new PluginInfo(
                        PluginFormat.CLAP,
                        path,
                        it.textAt(ClapStruct.AFTER_VERSION),
                        it.textAt(24),
                        it.textAt(32),
                        it.textAt(64)))
                .toList();
    }

    private static boolean isInstrument(ClapStruct descriptor) {
        Pointer features = descriptor.memory().getPointer(80);
        return features != null && List.of(features.getStringArray(0, "UTF-8")).contains("instrument");
    }
}
