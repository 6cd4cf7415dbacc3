package presetatlas.timbre.macro;

import java.util.List;
import java.util.stream.Stream;
import presetatlas.timbre.TravelOffsets;

/** The moves that give a preset more and more, or less and less, of one quality: straight lines between heard places. */
record QualityPath(List<Knot> knots) {
    /** The path of a preset that cannot go this way at all. */
    static final QualityPath NONE = new QualityPath(List.of(new Knot(0, TravelOffsets.NONE)));

    /** @param amount how much of the quality the move was heard to give, as a share of the macro's travel */
    record Knot(double amount, TravelOffsets move) {}

    Knot last() {
        return knots.get(knots.size() - 1);
    }

    QualityPath then(Knot next) {
        return new QualityPath(Stream.concat(knots.stream(), Stream.of(next)).toList());
    }

    /** How far it goes, from 0 to 1. */
    double reach() {
        return Math.min(1, last().amount);
    }

    /** The move for an amount from 0 up, which stops at the {@link #reach}. */
    TravelOffsets at(double amount) {
        for (int i = 1; i < knots.size(); i++) {
            Knot from = knots.get(i - 1);
            Knot to = knots.get(i);
            if (amount < to.amount) {
                double share = (amount - from.amount) / (to.amount - from.amount);
                return from.move.plus(to.move.plus(from.move, -1), share);
            }
        }
        return last().move;
    }
}
