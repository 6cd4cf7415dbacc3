package presetatlas.ui.kit;

import static presetatlas.math.Bounds.clamp;

import java.awt.geom.Path2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.List;
import presetatlas.space.Point;

/**
 * Lays the square from {@code -reach} to {@code reach}, with y up, over a rectangle of pixels.
 *
 * @param pixels where the square is drawn
 * @param reach half the square's side
 */
public record Plane(Rectangle2D pixels, double reach) {
    public Point2D toPixel(Point point) {
        return new Point2D.Double(
                pixels.getCenterX() + point.x() / reach * pixels.getWidth() / 2,
                pixels.getCenterY() - point.y() / reach * pixels.getHeight() / 2);
    }

    /** The point under a pixel, or the nearest one inside the square. */
    public Point toPoint(Point2D pixel) {
        return new Point(
                within((pixel.getX() - pixels.getCenterX()) / Math.max(1, pixels.getWidth()) * 2 * reach),
                within((pixels.getCenterY() - pixel.getY()) / Math.max(1, pixels.getHeight()) * 2 * reach));
    }

    private double within(double coordinate) {
        return clamp(coordinate, -reach, reach);
    }

    /** The closed outline through {@code corners}. */
    public Path2D polygon(List<Point> corners) {
        Path2D path = new Path2D.Double(Path2D.WIND_NON_ZERO, corners.size() + 1);
        for (Point corner : corners) {
            Point2D pixel = toPixel(corner);
            if (path.getCurrentPoint() == null) {
                path.moveTo(pixel.getX(), pixel.getY());
            } else {
                path.lineTo(pixel.getX(), pixel.getY());
            }
        }
        path.closePath();
        return path;
    }
}
