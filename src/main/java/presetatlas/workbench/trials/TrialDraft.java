package presetatlas.workbench.trials;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.UUID;

/** The file that follows a trial move by move, so that closing the window loses none. Any thread may write it. */
final class TrialDraft {
    static final String EXTENSION = ".unfinished.json";

    private final Path file;
    private int steps;
    private boolean stopped;

    TrialDraft(Path file) {
        this.file = file;
    }

    static TrialDraft in(Path folder) {
        return new TrialDraft(folder.resolve(UUID.randomUUID() + EXTENSION));
    }

    Path file() {
        return file;
    }

    /** Writes the trial, unless a later state of it came first. After one failure it tries no more. */
    synchronized void write(TrialRecord trial) throws IOException {
        if (!stopped && trial.steps().size() > steps) {
            stopped = true;
            trial.writeTo(file);
            steps = trial.steps().size();
            stopped = false;
        }
    }

    /** Removes the file for good: a write that is still on its way does nothing. */
    synchronized void delete() throws IOException {
        stopped = true;
        if (Files.exists(file)) {
            Files.delete(file);
        }
    }
}
