package presetatlas.workbench;

import java.nio.file.Path;
import java.util.Optional;
import presetatlas.workbench.trials.LiveTrial;
import presetatlas.workbench.trials.TrialSession;

/** @deprecated It forwards to {@link TrialSession}, and is kept for programs written against 0.2.0. */
@Deprecated(since = "0.3.0")
public final class Trials {

    final TrialSession real;

    private Trials(TrialSession real) {
        this.real = real;
    }

    static Trials around(TrialSession real) {
        return Forwards.to(real, Trials.class, Trials::new);
    }

    public String participant() {
        return real.participant();
    }

    public void setParticipant(String label) {
        real.setParticipant(label);
    }

    public String participantProblem() {
        return real.participantProblem();
    }

    public boolean canStart() {
        return real.canStart();
    }

    public void start(Trial.Tool tool) {
        real.start(LiveTrial.Tool.valueOf(tool.name()));
    }

    public Optional<Trial> current() {
        return real.current().map(Trial::around);
    }

    public void finish() {
        real.finish();
    }

    public void discard() {
        real.discard();
    }

    public Optional<String> interrupted() {
        return real.interrupted();
    }

    public void logInterrupted() {
        real.logInterrupted();
    }

    public void discardInterrupted() {
        real.discardInterrupted();
    }

    public boolean hasUnsaved() {
        return real.hasUnsaved();
    }

    public void saveIn(Path folder) {
        real.saveIn(folder);
    }

    public String status() {
        return real.status();
    }
}
