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

    /** Waits up to this long for the oldest packet; null if none came, and once closed. */
    @Nullable
    Packet take(long nanos) {
        lock.lock();
        try {
            long left = nanos;
            while (!closed && packets.isEmpty() && left > 0) {
                left = changed.awaitNanos(left);
            }
            if (closed || packets.isEmpty()) {
                return null;
            }
            Packet packet = packets.remove();
            bytes -= packet.cost();
            changed.signalAll();
            return packet;
        } catch (InterruptedException e) {
            // Only closing ends the listener's own thread, so this is no more than an early return.
            return null;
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
