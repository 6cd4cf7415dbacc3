package presetatlas.synth.fm6;

import static presetatlas.math.Pitch.SEMITONE;

import presetatlas.synth.parts.Sine;

/** A sine on the pitch of one note, whose rate and depth follow {@link Fm6Shapes#vibratoRamp}. */
final class PitchLfo {

    private final int[] indices;
    private final Ramp rates = new Ramp();
    private final Ramp depths = new Ramp();
    private double duration;
    private double progress;
    private double cycles;

    /** Reads both rates, both depths and the time from the values at {@code indices}. */
    PitchLfo(int[] indices) {
        this.indices = indices;
    }

    void change(double[] values) {
        rates.set(values[indices[0]], values[indices[1]]);
        depths.set(values[indices[2]], values[indices[3]]);
        duration = values[indices[4]];
    }

    void start() {
        progress = 0;
        cycles = 0;
        rates.restart();
        depths.restart();
    }

    /** The factor on the pitch after {@code seconds} more. */
    double advance(double seconds) {
        if (progress < 1) {
            progress += seconds / Math.max(duration, seconds);
        }
        cycles = Fm6Shapes.fraction(cycles + seconds * rates.at(progress));
        double depth = depths.at(progress);
        return depth == 0 ? 1 : exp(SEMITONE * depth * Sine.of((float) cycles));
    }

    /** Within two semitones, the start of the series is as exact as the float that the pitch becomes. */
    private static double exp(double x) {
        double square = x * x;
        return Math.abs(x) > 2 * SEMITONE
                ? Math.exp(x)
                : 1 + x + square * ((1 / 2.0 + x * (1 / 6.0)) + square * (1 / 24.0 + x * (1 / 120.0)));
    }
}
