package presetatlas.link.osc;

import com.illposed.osc.OSCMessage;
import java.net.SocketAddress;
import java.time.Instant;
import java.util.Comparator;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.concurrent.TimeUnit;
import java.util.function.BiConsumer;

/**
 * Holds the messages of bundles until their time tags, for one thread. They leave in the order of their tags and, with
 * equal tags, as they came.
 *
 * <p>Times are OSC's own: seconds since 1900 in the upper 32 bits, their fraction in the lower. Only differences are
 * used, so the overflow in 2036 does no harm.
 */
final class TimedMessages {
    /** The tag that means "at once". */
    static final long IMMEDIATELY = 1;

    static final long SECOND = 1L << 32;
    static final int MAX_AHEAD_SECONDS = 60;
    static final int MAX_BYTES = 4 << 20;

    /** A tag that is further off than a year is no time of day: some senders count from their own start. */
    private static final long MAX_CLOCK_ERROR = TimeUnit.DAYS.toSeconds(365) * SECOND;

    private static final long SECONDS_1900_TO_1970 = 2_208_988_800L;
    private static final long NANOS_PER_SECOND = TimeUnit.SECONDS.toNanos(1);

    /** What the objects of a message, and of each argument, take besides their text. */
    private static final int MESSAGE_BYTES = 200;

    private static final int ARGUMENT_BYTES = 24;

    private record Waiting(long tag, long number, OSCMessage message, SocketAddress sender, int bytes) {}

    private static final Comparator<Waiting> BY_TAG = (a, b) -> Long.signum(a.tag() - b.tag());

    private final Queue<Waiting> waiting = new PriorityQueue<>(BY_TAG.thenComparingLong(Waiting::number));
    private final BiConsumer<OSCMessage, SocketAddress> methods;
    private final WarningThrottle warnings;
    private long now;
    private long arrivals;
    private int bytes;

    TimedMessages(BiConsumer<OSCMessage, SocketAddress> methods, WarningThrottle warnings) {
        this.methods = methods;
        this.warnings = warnings;
    }

    static long tag(Instant time) {
        return (time.getEpochSecond() + SECONDS_1900_TO_1970) * SECOND + time.getNano() * SECOND / NANOS_PER_SECOND;
    }

    /** The tag of a bundle inside another, which may put its messages off but not bring them forward. */
    static long nested(long outer, long inner) {
        return inner == IMMEDIATELY || (outer != IMMEDIATELY && inner - outer < 0) ? outer : inner;
    }

    /** Hands over all that is due at {@code time}, which is the present for the other methods from here on. */
    void advanceTo(Instant time) {
        now = tag(time);
        while (!waiting.isEmpty() && waiting.element().tag() - now <= 0) {
            Waiting due = waiting.remove();
            bytes -= due.bytes();
            deliver(due.message(), due.sender(), due.number());
        }
    }

    /** How long after {@code time} the next message is due, rounded up; {@code Long.MAX_VALUE} if none waits. */
    long nanosToNext(Instant time) {
        return waiting.isEmpty()
                ? Long.MAX_VALUE
                : (long) Math.ceil((waiting.element().tag() - tag(time)) * ((double) NANOS_PER_SECOND / SECOND));
    }

    /** Hands a message over now, keeps it for its time, or ignores it with a warning. */
    void accept(OSCMessage message, long tag, SocketAddress sender) {
        long ahead = tag - now;
        long number = arrivals++;
        // A tracker's tag says when it saw the frame, by its own clock.
        if (tag == IMMEDIATELY
                || ahead <= 0
                || ahead > MAX_CLOCK_ERROR
                || message.getAddress().startsWith("/tuio/")) {
            deliver(message, sender, number);
            return;
        }
        int size = size(message);
        String ignored = "Ignored " + WarningThrottle.quote(message.getAddress());
        if (ahead > MAX_AHEAD_SECONDS * SECOND) {
            warnings.warn(ignored + ": its time tag is more than " + MAX_AHEAD_SECONDS
                    + " s ahead; send it later, or check the sender's clock.");
        } else if (bytes + size > MAX_BYTES) {
            warnings.warn(ignored + ": too many messages are waiting for their time tags.");
        } else {
            waiting.add(new Waiting(tag, number, message, sender, size));
            bytes += size;
        }
    }

    private static int size(OSCMessage message) {
        int size = MESSAGE_BYTES + message.getAddress().length();
        for (Object argument : message.getArguments()) {
            size += ARGUMENT_BYTES + (argument instanceof String text ? ARGUMENT_BYTES + 2 * text.length() : 0);
        }
        return size;
    }

    private void deliver(OSCMessage message, SocketAddress sender, long number) {
        // What was sent after a panic is meant to follow it.
        if (message.getAddress().equals(SynthProtocol.PANIC) && waiting.removeIf(other -> other.number() < number)) {
            bytes = waiting.stream().mapToInt(Waiting::bytes).sum();
        }
        methods.accept(message, sender);
    }
}
