package presetatlas.link;

import java.io.Closeable;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.SocketAddress;
import java.util.List;
import java.util.function.Consumer;
import presetatlas.link.osc.OscArguments;
import presetatlas.link.osc.OscListener;
import presetatlas.link.osc.WarningThrottle;

/** A UDP port that only receives OSC. It never replies, and bad packets cost no more than a few warnings. */
public final class OscInput implements Closeable {
    private final OscListener listener;

    private OscInput(OscListener listener) {
        this.listener = listener;
    }

    /**
     * Both callbacks run on the port's own thread.
     *
     * @param messages throws IllegalArgumentException, with the cause, to refuse a message
     * @throws IOException with a message for the user
     */
    public static OscInput open(InetSocketAddress address, Consumer<Message> messages, Consumer<String> problems)
            throws IOException {
        WarningThrottle warnings = new WarningThrottle(problems, System::nanoTime);
        OscListener listener = OscListener.bind(address, warnings);
        listener.start((message, reply) -> {
            try {
                messages.accept(new Message(listener.sender(), message.getAddress(), message.getArguments()));
            } catch (IllegalArgumentException e) {
                warnings.warn("Ignored " + WarningThrottle.quote(message.getAddress()) + ": " + e.getMessage() + ".");
            }
        });
        return new OscInput(listener);
    }

    public InetSocketAddress address() {
        return listener.address();
    }

    /** Frees the port. No message is handed over after this returns. */
    @Override
    public void close() throws IOException {
        listener.close();
    }

    /** One message. Asking for an argument that it lacks throws IllegalArgumentException with the cause. */
    public static final class Message {
        private final SocketAddress sender;
        private final String address;
        private final List<?> values;

        private Message(SocketAddress sender, String address, List<?> values) {
            this.sender = sender;
            this.address = address;
            this.values = values;
        }

        public SocketAddress sender() {
            return sender;
        }

        public String address() {
            return address;
        }

        /** The address, short and safe to show. */
        public String shownAddress() {
            return WarningThrottle.quote(address);
        }

        public int size() {
            return values.size();
        }

        /** A finite number of any OSC type. True and false are 1 and 0. */
        public double number(int index) {
            return reaching(index).number(index);
        }

        public String text(int index) {
            return reaching(index).text(index);
        }

        private OscArguments reaching(int index) {
            if (index >= size()) {
                throw new IllegalArgumentException("argument " + (index + 1) + " is missing");
            }
            return OscArguments.exactly(size(), "", values);
        }
    }
}
