package presetatlas.link.osc;

import java.net.SocketAddress;
import java.nio.ByteBuffer;
import java.util.ArrayDeque;
import java.util.Queue;
import java.util.concurrent.locks.Condition;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantLock;
import org.jspecify.annotations.Nullable;

/** Packets that wait to be handled, in order and within a fixed amount of memory. */
final class PacketQueue {
    /** About two seconds of 20,000 short messages a second. */
    static final int MAX_BYTES = 8 << 20;

    /** What the objects around a packet's bytes take. */
    private static final int OVERHEAD_BYTES = 160;

    record Packet(SocketAddress sender, ByteBuffer bytes) {
        int cost() {
            return bytes.capacity() + OVERHEAD_BYTES;
        }
    }

    private final Queue<Packet> packets = new ArrayDeque<>();
    private final Lock lock = new ReentrantLock();
    private final Condition changed = lock.newCondition();
    private int bytes;
    private boolean closed;

    /** Waits for room, unless closed. */
    void add(Packet packet) {
        lock.lock();
        try {
            while (!closed && bytes + packet.cost() > MAX_BYTES) {
                changed.awaitUninterruptibly();
            }
            packets.add(packet);
            bytes += packet.cost();
            changed.signalAll();
        } finally {
            lock.unlock();
        }
    }

    /** Waits for the oldest packet; null once closed. */
    @Nullable
    Packet take() {
        lock.lock();
        try {
            while (!closed && packets.isEmpty()) {
                changed.awaitUninterruptibly();
            }
            if (closed) {
                return null;
            }
            Packet packet = packets.remove();
            bytes -= packet.cost();
            changed.signalAll();
            return packet;
        } finally {
            lock.unlock();
        }
    }

    /** Ends all waiting. */
    void close() {
        lock.lock();
        try {
            closed = true;
            changed.signalAll();
        } finally {
            lock.unlock();
        }
    }
}
