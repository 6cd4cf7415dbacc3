package presetatlas.space.layout;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.List;
import org.apiguardian.api.API;
import org.locationtech.jts.geom.Coordinate;
import presetatlas.preset.Preset;

/**
 * Places a preset at a weighted mean of the places of its nearest few. A weight is unbounded at the neighbour itself and
 * falls to 0 as the neighbour leaves that few (Franke and Little's form of Shepard's method).
 */
@API(status = INTERNAL)
public final class ShepardInterpolation {
    private static final int NEAREST = 6;

    private final ScoreMatrix rows;
    private final List<Coordinate> places;

    /** @param places one for each row */
    public ShepardInterpolation(ScoreMatrix rows, List<Coordinate> places) {
        this.rows = rows;
        this.places = places;
    }

    public Coordinate at(Preset preset) {
        double[] row = rows.of(preset);
        NearestNeighbours near = new NearestNeighbours(NEAREST + 1);
        for (int i = 0; i < rows.size(); i++) {
            near.offer(i, ScoreMatrix.squaredDistance(row, rows.get(i), near.limit()));
        }
        double x = 0;
        double y = 0;
        double total = 0;
        for (int rank = 0; rank < NEAREST && near.items[rank] >= 0; rank++) {
            double closeness =
                    Math.sqrt(near.distances[0] / near.distances[rank]) - Math.sqrt(near.distances[0] / near.limit());
            double weight = closeness * closeness * closeness;
            x += weight * places.get(near.items[rank]).x;
            y += weight * places.get(near.items[rank]).y;
            total += weight;
        }
        if (total > 0) {
            return new Coordinate(x / total, y / total);
        }
        // The preset lies on a neighbour, or as far from each as from any other.
        return near.items[0] < 0 ? new Coordinate(0, 0) : places.get(near.items[0]);
    }
}
