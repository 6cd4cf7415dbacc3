package presetatlas.workbench.perform;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.ObjDoubleConsumer;
import presetatlas.perform.gestures.Sequence;

/** A sequence as it plays. Every time is counted from the first start, so a late tick never makes it drift. */
final class GestureLoop {
    /** Notes missed by more than this, as after the machine has slept, are left out rather than played in a heap. */
    private static final double TOO_LATE = 0.25;

    final Sequence sequence;
    final List<GestureVoice> voices = new ArrayList<>();
    private final List<Sequence.Note> notes;
    private final double origin;
    private long count;

    GestureLoop(Sequence sequence, double now) {
        this.sequence = sequence;
        notes = sequence.notes().stream()
                .sorted(Comparator.comparingDouble(Sequence.Note::start))
                .toList();
        origin = now;
    }

    /** Hands over each note that has fallen due, with the time at which it ends. */
    void due(double now, ObjDoubleConsumer<Sequence.Note> strike) {
        long over = (long) ((now - TOO_LATE - origin) / sequence.seconds());
        count = Math.max(count, over * notes.size());
        while (true) {
            Sequence.Note note = notes.get((int) (count % notes.size()));
            long round = count / notes.size();
            double start = origin + round * sequence.seconds() + note.start();
            if (start > now) {
                return;
            }
            count++;
            if (now - start < TOO_LATE) {
                strike.accept(note, start + note.seconds());
            }
        }
    }

    /** Seconds into the present round. */
    double playhead(double now) {
        return (now - origin) % sequence.seconds();
    }

    void stop() {
        voices.forEach(GestureVoice::release);
    }
}
