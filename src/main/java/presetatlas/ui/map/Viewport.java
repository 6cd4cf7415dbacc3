package presetatlas.ui.map;

import static presetatlas.math.Bounds.clamp;

import java.awt.geom.Rectangle2D;
import java.util.List;
import presetatlas.space.Point;
import presetatlas.ui.kit.Plane;

/**
 * The part of the map that is in view. It never reaches past the map's edge.
 *
 * @param zoom 1 for the whole map
 * @param x the place on the map at the middle of the view
 * @param y likewise
 */
record Viewport(double zoom, double x, double y) {
    static final Viewport WHOLE = new Viewport(1, 0, 0);

    private static Viewport within(double zoom, double x, double y) {
        double room = 1 - 1 / zoom;
        return room < 1e-9 ? WHOLE : new Viewport(zoom, clamp(x, -room, room), clamp(y, -room, room));
    }

    /** Where the whole map lies when this part of it fills {@code area}. */
    Plane plane(Rectangle2D area) {
        double width = area.getWidth() * zoom;
        double height = area.getHeight() * zoom;
        return new Plane(
                new Rectangle2D.Double(
                        area.getCenterX() - (1 + x) / 2 * width,
                        area.getCenterY() - (1 - y) / 2 * height,
                        width,
                        height),
                1);
    }

    /** At another zoom, with {@code fixed} staying under the same pixel. */
    Viewport zoomed(double to, Point fixed) {
        double next = Math.max(1, to);
        return within(next, fixed.x() + (x - fixed.x()) * zoom / next, fixed.y() + (y - fixed.y()) * zoom / next);
    }

    /** With the map dragged right and down by these fractions of the view. */
    Viewport dragged(double right, double down) {
        return within(zoom, x - 2 * right / zoom, y + 2 * down / zoom);
    }

    /** This view if {@code place} is in it, and otherwise one centred there. */
    Viewport showing(Point place) {
        return shows(place) ? this : within(zoom, place.x(), place.y());
    }

    boolean shows(Point place) {
        return Math.abs(place.x() - x) <= 1 / zoom && Math.abs(place.y() - y) <= 1 / zoom;
    }

    /** Whether the box round {@code outline} reaches into the view. */
    boolean touches(List<Point> outline) {
        boolean left = false;
        boolean right = false;
        boolean low = false;
        boolean high = false;
        for (Point corner : outline) {
            left |= corner.x() <= x + 1 / zoom;
            right |= corner.x() >= x - 1 / zoom;
            low |= corner.y() <= y + 1 / zoom;
            high |= corner.y() >= y - 1 / zoom;
        }
        return left && right && low && high;
    }
}
