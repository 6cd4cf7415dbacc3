package presetatlas.timbre;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import presetatlas.format.UserFolders;
import presetatlas.preset.Library;
import presetatlas.preset.Preset;
import presetatlas.progress.Progress;
import presetatlas.synth.FallibleRenderer;
import presetatlas.synth.Instrument;
import presetatlas.synth.RenderException;
import presetatlas.synth.Renderer;
import presetatlas.synth.SkippedPresets;

/**
 * The {@link SoundFeatures} of whole libraries, rendered on every core and remembered, in memory and on disk. Any
 * number of threads and processes may share a folder. A cache that fails costs time and one warning, and no more.
 */
public final class FeatureStore {
    /** The system property that names another folder for {@link #ofUser}. */
    public static final String FOLDER_PROPERTY = "presetatlas.cache";

    /** Raise it when the features come to mean something else. */
    private static final int VERSION = 1;

    private static final int MAX_ID_LENGTH = 40;

    /** Presets rendered between two reports of progress. */
    private static final int BATCH = 64;

    private static final long QUICK_NANOS = 400_000_000;

    /** The most that a crash can lose. */
    private static final int SAVE_EVERY = 4096;

    private final @Nullable FeatureFiles files;
    private final Consumer<String> warnings;
    private final Map<String, Shelf> shelves = new ConcurrentHashMap<>();

    /** What is known under one renderer's identity, by the hash of a preset's values and state. */
    private record Shelf(String name, Map<Long, SoundFeatures> known) {}

    FeatureStore(@Nullable FeatureFiles files) {
        this(files, warning -> {});
    }

    private FeatureStore(@Nullable FeatureFiles files, Consumer<String> warnings) {
        this.files = files;
        this.warnings = warnings;
    }

    /**
     * Caches in the folder that {@link #FOLDER_PROPERTY} names, or else in {@code cache} under {@code ATLAS_HOME}, or
     * else in the platform's place for caches.
     */
    public static FeatureStore ofUser(Consumer<String> warnings) {
        String named = System.getProperty(FOLDER_PROPERTY, "");
        return at(named.isBlank() ? UserFolders.ofProcess().cache() : Path.of(named), warnings);
    }

    /**
     * @param warnings told, on the thread that asked for features, of presets that a plug-in could not play, and at most
     *     once that the cache has failed
     */
    public static FeatureStore at(Path folder, Consumer<String> warnings) {
        return new FeatureStore(
                new FeatureFiles(folder.resolve("features"), FeatureFiles.MAX_BYTES, warnings), warnings);
    }

    /** Remembers only as long as it lives. */
    public static FeatureStore inMemory() {
        return new FeatureStore(null);
    }

    /**
     * The features of each preset, in order. Progress counts the presets that had to be rendered, and is reported on
     * the calling thread. A preset that a plug-in cannot play counts as silent, with a warning, and is not remembered.
     *
     * @throws CancellationException if {@code progress} throws it; what was finished is kept
     * @throws RenderException if a preset cannot be played, or on a plug-in if none can; what was finished is kept
     */
    public List<SoundFeatures> features(Renderer renderer, Library library, Progress progress) {
        SkippedPresets skipped = new SkippedPresets();
        List<SoundFeatures> features = features(renderer, library, skipped, progress);
        skipped.warnings().forEach(warnings);
        return features;
    }

    /** As {@link #features(Renderer, Library, Progress)}, for a caller that tells the user what was skipped. */
    @API(status = INTERNAL)
    public List<SoundFeatures> features(Renderer renderer, Library library, SkippedPresets skipped, Progress progress) {
        Shelf shelf = shelves.computeIfAbsent(
                renderer.identity(), key -> new Shelf(shelfName(renderer), new ConcurrentHashMap<>()));
        long[] keys = library.presets().stream()
                .mapToLong(preset -> key(preset.in(renderer.schema())))
                .toArray();
        Set<Long> wanted = new HashSet<>();
        Arrays.stream(keys).filter(key -> !shelf.known().containsKey(key)).forEach(wanted::add);
        if (files != null && !wanted.isEmpty()) {
            Map<Long, SoundFeatures> found = files.read(shelf.name(), wanted);
            shelf.known().putAll(found);
            wanted.removeAll(found.keySet());
        }
        List<Integer> missing = new ArrayList<>();
        for (int i = 0; i < keys.length; i++) {
            if (wanted.remove(keys[i])) {
                missing.add(i);
            }
        }
        render(
                renderer,
                missing.stream().map(library::get).toList(),
                missing.stream().map(i -> keys[i]).toList(),
                shelf,
                skipped,
                progress);
        if (Arrays.stream(keys).noneMatch(shelf.known()::containsKey)) {
            skipped.requireAny(renderer, missing.stream().map(library::get).toList());
        }
        progress.report(missing.size(), missing.size());
        SoundFeatures silence = new SoundFeatures(new float[SoundFeatures.STORED]);
        return Arrays.stream(keys)
                .mapToObj(key -> shelf.known().getOrDefault(key, silence))
                .toList();
    }

