package presetatlas.workbench;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import presetatlas.progress.Progress;
import presetatlas.workbench.storage.LoadedWorkspace;

/** @deprecated It forwards to {@link LoadedWorkspace}, and is kept for programs written against 0.2.0. */
@Deprecated(since = "0.3.0")
public final class Opened {

    final LoadedWorkspace real;

    private Opened(LoadedWorkspace real) {
        this.real = real;
    }

    static Opened around(LoadedWorkspace real) {
        return Forwards.to(real, Opened.class, Opened::new);
    }

    @API(status = INTERNAL)
    public LoadedWorkspace real() {
        return real;
    }

    public static Opened of(List<String> places, @Nullable Path schema, Home home, Progress progress)
            throws IOException {
        return around(LoadedWorkspace.of(places, schema, home, progress));
    }

    public static Opened orAsking(
            List<String> places, @Nullable Path schema, @Nullable String only, Home home, Progress progress)
            throws IOException {
        return around(LoadedWorkspace.orAsking(places, schema, only, home, progress));
    }

    public List<String> warnings() {
        return real.warnings();
    }
}
