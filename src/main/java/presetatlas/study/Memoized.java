package presetatlas.study;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A value that the first thread to need it computes for all. */
final class Memoized<T> implements Supplier<T> {
    private final Supplier<T> source;
    private @Nullable T value;

    Memoized(Supplier<T> source) {
        this.source = source;
    }

    @Override
    public synchronized T get() {
        if (value == null) {
            value = source.get();
        }
        return value;
    }
}
