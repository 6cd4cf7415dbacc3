package presetatlas.workbench;

import java.util.Map;
import presetatlas.workbench.storage.SynthCandidates;

/** @deprecated It forwards to {@link SynthCandidates}, and is kept for programs written against 0.2.0. */
@Deprecated(since = "0.3.0")
public final class SynthChoice {

    final SynthCandidates real;

    private SynthChoice(SynthCandidates real) {
        this.real = real;
    }

    static SynthChoice around(SynthCandidates real) {
        return Forwards.to(real, SynthChoice.class, SynthChoice::new);
    }

    public String title() {
        return real.title();
    }

    public Map<String, String> synths() {
        return real.synths();
    }
}
