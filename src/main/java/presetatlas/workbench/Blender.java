package presetatlas.workbench;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.ThreadLocalRandom;
import org.apiguardian.api.API;
import presetatlas.blend.Blend;
import presetatlas.blend.History;
import presetatlas.blend.Pad;
import presetatlas.blend.Tuning;
import presetatlas.preset.Preset;
import presetatlas.progress.Progress;
import presetatlas.space.Cell;
import presetatlas.space.Point;

/**
 * Commands of the blending pad. One marker follows the clicks of a blend, tied to its first three corners.
 *
 * <p>The pad is an even one unless the workspace is plain. {@link #at} and {@link #click} then wait until the place has
 * been heard, so views use {@link #sketch} and {@link #clickInTurn}, which never do.
 */
public final class Blender {
    private final Workbench bench;

    Blender(Workbench bench) {
        this.bench = bench;
    }

    /** Whether three sounds are picked that the pad has not yet been given. */
    public boolean hasNewPicks() {
        Workspace now = bench.workspace();
        return now.picks().size() == Selection.CORNERS;
    }

    /**
     * What coming to the pad does. Three picks start a blend. Fewer do so only while nothing has been clicked, so that a
     * look at the map never interrupts a blend.
     */
    public void arrive() {
        History history = bench.workspace().history().orElse(null);
        if (history == null
                || hasNewPicks()
                || (history.nodes().size() == 1 && !bench.workspace().picks().isEmpty())) {
            start();
        }
    }

    /**
     * Puts the picks on the corners, or the current sound if there are none. Three picks are then let go. Fewer are
     * kept, to be added to, and the empty corners take the presets furthest from them on the map.
     */
    public void start() {
        Workspace now = bench.workspace();
        List<Preset> corners = new ArrayList<>(now.picks().isEmpty() ? List.of(now.current()) : now.picks());
        while (corners.size() < Selection.CORNERS) {
            corners.add(furthestFrom(corners));
        }
        Pad pad = Pad.of(corners.get(0), corners.get(1), corners.get(2));
        History before = now.history().orElse(null);
        if (before != null && before.chosen().isEmpty() && pad().equals(Optional.of(pad)) && !hasNewPicks()) {
            return;
        }
        History history =
                before == null ? History.start(pad, ThreadLocalRandom.current().nextInt()) : before.withCorners(pad);
        bench.change(
                "Start blending",
                now.withHistory(history).withBlend(null).withPicks(hasNewPicks() ? List.of() : now.picks()));
    }

    private Preset furthestFrom(List<Preset> corners) {
        List<Point> places = corners.stream().map(bench.analysis()::place).toList();
        Preset furthest = corners.get(0);
        double most = 0;
        for (Cell cell : bench.analysis().map().cells()) {
            double nearest = Double.MAX_VALUE;
            for (Point place : places) {
                nearest = Math.min(nearest, place.distance(cell.site()));
            }
            if (nearest > most) {
                most = nearest;
                furthest = cell.preset();
            }
        }
        return furthest;
    }

    /** Makes a node of the history the current sound, with the corners that it had. The next click branches from it. */
    public void resume(int node) {
        Workspace now = bench.workspace();
        now.history().ifPresent(history -> {
            // Edits that no click has taken into the history stay on the map, as a marker of their own.
            boolean edited =
                    now.blend() != null && !now.blend().sameValues(history.pad().a());
            if (node != history.active() || edited || !now.current().equals(now.blend())) {
                Workspace from = edited ? now.withBlend(null) : now;
                bench.change("Resume blending", following(from, history.resumedFrom(node)));
            }
        });
    }

    /** Puts three nodes of the history on the corners, as a new node after the active one. */
    public void useAsCorners(int a, int b, int c) {
        Workspace now = bench.workspace();
        now.history().ifPresent(history -> {
            Pad pad = Pad.of(history.soundOf(a), history.soundOf(b), history.soundOf(c));
            bench.change("New corners", now.withHistory(history.restarted(pad)).withBlend(null));
        });
    }

    /** Forgets every click. The sounds on the corners stay, and so do the markers. */
    public void clearHistory() {
        Workspace now = bench.workspace();
        now.history()
                .filter(history -> history.nodes().size() > 1 && !isAwaitingCorners())
                .ifPresent(history -> {
                    History fresh = History.start(
                            pad().orElseThrow(),
                            history.seed() + history.nodes().size());
                    bench.change("Clear history", now.withHistory(fresh).withBlend(null));
                });
    }

    /** Chooses what the plain pad and its next proposals do with tunings. The corners stay as they are. */
    public void setTuning(Tuning tuning) {
        Workspace now = bench.workspace();
        if (tuning != now.tuning()) {
            bench.change(tuning == Tuning.KEPT ? "Keep in tune" : "Average tunings", now.withTuning(tuning));
        }
    }

    /** The corners on offer. Corner A includes any edits made to the blend since the last click. */
    public Optional<Pad> pad() {
        Workspace now = bench.workspace();
        Preset blend = now.blend();
        return now.history()
                .map(History::pad)
                .map(pad -> blend == null || blend.sameValues(pad.a()) ? pad : Pad.of(blend, pad.b(), pad.c()));
    }

    /** What the pad gives at {@code cursor}, with the frozen parameters kept. */
    public Optional<Blend> at(Point cursor) {
        return listening()
                .current()
                .map(even -> even.at(cursor, Progress.NONE))
                .or(() -> pad().map(pad -> pad.at(cursor, bench.workspace().tuning())
                        .keeping(bench.workspace().frozen())));
    }

