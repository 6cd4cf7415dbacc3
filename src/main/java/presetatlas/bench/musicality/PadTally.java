package presetatlas.bench.musicality;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.function.ToDoubleBiFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import presetatlas.blend.Pad;
import presetatlas.blend.Weights;
import presetatlas.space.Point;
import presetatlas.timbre.NoteMeasures;

/**
 * What was heard on some pads.
 *
 * @param edges the sounds along each, from corner to corner
 * @param inside how many dB random places in the triangle are above the corners' weighted level
 * @param outside how many dB random places beyond it are above the loudest corner
 */
record PadTally(List<List<NoteMeasures>> edges, List<Double> inside, List<Double> outside) {
    private static final int STEPS = 16;

    /** For each pad, inside the triangle and again outside. */
    private static final int PLACES = 16;

    /** An octave, with room for detuning. */
    private static final double MAX_STEP_OCTAVES = 1.1;

    private static final List<Point> CORNERS = List.of(Pad.A, Pad.B, Pad.C);

    /** Listens to one pad. The same seed visits the same places. */
    static PadTally of(Function<Point, NoteMeasures> soundAt, long seed) {
        List<List<NoteMeasures>> edges = IntStream.range(0, CORNERS.size())
                .mapToObj(i -> along(CORNERS.get(i), CORNERS.get((i + 1) % CORNERS.size()))
                        .map(soundAt)
                        .toList())
                .toList();
        double[] levels =
                edges.stream().mapToDouble(edge -> edge.get(0).level()).toArray();
        double loudest = Math.max(levels[0], Math.max(levels[1], levels[2]));
        Random random = new Random(seed);
        List<Double> inside = new ArrayList<>();
        List<Double> outside = new ArrayList<>();
        while (inside.size() < PLACES || outside.size() < PLACES) {
            Point place = new Point(random.nextDouble(-Pad.REACH, Pad.REACH), random.nextDouble(-Pad.REACH, Pad.REACH));
            Weights weights = Pad.weightsAt(place);
            boolean within = weights.a() >= 0 && weights.b() >= 0 && weights.c() >= 0;
            List<Double> excesses = within ? inside : outside;
            if (excesses.size() < PLACES) {
                double weighted = weights.a() * levels[0] + weights.b() * levels[1] + weights.c() * levels[2];
                excesses.add(soundAt.apply(place).level() - (within ? weighted : loudest));
            }
        }
        return new PadTally(edges, inside, outside);
    }

    private static Stream<Point> along(Point from, Point to) {
        return IntStream.rangeClosed(0, STEPS)
                .mapToDouble(step -> (double) step / STEPS)
                .mapToObj(t -> new Point((1 - t) * from.x() + t * to.x(), (1 - t) * from.y() + t * to.y()));
    }

    static PadTally joined(List<PadTally> pads) {
        return new PadTally(
                pads.stream().flatMap(pad -> pad.edges.stream()).toList(),
                pads.stream().flatMap(pad -> pad.inside.stream()).toList(),
                pads.stream().flatMap(pad -> pad.outside.stream()).toList());
    }

    /** Of the places between the corners, which are at level by definition. */
    Statistic edgesAtLevel() {
        return atLevel(edges.stream()
                .flatMap(edge -> IntStream.range(1, STEPS)
                        .mapToObj(step -> edge.get(step).level()
                                - ((STEPS - step) * edge.get(0).level()
                                                + step * edge.get(STEPS).level())
                                        / STEPS))
                .toList());
    }

    Statistic insideAtLevel() {
        return atLevel(inside);
    }

    private static Statistic atLevel(List<Double> excesses) {
        return Statistic.share(excesses, excess -> Math.abs(excess) <= NoteMeasures.MAX_LEVEL_DB);
    }

    Statistic outsideLouderBy(double decibels) {
        return Statistic.share(outside, excess -> excess > decibels);
    }

    /** The median over the edges whose ends differ, as a share of the difference between those. */
    Statistic largestStep(ToDoubleBiFunction<NoteMeasures, NoteMeasures> difference) {
        ToDoubleFunction<List<NoteMeasures>> span = edge -> difference.applyAsDouble(edge.get(0), edge.get(STEPS));
        return Statistic.median(
                edges.stream().filter(edge -> span.applyAsDouble(edge) > 0).toList(),
                edge -> IntStream.range(0, STEPS)
                                .mapToDouble(step -> difference.applyAsDouble(edge.get(step), edge.get(step + 1)))
                                .max()
                                .orElseThrow()
                        / span.applyAsDouble(edge));
    }

    /** Of the edges between pitched corners, those with a step of more than an octave. */
    Statistic jumping() {
        return Statistic.share(pitches(), PadTally::jumps);
    }

    /** Likewise, those that jump or go above or below both corners. */
    Statistic jumpingOrStraying() {
        return Statistic.share(pitches(), octaves -> jumps(octaves) || strays(octaves));
    }

    /** In octaves above the first corner. Places without a pitch are passed over. */
    private List<double[]> pitches() {
        return edges.stream()
                .filter(edge -> edge.get(0).isPitched() && edge.get(STEPS).isPitched())
                .map(edge -> edge.stream()
                        .filter(NoteMeasures::isPitched)
                        .mapToDouble(sound -> sound.octavesAbove(edge.get(0)))
                        .toArray())
                .toList();
    }

    private static boolean jumps(double[] octaves) {
        return IntStream.range(1, octaves.length)
                .anyMatch(i -> Math.abs(octaves[i] - octaves[i - 1]) > MAX_STEP_OCTAVES);
    }

    private static boolean strays(double[] octaves) {
        double middle = octaves[octaves.length - 1] / 2;
        double allowed = Math.abs(middle) + NoteMeasures.MAX_CENTS / 1200;
        return IntStream.range(0, octaves.length).anyMatch(i -> Math.abs(octaves[i] - middle) > allowed);
    }
}
