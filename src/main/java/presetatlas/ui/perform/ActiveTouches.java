package presetatlas.ui.perform;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.LongPredicate;
import presetatlas.perform.Touch;

/** The touches that are down on one surface. It passes on only whole ones, from their DOWN to their end. */
final class ActiveTouches {
    private final Map<Long, Touch> held = new LinkedHashMap<>();
    private final Consumer<Touch> surface;

    ActiveTouches(Consumer<Touch> surface) {
        this.surface = surface;
    }

    void touch(Touch touch) {
        if (touch.phase() == Touch.Phase.DOWN) {
            cancel(id -> id == touch.id());
        } else if (!held.containsKey(touch.id())) {
            return;
        }
        if (touch.ends()) {
            held.remove(touch.id());
        } else {
            held.put(touch.id(), touch);
        }
        surface.accept(touch);
    }

    void cancel(LongPredicate which) {
        held().stream()
                .filter(last -> which.test(last.id()))
                .forEach(last -> touch(last.then(Touch.Phase.CANCEL, Touch.now())));
    }

    /** The latest event of each. */
    List<Touch> held() {
        return List.copyOf(held.values());
    }
}
