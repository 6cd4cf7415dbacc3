package presetatlas.space.pca;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Runs commands in another JVM, since a process chooses its solver once. */
class WithoutNativesTest {
    private static final String NO_NATIVES = "-Dorg.bytedeco.javacpp.platform=linux-riscv64";
    private static final Pattern NUMBER = Pattern.compile("-?\\d+(\\.\\d+)?([eE]-?\\d+)?");

    @TempDir
    Path folder;

    @Test
    void pcaGivesTheSameFigures() throws Exception {
        String[] command = {"pca", "builtin:fm6", "--components", "30", "--json"};
        String usual = run(List.of(), command);
        assertSameFigures(run(List.of(NO_NATIVES), command), usual);

        // JavaCPP tries each of these in turn for a place to unpack. No folder can be made below a file.
        Path blocked = Files.createFile(folder.resolve("file")).resolve("folder");
        List<String> noRoom = List.of(
                "-Dorg.bytedeco.javacpp.cachedir=" + blocked, "-Duser.home=" + blocked, "-Djava.io.tmpdir=" + blocked);
        assertSameFigures(run(noRoom, command).replaceFirst("WARNING: java.io.tmpdir.*\\R", ""), usual);
    }

    @Test
    void mapGivesTheSameFigures() throws Exception {
        Path map = folder.resolve("map.csv");
        String said = run(List.of(), "map", "builtin:fm6", "-o", map.toString());
        String usual = Files.readString(map);
        Files.delete(map);
        assertThat(run(List.of(NO_NATIVES), "map", "builtin:fm6", "-o", map.toString()))
                .isEqualTo(said);
        assertSameFigures(Files.readString(map), usual);
    }

    private static void assertSameFigures(String found, String expected) {
        assertThat(NUMBER.matcher(found).replaceAll("0"))
                .isEqualTo(NUMBER.matcher(expected).replaceAll("0"));
        assertThat(numbers(found)).hasSizeGreaterThan(100).containsExactly(numbers(expected), within(1e-9));
    }

    private static double[] numbers(String text) {
        return NUMBER.matcher(text)
                .results()
                .mapToDouble(number -> Double.parseDouble(number.group()))
                .toArray();
    }

    /** All that the command printed, on both streams. */
    private String run(List<String> options, String... arguments) throws Exception {
        List<String> command = new ArrayList<>();
        command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
        command.addAll(options);
        command.addAll(List.of("-XX:TieredStopAtLevel=1", "-cp", System.getProperty("java.class.path")));
        command.add("presetatlas.cli.Atlas");
        command.addAll(List.of(arguments));
        Path log = folder.resolve("log");
        ProcessBuilder builder =
                new ProcessBuilder(command).redirectErrorStream(true).redirectOutput(log.toFile());
        builder.environment().put("ATLAS_HOME", folder.resolve("home").toString());
        Process process = builder.start();
        try {
            assertThat(process.waitFor(120, TimeUnit.SECONDS)).as("ended").isTrue();
            assertThat(process.exitValue()).as(Files.readString(log)).isZero();
            return Files.readString(log);
        } finally {
            process.destroyForcibly();
        }
    }
}
