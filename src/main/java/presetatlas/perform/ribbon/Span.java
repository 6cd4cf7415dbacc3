package presetatlas.perform.ribbon;

import static presetatlas.math.Bounds.clamp;

/**
 * The keys that lie across the ribbon, all equally wide, with the lowest note again at the top.
 *
 * @param lowest a MIDI key
 */
public record Span(int lowest, int octaves) {
    public static final int OCTAVE = 12;

    /** Keeps the far ends inside their own keys. */
    private static final double HALF_KEY = 0.5 - 1e-9;

    public int highest() {
        return lowest + OCTAVE * octaves;
    }

    public int keys() {
        return OCTAVE * octaves + 1;
    }

    /** The place, in MIDI keys, at a share of the width. */
    public double place(double across) {
        return clamp(lowest - 0.5 + across * keys(), lowest - HALF_KEY, highest() + HALF_KEY);
    }

    /** The share of the width at a place. */
    public double across(double place) {
        return (place - lowest + 0.5) / keys();
    }
}
