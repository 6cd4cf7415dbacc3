package presetatlas.perform.gestures;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** The notes played since the last sequence ended. Times are seconds on any one clock. */
public final class Take {
    /** A note after a longer silence than this begins a new take. */
    public static final double LONGEST_REST = 4;

    /** What follows the last note of a take that is ended after a longer silence than {@link #LONGEST_REST}. */
    private static final double BREATH = 0.5;

    private static final int MAX_CHANGES = 512;

    private final List<Played> notes = new ArrayList<>();

    /** Adds a note, which is held until it is ended. A full take forgets its oldest. */
    public Played strike(int key, double level, double now) {
        if (silence(now) > LONGEST_REST) {
            notes.clear();
        } else if (notes.size() == Sequence.MOST_NOTES) {
            notes.remove(0);
        }
        Played note = new Played(key, level, now);
        notes.add(note);
        return note;
    }

    private double silence(double now) {
        return now - notes.stream().mapToDouble(n -> Math.min(now, n.end)).max().orElse(now);
    }

    /** The sequence that ending the take now would give, unless it has no note. */
    public Optional<Sequence> sequence(double now) {
        if (notes.isEmpty()) {
            return Optional.empty();
        }
        double first = notes.get(0).start;
        double end = silence(now) > LONGEST_REST ? now - silence(now) + BREATH : now;
        return Optional.of(new Sequence(
                notes.stream()
                        .map(n -> new Sequence.Note(
                                n.start - first, Math.min(n.end, end) - n.start, n.key, n.level, n.changes))
                        .toList(),
                Math.max(end - first, notes.get(notes.size() - 1).start - first + Sequence.SHORTEST)));
    }

    /** Whether a note played now would join the ones before. */
    public boolean isOpen(double now) {
        return !notes.isEmpty() && silence(now) <= LONGEST_REST;
    }

    public void clear() {
        notes.clear();
    }

    /** A note that is being recorded. */
    public static final class Played {
        private final int key;
        private final double level;
        private final double start;
        private final List<Sequence.Change> changes = new ArrayList<>();
        private Vibrato vibrato = Vibrato.NONE;
        private double end = Double.POSITIVE_INFINITY;

        private Played(int key, double level, double start) {
            this.key = key;
            this.level = level;
            this.start = start;
        }

        public void vibrate(Vibrato next, double now) {
            if (!next.equals(vibrato) && changes.size() < MAX_CHANGES) {
                changes.add(new Sequence.Change(now - start, next));
            }
            vibrato = next;
        }

        public void end(double now) {
            end = now;
        }
    }
}
