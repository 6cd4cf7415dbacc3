package presetatlas.blend;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apiguardian.api.API;
import presetatlas.preset.ParameterSet;
import presetatlas.progress.Progress;
import presetatlas.space.Point;
import presetatlas.synth.RenderException;
import presetatlas.synth.Renderer;
import presetatlas.timbre.NoteMeasures;
import presetatlas.timbre.morph.Morph;

/**
 * A {@link Pad} that changes evenly by ear and holds its level, as a {@link Morph} of its corners does. Any number of
 * threads may use it. The slow methods throw {@link RenderException} if the renderer fails; the others render nothing.
 */
@API(status = INTERNAL)
public final class EvenPad {
    private final Pad pad;
    private final Morph morph;

    private EvenPad(Pad pad, Morph morph) {
        this.pad = pad;
        this.morph = morph;
    }

    /** This takes a few milliseconds. The {@code frozen} parameters keep A's values everywhere. */
    public static EvenPad of(Pad pad, ParameterSet frozen, Optional<Renderer> renderer) {
        return new EvenPad(pad, Morph.of(List.of(pad.a(), pad.b(), pad.c()), frozen, renderer));
    }

    public Pad pad() {
        return pad;
    }

    /** The blend under {@code cursor}. The same pad and cursor always give the same. This is slow until it is heard. */
    public Blend at(Point cursor, Progress progress) {
        return at(Pad.weightsAt(cursor), progress);
    }

    /** As {@link #at(Point, Progress)}, for weights that sum to one. */
    public Blend at(Weights weights, Progress progress) {
        return new Blend(morph.at(shares(weights), progress), weights, pad.a());
    }

    /** What {@link #at} gives once the place {@link #isHeard}, and until then the best guess. */
    public Blend sketch(Point cursor) {
        Weights weights = Pad.weightsAt(cursor);
        return new Blend(morph.sketch(shares(weights)), weights, pad.a());
    }

    public boolean isHeard(Point cursor) {
        return morph.isHeard(shares(Pad.weightsAt(cursor)));
    }

    /** The sounds that have been heard around a place, each with its share in it. It is empty until they all have. */
    public Map<NoteMeasures, Double> soundsAround(Point cursor) {
        return morph.soundsAround(shares(Pad.weightsAt(cursor)));
    }

    /** Listens to the triangle. This is slow. */
    public void hearTriangle(Progress progress) {
        List<double[]> places = new ArrayList<>();
        for (int b = 0; b <= Morph.STEPS; b++) {
            for (int c = 0; b + c <= Morph.STEPS; c++) {
                places.add(IntStream.of(Morph.STEPS - b - c, b, c)
                        .mapToDouble(count -> (double) count / Morph.STEPS)
                        .toArray());
            }
        }
        morph.hear(places, progress);
    }

    /** Listens to the whole square, after which every place {@link #isHeard}. This is slow. */
    public void hearAll(Progress progress) {
        hearTriangle(progress);
        // Finer than the lattice outside, so that every one of its triangles that reaches into the square is met.
        int lines = 10 * Morph.OUTER_STEPS;
        List<double[]> places = new ArrayList<>();
        for (int x = 0; x <= lines; x++) {
            for (int y = 0; y <= lines; y++) {
                places.add(shares(Pad.weightsAt(
                        new Point(Pad.REACH * (2.0 * x / lines - 1), Pad.REACH * (2.0 * y / lines - 1)))));
            }
        }
        morph.hear(places, progress);
    }

    private static double[] shares(Weights weights) {
        return new double[] {weights.a(), weights.b(), weights.c()};
    }
}
