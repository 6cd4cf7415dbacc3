package presetatlas.workbench;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.nio.file.Files;
import java.nio.file.Path;
import org.apiguardian.api.API;

/** Names the copies that are kept of the user's files. */
@API(status = INTERNAL)
public final class Backups {
    private Backups() {}

    /** A name beside {@code file} that nothing has. */
    public static Path nameFor(Path file) {
        Path backup = file.resolveSibling(file.getFileName() + ".bak");
        for (int number = 2; Files.exists(backup); number++) {
            backup = file.resolveSibling(file.getFileName() + "." + number + ".bak");
        }
        return backup;
    }
}
