package presetatlas.host.process;

import java.io.EOFException;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.nio.ByteBuffer;
import java.nio.channels.CancelledKeyException;
import java.nio.channels.ClosedSelectorException;
import java.nio.channels.SelectionKey;
import java.nio.channels.Selector;
import java.nio.channels.SocketChannel;
import java.time.Duration;
import java.util.concurrent.TimeoutException;

/**
 * Whole messages over a local socket, which unlike standard output no plug-in writes to. One thread may send while
 * another receives.
 */
final class MessagePipe implements AutoCloseable {
    static final Duration FOREVER = Duration.ofDays(36_500);
    static final int MAX_BYTES = 1 << 28;

    /** Java copies all that it is offered into a buffer of its own, however little the socket then takes. */
    private static final int MAX_PIECE = 1 << 17;

    private final SocketChannel channel;
    private final Selector readable = Selector.open();
    private final Selector writable = Selector.open();

    MessagePipe(SocketChannel channel) throws IOException {
        this.channel = channel;
        channel.configureBlocking(false);
        channel.register(readable, SelectionKey.OP_READ);
        channel.register(writable, SelectionKey.OP_WRITE);
    }

    void send(byte[] message, Duration limit) throws IOException, TimeoutException {
        long deadline = System.nanoTime() + limit.toNanos();
        ByteBuffer whole = ByteBuffer.allocate(Integer.BYTES + checked(message.length))
                .putInt(message.length)
                .put(message)
                .flip();
        synchronized (writable) {
            while (whole.position() < whole.capacity()) {
                if (channel.write(nextPiece(whole)) == 0) {
                    await(writable, deadline);
                }
            }
        }
    }

    /** @throws EOFException if the other end has gone */
    byte[] receive(Duration limit) throws IOException, TimeoutException {
        long deadline = System.nanoTime() + limit.toNanos();
        synchronized (readable) {
            return read(checked(read(Integer.BYTES, deadline).getInt(0)), deadline)
                    .array();
        }
    }

    private ByteBuffer read(int count, long deadline) throws IOException, TimeoutException {
        ByteBuffer whole = ByteBuffer.allocate(count);
        while (whole.position() < count) {
            int got = channel.read(nextPiece(whole));
            if (got < 0) {
                throw new EOFException("the pipe was closed");
            } else if (got == 0) {
                await(readable, deadline);
            }
        }
        return whole;
    }

    private static ByteBuffer nextPiece(ByteBuffer whole) {
        return whole.limit(Math.min(whole.capacity(), whole.position() + MAX_PIECE));
    }

    private static int checked(int length) throws IOException {
        if (length < 0 || length > MAX_BYTES) {
            throw new IOException("a message of " + length + " bytes is too long for the pipe");
        }
        return length;
    }

    private static void await(Selector ready, long deadline) throws IOException, TimeoutException {
        long left = deadline - System.nanoTime();
        if (Thread.currentThread().isInterrupted()) {
            throw new InterruptedIOException("interrupted");
        } else if (left <= 0) {
            throw new TimeoutException();
        }
        try {
            ready.select(key -> {}, left / 1_000_000 + 1);
        } catch (ClosedSelectorException | CancelledKeyException e) {
            throw new IOException("the pipe was closed", e);
        }
    }

    @Override
    public void close() throws IOException {
        try (readable;
                writable) {
            channel.close();
        }
    }
}
