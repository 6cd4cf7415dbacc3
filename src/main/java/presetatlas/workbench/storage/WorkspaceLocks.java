package presetatlas.workbench.storage;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import presetatlas.workbench.Home;

/**
 * Keeps two processes from saving over each other's workspace. The locks are the operating system's, so they end with
 * the process however that ends. They belong to the process too, which is why this state is static.
 */
final class WorkspaceLocks {
    private static final Map<Path, FileChannel> HELD = new HashMap<>();

    private WorkspaceLocks() {}

    /** Claims {@code file} or, if another process has it, a name beside it that nothing has. */
    static synchronized Path claimOrFork(Path file, Home home) {
        Path claimed = file;
        for (int number = 2; (!claimed.equals(file) && Files.exists(claimed)) || !claim(claimed, home); number++) {
            claimed = WorkspacePaths.copy(file, number);
        }
        return claimed;
    }

    /** Whether this process may write {@code file}. */
    static synchronized boolean claim(Path file, Home home) {
        if (HELD.containsKey(file)) {
            return true;
        }
        try {
            FileChannel channel = lockFile(file, home);
            if (channel.tryLock() == null) {
                channel.close();
                return false;
            }
            HELD.put(file, channel);
            return true;
        } catch (IOException | OverlappingFileLockException e) {
            // A read-only home, or a file system without locks, must not stop the user from working.
            return true;
        }
    }

    /** Whether another process has {@code file} open. */
    static synchronized boolean isOpenElsewhere(Path file, Home home) {
        if (HELD.containsKey(file)) {
            return false;
        }
        try (FileChannel channel = lockFile(file, home)) {
            return channel.tryLock() == null;
        } catch (IOException | OverlappingFileLockException e) {
            return false;
        }
    }

    private static FileChannel lockFile(Path file, Home home) throws IOException {
        Path real = Files.exists(file) ? file.toRealPath() : file;
        Path lock = Files.createDirectories(home.folder().resolve("locks"))
                .resolve(UUID.nameUUIDFromBytes(real.toString().getBytes(StandardCharsets.UTF_8))
                        .toString());
        return FileChannel.open(lock, StandardOpenOption.CREATE, StandardOpenOption.WRITE);
    }

    /** Gives up every claim but that on {@code file}. */
    static synchronized void keepOnly(Path file) throws IOException {
        for (Map.Entry<Path, FileChannel> claim : List.copyOf(HELD.entrySet())) {
            if (!claim.getKey().equals(file)) {
                claim.getValue().close();
                HELD.remove(claim.getKey());
            }
        }
    }
}
