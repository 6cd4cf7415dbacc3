package presetatlas.space.layout;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.Arrays;
import org.apiguardian.api.API;

/** The nearest few of the items that were offered, the nearest first. Of equals the earlier stays ahead. */
@API(status = INTERNAL)
public final class NearestNeighbours {
    final int[] items;
    final double[] distances;

    public NearestNeighbours(int size) {
        items = new int[size];
        distances = new double[size];
        Arrays.fill(items, -1);
        Arrays.fill(distances, Double.POSITIVE_INFINITY);
    }

    /** The distance that an item must beat. */
    double limit() {
        return distances[distances.length - 1];
    }

    /** The items that are held, the nearest first. */
    public int[] found() {
        return Arrays.stream(items).filter(item -> item >= 0).toArray();
    }

    public void offer(int item, double distance) {
        if (!(distance < limit())) {
            return;
        }
        for (int held : items) {
            if (held == item) {
                return;
            }
        }
        int at = items.length - 1;
        for (; at > 0 && distances[at - 1] > distance; at--) {
            items[at] = items[at - 1];
            distances[at] = distances[at - 1];
        }
        items[at] = item;
        distances[at] = distance;
    }
}
