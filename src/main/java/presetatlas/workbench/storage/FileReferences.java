package presetatlas.workbench.storage;

import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import presetatlas.preset.Library;
import presetatlas.preset.Preset;

/**
 * Mends the private metadata by which a sound names a file of its library, as for its wavetables, once that file has
 * moved. The new path is that of a preset of the library with the same state, or from a file of the same name.
 */
final class FileReferences {
    private static final Pattern ABSOLUTE = Pattern.compile("(?s)(/|\\\\\\\\|[A-Za-z]:[\\\\/]).{1,4096}");

    private final Library library;
    private final Map<String, Map<String, String>> pathsByKey = new HashMap<>();

    FileReferences(Library library) {
        this.library = library;
    }

    Preset mended(Preset sound) {
        Map<String, String> metadata = new HashMap<>(sound.metadata());
        metadata.replaceAll(
                (key, text) -> key.startsWith("_") && ABSOLUTE.matcher(text).matches() && !exists(text)
                        ? clues(sound, text)
                                .map(pathsByKey.computeIfAbsent(key, this::paths)::get)
                                .filter(Objects::nonNull)
                                .findFirst()
                                .orElse(text)
                        : text);
        return metadata.equals(sound.metadata()) ? sound : sound.withMetadata(metadata);
    }

    /** Each path that the library has under {@code key}, by each of its clues. */
    private Map<String, String> paths(String key) {
        Map<String, String> paths = new HashMap<>();
        for (Preset preset : library.presets()) {
            String path = preset.metadata().get(key);
            if (path != null) {
                clues(preset, path).forEach(clue -> paths.putIfAbsent(clue, path));
            }
        }
        return paths;
    }

    /** The surest first: the path itself, which may lead into a zip; the state; other private text; the file's name. */
    private static Stream<String> clues(Preset preset, String path) {
        Stream<String> texts = preset.metadata().entrySet().stream()
                .filter(entry -> entry.getKey().startsWith("_"))
                .map(Map.Entry::getValue)
                .sorted(Comparator.comparingInt(text -> -text.length()));
        return Stream.of(Stream.of(path, preset.state()), texts, Stream.of(path.replaceFirst("(?s).*[\\\\/]", "/")))
                .flatMap(clues -> clues)
                .filter(clue -> !clue.isEmpty());
    }

    private static boolean exists(String path) {
        try {
            return Files.exists(Path.of(path));
        } catch (InvalidPathException e) {
            return false;
        }
    }
}
