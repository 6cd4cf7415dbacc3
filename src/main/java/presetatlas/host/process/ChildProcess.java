package presetatlas.host.process;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.net.StandardProtocolFamily;
import java.net.UnixDomainSocketAddress;
import java.nio.channels.SelectionKey;
import java.nio.channels.Selector;
import java.nio.channels.ServerSocketChannel;
import java.nio.channels.SocketChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.apiguardian.api.API;
import presetatlas.format.Failures;
import presetatlas.progress.Daemons;

/**
 * A second Java on this one's class path, and a pipe of whole messages to it. Its {@code main} must begin with {@link
 * ParentProcess#connect}. It never outlives this process, leaves no crash log or core file, and what it prints is kept
 * only for messages. One thread may send while another receives, and any may close.
 *
 * <p>A send or receive that fails, runs out of time or is interrupted ends the child. On Linux the child has the
 * priority of the thread that starts it.
 */
@API(status = INTERNAL)
public final class ChildProcess implements AutoCloseable {
    /** The system property that gives children another home folder, as plug-ins write to theirs. */
    public static final String HOME_PROPERTY = "presetatlas.plugin.home";

    private static final Duration MAX_START = Duration.ofSeconds(60);
    private static final Duration MAX_SEND = Duration.ofSeconds(30);
    private static final int MAX_EXIT_MILLIS = 2000;
    private static final int POLL_MILLIS = 100;

    /** A socket's whole path may have about a hundred bytes. */
    private static final int MAX_FOLDER_BYTES = 64;

    private final Process process;
    private final OutputTail output;
    private final Thread reader;
    private final MessagePipe pipe;

    private ChildProcess(Process process, ServerSocketChannel server) throws IOException {
        this.process = process;
        output = new OutputTail(process.getInputStream());
        reader = Daemons.named("atlas-child-output").newThread(output);
        reader.start();
        try {
            pipe = new MessagePipe(accept(server));
        } catch (IOException | TimeoutException e) {
            end();
            if (e instanceof InterruptedIOException interrupted) {
                throw interrupted;
            }
            throw new IOException(withOutput("Java ended or stalled"), e);
        }
    }

    /**
     * Starts one, and waits until it has connected.
     *
     * @param javaOptions come after the usual ones, which are for a quick start, and so override them
     */
    public static ChildProcess start(Class<?> main, List<String> javaOptions, List<String> arguments)
            throws IOException {
        try {
            // Only this user can enter the folder, and it is gone once the two have met.
            Path socket = Files.createTempDirectory(socketsFolder(), "atlas").resolve("pipe");
            try (ServerSocketChannel server = ServerSocketChannel.open(StandardProtocolFamily.UNIX)) {
                server.bind(UnixDomainSocketAddress.of(socket));
                return new ChildProcess(
                        ChildCommand.of(main, javaOptions, arguments, socket).start(), server);
            } finally {
                forget(socket);
            }
        } catch (InterruptedIOException e) {
            throw e;
        } catch (IOException | UnsupportedOperationException e) {
            if (Thread.currentThread().isInterrupted()) {
                throw new InterruptedIOException("interrupted");
            }
            throw new StartFailure(Failures.describe(e), e);
        }
    }

    private static Path socketsFolder() {
        Path usual = Path.of(System.getProperty("java.io.tmpdir")).toAbsolutePath();
        Path shorter = Path.of("/tmp");
        boolean fits = usual.toString().getBytes(StandardCharsets.UTF_8).length <= MAX_FOLDER_BYTES;
        return fits || !Files.isDirectory(shorter) ? usual : shorter;
    }

    /** Removes a socket's name and its folder, as far as the system allows. */
    static void forget(Path socket) {
        socket.toFile().delete();
        socket.toFile().getParentFile().delete();
    }

    private SocketChannel accept(ServerSocketChannel server) throws IOException, TimeoutException {
        long deadline = System.nanoTime() + MAX_START.toNanos();
        try (Selector called = Selector.open()) {
            server.configureBlocking(false).register(called, SelectionKey.OP_ACCEPT);
            while (true) {
                boolean hopeless = !process.isAlive() || System.nanoTime() - deadline > 0;
                SocketChannel channel = server.accept();
                if (channel != null) {
                    return channel;
                } else if (Thread.currentThread().isInterrupted()) {
                    throw new InterruptedIOException("interrupted");
                } else if (hopeless) {
                    throw new TimeoutException();
                }
                called.select(key -> {}, POLL_MILLIS);
            }
        }
    }

    /** @throws ChildFailure if the child has gone, or has long stopped reading */
    public void send(byte[] message) throws IOException {
        try {
            pipe.send(message, MAX_SEND);
        } catch (IOException | TimeoutException e) {
            throw failure(e, MAX_SEND);
        }
    }

    /** @throws ChildFailure if the child has gone, or sends nothing within the limit */
    public byte[] receive(Duration limit) throws IOException {
        try {
            return pipe.receive(limit);
        } catch (IOException | TimeoutException e) {
            throw failure(e, limit);
        }
    }

    /** Waits for as long as the child lives. */
    public byte[] receive() throws IOException {
        return receive(MessagePipe.FOREVER);
    }

    private IOException failure(Exception cause, Duration limit) {
        close();
        if (cause instanceof InterruptedIOException interrupted) {
            return interrupted;
        }
        boolean hung = cause instanceof TimeoutException;
        String what = hung ? "it hung, with no answer in " + Math.max(1, limit.toSeconds()) + " s" : "it crashed";
        return new ChildFailure(withOutput(what), hung, cause);
    }

    private String withOutput(String what) {
        try {
            reader.join(POLL_MILLIS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
        String last = lastOutput();
        return last.isEmpty() ? what : what + " (its last output: " + last + ")";
    }

    /** The last lines that it printed, as one line, or nothing. */
    public String lastOutput() {
        return output.text();
    }

    public boolean isAlive() {
        return process.isAlive();
    }

    public ProcessHandle handle() {
        return process.toHandle();
    }

    /** Completes when it has ended, for whatever reason. */
    public CompletableFuture<Process> onExit() {
        return process.onExit();
    }

    /** Ends it at once, and whatever it has started. */
    @Override
    public void close() {
        end();
        try {
            pipe.close();
        } catch (IOException e) {
            // Nothing is left that could use it.
        }
    }

    private void end() {
        List<ProcessHandle> started = process.isAlive() ? process.descendants().toList() : List.of();
        // Unlike the process's own method, this leaves its last output to be read.
        process.toHandle().destroyForcibly();
        started.forEach(ProcessHandle::destroyForcibly);
        try {
            process.waitFor(MAX_EXIT_MILLIS, TimeUnit.MILLISECONDS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }
}
