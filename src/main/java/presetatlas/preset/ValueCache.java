package presetatlas.preset;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Remembers a costly function of a preset's values, such as its rendered sound, for the presets used most recently.
 * Any number of threads may use it, and none waits while another computes.
 */
public final class ValueCache<T> {
    private static final class Key {
        private final Schema schema;
        private final double[] values;
        private final String state;

        Key(Preset preset) {
            schema = preset.schema();
            values = preset.toArray();
            state = preset.state();
        }

        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof Key key
                    && Arrays.equals(values, key.values)
                    && state.equals(key.state)
                    && schema.equals(key.schema);
        }

        /** Leaves out the schema, which is large and nearly always the same. */
        @Override
        public int hashCode() {
            return Arrays.hashCode(values);
        }
    }

    private final int capacity;
    private final Function<Preset, T> function;
    private final Map<Key, T> recent = new LinkedHashMap<>(16, 0.75f, true);

    private ValueCache(int capacity, Function<Preset, T> function) {
        this.capacity = capacity;
        this.function = function;
    }

    /** @param function must depend on nothing but the preset's schema, values and state */
    public static <T> ValueCache<T> of(int capacity, Function<Preset, T> function) {
        return new ValueCache<>(capacity, function);
    }

    public T get(Preset preset) {
        Key key = new Key(preset);
        synchronized (recent) {
            T known = recent.get(key);
            if (known != null) {
                return known;
            }
        }
        T made = function.apply(preset);
        synchronized (recent) {
            recent.put(key, made);
            if (recent.size() > capacity) {
                recent.remove(recent.keySet().iterator().next());
            }
        }
        return made;
    }
}
