package presetatlas.synth;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.apiguardian.api.API;
import presetatlas.preset.Preset;

/**
 * A renderer of someone else's synth, of which it is to be expected that some presets fail, some are slow, and notes do
 * not repeat. A batch goes on past its failures, through {@link SkippedPresets}.
 */
@API(status = INTERNAL)
public interface FallibleRenderer extends Renderer {
    /** Each core takes the next preset when it is free, so that a slow one holds up no others. */
    @Override
    default <T> List<T> renderEach(
            List<Preset> presets, Note note, int sampleRate, BiFunction<Preset, Audio, T> listener) {
        int count = presets.size();
        AtomicReferenceArray<T> made = new AtomicReferenceArray<>(count);
        AtomicInteger next = new AtomicInteger();
        IntStream.range(0, Math.min(count, Runtime.getRuntime().availableProcessors()))
                .parallel()
                .forEach(core -> {
                    try {
                        for (int i = next.getAndIncrement(); i < count; i = next.getAndIncrement()) {
                            made.set(i, listener.apply(presets.get(i), render(presets.get(i), note, sampleRate)));
                        }
                    } finally {
                        next.set(count);
                    }
                });
        return IntStream.range(0, count).mapToObj(made::get).toList();
    }
}
