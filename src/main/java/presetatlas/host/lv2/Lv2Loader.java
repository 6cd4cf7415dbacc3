package presetatlas.host.lv2;

import static org.apiguardian.api.API.Status.INTERNAL;
import static presetatlas.host.lv2.Lv2Names.CORE;
import static presetatlas.host.lv2.Lv2Names.TYPE;

import com.sun.jna.Pointer;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.apiguardian.api.API;
import presetatlas.host.NativePlugin;
import presetatlas.host.PluginFormat;
import presetatlas.host.PluginInfo;
import presetatlas.host.PluginLoader;
import presetatlas.host.ffi.SearchPath;

/** Finds and opens LV2 instruments. */
@API(status = INTERNAL)
public final class Lv2Loader implements PluginLoader {
    private final SearchPath platform;
    private final Map<PluginInfo, Loaded> loaded = new ConcurrentHashMap<>();

    /** All that the instances of a plug-in share, so that a new one reads no file. */
    private record Loaded(Lv2Description plugin, Lv2Presets presets, Pointer descriptor) {}

    public Lv2Loader() {
        this(SearchPath.here());
    }

    Lv2Loader(SearchPath platform) {
        this.platform = platform;
    }

    @Override
    public PluginFormat format() {
        return PluginFormat.LV2;
    }

    @Override
    public List<Path> usualFolders() {
        return platform.folders(
                "LV2_PATH",
                List.of(
                        "~/.lv2",
                        "/usr/local/lib/lv2",
                        "/usr/local/lib64/lv2",
                        "/usr/lib/lv2",
                        "/usr/lib64/lv2",
                        "/usr/lib/x86_64-linux-gnu/lv2",
                        "/usr/lib/aarch64-linux-gnu/lv2"),
                List.of(
                        "~/.lv2",
                        "~/Library/Audio/Plug-Ins/LV2",
                        "/Library/Audio/Plug-Ins/LV2",
                        "/usr/local/lib/lv2",
                        "/opt/homebrew/lib/lv2"),
                List.of("%APPDATA%/LV2", "%CommonProgramFiles%/LV2"));
    }

    @Override
    public boolean isCandidate(Path path) {
        return Files.isRegularFile(path.resolve(TurtleFiles.MANIFEST));
    }

    /** One that cannot be played is listed if another in its bundle can, and says why when it is opened. */
    @Override
    public List<PluginInfo> describe(Path path) throws IOException {
        List<PluginInfo> instruments = new ArrayList<>();
        List<IOException> faults = new ArrayList<>();
        boolean anyPlays = false;
        for (RdfTerm uri : TurtleFiles.read(path.resolve(TurtleFiles.MANIFEST)).subjects(TYPE, CORE + "Plugin")) {
            try {
                Lv2Description plugin = new Lv2Description(path, uri.text());
                if (plugin.isInstrument()) {
                    instruments.add(plugin.info());
                    load(plugin);
                    anyPlays = true;
                }
            } catch (IOException e) {
                faults.add(e);
            }
        }
        if (!anyPlays && !faults.isEmpty()) {
            throw faults.get(0);
        }
        return instruments;
    }

    @Override
    public NativePlugin open(PluginInfo plugin, int sampleRate, int maxFrames) throws IOException {
        Loaded shared = loaded.get(plugin);
        if (shared == null) {
            shared = load(new Lv2Description(plugin.path(), plugin.id()));
            loaded.put(plugin, shared);
        }
        Lv2Instance instance = new Lv2Instance(shared.plugin, shared.descriptor, sampleRate, maxFrames);
        try {
            return new Lv2Plugin(shared.plugin, shared.presets, instance, maxFrames);
        } catch (IOException e) {
            instance.close();
            throw e;
        }
    }

    private Loaded load(Lv2Description plugin) throws IOException {
        plugin.checkPlayable();
        return new Loaded(plugin, new Lv2Presets(plugin, usualFolders()), Lv2Instance.descriptor(plugin));
    }
}
