package presetatlas.workbench.perform;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.DoubleSupplier;
import java.util.stream.Collectors;
import org.apiguardian.api.API;
import presetatlas.catalog.Instruments;
import presetatlas.format.Builtins;
import presetatlas.perform.Touch;
import presetatlas.perform.canvas.Gesture;
import presetatlas.perform.canvas.Grip;
import presetatlas.perform.canvas.Hands;
import presetatlas.perform.canvas.Meter;
import presetatlas.perform.canvas.Oscillator;
import presetatlas.perform.canvas.Scale;
import presetatlas.perform.canvas.Score;
import presetatlas.perform.canvas.Stage;
import presetatlas.perform.canvas.Trait;
import presetatlas.preset.Preset;
import presetatlas.workbench.Marker;
import presetatlas.workbench.Workbench;
import presetatlas.workbench.Workspace;
import presetatlas.workbench.playback.PresetPlayer;

/** The polygon canvas: its score in the workspace, the touches and commands that edit it, and its loop. */
@API(status = INTERNAL)
public final class PolygonPlayer {
    private static final String SUSTAIN = "polygons.sustain";

    private final Workbench bench;
    private final Sequencer sequencer;
    private final Hands hands = Hands.on(new Desk());
    private int selected;

    PolygonPlayer(Workbench bench, PresetPlayer player, DoubleSupplier clock) {
        this.bench = bench;
        sequencer = new Sequencer(bench.loop(), player.voices(), clock);
        bench.watch(this::score, score -> {
            sequencer.follow(score);
            hands.prune();
            holdGripped();
        });
    }

    public static PolygonPlayer of(Workbench bench, PresetPlayer player) {
        return new PolygonPlayer(bench, player, Touch::now);
    }

    public Score score() {
        return bench.workspace().part(ScoreJson.PART);
    }

    /** The oscillator that keys and commands act on. */
    public Optional<Oscillator> selected() {
        return score().find(selected);
    }

    public List<Grip> grips() {
        return hands.grips();
    }

    /** Tells the canvas its shape, without which circles and angles would be distorted. */
    public void resize(Stage stage) {
        hands.resize(stage);
    }

    public void touch(Touch touch) {
        hands.touch(touch);
        if (touch.phase() == Touch.Phase.DOWN) {
            bench.loop().after((int) (1000 * Grip.HOLD_SECONDS), () -> {
                hands.waitUntil(touch.seconds() + Grip.HOLD_SECONDS);
                bench.changed();
            });
        }
        if (touch.ends() && hands.grips().isEmpty()) {
            bench.endGesture();
        }
        holdGripped();
        if (touch.phase() != Touch.Phase.MOVE) {
            bench.changed();
        }
    }

    private void holdGripped() {
        sequencer.hold(sustains() ? grips().stream().map(Grip::id).collect(Collectors.toSet()) : Set.of());
    }

    /** Whether an oscillator sounds for as long as it is held. */
    public boolean sustains() {
        return bench.settings().number(SUSTAIN, 1) != 0;
    }

    public void sustain(boolean on) {
        bench.settings().put(SUSTAIN, on ? 1 : 0);
        holdGripped();
    }

    public boolean isPlaying() {
        return sequencer.isRunning();
    }

    /** Starts the loop from its beginning, or stops it. */
    public void togglePlaying() {
        if (isPlaying()) {
            sequencer.stop();
        } else {
            sequencer.start();
        }
        bench.changed();
    }

    /** The place in the loop, in beats. It moves without telling watchers. */
    public double beat() {
        return sequencer.beat();
    }

    public boolean isSounding(Oscillator oscillator) {
        return sequencer.isSounding(oscillator.id());
    }

    /** Stops the loop and lets go of every oscillator. */
    public void silence() {
        hands.clear();
        holdGripped();
        sequencer.stop();
        bench.changed();
    }

    /** Changes in a row are one step to undo. */
    public void setMeter(Meter meter) {
        edit("Change loop", score().withMeter(meter), Meter.class);
    }

    public void setScale(Scale scale, int root) {
        edit("Change scale", score().withScale(scale, root), Scale.class);
    }

    /** Brings every oscillator to the grid and the scale. */
    public void quantise() {
        bench.change("Snap oscillators", holding(score().quantised()));
    }

    public void clear() {
        bench.change("Clear canvas", holding(score().cleared()));
    }

    /** Adds a copy of the selected oscillator a beat after it, or with none selected a new one on the first beat. */
    public void add() {
        Optional<Oscillator> model = selected();
        bench.endGesture();
        if (model.isEmpty()) {
            create(0, 60);
        } else if (hasRoom()) {
            Oscillator from = model.get();
            selected = score().freeId();
            Score next = score().plus(selected, from.sound());
            for (Trait trait : List.of(Trait.PITCH, Trait.LENGTH, Trait.LEVEL)) {
                next = next.setting(selected, trait, from.get(trait));
            }
            double beat = (from.get(Trait.TIME) + 1) % next.meter().beats();
            edit("Add oscillator", next.setting(selected, Trait.TIME, beat), hands);
        }
        bench.endGesture();
        hearSelected();
        bench.changed();
    }

