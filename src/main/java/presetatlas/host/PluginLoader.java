package presetatlas.host;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.apiguardian.api.API;

/**
 * Finds and opens the plug-ins of one format. Only {@link #usualFolders} and {@link #isCandidate} may be called in the
 * user's own process: the others run foreign code, which may crash or hang.
 */
@API(status = INTERNAL)
public interface PluginLoader {
    PluginFormat format();

    /** Where this platform keeps them, whether or not the folders exist. The format's path variable overrides it. */
    List<Path> usualFolders();

    /** Whether a file or folder looks like one, without loading anything. */
    boolean isCandidate(Path path);

    /**
     * The instruments in a candidate. Effects are left out.
     *
     * @throws IOException saying why it cannot be loaded
     */
    List<PluginInfo> describe(Path path) throws IOException;

    /**
     * A new instance, ready to process. The calling thread becomes its control thread.
     *
     * @param sampleRate in Hz
     * @param maxFrames the most that {@link NativePlugin#process} will be asked for at once
     * @throws IOException saying why it cannot be opened
     */
    NativePlugin open(PluginInfo plugin, int sampleRate, int maxFrames) throws IOException;
}
