package presetatlas.ui.blend;

import static presetatlas.math.Bounds.clamp;

import java.awt.geom.Path2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import presetatlas.blend.Pad;
import presetatlas.space.Point;
import presetatlas.ui.kit.Plane;

/**
 * Lays the pad's square over a rectangle of pixels. A {@code magnified} one gives the triangle a sixth of the area,
 * undistorted and in the middle, and squeezes what lies beyond it more and more towards the edges.
 */
record PadPlane(Rectangle2D pixels, boolean magnified) {
    /** How much of the way from the middle of the view to its edge one unit of the pad takes, around the triangle. */
    private static final double MAGNIFICATION = 0.72;

    private static final Axis ACROSS = new Axis(Pad.B.x(), Pad.C.x());
    private static final Axis UP = new Axis(Pad.A.y(), Pad.B.y());
    private static final int RAY_PIECES = 16;

    Point2D toPixel(Point point) {
        return magnified
                ? new Plane(pixels, 1).toPixel(new Point(ACROSS.toView(point.x()), UP.toView(point.y())))
                : new Plane(pixels, Pad.REACH).toPixel(point);
    }

    /** The point under a pixel, or the nearest one inside the square. */
    Point toPoint(Point2D pixel) {
        Point view = new Plane(pixels, magnified ? 1 : Pad.REACH).toPoint(pixel);
        return magnified ? new Point(ACROSS.toPad(view.x()), UP.toPad(view.y())) : view;
    }

    /** What a line that is straight on the pad looks like. */
    Path2D line(Point from, Point to) {
        Path2D path = new Path2D.Double();
        path.moveTo(toPixel(from).getX(), toPixel(from).getY());
        for (int piece = 1; piece <= RAY_PIECES; piece++) {
            double share = (double) piece / RAY_PIECES;
            Point2D pixel =
                    toPixel(new Point(from.x() + share * (to.x() - from.x()), from.y() + share * (to.y() - from.y())));
            path.lineTo(pixel.getX(), pixel.getY());
        }
        return path;
    }

    /**
     * One axis, whose view runs from -1 to 1. The pad's coordinate is linear in the view's from {@code low} to
     * {@code high}, and beyond them gains a square term that takes it to the pad's edge.
     */
    private record Axis(double low, double high) {
        double toPad(double view) {
            double beyond = Math.max(0, Math.abs(view) - knee());
            double side = Math.signum(view);
            return clamp(
                    middle() + view / MAGNIFICATION + side * squeeze(side) * beyond * beyond, -Pad.REACH, Pad.REACH);
        }

        double toView(double coordinate) {
            double linear = (coordinate - middle()) * MAGNIFICATION;
            double beyond = Math.abs(linear) - knee();
            if (beyond <= 0) {
                return linear;
            }
            double side = Math.signum(linear);
            return side * (knee() + 2 * beyond / (1 + Math.sqrt(1 + 4 * squeeze(side) * MAGNIFICATION * beyond)));
        }

        private double middle() {
            return (low + high) / 2;
        }

        private double knee() {
            return (high - low) / 2 * MAGNIFICATION;
        }

        private double squeeze(double side) {
            return (Pad.REACH - side * middle() - 1 / MAGNIFICATION) / Math.pow(1 - knee(), 2);
        }
    }
}
