package presetatlas.bench.musicality;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import presetatlas.timbre.NoteMeasures;
import presetatlas.timbre.Quality;

/**
 * What was heard when one quality's macro was turned one way.
 *
 * @param turns for each preset, what {@link #turn} gives
 */
record QualityTally(Quality quality, int sign, List<List<NoteMeasures>> turns) {
    /** The amount at which all but steadiness is judged. */
    static final double AMOUNT = 0.7;

    private static final int JUDGED = 2;

    /** How far a steady macro may fall back, as a share of its travel. */
    private static final double MAX_SETBACK = 0.02;

    private static final double MIN_CENTROID_OCTAVES = 0.07;
    private static final double MIN_ATTACK_OR_MOTION_FACTOR = 1.25;
    private static final double MIN_LENGTH_FACTOR = 1.1;

    /** One preset's sounds at rest and at 0.35, 0.7 and 1. */
    static List<NoteMeasures> turn(int sign, DoubleFunction<NoteMeasures> soundAt) {
        return DoubleStream.of(0, AMOUNT / 2, AMOUNT, 1)
                .mapToObj(amount -> soundAt.apply(sign * amount))
                .toList();
    }

    /** One for each quality and sign among them, in the order in which they first appear. */
    static List<QualityTally> joined(List<QualityTally> parts) {
        Map<QualityTally, List<List<NoteMeasures>>> turns = new LinkedHashMap<>();
        for (QualityTally part : parts) {
            turns.computeIfAbsent(new QualityTally(part.quality, part.sign, List.of()), way -> new ArrayList<>())
                    .addAll(part.turns);
        }
        return turns.entrySet().stream()
                .map(way -> new QualityTally(way.getKey().quality, way.getKey().sign, way.getValue()))
                .toList();
    }

    List<HeardMove> moves() {
        return turns.stream()
                .map(turn -> new HeardMove(turn.get(0), turn.get(JUDGED)))
                .toList();
    }

    /** The presets that plainly go the way that was asked. */
    Statistic rightWay() {
        return Statistic.share(moves(), this::goesRightWay);
    }

    /** The same of the presets that have room to go this way, unless every sound has. */
    Optional<Statistic> rightWayOfThoseThatCan() {
        List<HeardMove> roomy = moves().stream()
                .filter(move -> quality.hasRoom(move.from(), sign))
                .toList();
        return quality == Quality.BRIGHTNESS
                ? Optional.empty()
                : Optional.of(Statistic.share(roomy, this::goesRightWay));
    }

    private boolean goesRightWay(HeardMove move) {
        double doublings = sign * quality.doublings(move.from(), move.to());
        // Silence measures as dark, short and still.
        return !move.to().isSilent()
                && switch (quality) {
                    case BRIGHTNESS ->
                        sign * log2(move.to().centroid() / move.from().centroid()) >= MIN_CENTROID_OCTAVES;
                    case ATTACK, MOTION -> doublings >= log2(MIN_ATTACK_OR_MOTION_FACTOR);
                    case LENGTH -> doublings >= log2(MIN_LENGTH_FACTOR);
                };
    }

    private static double log2(double ratio) {
        return Math.log(ratio) / Math.log(2);
    }

    /** The median change of its own quality, as a share of the travel. */
    Statistic ownChange() {
        return Statistic.median(moves(), move -> quality.change(move.from(), move.to()));
    }

    /** The median of the largest change, either way, among the other three. */
    Statistic otherChange() {
        return Statistic.median(
                moves(),
                move -> Stream.of(Quality.values())
                        .filter(other -> other != quality)
                        .mapToDouble(other -> Math.abs(other.change(move.from(), move.to())))
                        .max()
                        .orElseThrow());
    }

    /** The presets that never go back as the macro is turned further. One that stays as it is counts. */
    Statistic steady() {
        return Statistic.share(
                turns,
                turn -> IntStream.range(1, turn.size())
                        .allMatch(i -> sign * quality.change(turn.get(i - 1), turn.get(i)) >= -MAX_SETBACK));
    }
}
