package presetatlas.space.pca;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.bytedeco.javacpp.Loader;
import org.bytedeco.openblas.presets.openblas_nolapack.MklSetNumThreadsLocal;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class OpenBlasAlgebraTest {
    @Test
    void theSolverRunsOnOneThread() {
        assertThat(OpenBlasAlgebra.load()).isTrue();
        // There is no binding for the getter. This one returns an int too, and C ignores the spare argument.
        MklSetNumThreadsLocal getter = new MklSetNumThreadsLocal() {}.put(Loader.addressof("openblas_get_num_threads"));
        assertThat(getter.call(0)).isEqualTo(1);
    }

    /** A deadlock in the system's loader stops a whole JVM, so the race is run in another. */
    @Test
    void settingUpTheSolverWhileOtherLibrariesLoadDoesNotDeadlock(@TempDir Path folder) throws Exception {
        Process race = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-cp",
                        System.getProperty("java.class.path"),
                        Race.class.getName(),
                        folder.toString())
                .redirectErrorStream(true)
                .redirectOutput(folder.resolve("log").toFile())
                .start();
        try {
            assertThat(race.waitFor(60, TimeUnit.SECONDS)).as("ended").isTrue();
            assertThat(race.exitValue())
                    .as(Files.readString(folder.resolve("log")))
                    .isZero();
        } finally {
            race.destroyForcibly();
        }
    }

    static final class Race {
        private Race() {}

        public static void main(String[] args) throws Exception {
            OpenBlasAlgebra.load();
            Path small = Path.of(System.getProperty("sun.boot.library.path"), System.mapLibraryName("prefs"));
            List<Path> copies = new ArrayList<>();
            for (int i = 0; i < 200; i++) {
                copies.add(Files.copy(small, Path.of(args[0], System.mapLibraryName("copy" + i))));
            }
            Thread other = new Thread(() -> copies.forEach(copy -> System.load(copy.toString())));
            other.start();
            while (other.isAlive()) {
                OpenBlasAlgebra.useOneThread();
            }
        }
    }
}
