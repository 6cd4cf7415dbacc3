package presetatlas.blend;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import presetatlas.preset.Preset;
import presetatlas.synth.Note;
import presetatlas.synth.Renderer;
import presetatlas.timbre.SoundPrint;

/**
 * Picks two offers, weighing each by how far its note is from A's. Listening can only lower an offer's worth, so it
 * goes from the best down and stops when no unheard offer could win, or when the renders run out.
 */
final class CandidatePicker {
    /** The note by which every offer is heard. */
    static final Note SHORT = Note.of(55, 100, 0.4, 0.6);

    /** A second opinion, for what a short note hides: slow envelopes, key scaling, velocity and, on one side, width. */
    static final Note LONG = Note.of(76, 50, 1.1, 1.8);

    /** What the long note costs, in short ones. */
    private static final int LONG_COST = 3;

    /** The lowest usual rate that holds every band of a print. */
    private static final int RATE = 16_000;

    /** The distance between prints, in dB, below which two notes count as the same. */
    static final double SAME_DECIBELS = 0.02;

    /** The distance at which an offer keeps its whole worth. */
    private static final double PLAIN_DECIBELS = 3;

    /** The power of the distance by which a fainter offer loses worth. */
    private static final double FAINTNESS = 0.05;

    /** While it has heard nothing fit to offer, it may overrun its renders by this factor. */
    private static final int PERSISTENCE = 4;

    private final Preset a;
    private final @Nullable Renderer renderer;
    private final int renders;
    private final List<Candidate> unheard;
    private final List<Candidate> fit = new ArrayList<>();
    private final List<Candidate> alike = new ArrayList<>();
    private final List<Candidate> silent = new ArrayList<>();
    private @Nullable SoundPrint shortOfA;
    private @Nullable SoundPrint longOfA;
    private int rendered;

    CandidatePicker(Preset a, List<Candidate> offers, Optional<Renderer> available, int renders) {
        this.a = a;
        this.renders = renders;
        renderer = renders == 0 ? null : available.orElse(null);
        unheard = new ArrayList<>(offers);
        unheard.sort(Comparator.comparingDouble(Candidate::worth).reversed());
    }

    /** Two corners, which move different parameters if they can. With nothing to offer they are A. */
    List<Preset> corners() {
        Candidate none = Candidate.of(a, a.toArray(), 0);
        Candidate first = pick(none, renders * 2 / 3).orElse(none);
        Candidate second = pick(first, renders).orElse(first);
        return List.of(first.corner(), second.corner());
    }

    private Optional<Candidate> pick(Candidate other, int budget) {
        while (true) {
            Optional<Candidate> best = best(fit, other);
            Optional<Candidate> next =
                    unheard.stream().filter(o -> apart(o, other)).findFirst();
            if (next.isEmpty()
                    || (renderer != null && rendered >= (best.isEmpty() ? PERSISTENCE * budget : budget))
                    || (best.isPresent() && best.get().worth() >= next.get().worth())) {
                return best.or(() -> another(fit, other))
                        .or(() -> next)
                        .or(() -> best(alike, other))
                        .or(() -> another(unheard, other))
                        .or(() -> best(silent, other));
            }
            unheard.remove(next.get());
            listen(next.get());
        }
    }

    private void listen(Candidate offer) {
        if (renderer == null) {
            fit.add(offer);
            return;
        }
        if (shortOfA == null) {
            shortOfA = print(renderer, a, SHORT);
        }
        SoundPrint print = print(renderer, offer.corner(), SHORT);
        double distance = print.distance(shortOfA);
        boolean sounds = !print.isSilent();
        rendered++;
        if (!sounds || distance < SAME_DECIBELS) {
            if (longOfA == null) {
                longOfA = print(renderer, a, LONG);
            }
            print = print(renderer, offer.corner(), LONG);
            distance = Math.max(distance, print.distance(longOfA));
            sounds |= !print.isSilent();
            rendered += LONG_COST;
        }
        if (!sounds) {
            silent.add(offer);
        } else if (distance < SAME_DECIBELS) {
            alike.add(offer);
        } else {
            fit.add(offer.times(StrictMath.pow(Math.min(1, distance / PLAIN_DECIBELS), FAINTNESS)));
        }
    }

    private static SoundPrint print(Renderer renderer, Preset preset, Note note) {
        return SoundPrint.of(renderer.render(preset, note, RATE).left(), RATE);
    }

    private static Optional<Candidate> best(List<Candidate> offers, Candidate other) {
        return offers.stream().filter(offer -> apart(offer, other)).max(Comparator.comparingDouble(Candidate::worth));
    }

    private static Optional<Candidate> another(List<Candidate> offers, Candidate other) {
        return offers.stream()
                .filter(offer -> !offer.corner().sameValues(other.corner()))
                .max(Comparator.comparingDouble(Candidate::worth));
    }

    private static boolean apart(Candidate one, Candidate other) {
        return !one.moved().intersects(other.moved());
    }
}
