package presetatlas.bench;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetSocketAddress;
import java.net.SocketAddress;
import java.nio.ByteBuffer;
import java.nio.channels.DatagramChannel;
import java.nio.charset.StandardCharsets;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import presetatlas.link.Addresses;
import presetatlas.progress.Daemons;

/**
 * Passes packets between the window and a synth, and notes when the synth has taken each preset. The synth handles
 * packets in order, so its answer to a ping sent right behind a preset shows that. It lasts as long as the process.
 */
final class SynthRelay {
    private static final ByteBuffer PRESET = osc("/synth/preset\0");
    private static final ByteBuffer PING = osc("/synth/ping\0,\0\0\0");
    private static final int LONGEST_PACKET = 65_536;

    private final DatagramChannel front = DatagramChannel.open().bind(Addresses.of(Addresses.LOOPBACK, 0));
    private final DatagramChannel pings;
    private final InetSocketAddress synth;
    private final BlockingQueue<Long> taken = new LinkedBlockingQueue<>();

    SynthRelay(InetSocketAddress synth) throws IOException {
        this.synth = synth;
        pings = DatagramChannel.open().connect(synth);
        Daemons.named("relay").newThread(this::relay).start();
    }

    private static ByteBuffer osc(String text) {
        return ByteBuffer.wrap(text.getBytes(StandardCharsets.US_ASCII));
    }

    int port() {
        return front.socket().getLocalPort();
    }

    /** The {@link System#nanoTime} by which each preset was in the synth. */
    BlockingQueue<Long> taken() {
        return taken;
    }

    private void relay() {
        ByteBuffer packet = ByteBuffer.allocateDirect(LONGEST_PACKET);
        SocketAddress window = synth;
        try {
            while (front.isOpen()) {
                SocketAddress sender = front.receive(packet.clear());
                boolean isReply = sender.equals(synth);
                window = isReply ? window : sender;
                boolean isPreset = PRESET.mismatch(packet.flip()) == PRESET.limit();
                front.send(packet, isReply ? window : synth);
                if (isPreset) {
                    pings.write(PING.duplicate());
                    pings.read(packet.clear());
                    taken.add(System.nanoTime());
                }
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
