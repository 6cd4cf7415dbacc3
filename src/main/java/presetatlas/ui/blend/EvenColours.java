package presetatlas.ui.blend;

import static presetatlas.ui.blend.PadGround.SAMPLES;

import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import presetatlas.blend.Pad;
import presetatlas.blend.Weights;
import presetatlas.preset.ParameterSet;
import presetatlas.preset.Preset;
import presetatlas.space.Point;
import presetatlas.space.Projection;
import presetatlas.workbench.HeardPad;

/**
 * What decides the even pad's colours. A has its own. The hue turns towards B's or C's as far as a blend is heard to
 * go their way, and a brighter sound is lighter. Where nothing has been heard, the weights stand in for the ear.
 */
record EvenColours(Pad pad, ParameterSet frozen, Optional<HeardPad> heard, Projection projection)
        implements PadGround.Painter {
    /** Corners whose own colours are nearer than this are given others, which can be told apart. */
    private static final double MIN_TINT_DISTANCE = 0.5;

    private static final double TURN_DEGREES = 105;

    /** How far the luminance moves for a sound that is much brighter than A. */
    private static final double LIGHTENING = 0.09;

    /** In samples. */
    private static final double BLUR = 2.2;

    @Override
    public PadGround paint(boolean magnified) {
        List<Tint> tints = tints();
        Optional<EarPlane> ear = heard.flatMap(EarPlane::of);
        double[][][] fields = new double[3][SAMPLES][SAMPLES];
        for (int row = 0; row < SAMPLES; row++) {
            for (int column = 0; column < SAMPLES; column++) {
                Point place = PadGround.place(row, column, magnified);
                Weights weights = Pad.weightsAt(place);
                double[] leaning =
                        ear.flatMap(plane -> plane.leaning(place)).orElse(new double[] {weights.b(), weights.c(), 0});
                for (int field = 0; field < fields.length; field++) {
                    fields[field][row][column] = leaning[field];
                }
            }
        }
        Point2D cornerA = new PadPlane(new Rectangle2D.Double(0, 0, SAMPLES, SAMPLES), magnified).toPixel(Pad.A);
        for (int field = 0; field < fields.length; field++) {
            fields[field] = zeroedAt(PadGround.blurred(fields[field], BLUR), cornerA);
        }
        BufferedImage image = new BufferedImage(SAMPLES, SAMPLES, BufferedImage.TYPE_INT_RGB);
        for (int row = 0; row < SAMPLES; row++) {
            for (int column = 0; column < SAMPLES; column++) {
                Tint tint = mixed(tints, fields[0][row][column], fields[1][row][column], fields[2][row][column]);
                image.setRGB(column, row, tint.colour().rgb());
            }
        }
        return new PadGround(image, heard.flatMap(known -> PadFaults.outline(known, magnified)));
    }

    /** Of A, B and C. */
    List<Tint> tints() {
        List<Preset> presets = Stream.of(pad.a(), pad.b(), pad.c())
                .map(corner -> corner.withValuesOf(pad.a(), frozen))
                .toList();
        List<Tint> own = presets.stream().map(projection::colour).map(Tint::of).toList();
        Tint a = own.get(0);
        boolean apart = Math.min(a.distanceTo(own.get(1)), a.distanceTo(own.get(2))) >= MIN_TINT_DISTANCE
                && own.get(1).distanceTo(own.get(2)) >= MIN_TINT_DISTANCE;
        return apart
                ? own
                : List.of(
                        a,
                        presets.get(1).sameSound(presets.get(0)) ? a : a.turned(-TURN_DEGREES),
                        presets.get(2).sameSound(presets.get(0)) ? a : a.turned(TURN_DEGREES));
    }

    /** Takes out near A what the blur has brought there, so that A keeps its colour. */
    private static double[][] zeroedAt(double[][] field, Point2D sample) {
        double offset = field[(int) sample.getY()][(int) sample.getX()];
        for (int row = 0; row < SAMPLES; row++) {
            for (int column = 0; column < SAMPLES; column++) {
                double distance = Math.hypot(column - (int) sample.getX(), row - (int) sample.getY());
                field[row][column] -= offset * Math.exp(-Math.pow(distance / (3 * BLUR), 2) / 2);
            }
        }
        return field;
    }

    private static Tint mixed(List<Tint> tints, double towardsB, double towardsC, double brighter) {
        Tint a = tints.get(0);
        Tint b = tints.get(1);
        Tint c = tints.get(2);
        return new Tint(
                        a.x() + towardsB * (b.x() - a.x()) + towardsC * (c.x() - a.x()),
                        a.y() + towardsB * (b.y() - a.y()) + towardsC * (c.y() - a.y()),
                        a.luminance()
                                + Math.tanh(towardsB) * (b.luminance() - a.luminance())
                                + Math.tanh(towardsC) * (c.luminance() - a.luminance())
                                + LIGHTENING * Math.tanh(2 * brighter))
                .noStrongerThan(a);
    }
}
