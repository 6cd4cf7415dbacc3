package presetatlas.perform.canvas;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;
import presetatlas.perform.Touch;
import presetatlas.space.Point;

/** Shares touches out among oscillators, so that several can be shaped at once, and recognises double taps. */
public final class Hands {
    /** The most time from the end of one tap to the start of the next. It is long, for slow tappers. */
    private static final double DOUBLE_TAP_SECONDS = 0.5;

    private static final double DOUBLE_TAP_DISTANCE = 0.04;

    private final Desk desk;
    private final List<Grip> grips = new ArrayList<>();

    /** Fingers that hold nothing, which a grip that begins near them takes in. */
    private final Map<Long, Point> loose = new LinkedHashMap<>();

    private Stage stage = new Stage(1);
    private @Nullable Touch pressed;
    private @Nullable Touch tapped;

    /** What the hands work on. */
    public interface Desk {
        Score score();

        void change(Gesture by, Score next);

        /** Makes an oscillator near a beat and a pitch, if there is room for one. */
        Optional<Oscillator> create(double beat, double pitch);

        /** A finger has taken hold of this oscillator. */
        void taken(int id);
    }

    private Hands(Desk desk) {
        this.desk = desk;
    }

    public static Hands on(Desk desk) {
        return new Hands(desk);
    }

    public Stage stage() {
        return stage;
    }

    public void resize(Stage next) {
        stage = next;
    }

    public List<Grip> grips() {
        return List.copyOf(grips);
    }

    /** Says that the touches' clock has reached {@code seconds}, since a still finger sends nothing. */
    public void waitUntil(double seconds) {
        grips.forEach(grip -> grip.waitUntil(seconds));
    }

    /** Lets go of oscillators that are no longer there, as after an undo. */
    public void prune() {
        grips.removeIf(grip -> desk.score().find(grip.id()).isEmpty());
    }

    /** Forgets every finger. */
    public void clear() {
        grips.clear();
        loose.clear();
        pressed = null;
        tapped = null;
    }

    public void touch(Touch touch) {
        prune();
        Point at = stage.place(touch.at());
        switch (touch.phase()) {
            case DOWN -> {
                lift(touch.id(), false);
                press(touch, at);
            }
            case MOVE -> move(touch, at);
            case UP -> {
                move(touch, at);
                boolean tap = pressed != null
                        && pressed.id() == touch.id()
                        && touch.seconds() - pressed.seconds() < Grip.HOLD_SECONDS;
                tapped = tap ? touch : null;
                lift(touch.id(), true);
            }
            case CANCEL -> lift(touch.id(), false);
        }
    }

    private void move(Touch touch, Point at) {
        if (pressed != null && pressed.id() == touch.id() && at.distance(stage.place(pressed.at())) > 2 * Grip.SLOP) {
            pressed = null;
        }
        loose.replace(touch.id(), at);
        holding(touch.id()).ifPresent(grip -> {
            Score next = grip.move(touch, stage, desk.score());
            desk.change(grip.gesture(), next);
        });
    }

    private void lift(long finger, boolean meant) {
        loose.remove(finger);
        holding(finger).ifPresent(grip -> {
            boolean discard = meant && grip.gesture() == Gesture.DISCARD;
            grip.remove(finger);
            grips.removeIf(each -> each.fingers().isEmpty());
            if (discard) {
                desk.change(Gesture.DISCARD, desk.score().without(grip.id()));
            }
        });
    }

    private Optional<Grip> holding(long finger) {
        return grips.stream().filter(grip -> grip.has(finger)).findFirst();
    }

    private void press(Touch touch, Point at) {
        boolean twice = tapped != null
                && touch.seconds() - tapped.seconds() <= DOUBLE_TAP_SECONDS
                && at.distance(stage.place(tapped.at())) <= DOUBLE_TAP_DISTANCE;
        tapped = null;
        pressed = touch;
        Optional<Oscillator> near = nearest(at, stage::centre, Stage.TOUCH);
        boolean onBody = near.filter(each -> centre(each).distance(at) <= Stage.radius(each.get(Trait.LEVEL)))
                .isPresent();
        Optional<Grip> host = grips.stream()
                .filter(grip -> grip.fingers().size() < 3 && distance(grip, at) <= Stage.REACH)
                .filter(grip -> !onBody || near.orElseThrow().id() == grip.id())
                .min(Comparator.comparingDouble(grip -> distance(grip, at)));
        if (host.isPresent()) {
            pressed = null;
            host.get().add(touch.id(), at);
        } else if (twice && !onBody && at.y() > Stage.BIN) {
            pressed = null;
            desk.create(stage.beat(at.x(), desk.score().meter()), stage.pitch(at.y()))
                    .ifPresent(made -> take(made, touch, at, Gesture.MOVE));
        } else {
            grasp(touch, at, near);
        }
    }

    private void grasp(Touch touch, Point at, Optional<Oscillator> near) {
        Gesture gesture = byModifiers(touch);
        Optional<Oscillator> ended = nearest(at, stage::end, Stage.HANDLE)
                .filter(each -> near.isEmpty()
                        || stage.end(each, desk.score().meter()).distance(at)
                                < centre(near.get()).distance(at) - Grip.SLOP);
        if (gesture == Gesture.MOVE && ended.isPresent()) {
            take(ended.get(), touch, at, Gesture.STRETCH);
        } else {
            near.or(() -> straddled(at))
                    .ifPresentOrElse(each -> take(each, touch, at, gesture), () -> loose.put(touch.id(), at));
        }
    }

    private static Gesture byModifiers(Touch touch) {
        if (touch.alt()) {
            return Gesture.TRIANGLE;
        }
        if (touch.shift()) {
            return Gesture.ANCHOR;
        }
        return touch.menu() ? Gesture.TRAJECTORY : Gesture.MOVE;
    }

    /** The oscillator in the middle of this finger and loose ones, although none of them is on it. */
    private Optional<Oscillator> straddled(Point at) {
        List<Point> around = new ArrayList<>(List.of(at));
        loose.values().stream()
                .filter(other -> other.distance(at) <= 2 * Stage.REACH)
                .forEach(around::add);
        return nearest(FingerGeometry.centroid(around), stage::centre, Stage.TOUCH);
    }

    private void take(Oscillator oscillator, Touch touch, Point at, Gesture gesture) {
        if (grips.stream().anyMatch(grip -> grip.id() == oscillator.id())) {
            return;
        }
        Grip grip = new Grip(oscillator.id(), centre(oscillator), touch, at, gesture);
        grips.add(grip);
        for (Map.Entry<Long, Point> other : new LinkedHashMap<>(loose).entrySet()) {
            if (grip.fingers().size() < 3 && distance(grip, other.getValue()) <= Stage.REACH) {
                grip.add(other.getKey(), other.getValue());
                loose.remove(other.getKey());
                pressed = null;
            }
        }
        desk.taken(oscillator.id());
    }

    /** Of oscillators that lie on each other it is the newest, which is drawn on top. */
    private Optional<Oscillator> nearest(Point at, BiFunction<Oscillator, Meter, Point> part, double within) {
        Oscillator best = null;
        double least = within;
        for (Oscillator each : desk.score().oscillators()) {
            double distance = part.apply(each, desk.score().meter()).distance(at);
            if (distance <= least) {
                best = each;
                least = distance;
            }
        }
        return Optional.ofNullable(best);
    }

    private double distance(Grip grip, Point at) {
        return centre(desk.score().find(grip.id()).orElseThrow()).distance(at);
    }

    private Point centre(Oscillator of) {
        return stage.centre(of, desk.score().meter());
    }
}
