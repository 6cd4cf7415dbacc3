package presetatlas.link.osc;

import static org.apiguardian.api.API.Status.INTERNAL;

import com.illposed.osc.OSCMessage;
import java.io.Closeable;
import java.io.IOException;
import java.net.BindException;
import java.net.Inet4Address;
import java.net.InetSocketAddress;
import java.net.NetworkInterface;
import java.net.SocketAddress;
import java.net.StandardProtocolFamily;
import java.net.StandardSocketOptions;
import java.nio.ByteBuffer;
import java.nio.channels.DatagramChannel;
import java.util.concurrent.CompletableFuture;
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
 * <p>One thread only moves packets into a {@link PacketQueue}, and another handles them. The system's own buffer may hold
 * as little as 25 ms of a flood, which is less than a change of engine takes.
 */
@API(status = INTERNAL)
public final class OscListener implements Closeable {
    /** Room for a burst while this process is paused. The system may grant less. */
    private static final int RECEIVE_BUFFER_BYTES = 4 << 20;

    private final DatagramChannel channel;
    private final InetSocketAddress address;
    private final WarningThrottle warnings;
    private final OscCodec codec = new OscCodec();
    private final OscCodec replyCodec = new OscCodec();
    private final PacketQueue queue = new PacketQueue();
    private final AtomicLong received = new AtomicLong();
    private final AtomicLong handled = new AtomicLong();
    private SocketAddress lastSender;
    private CompletableFuture<Void> reading = CompletableFuture.completedFuture(null);

    private OscListener(DatagramChannel channel, WarningThrottle warnings) throws IOException {
        this.channel = channel;
        this.warnings = warnings;
        address = (InetSocketAddress) channel.getLocalAddress();
        lastSender = address;
    }

    /** @throws IOException with a message for the user */
    public static OscListener bind(InetSocketAddress wanted, WarningThrottle warnings) throws IOException {
        // Left to choose, Java would widen 0.0.0.0 to IPv6 as well.
        DatagramChannel channel = wanted.getAddress() instanceof Inet4Address
                ? DatagramChannel.open(StandardProtocolFamily.INET)
                : DatagramChannel.open();
        try {
            channel.setOption(StandardSocketOptions.SO_RCVBUF, RECEIVE_BUFFER_BYTES);
            return new OscListener(channel.bind(wanted), warnings);
        } catch (IOException | IllegalArgumentException e) {
            channel.close();
            throw new IOException(Udp.text(wanted) + ": cannot listen: " + cause(wanted, e), e);
        }
    }

    /** The system's own words depend on its language, so the usual causes are told apart without them. */
    private static String cause(InetSocketAddress wanted, Exception failure) throws IOException {
        if (!(failure instanceof BindException)) {
            return Failures.describe(failure);
        }
        var host = wanted.getAddress();
        if (!host.isAnyLocalAddress() && !host.isLoopbackAddress() && NetworkInterface.getByInetAddress(host) == null) {
            return "that is not an address of this computer";
        }
        return "the port is already in use" + (wanted.getPort() < 1024 ? ", or reserved for the system" : "")
                + "; choose another, or 0 for any free one";
    }

    public InetSocketAddress address() {
        return address;
    }

    /** Who sent the message that is being handed over. Only its handler may ask. */
    public SocketAddress sender() {
        return lastSender;
    }

    /** Starts to hand each message to {@code methods}, with a way to reply to its sender. */
    public void start(BiConsumer<OSCMessage, Consumer<OSCMessage>> methods) {
        reading = CompletableFuture.allOf(
                onThread("atlas-osc-drain", this::drain), onThread("atlas-osc-in", () -> handle(methods)));
    }

    private static CompletableFuture<Void> onThread(String name, Runnable work) {
        return CompletableFuture.runAsync(
                work, task -> Daemons.named(name).newThread(task).start());
    }

    /** How many packets have been taken from the system. */
    long received() {
        return received.get();
    }

    /** How many packets have been handed over or found unreadable. */
    public long handled() {
        return handled.get();
    }

    private void drain() {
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
        for (PacketQueue.Packet packet = queue.take(); packet != null; packet = queue.take()) {
            SocketAddress sender = packet.sender();
            lastSender = sender;
            try {
                if (!codec.decode(packet.bytes(), message -> methods.accept(message, reply -> send(reply, sender)))) {
                    warnings.warn("Ignored a packet, or part of a bundle, that is not readable OSC.");
                }
            } catch (RuntimeException e) {
                warnUnlessClosed("Could not handle a packet: ", e);
            }
            handled.incrementAndGet();
        }
        warnings.flush();
    }

    /** Any thread may reply. */
    private void send(OSCMessage reply, SocketAddress to) {
        try {
            synchronized (replyCodec) {
                channel.send(replyCodec.encode(reply), to);
            }
        } catch (IOException e) {
            warnUnlessClosed("Could not reply: ", e);
        }
    }

    private void warnUnlessClosed(String what, Exception failure) {
        if (channel.isOpen()) {
            warnings.warn(what + Failures.describe(failure));
        }
    }

    /** Frees the port. No message is handed over after this returns. */
    @Override
    public void close() throws IOException {
        channel.close();
        queue.close();
        reading.join();
    }
}
