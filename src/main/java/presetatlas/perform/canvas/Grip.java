package presetatlas.perform.canvas;

import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import presetatlas.perform.Touch;
import presetatlas.space.Point;

/** The fingers that hold one oscillator. Every gesture is relative, so taking hold changes nothing. */
public final class Grip {
    /** How long one finger must stay still to begin a trajectory. */
    public static final double HOLD_SECONDS = 0.45;

    /** How far a finger may wander and still count as still. */
    static final double SLOP = 0.012;

    private static final double TURN = 2 * Math.PI;
    private static final double SEMITONES_A_TURN = 4;
    private static final double ORDERS_A_TURN = 12;

    /** The spreading of fingers, or the travel of one pointer, that crosses a whole range. */
    private static final double SPAN = 0.4;

    /** A finger that waited but then goes this far without curving meant to drag. */
    private static final double STRAIGHT = 0.15;

    private final int id;
    private final Map<Long, Point> fingers = new LinkedHashMap<>();

    /** The values before snapping, so that small moves add up. */
    private final Map<Trait, Double> unsnapped = new EnumMap<>(Trait.class);

    private final Point first;
    private final Point centre;
    private final double since;
    private Gesture gesture;
    private List<Point> measured;
    private boolean moving;
    private boolean mayBeDrag;
    private @Nullable Point earlier;
    private double turned;

    Grip(int id, Point centre, Touch touch, Point at, Gesture gesture) {
        this.id = id;
        this.centre = centre;
        this.gesture = gesture;
        first = at;
        since = touch.seconds();
        fingers.put(touch.id(), at);
        measured = fingers();
    }

    /** The id of the oscillator. */
    public int id() {
        return id;
    }

    public Gesture gesture() {
        return gesture;
    }

    /** Where the fingers are on the {@link Stage}. */
    public List<Point> fingers() {
        return List.copyOf(fingers.values());
    }

    boolean has(long finger) {
        return fingers.containsKey(finger);
    }

    void add(long finger, Point at) {
        fingers.put(finger, at);
        begin(fingers.size() == 2 ? Gesture.ANCHOR : Gesture.TRIANGLE);
    }

    /** Fingers never lift together, so those that stay change nothing until another lands. */
    void remove(long finger) {
        fingers.remove(finger);
        begin(Gesture.REST);
    }

    private void begin(Gesture next) {
        gesture = next;
        measured = fingers();
        moving = false;
        unsnapped.clear();
    }

    /** Turns a finger that has been still for long enough into a trajectory. */
    void waitUntil(double seconds) {
        if (gesture == Gesture.MOVE && !moving && seconds - since >= HOLD_SECONDS - 1e-6) {
            begin(Gesture.TRAJECTORY);
            mayBeDrag = true;
        }
    }

    Score move(Touch touch, Stage stage, Score score) {
        waitUntil(touch.seconds());
        Point at = stage.place(touch.at());
        int index = List.copyOf(fingers.keySet()).indexOf(touch.id());
        fingers.put(touch.id(), at);
        moving |= at.distance(measured.get(index)) > SLOP;
        if (!moving) {
            return score;
        }
        if (gesture == Gesture.TRAJECTORY) {
            return circle(at, stage, score);
        }
        List<Point> before = measured;
        measured = fingers();
        Meter meter = score.meter();
        return switch (gesture) {
            case MOVE, DISCARD -> drag(at, stage, score);
            case STRETCH ->
                nudge(
                        score,
                        Trait.LENGTH,
                        stage.beat(at.x(), meter) - stage.beat(before.get(0).x(), meter));
            case ANCHOR, TRIANGLE -> shape(before, score);
            case REST, TRAJECTORY -> score;
        };
    }

    private Score drag(Point at, Stage stage, Score score) {
        gesture = at.y() < Stage.BIN ? Gesture.DISCARD : Gesture.MOVE;
        return score.snapping(id, Trait.TIME, stage.beat(centre.x() + at.x() - first.x(), score.meter()))
                .snapping(id, Trait.PITCH, stage.pitch(centre.y() + at.y() - first.y()));
    }

    private Score circle(Point at, Stage stage, Score score) {
        Point last = measured.get(0);
        if (at.distance(last) < SLOP) {
            return score;
        }
        double bend = earlier == null ? 0 : FingerGeometry.bend(earlier, last, at);
        earlier = last;
        measured = fingers();
        if (Math.abs(bend) > TURN / 3) {
            return score; // The finger has doubled back, which says nothing of which way it turns.
        }
        turned += bend;
        mayBeDrag &= Math.abs(turned) < TURN / 5;
        if (mayBeDrag && at.distance(first) > STRAIGHT) {
            return drag(at, stage, score);
        }
        return nudge(score, Trait.PITCH, bend / TURN * SEMITONES_A_TURN);
    }

    /** One pointer stands in for several fingers by moving across for their turn, and up for their spread. */
    private Score shape(List<Point> before, Score score) {
        boolean alone = before.size() == 1;
        double turns = alone
                ? (measured.get(0).x() - before.get(0).x()) / (3 * SPAN)
                : FingerGeometry.turn(before, measured) / TURN;
        double spread = alone
                ? measured.get(0).y() - before.get(0).y()
                : FingerGeometry.size(measured) - FingerGeometry.size(before);
        Trait byTurn = gesture.traits().get(0);
        Trait bySpread = gesture.traits().get(1);
        double aTurn = byTurn == Trait.ORDER ? ORDERS_A_TURN : range(score, byTurn);
        return nudge(nudge(score, byTurn, turns * aTurn), bySpread, spread / SPAN * range(score, bySpread));
    }

    private double range(Score score, Trait trait) {
        Oscillator held = score.find(id).orElseThrow();
        return score.max(held, trait) - score.min(held, trait);
    }

    /** Travel beyond a limit is forgotten, so that turning back acts at once. */
    private Score nudge(Score score, Trait trait, double by) {
        if (by == 0) {
            return score;
        }
        Oscillator held = score.find(id).orElseThrow();
        double value = score.limited(held, trait, unsnapped.getOrDefault(trait, held.get(trait)) + by);
        unsnapped.put(trait, value);
        return score.snapping(id, trait, value);
    }
}
