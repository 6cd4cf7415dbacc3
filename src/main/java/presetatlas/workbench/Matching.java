package presetatlas.workbench;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import presetatlas.timbre.match.Example;
import presetatlas.timbre.match.Match;
import presetatlas.workbench.browsing.RecordingSearch;

/** @deprecated It forwards to {@link RecordingSearch}, and is kept for programs written against 0.2.0. */
@Deprecated(since = "0.3.0")
public final class Matching {

    final RecordingSearch real;

    private Matching(RecordingSearch real) {
        this.real = real;
    }

    static Matching around(RecordingSearch real) {
        return Forwards.to(real, Matching.class, Matching::new);
    }

    public static Matching of(Workbench bench) {
        return around(RecordingSearch.of(bench));
    }

    public void open(Path file) {
        real.open(file);
    }

    public void search(OptionalInt wanted) {
        real.search(wanted);
    }

    public void choose(Match match) {
        real.choose(match);
    }

    public void refine(Match from) {
        real.refine(from);
    }

    public void stop() {
        real.stop();
    }

    public Optional<Job> job() {
        return real.job();
    }

    public boolean isRefining() {
        return real.isRefining();
    }

    public Optional<Example> example() {
        return real.example();
    }

    public OptionalInt key() {
        return real.key();
    }

    public List<Match> nearest() {
        return real.nearest();
    }

    public String outcome() {
        return real.outcome();
    }
}
