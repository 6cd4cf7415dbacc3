package presetatlas.timbre;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.nio.file.attribute.FileTime;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import java.util.function.LongPredicate;
import java.util.zip.CRC32;
import presetatlas.format.AtomicFile;
import presetatlas.format.Failures;

/**
 * The folder behind a {@link FeatureStore}. A file appears whole under a new name and is never changed, so processes
 * need no lock: at worst one finds that another has removed a file, and renders its presets again.
 *
 * <p>A file holds entries of a key and {@link SoundFeatures#STORED} floats, then the CRC-32 of them all. Its name
 * begins with that of its shelf, which stands for the engine and the version.
 */
final class FeatureFiles {
    /** About 190,000 presets. */
    static final long MAX_BYTES = 64L << 20;

    private static final String EXTENSION = ".features";
    private static final int ENTRY_BYTES = Long.BYTES + SoundFeatures.STORED * Float.BYTES;

    /** Saving presets one by one leaves small files, which are joined when there are more than this many. */
    private static final int MAX_SMALL = 16;

    private static final long SMALL_BYTES = 256L * ENTRY_BYTES;

    private final Path folder;
    private final long mostBytes;
    private final Consumer<String> warnings;
    private final AtomicBoolean warned = new AtomicBoolean();

    private record Stored(Path path, long bytes, FileTime used) {}

    FeatureFiles(Path folder, long mostBytes, Consumer<String> warnings) {
        this.folder = folder;
        this.mostBytes = mostBytes;
        this.warnings = warnings;
    }

    /** Those of {@code wanted} that are here. */
    Map<Long, SoundFeatures> read(String shelf, Set<Long> wanted) {
        Map<Long, SoundFeatures> found = new HashMap<>();
        for (Stored file : list(shelf + "-")) {
            int before = found.size();
            if (before < wanted.size()) {
                load(file, wanted::contains, found);
            }
            if (found.size() > before) {
                // If this fails the file only seems older than it is, and a read-only cache still serves.
                boolean unused =
                        file.path().toFile().setLastModified(Instant.now().toEpochMilli());
            }
        }
        return found;
    }

    /** Stores more, then removes the files used longest ago until the folder is within its bound. */
    void add(String shelf, Map<Long, SoundFeatures> fresh) {
        List<Stored> small = list(shelf + "-").stream()
                .filter(file -> file.bytes() < SMALL_BYTES)
                .toList();
        List<Stored> joined = small.size() < MAX_SMALL ? List.of() : small;
        Map<Long, SoundFeatures> entries = new HashMap<>(fresh);
        joined.forEach(file -> load(file, key -> true, entries));
        try {
            AtomicFile.write(
                    folder.resolve(shelf + "-" + UUID.randomUUID() + EXTENSION), out -> out.write(encode(entries)));
        } catch (IOException e) {
            warn("cannot be written (" + Failures.describe(e) + "), so these sounds will be analysed again next time.");
            return;
        }
        joined.forEach(this::remove);
        long total = 0;
        for (Stored file : list("")) {
            total += file.bytes();
            if (total > mostBytes) {
                remove(file);
            }
        }
    }

    /** The most recently used first. */
    private List<Stored> list(String prefix) {
        List<Stored> files = new ArrayList<>();
        if (!Files.isDirectory(folder)) {
            return files;
        }
        try (DirectoryStream<Path> paths = Files.newDirectoryStream(folder, prefix + "*" + EXTENSION)) {
            for (Path path : paths) {
                try {
                    BasicFileAttributes attributes = Files.readAttributes(path, BasicFileAttributes.class);
                    files.add(new Stored(path, attributes.size(), attributes.lastModifiedTime()));
                } catch (NoSuchFileException removedByAnother) {
                    // It went between the listing and the look.
                }
            }
        } catch (IOException e) {
            warnUnreadable(e);
        } catch (DirectoryIteratorException e) {
            warnUnreadable(Objects.requireNonNull(e.getCause()));
        }
        files.sort(Comparator.comparing(Stored::used).reversed());
        return files;
    }

    private void load(Stored file, LongPredicate wanted, Map<Long, SoundFeatures> into) {
        byte[] bytes;
        try {
            bytes = file.bytes() > MAX_BYTES ? new byte[0] : Files.readAllBytes(file.path());
        } catch (NoSuchFileException removedByAnother) {
            return;
        } catch (IOException e) {
            warnUnreadable(e);
            return;
        }
        ByteBuffer buffer = ByteBuffer.wrap(bytes);
        int end = bytes.length - Integer.BYTES;
        if (end <= 0 || end % ENTRY_BYTES != 0 || buffer.getInt(end) != checksum(bytes, end)) {
            warn("had a damaged file, so some sounds are being analysed again.");
            remove(file);
            return;
        }
        for (int at = 0; at < end; at += ENTRY_BYTES) {
            long key = buffer.getLong(at);
            if (wanted.test(key)) {
                float[] stored = new float[SoundFeatures.STORED];
                buffer.position(at + Long.BYTES).asFloatBuffer().get(stored);
                into.put(key, new SoundFeatures(stored));
            }
        }
    }

    private static byte[] encode(Map<Long, SoundFeatures> entries) {
        ByteBuffer buffer = ByteBuffer.allocate(entries.size() * ENTRY_BYTES + Integer.BYTES);
        entries.forEach((key, features) -> {
            buffer.putLong(key);
            for (float value : features.stored()) {
                buffer.putFloat(value);
            }
        });
        return buffer.putInt(checksum(buffer.array(), buffer.position())).array();
    }

    private static int checksum(byte[] bytes, int length) {
        CRC32 crc = new CRC32();
        crc.update(bytes, 0, length);
        return (int) crc.getValue();
    }

    private void remove(Stored file) {
        try {
            Files.deleteIfExists(file.path());
        } catch (IOException e) {
            warn("cannot be tidied (" + Failures.describe(e) + "). It is safe to delete.");
        }
    }

    private void warnUnreadable(IOException e) {
        warn("cannot be read (" + Failures.describe(e) + "), so some sounds are being analysed again.");
    }

    private void warn(String trouble) {
        if (!warned.getAndSet(true)) {
            warnings.accept("The cache of sound features in " + folder + " " + trouble);
        }
    }
}