    /** Deletes the selected oscillator and selects the next. */
    public void delete() {
        selected().ifPresent(doomed -> {
            selected = neighbour(1);
            bench.change("Delete oscillator", holding(score().without(doomed.id())));
        });
    }

    /** Selects the next oscillator in time, or with -1 the one before, round the loop. */
    public void selectNext(int direction) {
        selected = neighbour(direction);
        hearSelected();
        bench.changed();
    }

    private int neighbour(int direction) {
        List<Integer> ids = score().oscillators().stream()
                .sorted(Comparator.<Oscillator>comparingDouble(each -> each.get(Trait.TIME))
                        .thenComparingDouble(each -> each.get(Trait.PITCH)))
                .map(Oscillator::id)
                .toList();
        int at = ids.indexOf(selected);
        return ids.isEmpty() ? 0 : ids.get(at < 0 ? 0 : Math.floorMod(at + direction, ids.size()));
    }

    /** Moves a trait of the selected oscillator by one step. Steps of one trait in a row are undone as one. */
    public void step(Trait trait, boolean up) {
        edit("Change " + trait.id(), score().stepping(selected, trait, up), List.of(trait, selected));
        hearSelected();
        bench.changed();
    }

    private void hearSelected() {
        if (sustains() || !isPlaying()) {
            selected().ifPresent(sequencer::audition);
        }
    }

    /** Whether the open library is one of polygon sounds. */
    public boolean sharesLibrary() {
        return Instruments.forSchema(bench.workspace().schema())
                .equals(Optional.of(Instruments.byId(ScoreJson.ENGINE)));
    }

    /** Puts the selected oscillator's sound on the map, tied to the preset that it came from or else the current one. */
    public void keep() {
        if (!sharesLibrary() || selected().isEmpty()) {
            return;
        }
        Workspace now = bench.workspace();
        Preset sound = selected().orElseThrow().sound();
        Preset origin = now.library().presets().stream()
                .filter(preset -> preset.name().equals(sound.name()))
                .findFirst()
                .orElse(now.current());
        Preset made = origin.withValues(sound.in(now.schema()).toArray()).named(now.freeName(sound.name() + " shaped"));
        bench.change(
                "Keep oscillator",
                now.plusMarker(new Marker(made, origin, List.of(origin))).choosing(made));
        bench.notices().say("“" + made.name() + "” is a marker on the map.");
    }

    private boolean hasRoom() {
        boolean room = score().oscillators().size() < Score.CAPACITY;
        if (!room) {
            bench.notices().say("The canvas holds " + Score.CAPACITY + " oscillators. Delete one to make room.");
        }
        return room;
    }

    private Optional<Oscillator> create(double beat, double pitch) {
        if (!hasRoom()) {
            return Optional.empty();
        }
        Preset plain = Builtins.schema(ScoreJson.ENGINE).defaults().named("Polygon");
        Preset current = bench.workspace().current();
        Preset sound = sharesLibrary()
                ? plain.withValues(current.in(plain.schema()).toArray()).named(current.name())
                : plain;
        selected = score().freeId();
        Score next = score().plus(selected, sound)
                .snapping(selected, Trait.TIME, beat)
                .snapping(selected, Trait.PITCH, pitch);
        edit("Add oscillator", next, hands);
        if (next.oscillators().size() == 1 && !isPlaying()) {
            togglePlaying();
        }
        return selected();
    }

    private void edit(String label, Score next, Object gesture) {
        bench.change(label, holding(next), gesture);
    }

    private Workspace holding(Score next) {
        return bench.workspace().with(ScoreJson.PART, next);
    }

    /** All that happens between the first finger landing and the last one lifting is one step to undo. */
    private final class Desk implements Hands.Desk {
        @Override
        public Score score() {
            return PolygonPlayer.this.score();
        }

        @Override
        public void change(Gesture by, Score next) {
            if (next.oscillators().size() < score().oscillators().size()) {
                bench.notices().say("Deleted the oscillator. Undo brings it back.");
            }
            edit(by == Gesture.MOVE || by == Gesture.DISCARD ? "Drag oscillator" : "Shape oscillator", next, hands);
        }

        @Override
        public Optional<Oscillator> create(double beat, double pitch) {
            return PolygonPlayer.this.create(beat, pitch);
        }

        @Override
        public void taken(int id) {
            selected = id;
            if (!sustains()) {
                hearSelected();
            }
        }
    }
}
