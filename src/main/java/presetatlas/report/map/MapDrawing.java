package presetatlas.report.map;

import java.awt.geom.Path2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.Optional;
import presetatlas.space.Cell;
import presetatlas.space.Point;
import presetatlas.space.PresetMap;

/** A map laid out in a square of pixels with y down, so that PNG and SVG show the same picture. */
final class MapDrawing {
    static final double DOT_OPACITY = 0.55;

    private final int size;
    private final double typicalCell;
    private final List<Tile> tiles;

    MapDrawing(PresetMap map, int size) {
        this.size = size;
        typicalCell = size / Math.sqrt(Math.max(1, map.cells().size()));
        tiles = map.cells().stream().map(this::tile).toList();
    }

    private Tile tile(Cell cell) {
        List<Point2D> corners = cell.outline().stream().map(this::toPixels).toList();
        Path2D shape = new Path2D.Double();
        shape.moveTo(corners.get(0).getX(), corners.get(0).getY());
        corners.stream().skip(1).forEach(corner -> shape.lineTo(corner.getX(), corner.getY()));
        shape.closePath();
        Point2D site = toPixels(cell.site());
        double clear = 1.5 * dotRadius();
        Rectangle2D dot = new Rectangle2D.Double(site.getX() - clear, site.getY() - clear, 2 * clear, 2 * clear);
        int largestFont = (int) Math.min(size / 55.0, typicalCell / 7);
        return new Tile(
                cell,
                corners,
                shape,
                site,
                Label.fit(cell.preset().name(), shape, toPixels(cell.centre()), dot, largestFont));
    }

    private Point2D toPixels(Point point) {
        return new Point2D.Double((1 + point.x()) / 2 * size, (1 - point.y()) / 2 * size);
    }

    int size() {
        return size;
    }

    List<Tile> tiles() {
        return tiles;
    }

    /** Borders thin as cells shrink, or they would hide the colours of a large library. */
    double borderWidth() {
        return Math.min(size / 600.0, typicalCell / 40);
    }

    /** It is 0 where dots would be too small to see. */
    double dotRadius() {
        double radius = Math.min(size / 400.0, typicalCell / 35);
        return radius < 0.75 ? 0 : radius;
    }

    record Tile(Cell cell, List<Point2D> corners, Path2D shape, Point2D site, Optional<Label> label) {}
}
