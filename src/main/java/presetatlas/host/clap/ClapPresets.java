package presetatlas.host.clap;

import static presetatlas.host.ffi.Upcalls.at;
import static presetatlas.host.ffi.Upcalls.words;

import com.sun.jna.Callback;
import com.sun.jna.Pointer;
import java.io.IOException;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import presetatlas.host.PluginProgram;
import presetatlas.host.ffi.NativeArena;
import presetatlas.host.ffi.PresetFolder;
import presetatlas.host.ffi.Upcalls;

/**
 * CLAP's preset discovery: a provider names folders and file types, and says which presets each file holds. A locator
 * is the file, or nothing for a preset inside the plug-in, then a line break, and then the provider's key.
 */
final class ClapPresets {
    private static final int INIT = 2;
    private static final int DESTROY = 3;
    private static final int GET_METADATA = 4;
    private static final int LOAD = 0;
    private static final int IN_FILE = 0;
    private static final int IN_PLUGIN = 1;

    private static final Map<Long, ClapPresets> LIVE = new ConcurrentHashMap<>();
    private static final Callback YES = words((self, a, b, c) -> 1);
    private static final Pointer INDEXER = Upcalls.table(List.of(
            words((self, type, b, c) -> of(self).declareType(new ClapStruct(at(type)))),
            words((self, place, b, c) -> of(self).declareLocation(new ClapStruct(at(place)))),
            YES,
            words((self, extension, b, c) -> 0)));

    /** An error, a preset, a plug-in that it is for, and seven kinds of description that we pass over. */
    private static final Pointer RECEIVER = Upcalls.table(Stream.concat(
                    Stream.of(
                            YES,
                            words((self, name, key, c) -> of(self).begin(ClapStruct.text(name), ClapStruct.text(key))),
                            words((self, id, b, c) -> of(self).addPlugin(new ClapStruct(at(id))))),
                    Collections.nCopies(7, YES).stream())
            .toList());

    /** @param path empty for the plug-in itself */
    private record Place(String name, String path) {}

    private record Offer(String name, String key, List<String> plugins) {}

    private final List<String> endings = new ArrayList<>();
    private final List<Place> places = new ArrayList<>();
    private final List<Offer> offers = new ArrayList<>();
    private final List<PluginProgram> programs = new ArrayList<>();
    private final String plugin;

    private ClapPresets(String plugin) {
        this.plugin = plugin;
    }

    static List<PluginProgram> discover(ClapModule module, String plugin) throws IOException {
        Optional<ClapStruct> factory = module.factory("clap.preset-discovery-factory/2")
                .or(() -> module.factory("clap.preset-discovery-factory/draft-2"));
        List<PluginProgram> programs = new ArrayList<>();
        for (ClapStruct provider : factory.map(ClapModule::descriptors).orElse(List.of())) {
            programs.addAll(
                    new ClapPresets(plugin).ask(factory.orElseThrow(), provider.textAt(ClapStruct.AFTER_VERSION)));
        }
        return programs;
    }

    static boolean load(ClapStruct extension, Pointer plugin, String locator) {
        int split = locator.indexOf('\n');
        if (split < 0) {
            return false;
        }
        String file = split == 0 ? null : locator.substring(0, split);
        String key = locator.substring(split + 1);
        return extension.test(LOAD, plugin, file == null ? IN_PLUGIN : IN_FILE, file, key.isEmpty() ? null : key);
    }

    private List<PluginProgram> ask(ClapStruct factory, String id) throws IOException {
        try (NativeArena arena = new NativeArena()) {
            Pointer indexer = ClapStruct.introduction(arena, ClapStruct.AFTER_VERSION, INDEXER, 56, 4);
            Pointer receiver = arena.zeros(11L * Long.BYTES);
            receiver.write(Long.BYTES, RECEIVER.getLongArray(0, 10), 0, 10);
            List<Long> addresses = List.of(Pointer.nativeValue(indexer), Pointer.nativeValue(receiver));
            addresses.forEach(address -> LIVE.put(address, this));
            Optional<ClapStruct> provider = ClapModule.create(factory, indexer, id);
            try {
                if (provider.filter(it -> it.test(INIT, it.memory())).isPresent()) {
                    for (Place place : List.copyOf(places)) {
                        crawl(provider.orElseThrow(), receiver, place);
                    }
                }
            } finally {
                provider.ifPresent(it -> it.run(DESTROY, it.memory()));
                addresses.forEach(LIVE::remove);
            }
        }
        return programs;
    }

    private void crawl(ClapStruct provider, Pointer receiver, Place place) throws IOException {
        if (place.path().isEmpty()) {
            provider.test(GET_METADATA, provider.memory(), IN_PLUGIN, null, receiver);
            collect("", "Preset", place.name());
            return;
        }
        Path folder;
        try {
            folder = Path.of(place.path());
        } catch (InvalidPathException e) {
            throw new IOException("the plug-in keeps presets in " + place.path() + ", which is no path", e);
        }
        for (Path file : PresetFolder.files(folder)) {
            String lower = file.toString().toLowerCase(Locale.ROOT);
            if (endings.isEmpty() || endings.stream().anyMatch(lower::endsWith)) {
                provider.test(GET_METADATA, provider.memory(), IN_FILE, file.toString(), receiver);
                String bank = PresetFolder.bank(folder, file);
                collect(file.toString(), PresetFolder.name(file), bank.isEmpty() ? place.name() : bank);
            }
        }
    }

    private void collect(String file, String unnamed, String bank) {
        for (Offer offer : offers) {
            if (offer.plugins().isEmpty() || offer.plugins().contains("clap " + plugin)) {
                programs.add(new PluginProgram(
                        offer.name().isEmpty() ? unnamed : offer.name(), bank, file + "\n" + offer.key()));
            }
        }
        offers.clear();
    }

    private int declareType(ClapStruct type) {
        String extension = type.textAt(16).toLowerCase(Locale.ROOT);
        endings.add(extension.isEmpty() ? "" : "." + extension);
        return 1;
    }

    private int declareLocation(ClapStruct place) {
        places.add(new Place(place.textAt(8), place.memory().getInt(16) == IN_PLUGIN ? "" : place.textAt(24)));
        return 1;
    }

    private int begin(String name, String key) {
        offers.add(new Offer(name, key, new ArrayList<>()));
        return 1;
    }

    private int addPlugin(ClapStruct id) {
        if (!offers.isEmpty()) {
            offers.get(offers.size() - 1).plugins().add(id.textAt(0) + " " + id.textAt(8));
        }
        return 0;
    }

    private static ClapPresets of(long self) {
        ClapPresets presets = LIVE.get(self);
        if (presets == null) {
            throw new IllegalStateException("a preset provider called after it was destroyed");
        }
        return presets;
    }
}
