package presetatlas.link.remote;

import java.io.Closeable;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.DoubleSupplier;
import presetatlas.link.OscInput;

/**
 * A port on which trackers and remotes are heard. What they ask for waits here, merged and bounded, until the owner
 * comes to {@link #deliver} it, so no rate of messages can make more work for the owner's thread than it asks for.
 */
public final class RemotePort implements Closeable {
    private final CursorQueue cursors = new CursorQueue();
    private final TuioReader tuio = new TuioReader(cursors);
    private final RemoteMethods controls = new RemoteMethods();
    private final DoubleSupplier clock;
    private final Runnable wake;
    private final OscInput input;
    private Control wekinator = Control.MAP;
    private boolean woken;
    private long messages;
    private String latest = "";
    private String problem = "";

    private RemotePort(InetSocketAddress address, DoubleSupplier clock, Runnable wake) throws IOException {
        this.clock = clock;
        this.wake = wake;
        input = OscInput.open(address, this::read, this::warn);
    }

    /**
     * @param clock gives seconds, on any thread
     * @param wake is run on the port's thread when a message has come, and not again before the next {@link #deliver}
     * @throws IOException with a message for the user
     */
    public static RemotePort open(InetSocketAddress address, DoubleSupplier clock, Runnable wake) throws IOException {
        return new RemotePort(address, clock, wake);
    }

    private synchronized void read(OscInput.Message message) {
        messages++;
        latest = message.shownAddress();
        if (message.address().equals(TuioReader.CURSORS)) {
            tuio.read(message, clock.getAsDouble());
        } else if (!message.address().startsWith("/tuio/")) {
            // Trackers send their objects and blobs too, which is no fault.
            controls.read(message, wekinator, clock.getAsDouble());
        }
        if (!woken) {
            woken = true;
            wake.run();
        }
    }

    private synchronized void warn(String warning) {
        problem = warning;
    }

    /** Hands over what has come since the last call. Call it a few times a second too, to notice a lost tracker. */
    public void deliver(RemoteMoves moves) {
        List<Cursor> touched;
        List<Consumer<RemoteMoves>> moved;
        synchronized (this) {
            tuio.expire(clock.getAsDouble(), TuioReader.TIMEOUT_SECONDS);
            touched = cursors.take();
            moved = controls.take();
            woken = false;
        }
        touched.forEach(moves::cursor);
        moved.forEach(move -> move.accept(moves));
    }

    /** Chooses what {@code /wek/outputs} moves. */
    public synchronized void setWekinator(Control control) {
        wekinator = control;
    }

    public InetSocketAddress address() {
        return input.address();
    }

    /** How many messages have come, good or bad. */
    public synchronized long messages() {
        return messages;
    }

    /** A line such as "120 messages, last /tuio/2Dcur; 1 tracker, 2 fingers". */
    public synchronized String activity() {
        if (messages == 0) {
            return "No message yet";
        }
        String tracking = "; " + count(tuio.trackers(), "tracker") + ", " + count(cursors.down(), "finger");
        return count(messages, "message") + ", last " + latest + (tuio.trackers() == 0 ? "" : tracking);
    }

    private static String count(long number, String noun) {
        return number + " " + noun + (number == 1 ? "" : "s");
    }

    /** Why something was last ignored, or empty. */
    public synchronized String problem() {
        return problem;
    }

    /** Frees the port and loses every cursor, as the next {@link #deliver} tells. */
    @Override
    public void close() throws IOException {
        try {
            input.close();
        } finally {
            synchronized (this) {
                tuio.expire(clock.getAsDouble(), Double.NEGATIVE_INFINITY);
            }
        }
    }
}
