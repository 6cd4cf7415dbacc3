package presetatlas.workbench;

import java.lang.ref.WeakReference;
import java.util.Map;
import java.util.WeakHashMap;
import java.util.function.Function;

/** Gives each live object one deprecated forward at a time, so that programs and watchers can compare forwards. */
final class Forwards {
    private static final Map<Object, WeakReference<Object>> IN_USE = new WeakHashMap<>();

    private Forwards() {}

    static synchronized <R, F> F to(R real, Class<F> type, Function<R, F> maker) {
        WeakReference<Object> known = IN_USE.get(real);
        Object forward = known == null ? null : known.get();
        if (forward == null) {
            forward = maker.apply(real);
            // The key must be the very object that the forward holds, and not an equal one that is about to go.
            IN_USE.remove(real);
            IN_USE.put(real, new WeakReference<>(forward));
        }
        return type.cast(forward);
    }
}
