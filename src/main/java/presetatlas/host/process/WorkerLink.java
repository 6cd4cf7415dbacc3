package presetatlas.host.process;

import java.io.IOException;
import java.time.Duration;
import java.util.List;
import org.jspecify.annotations.Nullable;
import presetatlas.format.Failures;

/** Puts requests to a {@link PluginWorker}, starting one whenever there is none. Any thread may close it. */
final class WorkerLink implements AutoCloseable {
    private volatile @Nullable ChildProcess child;
    private int asked;

    /** How many requests the present child has had. */
    int asked() {
        return child == null ? 0 : asked;
    }

    /** For a request that does not depend on those before it, and so can be put again to a new child. */
    MessageReader askAlone(MessageWriter request, Duration limit) throws IOException {
        try {
            return ask(request, limit);
        } catch (ChildFailure e) {
            if (e.hung() || asked == 1 || child == null) {
                throw e;
            }
            // An earlier request may have done the harm, and some plug-ins cannot be opened twice in one process.
            return ask(request, limit);
        }
    }

    MessageReader ask(MessageWriter request, Duration limit) throws IOException {
        ChildProcess worker = child;
        if (worker == null || !worker.isAlive()) {
            close();
            worker = ChildProcess.start(PluginWorker.class, List.of(), List.of());
            child = worker;
            asked = 0;
        }
        asked++;
        worker.send(request.toBytes());
        MessageReader in = new MessageReader(worker.receive(limit));
        if (!in.flag()) {
            throw new IOException(Failures.oneLine(in.text()));
        }
        return in;
    }

    @Override
    public void close() {
        ChildProcess last = child;
        child = null;
        if (last != null) {
            last.close();
        }
    }
}
