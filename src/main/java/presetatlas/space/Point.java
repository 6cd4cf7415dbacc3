package presetatlas.space;

import org.locationtech.jts.geom.Coordinate;

/** A place on the map or the pad. The y axis points up. */
public record Point(double x, double y) {
    public double distance(Point other) {
        return Math.hypot(x - other.x, y - other.y);
    }

    static Point of(Coordinate coordinate) {
        return new Point(coordinate.x, coordinate.y);
    }

    Coordinate toCoordinate() {
        return new Coordinate(x, y);
    }
}
