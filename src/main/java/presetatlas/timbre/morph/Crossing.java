package presetatlas.timbre.morph;

import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * Where and how a {@link Handover} takes place on an edge.
 *
 * @param share where the parameters change hands, between 0 and 1
 * @param dip by how many dB the operators that this changes are turned down there
 * @param octaves how many octaves a tuning climbs, one at a time, on its way from the lower sound to the crossing.
 *     It is negative where that is the second
 */
record Crossing(double share, double dip, int octaves) {
    /** How far before and after a step it is heard. */
    static final double ASIDE = 0.002;

    /** How much of the edge a dip takes on each side of its crossing. */
    private static final double DIP_WIDTH = 0.25;

    private static final double OCTAVE_WIDTH = 0.05;

    static Crossing at(double share) {
        return new Crossing(share, 0, 0);
    }

    double dipAt(double other) {
        double width = Math.min(DIP_WIDTH, other < share ? share : 1 - share);
        return dip * Math.max(0, 1 - Math.abs(other - share) / width);
    }

    /** By how many octaves the lower tuning is raised at a share. */
    int octavesAt(double other) {
        double before = octaves > 0 ? share - other : other - share;
        return octaves == 0 || before < 0 ? 0 : Math.max(0, Math.abs(octaves) - (int) (before / octaveWidth()));
    }

    /** The shares at which something changes at once. */
    DoubleStream steps() {
        return IntStream.rangeClosed(0, Math.abs(octaves))
                .mapToDouble(k -> share - k * Math.signum(octaves) * octaveWidth());
    }

    private double octaveWidth() {
        return Math.min(OCTAVE_WIDTH, (octaves > 0 ? share : 1 - share) / (Math.abs(octaves) + 1));
    }
}
