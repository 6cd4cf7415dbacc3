package presetatlas.workbench;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.io.IOException;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import presetatlas.format.Failures;
import presetatlas.preset.Preset;
import presetatlas.progress.Progress;
import presetatlas.space.Macros;
import presetatlas.synth.RenderException;
import presetatlas.synth.Renderer;
import presetatlas.timbre.macro.MusicalMacros;

/**
 * Does the macros' listening in the background: ahead of time for the current sound, and after each turn, whose sketch
 * it replaces with the exact sound. None of it shows among the workbench's jobs.
 *
 * <p>The turns that are yet to settle are part of the workspace, so one that undo or redo brings back settles too.
 */
@API(status = INTERNAL)
public final class MacroListener {
    /** A key that is held down in the list steps on sooner than this. */
    private static final int CHOICE_MILLIS = 40;

    /** A knob that is being dragged makes another sound sooner than this. */
    private static final int EDIT_MILLIS = 200;

    private static final int MAX_REMEMBERED = 4;

    private final Workbench bench;
    private final Jobs jobs;

    /** The one used longest ago first. */
    private final Map<MacroInputs, MusicalMacros> remembered = new LinkedHashMap<>(MAX_REMEMBERED, 1, true);

    private boolean ahead;
    private int choices;
    private @Nullable Job listening;
    private @Nullable MacroInputs failed;
    private boolean toldOfFailure;
    private @Nullable Settling settling;
    private @Nullable MacroTurn lastSettled;

    private record Settling(MacroTurn turn, Job job) {}

    MacroListener(Workbench bench, Jobs jobs) {
        this.bench = bench;
        this.jobs = jobs;
        bench.watch(() -> List.of(bench.workspace().schema(), bench.pairing()), synth -> {
            remembered.clear();
            lastSettled = null;
            toldOfFailure = false;
        });
        bench.watch(() -> List.of(inputs(), bench.workspace().isPlain(), bench.pairing()), wish -> listenSoon());
        bench.watch(() -> bench.workspace().unsettled(), turns -> settleNext());
    }

    /** Whether to listen to each sound as it becomes current, for a view that shows what is heard. Off at first. */
    public void listenAhead(boolean on) {
        if (on != ahead) {
            ahead = on;
            listenSoon();
        }
    }

    /** The PCA macros that the sliders turn now. */
    public Macros components() {
        Workspace now = bench.workspace();
        return now.isPlain()
                ? bench.analysis().macros(now.macroKind())
                : bench.analysis().musical(now.macroKind());
    }

    /** The current sound's macros, with what they have heard so far. Call only their quick methods. */
    public MusicalMacros heard() {
        return macros(inputs());
    }

    /** Whether the renderer has failed on the current sound. */
    public boolean hasFailed() {
        return inputs().equals(failed);
    }

    /** Whether every turn has its exact sound. */
    public boolean isSettled() {
        return bench.workspace().unsettled().isEmpty();
    }

    /** For what is about to be written. It also knows the last sketch, which a file dialog may have held on to. */
    public MacroSettler settler() {
        Map<MacroTurn, MusicalMacros> turns = new HashMap<>();
        bench.workspace().unsettled().forEach(turn -> turns.put(turn, macros(turn.inputs)));
        if (lastSettled != null) {
            turns.put(lastSettled, macros(lastSettled.inputs));
        }
        return new MacroSettler(turns, renderer());
    }

    /** The turn's exact sound, on this thread. It is the sketch if the renderer fails. */
    Preset exactNow(MacroTurn turn) {
        try {
            return turn.needsSettling(bench.capabilities().canRender())
                    ? turn.exact(macros(turn.inputs), renderer(), Progress.NONE)
                    : turn.sketch;
        } catch (RenderException e) {
            fail(turn.inputs, Failures.describe(e));
            return turn.sketch;
        }
    }

    private MacroInputs inputs() {
        return MacroInputs.of(bench.workspace(), bench.analysis());
    }

    private Optional<Renderer> renderer() {
        return bench.renderers().find(bench.workspace().schema());
    }

    private MusicalMacros macros(MacroInputs inputs) {
        MusicalMacros macros = remembered.computeIfAbsent(inputs, key -> key.macros(renderer()));
        if (remembered.size() > MAX_REMEMBERED) {
            remembered.remove(remembered.keySet().iterator().next());
        }
        return macros;
    }

    private void listenSoon() {
        int choice = ++choices;
        if (listening != null) {
            listening.cancel();
            listening = null;
        }
        if (ahead && bench.capabilities().canRender()) {
            boolean edit = bench.workspace().markerOf(inputs().base()).isPresent();
            bench.loop().after(edit ? EDIT_MILLIS : CHOICE_MILLIS, () -> {
                if (choice == choices) {
                    listen(inputs());
                }
            });
        }
    }

    private void listen(MacroInputs inputs) {
        MusicalMacros macros = macros(inputs);
        Job.Work<MusicalMacros> components = progress -> {
            macros.hearComponents(progress);
            return macros;
        };
        Job.Work<MusicalMacros> qualities = progress -> {
            macros.hearQualities(progress);
            return macros;
        };
        listening = run(inputs, qualities, heard -> {
            if (heard.isPresent() && !bench.workspace().isPlain()) {
                listening = run(inputs, components, done -> toldOfFailure &= done.isEmpty());
            }
        });
    }

    /** One at a time. A drag lets the one under way finish, since the next sketch gains from what it hears. */
    private void settleNext() {
        List<MacroTurn> waiting = bench.workspace().unsettled();
        Settling under = settling;
        if (under != null) {
            if (waiting.stream().anyMatch(turn -> turn.inputs.equals(under.turn.inputs))) {
                return;
            }
            under.job.cancel();
            settling = null;
        }
        if (!waiting.isEmpty()) {
            MacroTurn turn = waiting.get(waiting.size() - 1);
            MusicalMacros macros = macros(turn.inputs);
            Optional<Renderer> renderer = renderer();
            Job job = run(
                    turn.inputs,
                    progress -> turn.exact(macros, renderer, progress),
                    exact -> deliver(turn, exact.orElse(turn.sketch)));
            settling = new Settling(turn, job);
        }
    }

    private void deliver(MacroTurn turn, Preset exact) {
        settling = null;
        if (bench.workspace().unsettled().contains(turn)) {
            lastSettled = turn;
            bench.change("Macro", turn.settledIn(bench.workspace(), exact), UndoStack.COMPLETION);
        }
        settleNext();
    }

    /** {@code then} gets nothing if the work fails. That is told once, and again only after a sound has been heard. */
    private <T> Job run(MacroInputs inputs, Job.Work<T> work, Consumer<Optional<T>> then) {
        Job.Work<Runnable> guarded = progress -> {
            try {
                T result = work.run(progress);
                return () -> {
                    failed = inputs.equals(failed) ? null : failed;
                    then.accept(Optional.of(result));
                };
            } catch (CancellationException e) {
                throw e;
            } catch (IOException | RuntimeException | OutOfMemoryError | LinkageError e) {
                return () -> {
                    fail(inputs, Failures.describe(e));
                    then.accept(Optional.empty());
                };
            }
        };
        return jobs.run("Listening", guarded, Runnable::run);
    }

    private void fail(MacroInputs inputs, String cause) {
        failed = inputs;
        if (!toldOfFailure) {
            toldOfFailure = true;
            bench.notices().problem("The macros could not listen, so they may not keep the level. " + cause);
        }
    }
}
