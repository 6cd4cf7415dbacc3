package presetatlas.workbench;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import presetatlas.blend.History;
import presetatlas.blend.Pad;
import presetatlas.preset.ParameterSet;
import presetatlas.preset.Preset;
import presetatlas.space.Point;
import presetatlas.synth.RenderException;

/** Listens to the even pad in the background, and completes the clicks that come before their places are heard. */
final class PadListening {
    /** The latest pads are kept, so that undo and resume need not hear them again. */
    private static final int MAX_KEPT = 6;

    private final Workbench bench;

    /** The one used longest ago comes first. */
    private final Map<FrozenCorners, ListenedPad> kept = new LinkedHashMap<>(MAX_KEPT, 1, true);

    /** The click that is being heard, and those that have come since. */
    private final List<Point> waiting = new ArrayList<>();

    private @Nullable History clickedOn;
    private @Nullable Job clicking;
    private @Nullable Job hearing;

    /** Whether the user has been told of a failure since the renderer last played a whole pad. */
    private boolean told;

    private record FrozenCorners(Pad pad, ParameterSet frozen) {}

    PadListening(Workbench bench) {
        this.bench = bench;
        bench.watch(() -> List.of(bench.workspace().schema(), bench.pairing()), synth -> {
            kept.clear();
            told = false;
        });
        bench.watch(
                () -> List.of(corners(), bench.workspace().history(), bench.pairing()), ignored -> cornersChanged());
    }

    private Optional<FrozenCorners> corners() {
        Workspace now = bench.workspace();
        return now.isPlain() || bench.blender().isAwaitingCorners()
                ? Optional.empty()
                : bench.blender().pad().map(pad -> new FrozenCorners(pad, now.frozen()));
    }

    /** The pad on offer, unless it is plain or has no corners yet. */
    Optional<ListenedPad> current() {
        return corners().map(corners -> of(corners.pad(), corners.frozen()));
    }

    ListenedPad of(Pad pad, ParameterSet frozen) {
        FrozenCorners corners = new FrozenCorners(pad, frozen);
        if (!kept.containsKey(corners) && kept.size() >= MAX_KEPT) {
            // A drag of one of A's controls makes many pads that are hardly heard. They go first.
            kept.remove(kept.entrySet().stream()
                    .filter(entry -> entry.getValue().hasMore())
                    .map(Map.Entry::getKey)
                    .findFirst()
                    .orElse(kept.keySet().iterator().next()));
        }
        return kept.computeIfAbsent(
                corners,
                key -> new ListenedPad(
                        pad, frozen, bench.renderers().find(pad.a().schema()), this::report));
    }

    /** Tells the user that the renderer has failed, unless they know. Any thread may call this. */
    void report(RenderException failure) {
        bench.loop().post(() -> {
            if (!told) {
                told = true;
                bench.notices().problem("The pad goes on without listening. " + failure.getMessage());
            }
        });
    }

    /** Goes on hearing the pad on offer, until all of it is heard or its corners change. */
    void listen() {
        ListenedPad pad = current().orElse(null);
        if (pad != null && pad.hasMore() && hearing == null && !isClickWaiting()) {
            hearing = bench.quietJobs().run("Listening to the pad", pad::hearMore, heard -> {
                hearing = null;
                told &= heard.filter(known -> known.extent() == HeardPad.Extent.SQUARE)
                        .isEmpty();
                listen();
            });
        }
    }

    private void stopHearing() {
        if (hearing != null) {
            hearing.cancel();
            hearing = null;
        }
    }

    boolean isClickWaiting() {
        return clicking != null && bench.jobs().running().contains(clicking);
    }

    /** Makes a click after those that are waiting, and after its place has been heard. */
    void clickInTurn(Point cursor) {
        if (isClickWaiting()) {
            waiting.add(cursor);
            return;
        }
        ListenedPad pad = current().filter(known -> !known.isHeard(cursor)).orElse(null);
        if (pad == null) {
            bench.blender().click(cursor);
            return;
        }
        // The rest of this pad will not be needed, and the click should have the processor.
        stopHearing();
        waiting.clear();
        waiting.add(cursor);
        clickedOn = bench.workspace().history().orElseThrow();
        clicking = bench.jobs()
                .run(
                        "Listening to the blend",
                        progress -> pad.at(cursor, progress).preset(),
                        this::deliver);
    }

    private void deliver(Preset blend) {
        List<Point> clicks = List.copyOf(waiting);
        bench.blender().keep(clicks.get(0), blend);
        clicks.subList(1, clicks.size()).forEach(this::clickInTurn);
    }

    /** Waiting clicks follow an edit, a freeze or the switch to plain, but are dropped when the history moves on. */
    private void cornersChanged() {
        stopHearing();
        if (clicking != null && isClickWaiting()) {
            clicking.cancel();
            if (bench.workspace().history().equals(Optional.ofNullable(clickedOn))) {
                List.copyOf(waiting).forEach(this::clickInTurn);
            }
        }
    }
}
