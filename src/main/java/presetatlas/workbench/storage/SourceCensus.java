package presetatlas.workbench.storage;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import presetatlas.preset.Library;
import presetatlas.preset.Preset;
import presetatlas.preset.Schema;

/** A source library by name and by sound. Each index is made when first wanted, so use it in the background. */
final class SourceCensus {
    /** Among more presets than this, a name tells nothing. */
    static final int MAX_NAMESAKES = 500;

    private final Library library;
    private final boolean read;
    private final Map<Schema, SoundIndex> bySound = new HashMap<>();
    private final Map<Preset, Lookalikes> lookalikes = new HashMap<>();
    private final Map<String, List<Preset>> byName = new HashMap<>();
    private @Nullable LibrarySketch sketch;

    private SourceCensus(Library library, boolean read) {
        this.library = library;
        this.read = read;
    }

    static SourceCensus of(Library source) {
        return new SourceCensus(source, true);
    }

    /** For a source that could not be read, of which {@code remnant} is all that is known. */
    static SourceCensus unread(Library remnant) {
        return new SourceCensus(remnant, false);
    }

    Library library() {
        return library;
    }

    boolean wasRead() {
        return read;
    }

    synchronized List<Preset> named(String name) {
        return byName().getOrDefault(name, List.of());
    }

    private Map<String, List<Preset>> byName() {
        if (byName.isEmpty()) {
            library.presets()
                    .forEach(p -> byName.computeIfAbsent(p.name(), key -> new ArrayList<>(1))
                            .add(p));
        }
        return byName;
    }

    /** The presets that agree with {@code preset} in the parameters that {@code earlier} had. */
    synchronized List<Preset> soundingLike(Preset preset, Schema earlier) {
        SoundIndex index = bySound(earlier);
        return index.groups.getOrDefault(index.shared.hash(preset), List.of()).stream()
                .filter(other -> index.shared.sameSound(preset, other))
                .toList();
    }

    private SoundIndex bySound(Schema earlier) {
        return bySound.computeIfAbsent(earlier, key -> {
            SharedParameters shared = new SharedParameters(earlier, library.schema());
            return new SoundIndex(shared, library.presets().stream().collect(Collectors.groupingBy(shared::hash)));
        });
    }

    synchronized LibrarySketch sketch() {
        if (sketch == null) {
            sketch = LibrarySketch.of(
                    byName().keySet(), bySound(library.schema()).groups.keySet());
        }
        return sketch;
    }

    /** Unknown for a preset that the source does not hold. */
    synchronized Lookalikes lookalikesOf(Preset preset) {
        return named(preset.name()).isEmpty() ? Lookalikes.UNKNOWN : lookalikes.computeIfAbsent(preset, this::counted);
    }

    private Lookalikes counted(Preset preset) {
        List<Preset> alike = soundingLike(preset, library.schema());
        List<Preset> copies =
                alike.stream().filter(p -> p.name().equals(preset.name())).toList();
        List<Preset> namesakes = named(preset.name());
        SharedParameters all = bySound(library.schema()).shared;
        int apart = namesakes.size() == copies.size() || namesakes.size() > MAX_NAMESAKES ? 0 : all.size() + 1;
        for (int i = 0; i < namesakes.size() && apart > 0; i++) {
            if (!all.sameSound(preset, namesakes.get(i))) {
                apart = Math.min(apart, all.differences(preset, namesakes.get(i), apart));
            }
        }
        return new Lookalikes(
                Collections.frequency(copies, preset),
                copies.size(),
                namesakes.size(),
                apart,
                alike.stream()
                        .map(Preset::name)
                        .filter(name -> !name.equals(preset.name()))
                        .distinct()
                        .limit(Lookalikes.MAX_TWINS + 1)
                        .toList());
    }

    private record SoundIndex(SharedParameters shared, Map<Long, List<Preset>> groups) {}
}
