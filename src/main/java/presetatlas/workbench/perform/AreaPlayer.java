package presetatlas.workbench.perform;

import static org.apiguardian.api.API.Status.INTERNAL;
import static presetatlas.math.Bounds.clamp;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.DoubleSupplier;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import presetatlas.perform.Touch;
import presetatlas.perform.areas.Coast;
import presetatlas.perform.areas.Mix;
import presetatlas.preset.Preset;
import presetatlas.space.Point;
import presetatlas.workbench.Marker;
import presetatlas.workbench.Workbench;
import presetatlas.workbench.Workspace;
import presetatlas.workbench.perform.StoredAreas.Step;
import presetatlas.workbench.playback.AuditionStyle;
import presetatlas.workbench.playback.PresetPlayer;

/**
 * Plays the workspace's areas.
 *
 * <p>There is one sound. Every finger counts equally in it, and one that leaves the areas keeps what it last had.
 * Fingers take over from a thrown cursor, and both take over from the loop, which goes on unheard meanwhile.
 */
@API(status = INTERNAL)
public final class AreaPlayer {
    static final int TICK_MILLIS = 16;

    /** A throw takes its speed from this many seconds before the lift. */
    private static final double THROW = 0.1;

    /** The surface's edge is the border of the areas that fill it, so cursors stay just inside. */
    private static final double MARGIN = 1e-3;

    private final Workbench bench;
    private final PresetPlayer player;
    private final DoubleSupplier clock;
    private final AreaBlending blending;
    private final Map<Long, Finger> fingers = new LinkedHashMap<>();
    private List<Point> cursors = List.of();
    private @Nullable Mix mix;
    private @Nullable Preset sound;
    private @Nullable Coast coast;
    private double thrownAt;
    private @Nullable PathRecording take;
    private @Nullable PathLoop loop;
    private boolean ticking;

    /** The steps of the loop have no fingers, so their cursors are told apart by their order. */
    private List<Finger> replayed = List.of();

    AreaPlayer(Workbench bench, PresetPlayer player, DoubleSupplier clock) {
        this.bench = bench;
        this.player = player;
        this.clock = clock;
        blending = new AreaBlending(bench);
        bench.watch(() -> bench.workspace().schema(), schema -> forget());
    }

    public static AreaPlayer of(Workbench bench, PresetPlayer player) {
        return new AreaPlayer(bench, player, Touch::now);
    }

    private StoredAreas sheet() {
        return bench.workspace().part(StoredAreas.PART);
    }

    /** While the surface is shown, its overlaps are heard ahead in the background. Otherwise only what is played is. */
    public void setShown(boolean shown) {
        blending.setShown(shown);
    }

    /** Where the cursors are, or last were. */
    public List<Point> cursors() {
        return cursors;
    }

    /** The last state, for as long as it is the sound that plays. */
    public Optional<Mix> mix() {
        return player.sounding().equals(sound) ? Optional.ofNullable(mix) : Optional.empty();
    }

    public void touch(Touch touch) {
        boolean down = touch.phase() == Touch.Phase.DOWN;
        if (down) {
            coast = null;
            fingers.put(touch.id(), new Finger());
        }
        Finger finger = fingers.get(touch.id());
        if (finger == null) {
            return;
        }
        finger.recent.add(touch);
        finger.recent.removeIf(earlier -> earlier.seconds() < touch.seconds() - THROW);
        if (down || (touch.phase() != Touch.Phase.CANCEL && !touch.at().equals(finger.at))) {
            finger.go(touch.at());
            play(List.copyOf(fingers.values()), down && fingers.size() == 1);
        }
        if (touch.ends()) {
            fingers.remove(touch.id());
            if (!fingers.isEmpty()) {
                play(List.copyOf(fingers.values()), false);
            } else if (touch.phase() == Touch.Phase.UP) {
                letGo(finger.recent.get(0), touch);
            }
        }
    }

    private void letGo(Touch from, Touch to) {
        if (inertia() > 0 && from.at().distance(to.at()) > 0.01) {
            coast = Coast.thrown(from.at(), to.at(), to.seconds() - from.seconds(), inertia());
            thrownAt = clock.getAsDouble();
            wake();
        }
    }

    /** Moves the cursor smoothly to a place in the unit square, y up, as a key or a remote control does. */
    public void moveTo(Point at) {
        lead(at, false);
    }

    /** As {@link #moveTo}, and strikes the sound anew, as a tap does. */
    public void jumpTo(Point at) {
        lead(at, true);
    }

    private void lead(Point at, boolean tap) {
        if (!Double.isNaN(at.x()) && !Double.isNaN(at.y())) {
            coast = null;
            List<Finger> all = new ArrayList<>(fingers.values());
            all.add(new Finger().go(at));
            play(all, tap);
        }
    }

    private void play(List<Finger> active, boolean tap) {
        cursors = active.stream().map(finger -> finger.at).toList();
        if (take != null) {
            take.add(clock.getAsDouble(), tap, cursors);
            wake();
        }
        Mix next = Mix.mean(active.stream()
                        .map(finger -> finger.held)
                        .filter(Objects::nonNull)
                        .toList())
                .orElse(null);
        if (next != null) {
            mix = next;
            sound = blending.sound(next);
            hear(sound, tap);
        }
        bench.changed();
    }

    /** Playing is deliberate, so it is heard also where hovering is not. */
    private void hear(Preset next, boolean tap) {
        boolean hovers = player.auditionStyle().trigger() == AuditionStyle.Trigger.HOVER;
        if (tap && hovers) {
            player.preview(next);
        } else {
            player.glide(next);
            if (tap) {
                player.audition();
            } else {
                player.sustain();
            }
        }
    }

