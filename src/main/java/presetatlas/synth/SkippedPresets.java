package presetatlas.synth;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.apiguardian.api.API;
import presetatlas.preset.Preset;
import presetatlas.preset.Schema;

/** The presets that a {@link FallibleRenderer} could not play in one batch. Any number of threads may use it. */
@API(status = INTERNAL)
public final class SkippedPresets {
    private static final int MAX_CAUSES = 5;
    private static final int MAX_NAMED = 3;

    private final Set<Preset> presets = new HashSet<>();
    private final Map<String, SortedSet<String>> namesByCause = new TreeMap<>();
    private String player = "";

    /** A fallible renderer that gives silence where it fails on a preset, and notes that here. Any other is as it was. */
    public Renderer around(Renderer renderer) {
        return renderer instanceof FallibleRenderer ? new Skipping(renderer, this) : renderer;
    }

    /**
     * Notes that a batch goes on without this preset.
     *
     * @throws RenderException the same, if the renderer is not fallible or can play nothing at all
     */
    public synchronized void skip(Renderer renderer, Preset preset, RenderException failure) {
        if (!(renderer instanceof FallibleRenderer) || !failure.isOfOnePreset()) {
            throw failure;
        }
        player = renderer.id();
        if (presets.add(preset)) {
            namesByCause
                    .computeIfAbsent(failure.reason(), cause -> new TreeSet<>())
                    .add(preset.name());
        }
    }

    public synchronized boolean contains(Preset preset) {
        return presets.contains(preset);
    }

    /**
     * For a batch that would otherwise end with nothing to show.
     *
     * @throws RenderException if there are presets, and all of them were skipped
     */
    public synchronized void requireAny(Renderer renderer, List<Preset> batch) {
        if (!batch.isEmpty() && presets.containsAll(batch)) {
            throw new RenderException(
                    renderer,
                    "every preset failed, such as "
                            + line(namesByCause.keySet().iterator().next()));
        }
    }

    /** A line for each of a few causes, or none if nothing was skipped. */
    public synchronized List<String> warnings() {
        List<String> lines = new ArrayList<>();
        namesByCause.keySet().stream()
                .limit(MAX_CAUSES)
                .forEach(cause -> lines.add("skipped, as " + player + " cannot play " + line(cause)));
        int others = namesByCause.values().stream()
                .skip(MAX_CAUSES)
                .mapToInt(Set::size)
                .sum();
        if (others > 0) {
            lines.add("skipped " + others + " more that " + player + " cannot play, for other reasons");
        }
        return lines;
    }

    private String line(String cause) {
        Set<String> names = namesByCause.getOrDefault(cause, new TreeSet<>());
        return names.stream().limit(MAX_NAMED).collect(Collectors.joining("', '", "'", "'"))
                + (names.size() > MAX_NAMED ? " and " + (names.size() - MAX_NAMED) + " more" : "")
                + ": " + cause;
    }

    private record Skipping(Renderer inner, SkippedPresets skipped) implements FallibleRenderer {
        @Override
        public Schema schema() {
            return inner.schema();
        }

        @Override
        public String id() {
            return inner.id();
        }

        @Override
        public String identity() {
            return inner.identity();
        }

        @Override
        public Audio render(Preset preset, Note note, int sampleRate) {
            try {
                return inner.render(preset, note, sampleRate);
            } catch (RenderException failure) {
                skipped.skip(inner, preset, failure);
                float[] silence = new float[note.frames(sampleRate)];
                return Audio.of(sampleRate, silence, silence);
            }
        }
    }
}
