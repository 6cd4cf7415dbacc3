package presetatlas.ui.blend;

import static presetatlas.math.Bounds.clamp;

import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import presetatlas.blend.History;

/**
 * Where the nodes of a history are drawn. The graph is fitted to the view, and a node that would cover an earlier one
 * moves to the nearest free spot, so that each can be seen and clicked.
 */
final class HistoryLayout {
    private static final double GOLDEN_ANGLE = Math.PI * (3 - Math.sqrt(5));
    private static final int MAX_TRIES = 4000;

    private final List<Point2D> places = new ArrayList<>();
    private final Map<List<Integer>, List<Point2D>> squares = new HashMap<>();
    private final Rectangle2D room;
    private final double spacing;

    /** Centres stay in {@code room}, and are {@code widest} apart or as far as their number allows. */
    HistoryLayout(List<History.Node> nodes, Rectangle2D room, double widest) {
        this.room = room;
        spacing = clamp(0.55 * Math.sqrt(room.getWidth() * room.getHeight() / nodes.size()), 1, widest);
        Rectangle2D extent = new Rectangle2D.Double();
        nodes.forEach(node -> extent.add(node.position().x(), node.position().y()));
        double across = Math.min(2.5 * widest, room.getWidth() / Math.max(1e-9, extent.getWidth()));
        double up = Math.min(2.5 * widest, room.getHeight() / Math.max(1e-9, extent.getHeight()));
        for (History.Node node : nodes) {
            Point2D place = freeSpot(
                    room.getCenterX() + (node.position().x() - extent.getCenterX()) * across,
                    room.getCenterY() - (node.position().y() - extent.getCenterY()) * up);
            places.add(place);
            squares.computeIfAbsent(square(place, 0, 0), key -> new ArrayList<>())
                    .add(place);
        }
    }

    private Point2D freeSpot(double x, double y) {
        for (int attempt = 0; attempt < MAX_TRIES; attempt++) {
            double distance = 0.4 * spacing * Math.sqrt(attempt);
            Point2D spot = new Point2D.Double(
                    x + distance * Math.cos(attempt * GOLDEN_ANGLE), y + distance * Math.sin(attempt * GOLDEN_ANGLE));
            if ((attempt == 0 || room.contains(spot)) && isFree(spot)) {
                return spot;
            }
        }
        return new Point2D.Double(x, y);
    }

    private boolean isFree(Point2D spot) {
        for (int near = 0; near < 9; near++) {
            for (Point2D other : squares.getOrDefault(square(spot, near % 3 - 1, near / 3 - 1), List.of())) {
                if (other.distance(spot) < spacing) {
                    return false;
                }
            }
        }
        return true;
    }

    private List<Integer> square(Point2D place, int right, int down) {
        return List.of((int) (place.getX() / spacing) + right, (int) (place.getY() / spacing) + down);
    }

    Point2D place(int node) {
        return places.get(node);
    }

    /** The least distance between two centres. */
    double spacing() {
        return spacing;
    }

    /** The node nearest to {@code pixel}, if one is within {@code reach}. */
    Optional<Integer> nodeAt(Point2D pixel, double reach) {
        return IntStream.range(0, places.size())
                .boxed()
                .min(Comparator.comparingDouble(node -> places.get(node).distance(pixel)))
                .filter(node -> places.get(node).distance(pixel) <= reach);
    }
}
