package presetatlas.perform.gestures;

import static presetatlas.math.Bounds.clamp;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import presetatlas.perform.Touch;
import presetatlas.space.Point;

/**
 * Turns any number of pointers into strokes. A pointer that leaves the square may come in again from any side without
 * lifting, as a laser's spot does. Every stroke that begins also ends.
 */
public final class Recogniser {
    /** A pointer has left only when it is this far out, so that a tremor on the edge does not strike again. */
    private static final double SLACK = 0.025;

    /** The speed of entry is taken over this much travel, or over {@link #RUN_UP_SECONDS} if that is less. */
    private static final double RUN_UP = 0.08;

    private static final double RUN_UP_SECONDS = 0.15;
    private static final double MIN_SECONDS = 0.012;

    private final Map<Long, Pointer> pointers = new LinkedHashMap<>();
    private final Listener listener;

    /** Is told of each stroke's life. */
    public interface Listener {
        void began(Stroke stroke);

        void moved(Stroke stroke);

        /** {@code meant} is false if the pointer was lost, rather than lifted or led out. */
        void ended(Stroke stroke, boolean meant);
    }

    public Recogniser(Listener listener) {
        this.listener = listener;
    }

    /** Takes the next event. Those of a pointer that has not come down are ignored. */
    public void touch(Touch touch) {
        Sample sample = new Sample(Square.fromPad(touch.at()), touch.seconds());
        Touch.Phase phase = touch.phase();
        Pointer pointer = phase == Touch.Phase.MOVE ? pointers.get(touch.id()) : pointers.remove(touch.id());
        if (pointer != null) {
            if (phase == Touch.Phase.MOVE || phase == Touch.Phase.UP) {
                pointer.move(sample);
            }
            if (phase != Touch.Phase.MOVE) {
                pointer.end(phase == Touch.Phase.UP);
            }
        }
        if (phase == Touch.Phase.DOWN) {
            Pointer fresh = new Pointer(sample);
            pointers.put(touch.id(), fresh);
            if (Square.holds(sample.at, 0)) {
                fresh.begin(new Stroke(Gesture.TIMBRE, sample.at, sample.seconds, 0));
            }
        }
    }

    /** Loses every pointer. */
    public void cancel() {
        List<Pointer> lost = List.copyOf(pointers.values());
        pointers.clear();
        lost.forEach(pointer -> pointer.end(false));
    }

    /** Where the pointers are, in the square's coordinates, whether inside it or not. */
    public List<Point> pointers() {
        return pointers.values().stream().map(p -> p.recent.getLast().at).toList();
    }

    private record Sample(Point at, double seconds) {}

    private final class Pointer {
        private final Deque<Sample> recent = new ArrayDeque<>();
        private @Nullable Stroke stroke;
        private Point waited;

        Pointer(Sample first) {
            recent.add(first);
            waited = first.at;
        }

        void move(Sample to) {
            Sample from = recent.getLast();
            recent.add(to);
            if (recent.size() > 256) {
                recent.removeFirst();
            }
            if (stroke == null) {
                Square.entry(from.at, to.at, waited)
                        .ifPresent(in -> begin(new Stroke(in.gesture(), in.at(), to.seconds, downwardSpeed())));
            }
            Stroke current = stroke;
            if (current != null) {
                current.add(to.at, to.seconds);
                listener.moved(current);
                if (hasLeft(current.gesture(), to.at)) {
                    end(true);
                }
            }
            if (!Square.holds(to.at, SLACK)) {
                waited = to.at;
            }
        }

        /** A graph or an envelope that is overshot must not come back as a note or the end of a sequence. */
        private boolean hasLeft(Gesture gesture, Point at) {
            return switch (gesture) {
                case NOTE, END_OF_SEQUENCE -> !Square.holds(at, SLACK);
                case SPECTRAL_ENVELOPE, TEMPORAL_ENVELOPE -> Math.abs(at.x() - 0.5) > 0.5 + SLACK;
                case TIMBRE -> false;
            };
        }

        void begin(Stroke begun) {
            stroke = begun;
            listener.began(begun);
        }

        void end(boolean meant) {
            Stroke ended = stroke;
            stroke = null;
            if (ended != null) {
                listener.ended(ended, meant);
            }
        }

        private double downwardSpeed() {
            Iterator<Sample> back = recent.descendingIterator();
            Sample now = back.next();
            double fall = 0;
            double seconds = 0;
            while (back.hasNext() && (fall < RUN_UP || seconds < MIN_SECONDS)) {
                Sample before = back.next();
                if (now.seconds - before.seconds > RUN_UP_SECONDS && seconds > 0) {
                    break;
                }
                fall = before.at.y() - now.at.y();
                seconds = now.seconds - before.seconds;
            }
            // A pointer at rest sends nothing, so a long gap before a single jump was mostly rest.
            return fall / clamp(seconds, MIN_SECONDS, RUN_UP_SECONDS);
        }
    }
}
