package presetatlas.format;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFilePermissions;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.UUID;
import java.util.concurrent.CancellationException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A write replaces a file whole or not at all. */
class AtomicFileTest {
    @TempDir
    Path temp;

    @Test
    void aFailureLeavesTheOldFileAndNoLitter() throws IOException {
        Path file = new Folder(temp).write("a.txt", "old");
        assertThatThrownBy(() -> AtomicFile.write(file, out -> {
                    out.write(new byte[100_000]);
                    throw new IOException("No space left on device");
                }))
                .satisfies(e ->
                        assertThat(Failures.describe(e)).isEqualTo(file + ": cannot write: no space left on device"));
        assertThatThrownBy(() -> AtomicFile.write(file, out -> {
                    throw new CancellationException();
                }))
                .isInstanceOf(CancellationException.class);
        assertThat(file).hasContent("old");
        assertThat(new Folder(temp).names()).containsExactly("a.txt");
    }

    @Test
    void makesFoldersAndLetsTheContentCloseTheStream() throws IOException {
        Path file = temp.resolve("new/folder/a.txt");
        AtomicFile.write(file, out -> {
            out.write('x');
            out.close();
        });
        assertThat(file).hasContent("x");
    }

    @Test
    void keepsLinksAndPermissions() throws IOException {
        assumeTrue(Files.getFileAttributeView(temp, PosixFileAttributeView.class) != null, "needs POSIX permissions");
        Path file = new Folder(temp).write("real/a.txt", "old");
        Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rw-r-----"));
        Path link = Files.createSymbolicLink(temp.resolve("link"), Path.of("real/a.txt"));
        AtomicFile.writeString(link, "new");
        assertThat(link).isSymbolicLink();
        assertThat(file).hasContent("new");
        assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(file)))
                .isEqualTo("rw-r-----");
    }

    @Test
    void removesOnlyItsOwnStaleTemporaryFiles() throws IOException {
        String fresh = ".atlas-" + UUID.randomUUID() + ".tmp";
        Files.writeString(temp.resolve(fresh), "being written");
        for (String old : List.of(".atlas-" + UUID.randomUUID() + ".tmp", ".atlas-notes.tmp")) {
            Files.setLastModifiedTime(
                    Files.writeString(temp.resolve(old), "old"),
                    FileTime.from(Instant.now().minus(Duration.ofHours(25))));
        }
        AtomicFile.writeString(temp.resolve("a.txt"), "new");
        assertThat(temp.toFile().list()).containsExactlyInAnyOrder("a.txt", fresh, ".atlas-notes.tmp");
    }
}
