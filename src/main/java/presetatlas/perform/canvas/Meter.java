package presetatlas.perform.canvas;

import static presetatlas.math.Bounds.clamp;

/**
 * The loop's time. Each value is moved into its limits.
 *
 * @param tempo in beats a minute
 * @param beats the loop's length
 * @param steps how many places in each beat a note snaps to, or 0 for free time
 */
public record Meter(double tempo, int beats, int steps) {
    public static final int SLOWEST = 30;
    public static final int FASTEST = 300;
    public static final int MOST_BEATS = 32;
    public static final int MOST_STEPS = 4;

    public Meter {
        tempo = clamp(tempo, SLOWEST, FASTEST);
        beats = clamp(beats, 1, MOST_BEATS);
        steps = clamp(steps, 0, MOST_STEPS);
    }

    /** How long so many beats last. */
    public double seconds(double count) {
        return count * 60 / tempo;
    }
}
