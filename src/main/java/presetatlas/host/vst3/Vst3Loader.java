package presetatlas.host.vst3;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.apiguardian.api.API;
import presetatlas.host.NativePlugin;
import presetatlas.host.PluginFormat;
import presetatlas.host.PluginInfo;
import presetatlas.host.PluginLoader;
import presetatlas.host.ffi.PluginBundle;
import presetatlas.host.ffi.SearchPath;

/** Finds and opens VST3 instruments. A {@link PluginInfo#id} is the class id as a {@code .vstpreset} writes it. */
@API(status = INTERNAL)
public final class Vst3Loader implements PluginLoader {
    private final SearchPath platform;
    private final boolean arm;

    public Vst3Loader() {
        this(SearchPath.here(), System.getProperty("os.arch", ""));
    }

    Vst3Loader(SearchPath platform, String architecture) {
        this.platform = platform;
        arm = architecture.equals("aarch64");
    }

    @Override
    public PluginFormat format() {
        return PluginFormat.VST3;
    }

    @Override
    public List<Path> usualFolders() {
        return platform.folders(
                "VST3_PATH",
                List.of("~/.vst3", "/usr/local/lib/vst3", "/usr/local/lib64/vst3", "/usr/lib/vst3", "/usr/lib64/vst3"),
                List.of("~/Library/Audio/Plug-Ins/VST3", "/Library/Audio/Plug-Ins/VST3"),
                List.of("%LOCALAPPDATA%/Programs/Common/VST3", "%CommonProgramFiles%/VST3"));
    }

    /** Where presets are installed, each under its maker's and its plug-in's name. */
    List<Path> presetFolders() {
        return platform.folders(
                "VST3_PRESET_PATH",
                List.of("~/.vst3/presets", "/usr/local/share/vst3/presets", "/usr/share/vst3/presets"),
                List.of("~/Library/Audio/Presets", "/Library/Audio/Presets"),
                List.of(
                        "%USERPROFILE%/Documents/VST3 Presets",
                        "%APPDATA%/VST3 Presets", "%ProgramData%/VST3 Presets"));
    }

    /** A bundle, or on Windows also a bare library. */
    @Override
    public boolean isCandidate(Path path) {
        return String.valueOf(path.getFileName()).toLowerCase(Locale.ROOT).endsWith(".vst3")
                && (Files.isDirectory(path) || (platform.isWindows() && Files.isRegularFile(path)));
    }

    @Override
    public List<PluginInfo> describe(Path path) throws IOException {
        return Vst3Module.load(path, binary(path)).instruments(path);
    }

    @Override
    public NativePlugin open(PluginInfo plugin, int sampleRate, int maxFrames) throws IOException {
        Vst3Module module = Vst3Module.load(plugin.path(), binary(plugin.path()));
        // Some factories make their one instrument whatever class they are asked for.
        if (module.instruments(plugin.path()).stream().noneMatch(it -> it.id().equals(plugin.id()))) {
            throw new IOException(plugin.path() + ": it holds no instrument " + plugin.id());
        }
        try {
            return new Vst3Plugin(module, plugin, presetFolders(), sampleRate, maxFrames);
        } catch (IOException e) {
            throw new IOException(plugin.path() + ": " + e.getMessage(), e);
        }
    }

    Path binary(Path bundle) throws IOException {
        Path path = bundle.toAbsolutePath();
        if (platform.isMac()) {
            return PluginBundle.binary(path, List.of("MacOS"), "");
        }
        if (platform.isWindows()) {
            return PluginBundle.binary(path, arm ? List.of("arm64-win", "arm64x-win") : List.of("x86_64-win"), ".vst3");
        }
        return PluginBundle.binary(path, List.of(arm ? "aarch64-linux" : "x86_64-linux"), ".so");
    }
}
