package presetatlas.workbench.perform;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoubleFunction;
import java.util.function.DoubleSupplier;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import presetatlas.perform.Touch;
import presetatlas.perform.gestures.Gesture;
import presetatlas.perform.gestures.Graph;
import presetatlas.perform.gestures.Outline;
import presetatlas.perform.gestures.Recogniser;
import presetatlas.perform.gestures.Sequence;
import presetatlas.perform.gestures.SoundModel;
import presetatlas.perform.gestures.Stroke;
import presetatlas.perform.gestures.Take;
import presetatlas.perform.gestures.Vibrato;
import presetatlas.preset.Preset;
import presetatlas.space.Point;
import presetatlas.workbench.Workbench;
import presetatlas.workbench.playback.AuditionStyle;
import presetatlas.workbench.playback.PresetPlayer;

/** Plays the gesture square: strokes become notes, changes of sound and loops. Each model loops its own sequence. */
@API(status = INTERNAL)
public final class GesturePlayer {
    private static final int TICK_MILLIS = 5;

    /** How far a stroke from below must rise, so that brushing the edge ends nothing. */
    private static final double RISE = 0.06;

    private static final int AUDITION_KEY = 60;
    private static final double AUDITION_LEVEL = 0.5;

    private final Workbench bench;
    private final PresetPlayer player;
    private final DoubleSupplier clock;
    private final GestureEditing sounds;
    private final Recogniser recogniser = new Recogniser(new Strokes());
    private final Map<Stroke, Hand> hands = new LinkedHashMap<>();
    private final Map<SoundModel, GestureLoop> loops = new EnumMap<>(SoundModel.class);
    private final Take take = new Take();
    private @Nullable GestureVoice audition;
    private @Nullable Stroke finished;
    private SoundModel playing;
    private double touchClockAhead;
    private boolean ticking;

    GesturePlayer(Workbench bench, PresetPlayer player, DoubleSupplier clock) {
        this.bench = bench;
        this.player = player;
        this.clock = clock;
        sounds = new GestureEditing(bench);
        playing = sounds.model();
    }

    public static GesturePlayer of(Workbench bench, PresetPlayer player) {
        return new GesturePlayer(bench, player, Touch::now);
    }

    public GestureEditing sounds() {
        return sounds;
    }

    /** Gives the gestures to another model. Loops play on. */
    public void choose(SoundModel model) {
        sounds.choose(model);
        followModel();
    }

    /** An undo can change the model too. What was begun on one must not end on another. */
    private void followModel() {
        if (playing != sounds.model()) {
            playing = sounds.model();
            letGo();
        }
    }

    public void touch(Touch touch) {
        followModel();
        touchClockAhead = touch.seconds() - clock.getAsDouble();
        recogniser.touch(touch);
        wake();
    }

    /** Moves the dot of one of the chosen model's graphs by a distance in the square, as the keys do. */
    public void nudge(int graph, double across, double up) {
        Graph moved = sounds.model().graphs().get(graph);
        Preset sound = sounds.sound(sounds.model());
        Point at = moved.place(sound);
        sounds.shape("Timbre", moved.at(sound, new Point(at.x() + across, at.y() + up)), moved.title());
        audition(0.6);
        wake();
    }

    /** Loops the notes just played. With none, it stops or starts the chosen model's loop. */
    public void endSequence() {
        if (take().isEmpty() && loops.containsKey(sounds.model())) {
            loop(false);
        } else {
            loopTake();
        }
    }

    /** Loops the notes just played or, with none, the chosen model's sequence from its beginning. */
    public void loopTake() {
        followModel();
        Optional<Sequence> played = take();
        if (played.isPresent()) {
            take.clear();
            sounds.setSequence(played.get());
        }
        loop(true);
    }

    /** Starts the chosen model's sequence from its beginning, if it has one, or stops it. */
    public void loop(boolean on) {
        SoundModel model = sounds.model();
        Optional.ofNullable(loops.remove(model)).ifPresent(GestureLoop::stop);
        if (on) {
            endAudition();
            sounds.sequence(model).ifPresent(s -> loops.put(model, new GestureLoop(s, clock.getAsDouble())));
        }
        wake();
        bench.changed();
    }

    /** Forgets the notes just played or, if there are none, the chosen model's sequence. */
    public void clear() {
        if (take().isEmpty()) {
            sounds.setSequence(null);
            loop(false);
        }
        take.clear();
        bench.changed();
    }

    /** Ends every note and loop. The sequences are kept. */
    public void silence() {
        letGo();
        loops.values().forEach(GestureLoop::stop);
        loops.clear();
        bench.changed();
    }

    private void letGo() {
        recogniser.cancel();
        endAudition();
        take.clear();
        finished = null;
    }

    /** The notes that a stroke from below would loop. */
    public Optional<Sequence> take() {
        return playing == sounds.model() ? take.sequence(clock.getAsDouble()) : Optional.empty();
    }

    /** Seconds into a model's loop, if that is playing. */
    public OptionalDouble playhead(SoundModel model) {
        GestureLoop loop = loops.get(model);
        return loop == null ? OptionalDouble.empty() : OptionalDouble.of(loop.playhead(clock.getAsDouble()));
    }

    /** The strokes under way, oldest first. */
    public List<Stroke> strokes() {
        return List.copyOf(hands.keySet());
    }

    /** The last stroke that was completed. */
    public Optional<Stroke> finished() {
        return Optional.ofNullable(finished);
    }

    /** Where the pointers are, in the square's coordinates. */
    public List<Point> pointers() {
        return recogniser.pointers();
    }

