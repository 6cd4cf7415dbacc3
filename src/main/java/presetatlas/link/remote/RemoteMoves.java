package presetatlas.link.remote;

import static org.apiguardian.api.API.Status.STABLE;

import java.util.Map;
import org.apiguardian.api.API;

/** What remotes ask for. Every number is from 0 to 1, and y points up. */
public interface RemoteMoves {
    void cursor(Cursor cursor);

    /** Moves the cursor of the map, the pad or the areas. */
    void move(Control control, double x, double y);

    /** Picks on the map, clicks the pad or taps the areas. */
    void press(Control control, double x, double y);

    /** The new positions of some macros, which are counted from 0. */
    void macros(Map<Integer, Double> positions);

    /** The new position of "brightness", "attack", "length" or "motion". Unless overridden, it is ignored. */
    @API(status = STABLE, since = "0.3.0")
    default void quality(String name, double position) {}
}
