package presetatlas.workbench.storage;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.Map;
import org.apiguardian.api.API;

/** The synths whose presets lie in one place, of which {@link DocumentSession#choose} opens one. */
@API(status = INTERNAL)
public final class SynthCandidates {
    final LibrarySources sources;
    private final Map<String, String> synths;

    SynthCandidates(LibrarySources sources, Map<String, String> synths) {
        this.sources = sources.choosing(null);
        this.synths = synths;
    }

    /** A short name for the place. */
    public String title() {
        return sources.title();
    }

    /** Each synth's id, with how much there is of it. */
    public Map<String, String> synths() {
        return synths;
    }
}
