package presetatlas.bench.musicality;

import java.util.List;
import presetatlas.timbre.NoteMeasures;

/** A sound before and after a macro was turned. */
record HeardMove(NoteMeasures from, NoteMeasures to) {
    /** Of the moves whose originals have a pitch. */
    static Statistic inKey(List<HeardMove> moves) {
        return Statistic.share(
                moves.stream().filter(move -> move.from.isPitched()).toList(),
                move -> !move.to.isSilent() && move.to.centsFrom(move.from) <= NoteMeasures.MAX_CENTS);
    }

    static Statistic atLevel(List<HeardMove> moves) {
        return Statistic.share(
                moves, move -> Math.abs(move.to.level() - move.from.level()) <= NoteMeasures.MAX_LEVEL_DB);
    }

    /** The median band distance in dB. */
    static Statistic difference(List<HeardMove> moves) {
        return Statistic.median(moves, move -> move.to.differenceFrom(move.from));
    }
}
