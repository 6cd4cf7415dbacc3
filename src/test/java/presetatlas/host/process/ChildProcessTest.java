package presetatlas.host.process;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.sun.jna.Function;
import com.sun.jna.Platform;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import presetatlas.host.PluginFormat;
import presetatlas.testing.FaultyPlugins;

@Timeout(120)
class ChildProcessTest {
    private static final Duration PATIENCE = Duration.ofSeconds(60);

    /** Sends back what it gets, and prints as it does. A message of one byte makes it crash, and an empty one hang. */
    static final class Echo {
        public static void main(String[] args) throws IOException, InterruptedException {
            ParentProcess parent = ParentProcess.connect();
            while (true) {
                byte[] message = parent.receive();
                System.out.println("noise\n".repeat(50_000) + "last \u001b[31mwords");
                if (message.length == 0) {
                    Thread.sleep(Long.MAX_VALUE);
                } else if (message.length == 1) {
                    Function.getFunction(Platform.C_LIBRARY_NAME, "strlen").invokeInt(new Object[] {8L});
                }
                parent.send(message);
            }
        }
    }

    /** A parent that waits on a plug-in that hangs as it is opened. */
    static final class Waiter {
        public static void main(String[] args) throws IOException {
            try (PluginProbe probe = new PluginProbe(Duration.ofHours(1))) {
                probe.describe(PluginFormat.VST2, Path.of(args[0]));
            }
        }
    }

    private static ChildProcess echo(String... options) throws IOException {
        return ChildProcess.start(Echo.class, List.of(options), List.of());
    }

    @Test
    void messagesOfAnySizeComeThroughWholeWhateverTheChildPrints() throws IOException {
        Random random = new Random(1);
        ProcessHandle handle;
        try (ChildProcess child = echo()) {
            handle = child.handle();
            for (int size : new int[] {2, 1 << 17, 5_000_003}) {
                byte[] message = new byte[size];
                random.nextBytes(message);
                child.send(message);
                assertThat(child.receive(PATIENCE)).isEqualTo(message);
            }
        }
        assertThat(handle.isAlive()).isFalse();
    }

    @Test
    void aCrashIsToldWithTheLastOutputAndLeavesNoFile(@TempDir Path folder) throws IOException {
        try (ChildProcess child = echo("-XX:ErrorFile=" + folder.resolve("crash.log"))) {
            child.send(new byte[1]);
            assertThatThrownBy(() -> child.receive(PATIENCE))
                    .isInstanceOfSatisfying(
                            ChildFailure.class,
                            failure -> assertThat(failure.hung()).isFalse())
                    .hasMessageStartingWith("it crashed (its last output: noise")
                    .hasMessageNotContaining("\u001b");
        }
        assertThat(folder).isEmptyDirectory();
    }

    @Test
    void aChildThatGivesNoAnswerIsEnded() throws IOException {
        try (ChildProcess child = echo()) {
            child.send(new byte[0]);
            assertThatThrownBy(() -> child.receive(Duration.ofMillis(100)))
                    .isInstanceOfSatisfying(
                            ChildFailure.class,
                            failure -> assertThat(failure.hung()).isTrue());
            assertThat(child.isAlive()).isFalse();
        }
    }

    @Test
    void anInterruptEndsTheWaitAndTheChild() throws IOException {
        try (ChildProcess child = echo()) {
            Thread.currentThread().interrupt();
            assertThatThrownBy(child::receive).isInstanceOf(InterruptedIOException.class);
            assertThat(Thread.interrupted()).isTrue();
            child.onExit().join();
        }
    }

    @Test
    void aJavaThatDoesNotStartIsNotBlamedOnAPlugin() {
        assertThatThrownBy(() -> echo("-XX:NoSuchOption")).isInstanceOf(StartFailure.class);
    }

    @Test
    @EnabledOnOs(value = OS.LINUX, disabledReason = "it looks at /proc")
    void aHungChildDoesNotOutliveAParentThatIsKilled() throws IOException, InterruptedException {
        Path hanger = FaultyPlugins.hangsOnScan().path();
        Process parent = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-D" + ChildProcess.HOME_PROPERTY + "=" + System.getProperty(ChildProcess.HOME_PROPERTY, ""),
                        "-cp",
                        System.getProperty("java.class.path"),
                        Waiter.class.getName(),
                        hanger.toString())
                .start();
        List<ProcessHandle> hung = List.of();
        try {
            while (hung.isEmpty()) {
                Thread.sleep(50);
                hung = parent.children()
                        .filter(child -> proc(child, "maps").contains("Hanger.so"))
                        .toList();
            }
            assertThat(proc(hung.get(0), "limits")).containsPattern("core file size +0 +0");
            parent.destroyForcibly().waitFor();
            // One that nobody has reaped yet has no memory.
            while (!proc(hung.get(0), "maps").isEmpty()) {
                Thread.sleep(20);
            }
        } finally {
            parent.destroyForcibly();
            hung.forEach(ProcessHandle::destroyForcibly);
        }
    }

    private static String proc(ProcessHandle process, String file) {
        try {
            return Files.readString(Path.of("/proc", Long.toString(process.pid()), file), StandardCharsets.ISO_8859_1);
        } catch (IOException gone) {
            return "";
        }
    }
}
