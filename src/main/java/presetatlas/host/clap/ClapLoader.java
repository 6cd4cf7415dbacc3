package presetatlas.host.clap;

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
import presetatlas.host.ffi.SearchPath;

/** Finds and opens CLAP instruments. */
@API(status = INTERNAL)
public final class ClapLoader implements PluginLoader {
    private final SearchPath platform;

    public ClapLoader() {
        this(SearchPath.here());
    }

    ClapLoader(SearchPath platform) {
        this.platform = platform;
    }

    @Override
    public PluginFormat format() {
        return PluginFormat.CLAP;
    }

    @Override
    public List<Path> usualFolders() {
        return platform.folders(
                "CLAP_PATH",
                List.of("~/.clap", "/usr/local/lib/clap", "/usr/lib/clap", "/usr/lib64/clap"),
                List.of("~/Library/Audio/Plug-Ins/CLAP", "/Library/Audio/Plug-Ins/CLAP"),
                List.of("%LOCALAPPDATA%/Programs/Common/CLAP", "%CommonProgramFiles%/CLAP"));
    }

    /** A bundle on macOS, and a library elsewhere. */
    @Override
    public boolean isCandidate(Path path) {
        return String.valueOf(path.getFileName()).toLowerCase(Locale.ROOT).endsWith(".clap")
                && (platform.isMac() ? Files.isDirectory(path) : Files.isRegularFile(path));
    }

    @Override
    public List<PluginInfo> describe(Path path) throws IOException {
        return ClapModule.load(path).instruments(path);
    }

    @Override
    public NativePlugin open(PluginInfo plugin, int sampleRate, int maxFrames) throws IOException {
        ClapModule module = ClapModule.load(plugin.path());
        // Some factories make their one instrument whatever id they are asked for.
        if (module.instruments(plugin.path()).stream().noneMatch(it -> it.id().equals(plugin.id()))) {
            throw new IOException(plugin.path() + ": it holds no instrument " + plugin.id());
        }
        try {
            return new ClapPlugin(module, plugin, sampleRate, maxFrames);
        } catch (IOException e) {
            throw new IOException(plugin.path() + ": " + e.getMessage(), e);
        }
    }
}
