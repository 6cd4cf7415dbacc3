package presetatlas.timbre.morph;

import java.util.List;
import java.util.stream.DoubleStream;

/**
 * Where and how a {@link Handover} takes place on an edge.
 *
 * @param share where the parameters change hands, between 0 and 1
 * @param dip by how many dB the operators that this changes are turned down there
 * @param climbs where the lower sound's tuning rises by an octave on its way to the crossing. They all lie on its side
 */
record Crossing(double share, double dip, List<Double> climbs) {
    /** How far before and after a step it is heard. */
    static final double ASIDE = 0.002;

    /** How much of the edge a dip takes on each side of its crossing. */
    private static final double DIP_WIDTH = 0.25;

    Crossing(double share, double dip) {
        this(share, dip, List.of());
    }

    double dipAt(double other) {
        double width = Math.min(DIP_WIDTH, other < share ? share : 1 - share);
        return dip * Math.max(0, 1 - Math.abs(other - share) / width);
    }

    /** Whether the sound whose tuning climbs is the first. */
    boolean climbsFromFirst() {
        return climbs.stream().allMatch(climb -> climb < share);
    }

    /** By how many octaves the tuning has climbed at a share. */
    int octavesAt(double other) {
        return (int) climbs.stream()
                .filter(climb -> (other - climb) * (share - other) >= 0)
                .count();
    }

    /** The shares at which something changes at once. */
    DoubleStream steps() {
        return DoubleStream.concat(DoubleStream.of(share), climbs.stream().mapToDouble(Double::doubleValue));
    }
}
