package presetatlas.ui.map;

import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import presetatlas.preset.Preset;
import presetatlas.space.Point;

/** Finds the step that an arrow key takes: to the nearest sound that lies that way, favouring the straighter path. */
final class ArrowNavigation {
    private final Point from;
    private final Point heading;
    private double lowest = Double.POSITIVE_INFINITY;
    private @Nullable Preset best;

    /** {@code heading} has length 1. */
    ArrowNavigation(Point from, Point heading) {
        this.from = from;
        this.heading = heading;
    }

    /** {@code sound} is asked only if its place is the best so far, and may be empty to decline. */
    void offer(Point place, Supplier<Optional<Preset>> sound) {
        double right = place.x() - from.x();
        double up = place.y() - from.y();
        double ahead = right * heading.x() + up * heading.y();
        double squared = right * right + up * up;
        // The distance divided by the squared cosine of the angle off the heading.
        double cost = squared * Math.sqrt(squared) / (ahead * ahead);
        if (ahead > 0 && cost < lowest) {
            sound.get().ifPresent(found -> {
                lowest = cost;
                best = found;
            });
        }
    }

    Optional<Preset> end() {
        return Optional.ofNullable(best);
    }
}
