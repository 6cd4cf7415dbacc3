package presetatlas.ui.blend;

import static presetatlas.ui.blend.PadGround.SAMPLES;

import java.awt.Shape;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.Optional;
import presetatlas.blend.Pad;
import presetatlas.blend.Weights;
import presetatlas.space.Point;
import presetatlas.timbre.NoteMeasures;
import presetatlas.workbench.HeardPad;

/** Finds where, outside the triangle, blends are silent, far quieter than the corners, or noise between tones. */
final class PadFaults {
    /** A blend that could not be brought nearer than this to the quietest corner is lost beside it. */
    private static final double MAX_LOSS_DB = 15;

    /** A bell or a detuned chord repeats better than this. */
    private static final double MIN_PERIODICITY = 0.4;

    /** The outline is this many times finer than the ground's colours. */
    private static final int FINER = 4;

    private PadFaults() {}

    static boolean isFaulty(NoteMeasures sound, List<NoteMeasures> corners) {
        double quietest = corners.stream()
                .filter(corner -> !corner.isSilent())
                .mapToDouble(NoteMeasures::level)
                .min()
                .orElse(Double.NEGATIVE_INFINITY);
        return sound.isSilent()
                || sound.level() < quietest - MAX_LOSS_DB
                || (sound.periodicity() < MIN_PERIODICITY && corners.stream().allMatch(NoteMeasures::isPitched));
    }

    /** The faulty part of the view, if the whole square has been heard and there is one. */
    static Optional<Shape> outline(HeardPad heard, boolean magnified) {
        if (heard.extent() != HeardPad.Extent.SQUARE) {
            return Optional.empty();
        }
        double[][] shares = new double[SAMPLES][SAMPLES];
        for (int row = 0; row < SAMPLES; row++) {
            for (int column = 0; column < SAMPLES; column++) {
                shares[row][column] =
                        heard.pad().soundsAround(PadGround.place(row, column, magnified)).entrySet().stream()
                                .filter(entry -> isFaulty(entry.getKey(), heard.corners()))
                                .mapToDouble(entry -> entry.getValue())
                                .sum();
            }
        }
        double[][] smooth = PadGround.blurred(shares, 0.8);
        Path2D outline = new Path2D.Double();
        int lines = FINER * SAMPLES;
        for (int y = 0; y < lines; y++) {
            int from = 0;
            for (int x = 0; x <= lines; x++) {
                if (x == lines || !isShaded(smooth, (y + 0.5) / FINER - 0.5, (x + 0.5) / FINER - 0.5, magnified)) {
                    if (x > from) {
                        outline.append(
                                new Rectangle2D.Double(
                                        (double) from / FINER,
                                        (double) y / FINER,
                                        (double) (x - from) / FINER,
                                        1.0 / FINER),
                                false);
                    }
                    from = x + 1;
                }
            }
        }
        return outline.getCurrentPoint() == null ? Optional.empty() : Optional.of(outline);
    }

    private static boolean isShaded(double[][] shares, double row, double column, boolean magnified) {
        double share = 0;
        double all = 0;
        for (int y = Math.max(0, (int) row); y <= Math.min(SAMPLES - 1, (int) row + 1); y++) {
            for (int x = Math.max(0, (int) column); x <= Math.min(SAMPLES - 1, (int) column + 1); x++) {
                double weight = Math.max(0, 1 - Math.abs(y - row)) * Math.max(0, 1 - Math.abs(x - column));
                share += weight * shares[y][x];
                all += weight;
            }
        }
        return share > all / 2 && isOutside(PadGround.place(row, column, magnified));
    }

    private static boolean isOutside(Point place) {
        Weights weights = Pad.weightsAt(place);
        return Math.min(weights.a(), Math.min(weights.b(), weights.c())) < 0;
    }
}
