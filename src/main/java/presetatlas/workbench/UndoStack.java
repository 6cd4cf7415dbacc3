package presetatlas.workbench;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Earlier and undone workspaces. They share nearly all their parts, so keeping many is cheap. */
final class UndoStack {
    /** The gesture of a change that completes the last one with a result from the background, and so is no step. */
    static final Object COMPLETION = new Object();

    private static final int DEPTH = 500;

    private final Deque<Step> done = new ArrayDeque<>();
    private final Deque<Step> undone = new ArrayDeque<>();
    private @Nullable Object gesture;

    /** Notes the state before a change. Changes in a row with an equal {@code gesture} make one step. */
    void record(String label, Workspace before, @Nullable Object newGesture) {
        if (COMPLETION.equals(newGesture)) {
            return;
        }
        if (newGesture == null || !newGesture.equals(gesture)) {
            done.push(new Step(label, before));
            if (done.size() > DEPTH) {
                done.removeLast();
            }
        }
        gesture = newGesture;
        undone.clear();
    }

    void endGesture() {
        gesture = null;
    }

    Workspace undo(Workspace now) {
        return move(done, undone, now);
    }

    Workspace redo(Workspace now) {
        return move(undone, done, now);
    }

    private Workspace move(Deque<Step> from, Deque<Step> to, Workspace now) {
        endGesture();
        Step step = from.poll();
        if (step == null) {
            return now;
        }
        to.push(new Step(step.label(), now));
        return step.workspace();
    }

    Optional<String> undoLabel() {
        return Optional.ofNullable(done.peek()).map(Step::label);
    }

    Optional<String> redoLabel() {
        return Optional.ofNullable(undone.peek()).map(Step::label);
    }

    void clear() {
        done.clear();
        undone.clear();
        endGesture();
    }

    private record Step(String label, Workspace workspace) {}
}
