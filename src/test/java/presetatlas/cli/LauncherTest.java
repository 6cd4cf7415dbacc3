package presetatlas.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The shell launcher in a copy of the checkout, with scripts in place of Java and Maven that say how they were called. */
class LauncherTest {
    private static final Path BUILDER = Path.of("src/launcher/build");
    private static final String VECTOR = "[--add-modules=jdk.incubator.vector]";

    @TempDir
    Path temp;

    private Path checkout;
    private Path tools;
    private final Map<String, String> environment = new HashMap<>(Map.of("ATLAS_NO_ARCHIVE", "1"));

    @BeforeEach
    void layOut() throws IOException {
        assumeTrue(Files.isExecutable(Path.of("/bin/sh")), "needs a POSIX shell");
        checkout = temp.toRealPath().resolve("my checkout");
        tools = Files.createDirectories(temp.resolve("jdk/bin"));
        Files.createDirectories(checkout.resolve("src/main"));
        Files.createDirectories(checkout.resolve("datasets"));
        Files.writeString(checkout.resolve("pom.xml"), "");
        Files.copy(Path.of("atlas"), checkout.resolve("atlas"));
        Files.createDirectories(checkout.resolve(BUILDER).getParent());
        Files.copy(BUILDER, checkout.resolve(BUILDER));
        Files.createSymbolicLink(temp.resolve("link"), Path.of("my checkout/atlas"));
        tool(
                "java",
                "[ \"$1\" != -version ] || { echo 'openjdk version \"17.0.1\"' >&2; exit; }; printf '[%s]' \"$@\"; exit 2");
        tool("mvn", "echo built; : > target/preset-atlas.jar");
    }

    private void tool(String name, String script) throws IOException {
        Files.setPosixFilePermissions(
                Files.writeString(tools.resolve(name), "#!/bin/sh\n" + script + "\n"),
                PosixFilePermissions.fromString("rwx------"));
    }

    private AtlasRun launch() throws IOException, InterruptedException {
        return launch("info");
    }

    private AtlasRun launch(String command, String... more) throws IOException, InterruptedException {
        ProcessBuilder builder = new ProcessBuilder("/bin/sh", "link", command, "a b", "*").directory(temp.toFile());
        builder.command().addAll(List.of(more));
        builder.environment().put("PATH", tools + ":" + System.getenv("PATH"));
        builder.environment().put("JAVA_HOME", tools.getParent().toString());
        builder.environment().keySet().removeIf(name -> name.matches(".*JAVA_.*OPT.*"));
        builder.environment().putAll(environment);
        Process process = builder.start();
        String out = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        String err = new String(process.getErrorStream().readAllBytes(), StandardCharsets.UTF_8);
        return new AtlasRun(process.waitFor(), out, err);
    }

    @Test
    void buildsOnlyWhenTheJarIsMissingOrStale() throws Exception {
        AtlasRun first = launch();
        assertThat(first.err()).contains("built");
        assertThat(first.out())
                .endsWith("[-jar][" + checkout.resolve("target/preset-atlas.jar") + "][info][a b][*]")
                .doesNotContain("built");
        assertThat(launch()).isEqualTo(new AtlasRun(2, first.out(), ""));
        Files.setLastModifiedTime(
                checkout.resolve("pom.xml"), FileTime.fromMillis(System.currentTimeMillis() + 60_000));
        assertThat(launch().err()).contains("built");
    }

    @Test
    void aFailedBuildIsNotRunAndIsTriedAgain() throws Exception {
        tool("mvn", ": > target/preset-atlas.jar; exit 1");
        for (int attempt = 0; attempt < 2; attempt++) {
            AtlasRun run = launch();
            assertThat(run.status()).isEqualTo(1);
            assertThat(run.err()).contains("the build failed");
            assertThat(run.out()).isEmpty();
        }
    }

    /** Turns the checkout into an unpacked zip, with a Java that writes an archive when asked for one. */
    private Path unpack() throws IOException {
        Files.delete(checkout.resolve(BUILDER));
        tool("java", """
                case $1 in
                    -version) echo 'openjdk version "17.0.1"' >&2 ;;
                    -XX:ArchiveClassesAtExit=*) cp "$5" "${1#*=}" ;;
                    *) printf '[%s]' "$@" ;;
                esac""");
        environment.put("ATLAS_NO_ARCHIVE", "");
        environment.put("ATLAS_HOME", temp.resolve("my home").toString());
        return Files.writeString(Files.createDirectory(checkout.resolve("lib")).resolve("preset-atlas.jar"), "first");
    }

    private Path awaitArchive() throws IOException, InterruptedException {
        for (int attempt = 0; attempt < 300; attempt++) {
            Matcher option = Pattern.compile("SharedArchiveFile=([^]]*)").matcher(launch().out());
            if (option.find()) {
                return Path.of(option.group(1));
            }
            Thread.sleep(50);
        }
        throw new AssertionError("the launcher used no archive");
    }

