package presetatlas.format.wav;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Random;
import java.util.function.UnaryOperator;
import presetatlas.format.FormatException;
import presetatlas.testing.Damage;

/** The bounded fuzz for sound files. */
final class SoundFuzz {
    private static final int TRIALS = Integer.getInteger("trials", 200);

    private SoundFuzz() {}

    /** After seeded damage, and {@code mend}, the file gives samples or an error that names it in plain words. */
    static void survives(byte[] whole, Path folder, UnaryOperator<byte[]> mend) throws IOException {
        Path file = Files.write(folder.resolve("damaged"), mend.apply(whole.clone()));
        assertThat(AudioFile.read(file).mono()).isNotEmpty();
        Random random = new Random(1);
        for (int trial = 0; trial < TRIALS; trial++) {
            Files.write(file, mend.apply(Damage.to(whole, random)));
            try {
                assertThat(AudioFile.read(file).mono()).doesNotContain(Float.NaN);
            } catch (FormatException e) {
                assertThat(e.getMessage()).startsWith(file.toString()).doesNotContain("Exception");
                assertThat(e.getCause() instanceof Error).as("trial %d", trial).isFalse();
            }
        }
    }
}
