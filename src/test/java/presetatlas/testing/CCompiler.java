package presetatlas.testing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.abort;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/** Builds the tests' own C programs into a folder that lasts as long as the run. */
public final class CCompiler {
    static final Path FOLDER = folder();

    private CCompiler() {}

    /**
     * Builds a resource unless that has been done, or skips the test where there is no compiler.
     *
     * @param output relative to the run's folder
     */
    public static synchronized Path build(Class<?> beside, String resource, String output, String... flags) {
        assumeTrue(System.getProperty("os.name").equals("Linux"), "the tests' plug-ins are built only on Linux");
        Path file = FOLDER.resolve(output);
        if (Files.exists(file)) {
            return file;
        }
        List<String> command = new ArrayList<>(List.of("cc", "-O1", "-o", file.toString(), "-x", "c", "-"));
        command.addAll(List.of(flags));
        try (InputStream source = beside.getResourceAsStream(resource)) {
            Files.createDirectories(file.getParent());
            Process compiler = start(command);
            try (OutputStream in = compiler.getOutputStream()) {
                source.transferTo(in);
            }
            String said = new String(compiler.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
            assertThat(compiler.onExit().join().exitValue()).as(said).isZero();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return file;
    }

    private static Process start(List<String> command) {
        try {
            return new ProcessBuilder(command).redirectErrorStream(true).start();
        } catch (IOException e) {
            return abort("there is no C compiler");
        }
    }

    private static Path folder() {
        try {
            Path folder = Files.createTempDirectory("atlas-built");
            Runtime.getRuntime().addShutdownHook(new Thread(() -> delete(folder)));
            return folder;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static void delete(Path folder) {
        try (Stream<Path> files = Files.walk(folder)) {
            files.sorted(Comparator.reverseOrder())
                    .forEach(file -> file.toFile().delete());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
