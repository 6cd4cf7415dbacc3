package presetatlas.testing;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import presetatlas.format.FormatException;
import presetatlas.format.LibraryLoader;
import presetatlas.progress.Progress;

/** The bounded fuzz, which every reader of presets is put through. */
public final class Fuzz {
    private static final int TRIALS = 200;

    private Fuzz() {}

    private static LibraryLoader.Loaded load(Path file) throws IOException {
        return LibraryLoader.of(List.of(file.toString())).load(Progress.NONE);
    }

    /** The file loads whole, and after seeded damage either loads or gives an error that names it in plain words. */
    public static void loads(byte[] whole, Path temp) throws IOException {
        Path file = Files.write(temp.resolve("damaged"), whole);
        assertThat(load(file).library().size()).isPositive();
        Random random = new Random(1);
        for (int trial = 0; trial < TRIALS; trial++) {
            Files.write(file, Damage.to(whole, random));
            try {
                assertThat(load(file).warnings())
                        .as("trial %d", trial)
                        .noneMatch(line -> line.contains("internal error"));
            } catch (FormatException e) {
                assertThat(e.getMessage())
                        .as("trial %d", trial)
                        .startsWith(file.toString())
                        .doesNotContain("Exception", "internal error");
            }
        }
    }
}
