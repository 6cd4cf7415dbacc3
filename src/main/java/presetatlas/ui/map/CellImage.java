package presetatlas.ui.map;

import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.awt.RenderingHints;
import java.awt.geom.AffineTransform;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.util.Map;
import java.util.function.Function;
import presetatlas.report.map.Label;
import presetatlas.space.Cell;
import presetatlas.space.Point;
import presetatlas.ui.kit.Plane;

/**
 * The cells as they were painted for one scene and viewport.
 *
 * @param names what is written in each cell that has room for anything
 * @param sites where each cell's site is, which is on its way while the picture is {@code moving}
 */
record CellImage(
        MapScene scene,
        Viewport viewport,
        BufferedImage image,
        Map<Cell, Name> names,
        Function<Cell, Point> sites,
        boolean moving) {
    /** A label, and whether it names every preset of its cell. */
    record Name(Label label, boolean complete) {}

    /** From this picture's pixels to those of a view in which the map lies on {@code plane}. */
    AffineTransform onto(Plane plane) {
        Rectangle2D from = viewport.plane(scene.area()).pixels();
        Rectangle2D to = plane.pixels();
        AffineTransform transform = AffineTransform.getTranslateInstance(to.getX(), to.getY());
        transform.scale(to.getWidth() / from.getWidth(), to.getHeight() / from.getHeight());
        transform.translate(-from.getX(), -from.getY());
        return transform;
    }

    Rectangle2D extent(Plane plane) {
        return onto(plane).createTransformedShape(scene.area()).getBounds2D();
    }

    /** Draws only the part that falls in {@code area}, since the whole can be larger than a display server allows. */
    void draw(Graphics2D g, Plane plane, Rectangle2D area) {
        Rectangle2D extent = extent(plane);
        double across = extent.getWidth() / image.getWidth();
        double down = extent.getHeight() / image.getHeight();
        Rectangle part = new Rectangle2D.Double(
                        (area.getX() - extent.getX()) / across,
                        (area.getY() - extent.getY()) / down,
                        area.getWidth() / across,
                        area.getHeight() / down)
                .getBounds()
                .intersection(new Rectangle(image.getWidth(), image.getHeight()));
        if (!part.isEmpty()) {
            g.setRenderingHint(RenderingHints.KEY_INTERPOLATION, RenderingHints.VALUE_INTERPOLATION_NEAREST_NEIGHBOR);
            g.drawImage(
                    image,
                    (int) Math.round(extent.getX() + part.x * across),
                    (int) Math.round(extent.getY() + part.y * down),
                    (int) Math.round(extent.getX() + part.getMaxX() * across),
                    (int) Math.round(extent.getY() + part.getMaxY() * down),
                    part.x,
                    part.y,
                    part.x + part.width,
                    part.y + part.height,
                    null);
        }
    }
}
