package presetatlas.workbench.storage;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import org.jspecify.annotations.Nullable;
import presetatlas.format.Failures;
import presetatlas.workbench.Analysis;
import presetatlas.workbench.MacroSettler;
import presetatlas.workbench.Workbench;
import presetatlas.workbench.Workspace;

/** Keeps the workspace's file and the settings up to date, starting each write within a second of a change. */
final class Autosave {
    private static final int DELAY_MILLIS = 1000;

    private final Workbench bench;
    private final Executor background;
    private Target target;
    private boolean due;
    private boolean failing;

    /** Touched only by the writes, each of which waits for the one before. */
    private @Nullable Snapshot written;

    private CompletableFuture<Optional<String>> writing = CompletableFuture.completedFuture(Optional.empty());

    Autosave(Workbench bench, Executor background, Target target) {
        this.bench = bench;
        this.background = background;
        this.target = target;
    }

    Target target() {
        return target;
    }

    /** Sends later saves elsewhere. */
    void retarget(Target next) {
        target = next;
        failing = false;
        soon();
    }

    void soon() {
        if (!due) {
            due = true;
            bench.loop().after(DELAY_MILLIS, () -> {
                due = false;
                saveAndTell("");
            });
        }
    }

    /** Saves now, and says {@code announcement} once that is done unless it is empty. */
    void saveAndTell(String announcement) {
        Path file = target.file();
        var unused = save().thenAcceptAsync(
                        failure -> {
                            // A disk that stays full is reported once, unless the user asks again.
                            if (failure.isPresent() && (!failing || !announcement.isEmpty())) {
                                bench.notices().problem("Your latest work is not saved. " + failure.get());
                            } else if (failure.isEmpty() && (failing || !announcement.isEmpty())) {
                                bench.notices().say((announcement.isEmpty() ? "Saved" : announcement) + " in " + file);
                            }
                            failing = failure.isPresent();
                            bench.changed();
                        },
                        bench.loop()::post);
    }

    boolean isFailing() {
        return failing;
    }

    /** Saves whatever is not yet on disk. The result says why that failed, if it did. */
    CompletableFuture<Optional<String>> save() {
        Snapshot snapshot = new Snapshot(target, bench.workspace(), bench.analysis());
        writing = writing.thenApplyAsync(earlier -> write(snapshot), background);
        return writing;
    }

    /**
     * As {@link #save}, for when no later save may come: a macro's sketch is then followed by its exact sound. The
     * sketch goes first, since listening can take long.
     */
    CompletableFuture<Optional<String>> saveSettled() {
        writing = save();
        if (!bench.macros().isSettled()) {
            Snapshot sketched = new Snapshot(target, bench.workspace(), bench.analysis());
            MacroSettler settler = bench.macros().settler();
            writing = writing.thenApplyAsync(
                            earlier -> write(new Snapshot(
                                    sketched.target, settler.settled(sketched.workspace), sketched.analysis)),
                            background)
                    .exceptionally(failure -> Optional.of(Failures.describe(failure)));
        }
        return writing;
    }

    private Optional<String> write(Snapshot snapshot) {
        Optional<String> failure = Optional.empty();
        try {
            if (!snapshot.equals(written)) {
                WorkspaceWriter.write(snapshot.target, snapshot.workspace, snapshot.analysis.signs());
                written = snapshot;
            }
        } catch (IOException | RuntimeException | OutOfMemoryError e) {
            failure = Optional.of(Failures.describe(e));
        }
        try {
            bench.settings().write();
        } catch (IOException e) {
            if (failure.isEmpty()) {
                bench.notices().problem("The settings are not saved. " + Failures.describe(e));
            }
        }
        return failure;
    }

    /** A workspace's file, and the library that it is laid over. */
    record Target(Path file, LibrarySources sources, SourceEvidence evidence) {
        Target at(Path other) {
            return new Target(other, sources, evidence);
        }
    }

    private record Snapshot(Target target, Workspace workspace, Analysis analysis) {}
}
