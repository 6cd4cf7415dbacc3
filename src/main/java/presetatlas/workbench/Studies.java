package presetatlas.workbench;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import presetatlas.study.Curve;
import presetatlas.study.Results;
import presetatlas.study.Run;
import presetatlas.workbench.trials.StudySession;

/** @deprecated It forwards to {@link StudySession}, and is kept for programs written against 0.2.0. */
@Deprecated(since = "0.3.0")
public final class Studies {

    final StudySession real;

    private Studies(StudySession real) {
        this.real = real;
    }

    static Studies around(StudySession real) {
        return Forwards.to(real, Studies.class, Studies::new);
    }

    public static Studies of(Documents documents, Player player) {
        return around(StudySession.of(documents.real, player.real));
    }

    public StudyForm form() {
        return StudyForm.around(real.form());
    }

    public Trials trials() {
        return Trials.around(real.trials());
    }

    public boolean run() {
        return real.run();
    }

    public boolean isRunning() {
        return real.isRunning();
    }

    public void cancel() {
        real.cancel();
    }

    public void clear() {
        real.clear();
    }

    public Optional<Results> results() {
        return real.results();
    }

    public boolean hasModels() {
        return real.hasModels();
    }

    public boolean isComplete() {
        return real.isComplete();
    }

    public String status() {
        return real.status();
    }

    public void export(Exporter exporter) {
        real.export(exporter::write);
    }

    public List<Curve> replayable() {
        return real.replayable();
    }

    public void replay(Curve curve, Run run) {
        real.replay(curve, run);
    }

    public Optional<Replay> replay() {
        return real.replay().map(Replay::around);
    }

    public void hush() {
        real.hush();
    }

    /** Stands for {@link StudySession.Exporter}. */
    @FunctionalInterface
    public interface Exporter {
        Path write(Results results, String version) throws IOException;
    }
}
