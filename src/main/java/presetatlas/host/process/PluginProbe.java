package presetatlas.host.process;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import org.apiguardian.api.API;
import presetatlas.host.PluginFormat;
import presetatlas.host.PluginInfo;
import presetatlas.host.process.PluginWorker.Request;

/** Asks a child process which instruments a file or bundle holds. It is for one thread at a time. */
@API(status = INTERNAL)
public final class PluginProbe implements AutoCloseable {
    /** Starting a child takes longer than most answers, but what it has loaded stays in its memory. */
    private static final int MAX_PER_CHILD = 16;

    private final WorkerLink link = new WorkerLink();
    private final Duration limit;

    /** @param limit for each answer */
    public PluginProbe(Duration limit) {
        this.limit = limit;
    }

    public List<PluginInfo> describe(PluginFormat format, Path path) throws IOException {
        if (link.asked() >= MAX_PER_CHILD) {
            link.close();
        }
        MessageWriter request = new MessageWriter()
                .text(Request.DESCRIBE.name())
                .text(format.name())
                .text(path.toAbsolutePath().toString());
        MessageReader in = link.askAlone(request, limit);
        return in.list(in::plugin);
    }

    @Override
    public void close() {
        link.close();
    }
}
