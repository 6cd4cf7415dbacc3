package presetatlas.host.vst2;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.apiguardian.api.API;
import presetatlas.host.NativePlugin;
import presetatlas.host.PluginFormat;
import presetatlas.host.PluginInfo;
import presetatlas.host.PluginLoader;
import presetatlas.host.PluginParameter;
import presetatlas.host.ffi.PluginBundle;
import presetatlas.host.ffi.SearchPath;
import presetatlas.host.vst2.Vst2Effect.Request;

/** Finds and opens VST 2 instruments. A {@link PluginInfo#id} is the plug-in's unique id, in decimal. */
@API(status = INTERNAL)
public final class Vst2Loader implements PluginLoader {
    static final int SCAN_RATE = 48_000;
    private static final int SCAN_FRAMES = 512;
    private static final int SHELL_CATEGORY = 10;

    /** Probing takes an instance of its own, so it is done once for each binary. */
    private static final Map<Path, List<PluginParameter>> PARAMETERS = new ConcurrentHashMap<>();

    private final SearchPath platform;

    public Vst2Loader() {
        this(SearchPath.here());
    }

    Vst2Loader(SearchPath platform) {
        this.platform = platform;
    }

    @Override
    public PluginFormat format() {
        return PluginFormat.VST2;
    }

    @Override
    public List<Path> usualFolders() {
        return platform.folders(
                "VST_PATH",
                List.of(
                        "~/.vst",
                        "~/.lxvst",
                        "/usr/local/lib/vst",
                        "/usr/local/lib/lxvst",
                        "/usr/local/lib64/vst",
                        "/usr/lib/vst",
                        "/usr/lib/lxvst",
                        "/usr/lib64/vst"),
                List.of("~/Library/Audio/Plug-Ins/VST", "/Library/Audio/Plug-Ins/VST"),
                List.of(
                        "%ProgramFiles%/VSTPlugins",
                        "%ProgramFiles%/Steinberg/VSTPlugins",
                        "%CommonProgramFiles%/VST2",
                        "%CommonProgramFiles%/Steinberg/VST2"));
    }

    @Override
    public boolean isCandidate(Path path) {
        String name = String.valueOf(path.getFileName()).toLowerCase(Locale.ROOT);
        if (platform.isMac()) {
            return name.endsWith(".vst") && Files.isDirectory(path);
        }
        return name.endsWith(platform.isWindows() ? ".dll" : ".so") && Files.isRegularFile(path);
    }

    @Override
    public List<PluginInfo> describe(Path path) throws IOException {
        try (Vst2Effect effect = new Vst2Effect(binary(path), SCAN_RATE, SCAN_FRAMES)) {
            if (effect.ask(Request.CATEGORY, 0, 0) == SHELL_CATEGORY) {
                throw new IOException(path + ": it is a shell of several plug-ins; install their VST3 instead");
            }
            if (!effect.isInstrument()) {
                return List.of();
            }
            String name = Stream.of(effect.text(Request.NAME, 0), effect.text(Request.PRODUCT, 0))
                    .filter(text -> !text.isEmpty())
                    .findFirst()
                    .orElse(stem(path));
            int version = (int) effect.ask(Request.VERSION, 0, 0);
            return List.of(new PluginInfo(
                    PluginFormat.VST2,
                    path,
                    Integer.toString(effect.id()),
                    name,
                    effect.text(Request.VENDOR, 0),
                    Integer.toString(version != 0 ? version : effect.version())));
        }
    }

    @Override
    public NativePlugin open(PluginInfo plugin, int sampleRate, int maxFrames) throws IOException {
        Path binary = binary(plugin.path());
        List<PluginParameter> parameters = PARAMETERS.get(binary);
        if (parameters == null) {
            try (Vst2Effect probed = new Vst2Effect(binary, sampleRate, maxFrames)) {
                parameters = Vst2Parameters.probe(probed);
            }
            PARAMETERS.put(binary, parameters);
        }
        Vst2Effect effect = new Vst2Effect(binary, sampleRate, maxFrames);
        try {
            return new Vst2Plugin(effect, parameters, maxFrames);
        } catch (IOException e) {
            effect.close();
            throw e;
        }
    }

    static Path binary(Path path) throws IOException {
        return PluginBundle.binary(path, List.of("MacOS"), "");
    }

    private static String stem(Path path) {
        return String.valueOf(path.getFileName()).replaceFirst("\\.[^.]*$", "");
    }
}
