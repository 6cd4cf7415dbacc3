package presetatlas.host.process;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.io.IOException;
import java.io.OutputStream;
import java.net.UnixDomainSocketAddress;
import java.nio.channels.SocketChannel;
import java.nio.file.Path;
import java.util.concurrent.TimeoutException;
import org.apiguardian.api.API;
import presetatlas.progress.Daemons;

/** A {@link ChildProcess}'s view of the program that started it. One thread may send while another receives. */
@API(status = INTERNAL)
public final class ParentProcess {
    static final String SOCKET_PROPERTY = "presetatlas.parent";

    private final MessagePipe pipe;
    private final SystemCalls system;

    private ParentProcess(MessagePipe pipe, SystemCalls system) {
        this.pipe = pipe;
        this.system = system;
    }

    /**
     * Call it once, before any plug-in is loaded. From then on this process ends as soon as its parent does, however
     * that comes about and whatever its own threads are doing. It also ends if a thread dies of an exception.
     */
    public static ParentProcess connect() throws IOException {
        SystemCalls system = new SystemCalls();
        system.isolate();
        Daemons.named("atlas-parent-watch").newThread(() -> watch(system)).start();
        Thread.setDefaultUncaughtExceptionHandler((thread, failure) -> {
            System.err.println(failure);
            system.die();
        });
        Path socket = Path.of(System.getProperty(SOCKET_PROPERTY));
        try {
            return new ParentProcess(new MessagePipe(SocketChannel.open(UnixDomainSocketAddress.of(socket))), system);
        } finally {
            ChildProcess.forget(socket);
        }
    }

    /** The parent never writes to standard input, and the system closes it when the parent has gone. */
    private static void watch(SystemCalls system) {
        try {
            System.in.transferTo(OutputStream.nullOutputStream());
        } catch (IOException broken) {
            // That means the same.
        }
        ChildProcess.forget(Path.of(System.getProperty(SOCKET_PROPERTY)));
        system.die();
    }

    public void send(byte[] message) throws IOException {
        try {
            pipe.send(message, MessagePipe.FOREVER);
        } catch (TimeoutException e) {
            throw new IOException(e);
        }
    }

    /** Waits for the next message. */
    public byte[] receive() throws IOException {
        try {
            return pipe.receive(MessagePipe.FOREVER);
        } catch (TimeoutException e) {
            throw new IOException(e);
        }
    }

    /** Starts the C library's random numbers again, so that a plug-in that uses them repeats. */
    public void reseed() {
        system.reseed();
    }

    /** Ends this process at once. Java's own exit would run a plug-in's destructors, which may hang. */
    public void exit() {
        system.die();
    }
}
