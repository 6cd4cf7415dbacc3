package presetatlas.link.osc;

import static org.apiguardian.api.API.Status.INTERNAL;

import com.illposed.osc.OSCMessage;
import java.io.Closeable;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.SocketAddress;
import java.nio.ByteBuffer;
import java.nio.channels.DatagramChannel;
import java.time.InstantSource;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import org.apiguardian.api.API;
import presetatlas.format.Failures;
import presetatlas.progress.Daemons;

/**
 * A UDP port and the threads that read OSC from it. JavaOSC's own port is not used, because it binds every interface
 * and its thread ends at the first malformed packet.
 *
 * <p>A thread for each socket only moves packets into a {@link PacketQueue}, and another handles them, each message at
 * its time tag. The system's own buffer may hold as little as 25 ms of a flood, which is less than a change of engine
 * takes.
 */
@API(status = INTERNAL)
public final class OscListener implements Closeable {
    /** While messages wait, the clock is read this often, since it may be set. */
    private static final long MAX_WAIT_NANOS = TimeUnit.MILLISECONDS.toNanos(50);

    private final ListeningSockets sockets;
    private final InstantSource clock;
    private final WarningThrottle warnings;
    private final OscCodec codec = new OscCodec();
    private final OscCodec replyCodec = new OscCodec();
    private final PacketQueue queue = new PacketQueue();
    private final AtomicLong received = new AtomicLong();
    private final AtomicLong handled = new AtomicLong();
    private SocketAddress lastSender;
    private CompletableFuture<Void> reading = CompletableFuture.completedFuture(null);

    private OscListener(ListeningSockets sockets, WarningThrottle warnings, InstantSource clock) {
        this.sockets = sockets;
        this.warnings = warnings;
        this.clock = clock;
        lastSender = sockets.address();
    }

    /**
     * Listens on this address and, if it is 127.0.0.1, on the same port of ::1.
     *
     * @throws IOException with a message for the user
     */
    public static OscListener bind(InetSocketAddress wanted, WarningThrottle warnings) throws IOException {
        return bind(wanted, warnings, InstantSource.system());
    }

    static OscListener bind(InetSocketAddress wanted, WarningThrottle warnings, InstantSource clock)
            throws IOException {
        return new OscListener(ListeningSockets.bind(wanted, warnings::warn), warnings, clock);
    }

    public InetSocketAddress address() {
        return sockets.address();
    }

    /** Who sent the message that is being handed over. Only its handler may ask. */
    public SocketAddress sender() {
        return lastSender;
    }

    /** Starts to hand each message to {@code methods}, with a way to reply to its sender. */
    public void start(BiConsumer<OSCMessage, Consumer<OSCMessage>> methods) {
        reading = onThread("atlas-osc-in", () -> handle(methods));
        for (DatagramChannel channel : sockets.channels()) {
            reading = CompletableFuture.allOf(reading, onThread("atlas-osc-drain", () -> drain(channel)));
        }
    }

    private static CompletableFuture<Void> onThread(String name, Runnable work) {
        return CompletableFuture.runAsync(
                work, task -> Daemons.named(name).newThread(task).start());
    }

    /** How many packets have been taken from the system. */
    long received() {
        return received.get();
    }

    /** How many packets have been handed over, kept for their time or found unreadable. */
    public long handled() {
        return handled.get();
    }

    private void drain(DatagramChannel channel) {
        ByteBuffer packet = ByteBuffer.allocateDirect(OscCodec.MAX_PACKET_BYTES);
        while (channel.isOpen()) {
            try {
                SocketAddress sender = channel.receive(packet.clear());
                byte[] bytes = new byte[packet.flip().remaining()];
                packet.get(bytes);
                queue.add(new PacketQueue.Packet(sender, ByteBuffer.wrap(bytes)));
                received.incrementAndGet();
            } catch (IOException | RuntimeException e) {
                warnUnlessClosed("Could not receive a packet: ", e);
            }
        }
    }

    private void handle(BiConsumer<OSCMessage, Consumer<OSCMessage>> methods) {
        TimedMessages timed = new TimedMessages((message, sender) -> apply(methods, message, sender), warnings);
        while (true) {
            long due = timed.nanosToNext(clock.instant());
            PacketQueue.Packet packet = queue.take(due == Long.MAX_VALUE ? due : Math.min(due, MAX_WAIT_NANOS));
            if (packet == null && !sockets.isOpen()) {
                break;
            }
            timed.advanceTo(clock.instant());
            if (packet != null) {
                if (!codec.decodeTagged(
                        packet.bytes(), (message, tag) -> timed.accept(message, tag, packet.sender()))) {
                    warnings.warn("Ignored a packet, or part of a bundle, that is not readable OSC.");
                }
                handled.incrementAndGet();
            }
        }
        warnings.flush();
    }

    private void apply(BiConsumer<OSCMessage, Consumer<OSCMessage>> methods, OSCMessage message, SocketAddress sender) {
        lastSender = sender;
        try {
            methods.accept(message, reply -> send(reply, sender));
        } catch (RuntimeException e) {
            warnUnlessClosed("Could not handle a packet: ", e);
        }
    }

    /** Any thread may reply. */
    private void send(OSCMessage reply, SocketAddress to) {
        try {
            synchronized (replyCodec) {
                sockets.facing(to).send(replyCodec.encode(reply), to);
            }
        } catch (IOException e) {
            warnUnlessClosed("Could not reply: ", e);
        }
    }

    private void warnUnlessClosed(String what, Exception failure) {
        if (sockets.isOpen()) {
            warnings.warn(what + Failures.describe(failure));
        }
    }

    /** Frees the port and drops what waits. No message is handed over after this returns. */
    @Override
    public void close() throws IOException {
        sockets.close();
        queue.close();
        reading.join();
    }
}
