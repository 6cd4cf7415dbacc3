package presetatlas.ui.blend;

import java.awt.Shape;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.util.Optional;
import presetatlas.space.Point;

/**
 * What is drawn under the triangle. It is worked out on a grid over the view, in the background.
 *
 * @param colours a small picture to be stretched smoothly over the pad
 * @param faulty where blends are silent or broken, in a square whose side is {@link #SAMPLES}
 */
record PadGround(BufferedImage colours, Optional<Shape> faulty) {
    static final int SAMPLES = 56;

    /** All that decides a ground. */
    interface Painter {
        /** This is slow. */
        PadGround paint(boolean magnified);
    }

    /** The place on the pad that a sample shows. */
    static Point place(double row, double column, boolean magnified) {
        return new PadPlane(new Rectangle2D.Double(0, 0, SAMPLES, SAMPLES), magnified)
                .toPoint(new Point2D.Double(column + 0.5, row + 0.5));
    }

    /** @param deviation of the Gaussian, in samples */
    static double[][] blurred(double[][] rows, double deviation) {
        return blurredAndTransposed(blurredAndTransposed(rows, deviation), deviation);
    }

    private static double[][] blurredAndTransposed(double[][] rows, double deviation) {
        double[][] result = new double[SAMPLES][SAMPLES];
        for (int column = 0; column < SAMPLES; column++) {
            double total = 0;
            for (int other = 0; other < SAMPLES; other++) {
                double weight = Math.exp(-Math.pow((other - column) / deviation, 2) / 2);
                total += weight;
                for (int row = 0; row < SAMPLES; row++) {
                    result[column][row] += weight * rows[row][other];
                }
            }
            for (int row = 0; row < SAMPLES; row++) {
                result[column][row] /= total;
            }
        }
        return result;
    }
}