    /** The vibrato of a note that is under way. */
    public Vibrato vibrato(Stroke stroke) {
        return hands.containsKey(stroke) ? stroke.vibrato(clock.getAsDouble() + touchClockAhead) : Vibrato.NONE;
    }

    /** Whether anything changes with time alone, so that a view should keep drawing. */
    public boolean isMoving() {
        return ticking || take.isOpen(clock.getAsDouble());
    }

    private void wake() {
        if (!ticking) {
            tick();
        }
    }

    private void tick() {
        ticking = true;
        followModel();
        double now = clock.getAsDouble();
        for (SoundModel model : List.copyOf(loops.keySet())) {
            advanceLoop(model, now);
        }
        if (loops.containsKey(playing) && !take.isOpen(now) && take().isPresent()) {
            // Notes played along with a loop a while ago must not replace it when it is only meant to stop.
            take.clear();
            bench.changed();
        }
        Preset sound = sounds.sound(playing);
        hands.forEach((stroke, hand) -> {
            if (hand.voice != null && hand.played != null) {
                hand.played.vibrate(vibrato(stroke), now);
                hand.voice.advance(now, sound);
            }
        });
        if (audition != null && !audition.advance(now, sound)) {
            audition = null;
        }
        ticking = !hands.isEmpty() || !loops.isEmpty() || audition != null;
        if (ticking) {
            bench.loop().after(TICK_MILLIS, this::tick);
        }
    }

    private void advanceLoop(SoundModel model, double now) {
        // Undo and redo may have replaced the sequence, or taken it away.
        Sequence sequence = sounds.sequence(model).orElse(null);
        GestureLoop loop = loops.get(model);
        if (loop == null) {
            return;
        }
        if (!loop.sequence.equals(sequence)) {
            loop.stop();
            loops.compute(model, (key, old) -> sequence == null ? null : new GestureLoop(sequence, now));
            bench.changed();
            return;
        }
        Preset sound = sounds.sound(model);
        loop.voices.removeIf(voice -> !voice.advance(now, sound));
        loop.due(
                now,
                (note, end) -> loop.voices.add(
                        strike(model, note.key(), note.level(), note::vibrato).until(end)));
    }

    private GestureVoice strike(SoundModel model, int key, double level, DoubleFunction<Vibrato> vibrato) {
        return new GestureVoice(player.voices(), model, sounds.sound(model), key, level, clock.getAsDouble(), vibrato);
    }

    /** Lets a change be heard for some seconds, unless the model is sounding anyway or auditions are off. */
    private void audition(double seconds) {
        boolean sounding = loops.containsKey(playing) || hands.values().stream().anyMatch(hand -> hand.voice != null);
        if (!sounding && player.auditionStyle().trigger() != AuditionStyle.Trigger.OFF) {
            if (audition == null) {
                audition = strike(playing, AUDITION_KEY, AUDITION_LEVEL, age -> Vibrato.NONE);
            }
            audition.until(clock.getAsDouble() + seconds);
        }
    }

    private void endAudition() {
        if (audition != null) {
            audition.release();
            audition = null;
        }
    }

    /** What one stroke has set going. */
    private static final class Hand {
        @Nullable
        GestureVoice voice;

        Take.@Nullable Played played;
        boolean done;
    }

    private final class Strokes implements Recogniser.Listener {
        @Override
        public void began(Stroke stroke) {
            Hand hand = new Hand();
            hands.put(stroke, hand);
            if (stroke.gesture() == Gesture.NOTE) {
                endAudition();
                hand.voice = strike(playing, stroke.key(), stroke.level(), age -> vibrato(stroke));
                hand.played = take.strike(stroke.key(), stroke.level(), clock.getAsDouble());
                bench.changed();
            } else if (stroke.gesture() == Gesture.TIMBRE) {
                bench.endGesture();
                moved(stroke);
            }
        }

        @Override
        public void moved(Stroke stroke) {
            Hand hand = hands.get(stroke);
            if (stroke.gesture() == Gesture.TIMBRE) {
                Graph graph =
                        playing.graphs().get(Graph.quarterAt(stroke.points().get(0)));
                // Every hand shares the step, or two at once would fill the undo list by turns.
                sounds.shape("Timbre", graph.at(sounds.sound(playing), stroke.last()), Gesture.TIMBRE);
                audition(Double.POSITIVE_INFINITY);
            } else if (stroke.gesture() == Gesture.END_OF_SEQUENCE
                    && hand != null
                    && !hand.done
                    && stroke.last().y() > RISE) {
                hand.done = true;
                endSequence();
            }
        }

        @Override
        public void ended(Stroke stroke, boolean meant) {
            Hand hand = hands.remove(stroke);
            finished = meant ? stroke : null;
            if (hand != null && hand.voice != null && hand.played != null) {
                hand.voice.release();
                hand.played.end(clock.getAsDouble());
            }
            Gesture gesture = stroke.gesture();
            if (gesture == Gesture.TIMBRE && hands.keySet().stream().noneMatch(s -> s.gesture() == gesture)) {
                endAudition();
                bench.endGesture();
            } else if (meant && (gesture == Gesture.SPECTRAL_ENVELOPE || gesture == Gesture.TEMPORAL_ENVELOPE)) {
                draw(gesture, stroke.outline());
            }
        }

        private void draw(Gesture gesture, Outline outline) {
            if (outline.isEnough()) {
                sounds.shape(
                        gesture == Gesture.SPECTRAL_ENVELOPE ? "Spectral envelope" : "Temporal envelope",
                        playing.drawn(sounds.sound(playing), gesture, outline),
                        null);
                Outline.Stages stages = playing.stages(sounds.sound(playing));
                endAudition();
                audition(Math.min(3, stages.attack() + stages.decay() + 0.4));
            }
        }
    }
}
