package presetatlas.host.library;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.UUID;
import java.util.stream.Stream;
import presetatlas.format.AtomicFile;
import presetatlas.format.Failures;
import presetatlas.format.FormatException;

/**
 * An LV2 bundle of any number of presets. It appears whole or not at all, and replaces only a bundle that was written
 * here, as a plug-in's own has the same kind of name.
 */
final class PresetBundle {
    private static final String MANIFEST = "manifest.ttl";
    private static final String MARK = "# Presets written by Preset Atlas\n";
    private static final int MAX_NAME_LENGTH = 56;

    private final Path path;
    private final StringBuilder manifest = new StringBuilder(MARK);
    private final Map<String, byte[]> files = new HashMap<>();
    private final Map<String, Integer> lastNumber = new HashMap<>();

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

    /** @param bundle the files of one preset, which take its name so that they do not meet another's */
    void add(String name, Map<String, byte[]> bundle) {
        String entry = new String(Objects.requireNonNull(bundle.get(MANIFEST)), StandardCharsets.UTF_8);
        for (Map.Entry<String, byte[]> file : bundle.entrySet()) {
            if (!file.getKey().equals(MANIFEST)) {
                String own = freeName(name);
                files.put(own, file.getValue());
                entry = entry.replace("<" + file.getKey() + ">", "<" + own + ">");
            }
        }
        manifest.append('\n').append(entry);
    }

    /** It needs no escaping in a URI, and is never a device's on Windows or the manifest's. */
    private String freeName(String name) {
        String plain = name.replaceAll("[^A-Za-z0-9]+", "_");
        String stem = "preset-" + plain.substring(0, Math.min(MAX_NAME_LENGTH, plain.length()));
        int number = lastNumber.merge(stem.toLowerCase(Locale.ROOT), 1, Integer::sum);
        return stem + (number == 1 ? "" : "-" + number) + ".ttl";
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