    /** Makes the sound under the cursor the current one: a new marker, unless it is just an area's own. */
    public void keep() {
        Mix kept = mix().orElse(null);
        if (kept == null) {
            return;
        }
        Workspace now = bench.workspace();
        Preset values = player.sounding();
        Preset first = kept.presets().get(0);
        if (values.sameSound(first)
                && (now.markerOf(first).isPresent() || now.library().presets().contains(first))) {
            bench.selection().choose(first);
            player.endPreview();
            bench.notices().say("That is " + first.name() + " alone, which is now the current sound.");
            return;
        }
        Preset named = values.named(now.freeName("Areas"));
        Marker marker = new Marker(named, kept.presets().size() > 1 ? named : first, kept.presets());
        bench.change("Keep sound", now.plusMarker(marker).choosing(named));
        bench.notices().say("Kept as the marker " + named.name() + ".");
    }

    /** The seconds in which a thrown cursor's speed falls to 1/e, or 0 if it stops where it is let go. */
    public double inertia() {
        return sheet().inertia();
    }

    /** @throws IllegalArgumentException if {@code seconds} is not from 0 to 10 */
    public void setInertia(double seconds) {
        if (!(seconds >= 0 && seconds <= StoredAreas.MAX_INERTIA)) {
            throw new IllegalArgumentException("inertia must be from 0 to 10 seconds, not " + seconds);
        }
        coast = null;
        store("Inertia", new StoredAreas(sheet().areas(), sheet().path(), seconds));
    }

    private void store(String label, StoredAreas next) {
        bench.change(label, bench.workspace().with(StoredAreas.PART, next));
    }

    public boolean isRecording() {
        return take != null;
    }

    public boolean isLooping() {
        return loop != null;
    }

    /** The length of the recorded path, or 0 if there is none. */
    public double pathSeconds() {
        return sheet().pathSeconds();
    }

    /** The strokes of the path, or of the one being recorded, by its first cursor. Each starts with a tap. */
    public List<List<Point>> strokes() {
        List<List<Point>> strokes = new ArrayList<>();
        for (Step step : take == null ? sheet().path() : take.steps()) {
            if (step.tap() || strokes.isEmpty()) {
                strokes.add(new ArrayList<>());
            }
            step.cursors().stream().findFirst().ifPresent(strokes.get(strokes.size() - 1)::add);
        }
        return strokes;
    }

    /** Starts a recording, whose time begins with the next movement; or ends it, and loops what it holds. */
    public void setRecording(boolean on) {
        if (on && take == null) {
            loop = null;
            take = new PathRecording();
        } else if (!on && endTake()) {
            setLooping(true);
        }
        bench.changed();
    }

    private boolean endTake() {
        PathRecording ended = take;
        take = null;
        if (ended == null || ended.steps().isEmpty()) {
            return false;
        }
        store("Record path", sheet().withPath(ended.endedAt(clock.getAsDouble())));
        return true;
    }

    /** Plays the path over and over from its start, or stops where it is. */
    public void setLooping(boolean on) {
        endTake();
        loop = on && pathSeconds() > 0 ? new PathLoop(clock.getAsDouble()) : null;
        coast = null;
        replayed = List.of();
        wake();
        bench.changed();
    }

    public void clearPath() {
        take = null;
        loop = null;
        store("Clear path", sheet().withPath(List.of()));
        bench.changed();
    }

    /** Stops every movement and goes back to the current sound. A recording that was under way is kept. */
    public void silence() {
        endTake();
        boolean heard = mix().isPresent();
        forget();
        if (heard) {
            player.endPreview();
        }
        bench.changed();
    }

    private void forget() {
        fingers.clear();
        cursors = List.of();
        mix = null;
        sound = null;
        coast = null;
        take = null;
        loop = null;
    }

    private void wake() {
        if (!ticking && (loop != null || coast != null || take != null)) {
            ticking = true;
            bench.loop().after(TICK_MILLIS, this::tick);
        }
    }

    private void tick() {
        ticking = false;
        double now = clock.getAsDouble();
        Coast thrown = coast;
        if (thrown != null) {
            coast = thrown.isAtRest(now - thrownAt) ? null : thrown;
            play(List.of(new Finger().go(thrown.at(now - thrownAt))), false);
        }
        if (take != null && take.isFull(now)) {
            bench.notices().say("The recording has ended: a path may last two minutes.");
            setLooping(true);
        } else if (loop != null && pathSeconds() == 0) {
            setLooping(false);
        } else if (loop != null) {
            replay(loop.due(sheet(), now));
        }
        wake();
    }

    private void replay(List<Step> due) {
        boolean moved = false;
        boolean tap = false;
        for (Step step : due) {
            if (!step.cursors().isEmpty()) {
                if (step.tap() || replayed.size() != step.cursors().size()) {
                    replayed = step.cursors().stream().map(at -> new Finger()).toList();
                }
                for (int i = 0; i < replayed.size(); i++) {
                    replayed.get(i).go(step.cursors().get(i));
                }
                moved = true;
                tap |= step.tap();
            }
        }
        if (moved && fingers.isEmpty() && coast == null) {
            play(replayed, tap);
        }
    }

    private final class Finger {
        private final List<Touch> recent = new ArrayList<>();
        private Point at = new Point(0, 0);
        private @Nullable Mix held;

        Finger go(Point to) {
            at = new Point(within(to.x(), 0), within(to.y(), 0));
            held = Mix.at(sheet().areas(), new Point(within(to.x(), MARGIN), within(to.y(), MARGIN)))
                    .orElse(held);
            return this;
        }

        private double within(double coordinate, double margin) {
            return clamp(coordinate, margin, 1 - margin);
        }
    }
}
