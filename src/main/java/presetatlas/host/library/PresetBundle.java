package presetatlas.host.library;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.UUID;
import java.util.stream.Stream;
import presetatlas.format.AtomicFile;
import presetatlas.format.Failures;
import presetatlas.format.FormatException;
import presetatlas.format.internal.Notes;

/**
 * An LV2 bundle of any number of presets. It appears whole or not at all, and replaces only a bundle that was written
 * here, as a plug-in's own has the same kind of name.
 */
final class PresetBundle {
    private static final String MANIFEST = "manifest.ttl";
    private static final String MARK = "# Presets written by Preset Atlas\n";
    private static final int MAX_NAMESAKES = 1000;

    private final Path path;
    private final StringBuilder manifest = new StringBuilder(MARK);
    private final Map<String, byte[]> files = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    private final Map<String, Integer> lastNumber = new HashMap<>();

    /** Gives the bundle of one preset under a name. */
    interface Saver {
        Map<String, byte[]> save(String name) throws IOException;
    }

    /** @throws FormatException if something else is there */
    PresetBundle(Path path) throws IOException {
        this.path = path;
        if (Files.exists(path, LinkOption.NOFOLLOW_LINKS) && !isReplaceable(path)) {
            throw new FormatException(
                    path.toString(),
                    "this is there already, and is no bundle of presets saved here; choose another name");
        }
    }

    private static boolean isReplaceable(Path folder) throws IOException {
        if (!Files.isDirectory(folder)) {
            return false;
        }
        List<Path> inside = list(folder);
        Path manifest = folder.resolve(MANIFEST);
        return inside.isEmpty()
                || (inside.stream()
                                .allMatch(file -> Files.isRegularFile(file)
                                        && file.toString().endsWith(".ttl"))
                        && Files.exists(manifest)
                        && new String(Files.readAllBytes(manifest), StandardCharsets.UTF_8).startsWith(MARK));
    }

    private static List<Path> list(Path folder) throws IOException {
        try (Stream<Path> inside = Files.list(folder)) {
            return inside.toList();
        }
    }

    /** A preset whose file would have the name of another's is numbered. */
    void add(String name, Saver saver, Notes notes) throws IOException {
        int first = lastNumber.getOrDefault(name, 0) + 1;
        for (int number = first; number < first + MAX_NAMESAKES; number++) {
            String numbered = number == 1 ? name : name + " (" + number + ")";
            Map<String, byte[]> own = new HashMap<>(saver.save(numbered));
            byte[] entry = Objects.requireNonNull(own.remove(MANIFEST));
            if (own.keySet().stream().noneMatch(files::containsKey)) {
                lastNumber.put(name, number);
                files.putAll(own);
                manifest.append('\n').append(new String(entry, StandardCharsets.UTF_8));
                if (number > 1) {
                    notes.add(
                            "presets were numbered because their names were taken",
                            () -> path + ": a name is taken, so " + Notes.quote(numbered) + " was written");
                }
                return;
            }
        }
        throw new FormatException(path.toString(), "too many presets have a name like " + Notes.quote(name));
    }

    void write() throws IOException {
        if (files.isEmpty()) {
            throw new FormatException(path.toString(), "there are no presets to write");
        }
        Path target = Files.exists(path) ? path.toRealPath() : path.toAbsolutePath();
        Path fresh = target.resolveSibling(".atlas-" + UUID.randomUUID() + ".tmp");
        Path old = target.resolveSibling(".atlas-" + UUID.randomUUID() + ".old");
        try {
            Files.createDirectories(fresh);
            for (Map.Entry<String, byte[]> file : files.entrySet()) {
                AtomicFile.write(fresh.resolve(file.getKey()), out -> out.write(file.getValue()));
            }
            AtomicFile.writeString(fresh.resolve(MANIFEST), manifest.toString());
            swap(fresh, target, old);
        } catch (IOException e) {
            throw new FormatException(path.toString(), "cannot write: " + Failures.describe(e));
        } finally {
            delete(fresh);
        }
        delete(old);
    }

    /** No system renames a folder over one that holds files. */
    private static void swap(Path fresh, Path target, Path old) throws IOException {
        boolean replacing = Files.exists(target);
        if (replacing) {
            Files.move(target, old, StandardCopyOption.ATOMIC_MOVE);
        }
        try {
            Files.move(fresh, target, StandardCopyOption.ATOMIC_MOVE);
        } catch (IOException e) {
            if (replacing) {
                Files.move(old, target, StandardCopyOption.ATOMIC_MOVE);
            }
            throw e;
        }
    }

    private static void delete(Path folder) throws IOException {
        if (Files.isDirectory(folder)) {
            for (Path file : list(folder)) {
                Files.delete(file);
            }
            Files.delete(folder);
        }
    }
}