    private void render(
            Renderer renderer,
            List<Preset> presets,
            List<Long> keys,
            Shelf shelf,
            SkippedPresets skipped,
            Progress progress) {
        Map<Long, SoundFeatures> unsaved = new HashMap<>();
        // A plug-in may take a second over a note, so its batches grow only while they are quick.
        boolean isPaced = renderer instanceof FallibleRenderer;
        int fewest = isPaced ? Runtime.getRuntime().availableProcessors() : BATCH;
        int size = fewest;
        try {
            int done = 0;
            while (done < presets.size()) {
                progress.report(done, presets.size());
                long began = System.nanoTime();
                List<SoundFeatures> made = skipped.around(renderer)
                        .renderEach(
                                presets.subList(done, Math.min(presets.size(), done + size)),
                                SoundFeatures.NOTE,
                                SoundFeatures.RATE,
                                (preset, audio) ->
                                        SoundFeatures.of(audio.mono(), SoundFeatures.RATE, SoundFeatures.NOTE.key()));
                for (SoundFeatures features : made) {
                    if (!skipped.contains(presets.get(done))) {
                        shelf.known().put(keys.get(done), features);
                        unsaved.put(keys.get(done), features);
                    }
                    done++;
                }
                if (unsaved.size() >= (isPaced ? SAVE_EVERY / 8 : SAVE_EVERY)) {
                    save(shelf, unsaved);
                }
                if (isPaced) {
                    size = System.nanoTime() - began < QUICK_NANOS ? 2 * size : Math.max(fewest, size / 2);
                }
            }
        } finally {
            save(shelf, unsaved);
        }
    }

    /** As for any other {@link Renderer}. */
    public List<SoundFeatures> features(Instrument instrument, Library library, Progress progress) {
        return features((Renderer) instrument, library, progress);
    }

    private void save(Shelf shelf, Map<Long, SoundFeatures> unsaved) {
        if (files != null && !unsaved.isEmpty()) {
            // Work is often cancelled by an interrupt, which would close the file as it is written.
            boolean interrupted = Thread.interrupted();
            files.add(shelf.name(), unsaved);
            if (interrupted) {
                Thread.currentThread().interrupt();
            }
        }
        unsaved.clear();
    }

    /** A file name that changes with the renderer's sound, and with what the features make of a fixed one. */
    private static String shelfName(Renderer renderer) {
        Random random = new Random(VERSION);
        float[] probe = new float[SoundFeatures.NOTE.frames(SoundFeatures.RATE)];
        for (int i = 0; i < probe.length; i++) {
            double phase = i / (double) probe.length;
            probe[i] = (float) (phase * Math.exp(-8 * phase) * (i % 92 / 46.0 - 1 + random.nextDouble() / 10));
        }
        SoundFeatures features = SoundFeatures.of(probe, SoundFeatures.RATE, SoundFeatures.NOTE.key());
        long hash = renderer.identity()
                .chars()
                .asLongStream()
                .reduce(Arrays.hashCode(features.stored()), FeatureStore::mix);
        String id = renderer.id().replaceAll("[^A-Za-z0-9]", "_");
        return id.substring(0, Math.min(MAX_ID_LENGTH, id.length())) + "-" + Long.toHexString(hash);
    }

    private static long key(Preset preset) {
        long hash = 0;
        for (double value : preset.toArray()) {
            hash = mix(hash, Double.doubleToLongBits(value));
        }
        return preset.state().chars().asLongStream().reduce(hash, FeatureStore::mix);
    }

    /** Every bit of either argument reaches every bit of the result, by the constants of SplitMix64. */
    private static long mix(long hash, long value) {
        long z = hash * 0x9e3779b97f4a7c15L + value + 1;
        z = (z ^ (z >>> 30)) * 0xbf58476d1ce4e5b9L;
        z = (z ^ (z >>> 27)) * 0x94d049bb133111ebL;
        return z ^ (z >>> 31);
    }
}
