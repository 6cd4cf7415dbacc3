package presetatlas.format;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.FileSystemException;
import java.nio.file.FileSystemLoopException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.FileTime;
import java.nio.file.attribute.PosixFileAttributeView;
import java.time.Duration;
import java.time.Instant;
import java.util.Objects;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;

/**
 * Writes a file so that readers, and a crash, see either all of the old content or all of the new.
 *
 * <p>The content goes to a temporary file in the same folder, is forced to the disk and is then renamed. A file that
 * is replaced keeps its permissions, a symbolic link stays a link, and missing folders are made. The first write
 * to a folder removes the temporary files that killed processes left there over a day ago.
 */
public final class AtomicFile {
    private static final int MAX_LINKS = 40;
    private static final Pattern TEMPORARY =
            Pattern.compile("\\.atlas-\\p{XDigit}{8}(-\\p{XDigit}{4}){3}-\\p{XDigit}{12}\\.tmp");

    /** A younger temporary file may belong to a process that is still writing. */
    private static final Duration STALE = Duration.ofDays(1);

    private static final Set<Path> SWEPT = ConcurrentHashMap.newKeySet();

    private AtomicFile() {}

    /** Produces a file's bytes. It may close the stream, but need not. */
    @FunctionalInterface
    public interface Content {
        void writeTo(OutputStream out) throws IOException;
    }

    /** Writes {@code text} as UTF-8. */
    public static void writeString(Path path, String text) throws IOException {
        write(path, out -> out.write(text.getBytes(StandardCharsets.UTF_8)));
    }

    /** If this throws, the old file is whole and no temporary file is left. */
    public static void write(Path path, Content content) throws IOException {
        try {
            if (Files.isDirectory(path)) {
                throw new IOException("it is a folder");
            }
            if (Files.exists(path) && !Files.isRegularFile(path)) {
                // Renaming over a pipe or a device would destroy it.
                try (OutputStream out = Files.newOutputStream(path)) {
                    content.writeTo(out);
                }
            } else {
                replace(behindLinks(path.toAbsolutePath()), content);
            }
        } catch (FormatException e) {
            throw e;
        } catch (IOException e) {
            // The user knows the file by this name, not by the temporary one.
            IOException named = new FileSystemException(path.toString(), null, "cannot write: " + Failures.reason(e));
            named.initCause(e);
            throw named;
        }
    }

    private static Path behindLinks(Path path) throws IOException {
        Path target = path;
        for (int links = 0; Files.isSymbolicLink(target); links++) {
            if (links == MAX_LINKS) {
                throw new FileSystemLoopException(path.toString());
            }
            target = target.resolveSibling(Files.readSymbolicLink(target));
        }
        return target;
    }

    private static void replace(Path target, Content content) throws IOException {
        Path folder = Objects.requireNonNull(target.getParent());
        if (!Files.isDirectory(folder)) {
            Files.createDirectories(folder);
        }
        boolean exists = Files.exists(target);
        if (exists && !Files.isWritable(target)) {
            throw new IOException("the file is read-only");
        }
        if (SWEPT.add(folder)) {
            sweep(folder);
        }
        Path temporary = folder.resolve(".atlas-" + UUID.randomUUID() + ".tmp");
        try {
            try (FileChannel channel =
                    FileChannel.open(temporary, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE)) {
                PosixFileAttributeView view = Files.getFileAttributeView(target, PosixFileAttributeView.class);
                if (exists && view != null) {
                    var permissions = view.readAttributes().permissions();
                    // Drives without permissions, such as FAT sticks, refuse even a change to the same ones.
                    if (!permissions.equals(Files.getPosixFilePermissions(temporary))) {
                        Files.setPosixFilePermissions(temporary, permissions);
                    }
                }
                OutputStream out = new KeptOpen(Channels.newOutputStream(channel));
                content.writeTo(out);
                out.flush();
                channel.force(true);
            }
            Files.move(temporary, target, StandardCopyOption.ATOMIC_MOVE, StandardCopyOption.REPLACE_EXISTING);
        } catch (IOException | RuntimeException | Error e) {
            try {
                Files.deleteIfExists(temporary);
            } catch (IOException alsoFailed) {
                e.addSuppressed(alsoFailed);
            }
            throw e;
        }
    }

    private static void sweep(Path folder) {
        FileTime limit = FileTime.from(Instant.now().minus(STALE));
        try (DirectoryStream<Path> files = Files.newDirectoryStream(
                folder,
                file -> TEMPORARY.matcher(String.valueOf(file.getFileName())).matches())) {
            for (Path file : files) {
                if (Files.isRegularFile(file, LinkOption.NOFOLLOW_LINKS)
                        && Files.getLastModifiedTime(file).compareTo(limit) < 0) {
                    Files.deleteIfExists(file);
                }
            }
        } catch (IOException | DirectoryIteratorException ignored) {
            // Litter that cannot be removed, such as another user's, is no reason not to write.
        }
    }

    /** Keeps the channel open, so that it can still be forced to the disk. */
    private static final class KeptOpen extends BufferedOutputStream {
        KeptOpen(OutputStream out) {
            super(out, 1 << 16);
        }

        @Override
        public void close() throws IOException {
            flush();
        }
    }
}
