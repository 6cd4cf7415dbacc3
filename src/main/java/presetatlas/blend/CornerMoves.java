package presetatlas.blend;

import static presetatlas.math.Bounds.clamp;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import presetatlas.preset.Metric;
import presetatlas.preset.Parameter;
import presetatlas.preset.Preset;
import presetatlas.timbre.TravelOffsets;
import presetatlas.timbre.macro.ParameterBundles;

/**
 * Draws moves away from A that are large enough to hear. Most take some part of A towards a preset near it; the others
 * turn like settings together, which works in a library that has nothing else to lend. What the clicks have settled
 * moves less.
 */
final class CornerMoves {
    /** The share of the way to a neighbour that a move goes at first, at the middle of the focus. */
    private static final double FIRST_SHARE = 0.7;

    /** The share of their travel by which like settings are turned. */
    private static final double TURN = 0.25;

    private static final int TURNED_ROWS = 3;

    /** The chance that a group or a row is among those that move. */
    private static final double PART_CHANCE = 0.35;

    /** Without a renderer, the mean share of their travel by which the free parameters move. */
    private static final double UNHEARD_TRAVEL = 0.06;

    private static final int UNHEARD_DRAWS = 10;
    private static final double MAX_STRETCH = 3;

    private enum MoveKind {
        WHOLE,
        SECTION,
        ROWS,
        GROUPS,
        TURNED
    }

    private final Preset a;
    private final double width;
    private final RandomGenerator random;
    private final FreeParameters axes;
    private final Evidence evidence;
    private final Neighbours near;
    private final int[] free;
    private final List<int[]> rows;
    private int drawn;

    /** @param width scales every move, and how many neighbours have a say */
    CornerMoves(Preset a, Generator.Request request, double width) {
        this.a = a;
        this.width = width;
        random = request.random();
        axes = new FreeParameters(a.schema(), request.frozen(), request.tunings());
        evidence = new Evidence(axes, request.clicks());
        near = new Neighbours(request.library(), a.toArray(), axes, evidence, width * width / 2);
        free = IntStream.of(TravelOffsets.movable(a, request.frozen()))
                .filter(i -> axes.slides[i])
                .toArray();
        rows = new ArrayList<>(ParameterBundles.rows(a.schema(), free));
        int[] bundled = rows.stream().flatMapToInt(IntStream::of).sorted().toArray();
        IntStream.of(free).filter(i -> Arrays.binarySearch(bundled, i) < 0).forEach(i -> rows.add(new int[] {i}));
    }

    boolean isEmpty() {
        return free.length == 0;
    }

    List<TravelOffsets> draw(int count) {
        return Stream.generate(this::next).limit(count).toList();
    }

    /** Two corners that are judged by their parameters alone: of several moves of one size, the two furthest apart. */
    List<Preset> unheardCorners() {
        List<Preset> corners = draw(UNHEARD_DRAWS).stream()
                .map(move -> {
                    double travel =
                            move.moved().mapToDouble(i -> Math.abs(move.get(i))).sum() / free.length;
                    double stretch = clamp(UNHEARD_TRAVEL * width / Math.max(travel, 1e-9), 0, MAX_STRETCH);
                    return move.times(stretch).applyTo(a);
                })
                .toList();
        return Collections.max(
                corners.stream()
                        .flatMap(b -> corners.stream().map(c -> List.of(b, c)))
                        .toList(),
                Comparator.comparingDouble(pair -> Math.min(
                        Metric.L1.distance(pair.get(0), pair.get(1)),
                        Math.min(Metric.L1.distance(a, pair.get(0)), Metric.L1.distance(a, pair.get(1))))));
    }

    private TravelOffsets next() {
        int any = free[random.nextInt(free.length)];
        int[] part = switch (MoveKind.values()[drawn++ % MoveKind.values().length]) {
            case WHOLE -> free;
            case SECTION ->
                IntStream.of(free)
                        .filter(i ->
                                a.parameter(i).section().equals(a.parameter(any).section()))
                        .toArray();
            case ROWS ->
                rows.stream()
                        .filter(row -> random.nextDouble() < PART_CHANCE)
                        .flatMapToInt(IntStream::of)
                        .toArray();
            case GROUPS -> someGroups();
            case TURNED -> new int[0];
        };
        TravelOffsets move = borrowed(part, axes.group[any]);
        return move.applyTo(a).sameValues(a) ? turned() : move;
    }

    /** Those whose offers the user has taken are likelier. */
    private int[] someGroups() {
        boolean[] chosen = new boolean[axes.groups()];
        for (int group = 0; group < chosen.length; group++) {
            chosen[group] = random.nextDouble() < PART_CHANCE * evidence.interest(group);
        }
        return IntStream.of(free).filter(i -> chosen[axes.group[i]]).toArray();
    }

    private TravelOffsets borrowed(int[] part, int group) {
        double[] weights = near.weights(group);
        if (weights.length == 0) {
            return TravelOffsets.NONE;
        }
        int lender = 0;
        for (double left = random.nextDouble() - weights[0]; left > 0 && lender + 1 < weights.length; ) {
            left -= weights[++lender];
        }
        TravelOffsets move = TravelOffsets.NONE;
        for (int i : part) {
            Parameter parameter = a.parameter(i);
            double way = parameter.travel(near.values[lender][i]) - parameter.travel(a.value(i));
            move = move.plus(TravelOffsets.of(i, way), FIRST_SHARE * width * evidence.doubt[i]);
        }
        return move;
    }

    private TravelOffsets turned() {
        TravelOffsets move = TravelOffsets.NONE;
        for (int n = 0; n < TURNED_ROWS; n++) {
            int[] row = rows.get(random.nextInt(rows.size()));
            // Towards the side that has room, more often than not.
            double travel = a.parameter(row[0]).travel(a.value(row[0]));
            double turn = (random.nextDouble() < travel ? -TURN : TURN) * width;
            for (int i : row) {
                move = move.plus(TravelOffsets.of(i, turn), 1);
            }
        }
        return move;
    }
}