    /** What to play at once for {@code cursor}: the sound {@link #at} it if that has been heard, or else a safe guess. */
    @API(status = INTERNAL)
    public Optional<Preset> sketch(Point cursor) {
        listen();
        return listening()
                .current()
                .map(even -> even.sketch(cursor))
                .or(() -> at(cursor).map(Blend::preset));
    }

    /** Has the pad on offer heard in the background. A pad that nobody looks at or plays is left unheard. */
    @API(status = INTERNAL)
    public void listen() {
        listening().listen();
    }

    /** What has been heard of the pad on offer. It is empty if that is plain, or nothing can play it. */
    @API(status = INTERNAL)
    public Optional<HeardPad> heard() {
        return listening().current().flatMap(ListenedPad::heard);
    }

    /** Whether listening to the pad on offer would tell more than has been {@link #heard}. */
    @API(status = INTERNAL)
    public boolean hasMoreToHear() {
        return listening().current().filter(ListenedPad::hasMore).isPresent();
    }

    private PadListening listening() {
        return bench.cornerSearch().listening();
    }

    /** Whether corners B and C are yet to come. Until they do, the whole pad is A. */
    public boolean isAwaitingCorners() {
        return bench.workspace().history().filter(CornerSearch::isAwaited).isPresent();
    }

    /** Whether they are being looked for. If that has been cancelled, a click starts it again. */
    public boolean isFindingCorners() {
        return bench.cornerSearch().isRunning();
    }

    /** Keeps the blend at {@code cursor} as corner A and the current sound. A new B and C follow in the background. */
    public void click(Point cursor) {
        if (isClickWaiting()) {
            clickInTurn(cursor);
        } else if (isAwaitingCorners()) {
            bench.cornerSearch().clickedEarly(cursor);
        } else {
            at(cursor).ifPresent(blend -> keep(cursor, blend.preset()));
        }
    }

    /** As {@link #click}, and with the same result, but a place that is not yet heard is heard in the background. */
    @API(status = INTERNAL)
    public void clickInTurn(Point cursor) {
        listening().clickInTurn(cursor);
    }

    /** Whether a click is waiting for its place to be heard. */
    @API(status = INTERNAL)
    public boolean isClickWaiting() {
        return listening().isClickWaiting();
    }

    void keep(Point cursor, Preset blend) {
        Workspace now = bench.workspace();
        History history = now.history().orElseThrow();
        Preset a = blend.named("Blend " + (history.chosen().size() + 1));
        bench.change("Blend", following(now, history.clicked(cursor, CornerSearch.awaiting(a))));
    }

    /** The built-in generators and the plug-ins on the class path. */
    public List<GeneratorChoice> generators() {
        return bench.cornerSearch().generators();
    }

    public GeneratorChoice generator() {
        return bench.cornerSearch().generator();
    }

    /** Chooses the generator, which offers new corners for the same A unless the user set the present ones. */
    public void setGenerator(GeneratorChoice generator) {
        if (!generator.equals(generator())) {
            bench.change("Choose generator", offeredAfresh(new GeneratorSetting(generator.id(), focus())));
        }
    }

    /** From 0, to explore, to 1, to refine. */
    public double focus() {
        return bench.workspace().generatorSetting().focus();
    }

    /**
     * Moves the control, which offers new corners for the same A unless the user set the present ones.
     *
     * @throws IllegalArgumentException if {@code focus} is not from 0 to 1
     */
    public void setFocus(double focus) {
        if (!(focus >= 0 && focus <= 1)) {
            throw new IllegalArgumentException("focus must be from 0 to 1, not " + focus);
        }
        if (focus != focus()) {
            GeneratorSetting generatorSetting =
                    new GeneratorSetting(bench.workspace().generatorSetting().generator(), focus);
            bench.change("Explore or refine", offeredAfresh(generatorSetting), GeneratorSetting.class);
        }
    }

    private Workspace offeredAfresh(GeneratorSetting generatorSetting) {
        Workspace now = bench.workspace();
        History history = now.history().orElse(null);
        Workspace next = now.withGeneratorSetting(generatorSetting);
        return history == null || history.chosen().isEmpty()
                ? next
                : next.withHistory(CornerSearch.withPad(
                        history, CornerSearch.awaiting(history.pad().a())));
    }

    /** Moves the blend's marker to the active node of {@code history}, making one if it is gone or a favourite. */
    private static Workspace following(Workspace now, History history) {
        Preset values = history.pad().a();
        Preset before = now.blend() == null
                        || now.markerOf(now.blend()).isEmpty()
                        || now.favourites().contains(now.blend())
                ? null
                : now.blend();
        Preset blend = before == null
                ? values.named(now.freeName("Blend")).withCategories(List.of())
                : before.withValues(values.toArray()).withMetadata(values.metadata());
        Marker marker = new Marker(blend, blend, firstCorners(history));
        Workspace placed = before == null
                ? now.plusMarker(marker)
                : now.replacing(before, blend).replacingMarker(marker);
        return placed.withHistory(history).withBlend(blend).withCurrent(blend).withTurn(null);
    }

    private static List<Preset> firstCorners(History history) {
        History.Node node = history.nodes().get(history.active());
        while (!node.isStart()) {
            node = history.nodes().get(node.parent());
        }
        return List.of(node.pad().a(), node.pad().b(), node.pad().c());
    }
}