    @Test
    void theArchiveIsMadeAgainForANewJar() throws Exception {
        Path jar = unpack();
        assertThat(awaitArchive()).startsWith(temp.resolve("my home")).hasContent("first");
        Files.writeString(jar, "the second");
        assertThat(awaitArchive()).hasContent("the second");
    }

    @Test
    void aPlaceThatCannotHoldAnArchiveIsNoHindrance() throws Exception {
        Path jar = unpack();
        Files.createFile(temp.resolve("my home"));
        AtlasRun run = launch();
        assertThat(run.err()).isEmpty();
        assertThat(run.out()).endsWith("[-jar][" + jar + "][info][a b][*]").doesNotContain("Archive");
    }

    @Test
    void aLauncherCopiedAwayFromItsJarSaysSo() throws Exception {
        Files.delete(checkout.resolve(BUILDER));
        assertThat(launch().err()).contains("has no lib/preset-atlas.jar");
    }

    @Test
    void liveSoundGetsTheShortPausesUnlessTheUserChoosesACollector() throws Exception {
        assertThat(launch("map").out()).contains("[-XX:+UseParallelGC]").doesNotContain("ZGC");
        assertThat(launch("synth").out()).contains("[-XX:+UseZGC]");
        environment.put("JAVA_OPTS", "-Xmx1g -XX:+UseSerialGC");
        assertThat(launch("synth").out()).contains("[-Xmx1g][-XX:+UseSerialGC]").doesNotContain("ZGC");
    }

    @Test
    void onLinuxLiveSoundIsPutBeforeTheCompilerAndLongWork() throws Exception {
        tool("uname", "echo Linux");
        assertThat(launch("synth").out()).contains("[-XX:ThreadPriorityPolicy=1]", "[-XX:CompilerThreadPriority=10]");
        assertThat(launch("map").out()).doesNotContain("Priority");
        tool("uname", "echo Darwin");
        assertThat(launch("synth").out()).doesNotContain("Priority");
    }

    @ParameterizedTest
    @CsvSource({
        "open, true",
        "synth, true",
        "render, true",
        "blend, true",
        "vary, true",
        "musicality, true",
        "match, true",
        "simulate, true",
        "sweep, true",
        "reports, true",
        "bench, true",
        "soak, true",
        "map --by sound, true",
        "map --by=sound, true",
        "'map --axes attack,length', true",
        "map --layout axes, true",
        "map, false",
        "map --by parameters --layout neighbours, false",
        "info, false",
        "pca, false",
        "--version, false",
        "render --help, false"
    })
    void onlyCommandsThatMakeSoundGetTheVectorModule(String line, boolean gets) throws Exception {
        String[] words = line.split(" ", -1);
        String out =
                launch(words[0], Arrays.copyOfRange(words, 1, words.length)).out();
        assertThat(out).contains("[-jar]");
        assertThat(out.contains(VECTOR)).isEqualTo(gets);
    }

    @ParameterizedTest
    @ValueSource(strings = {"JAVA_OPTS", "JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS", "_JAVA_OPTIONS"})
    void theUserMayAskForScalarCodeOrACollectorInAnyVariable(String variable) throws Exception {
        environment.put(variable, "-Datlas.vector=false -XX:+UseG1GC");
        assertThat(launch("synth").out()).contains("[-jar]").doesNotContain(VECTOR, "ZGC");
    }

    @Test
    void liveCommandsLowerTheCompilerAndHideNoWarning() throws Exception {
        tool("uname", "echo Linux");
        assertThat(launch("synth").out())
                .contains("[-XX:CompilerThreadPriority=10]", "[-Xlog:all=warning:stderr]")
                .doesNotContain("PrintWarnings");
    }

    @Test
    void onlyShortCommandsGoWithoutTheOptimisingCompiler() throws Exception {
        assertThat(launch("map", "a.csv").out()).contains("[-XX:TieredStopAtLevel=1]");
        assertThat(launch("map", "a.csv", "--by=sound").out()).doesNotContain("Tiered");
        assertThat(launch("map", "--layout", "neighbours").out()).doesNotContain("Tiered");
        assertThat(launch("map", "--axes", "attack,length").out()).doesNotContain("Tiered");
        assertThat(launch("simulate").out()).doesNotContain("Tiered");
    }

    @Test
    void anOldOrMissingJavaIsExplained() throws Exception {
        tool("java", "echo 'java version \"1.8.0\"' >&2");
        assertThat(launch().err()).contains("is not Java 17 or newer");
        Files.delete(tools.resolve("java"));
        assertThat(launch().err()).contains("has no bin/java");
    }
}
