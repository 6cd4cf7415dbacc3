package presetatlas.synth.fm6;

import presetatlas.synth.parts.Growth;

/** The curve of {@link Fm6Shapes#vibratoRamp}, with what depends only on its ends worked out once. */
final class Ramp {
    /** An exponential ramp cannot leave or reach 0, so none spans more than this ratio. */
    private static final double MAX_RATIO = 100;

    private final Growth curve = new Growth();
    private double start;
    private double end;
    private double lift;
    private double growth;

    void set(double newStart, double newEnd) {
        start = newStart;
        end = newEnd;
        lift = Math.max(Double.MIN_NORMAL, Math.max(start, end) / MAX_RATIO - Math.min(start, end));
        growth = start == end ? 0 : Math.log((end + lift) / (start + lift));
    }

    void restart() {
        curve.reset();
    }

    /** The value after a share of the ramp's time. */
    double at(double progress) {
        return progress >= 1 || start == end ? end : start + (start + lift) * (curve.exp(growth * progress) - 1);
    }
}
