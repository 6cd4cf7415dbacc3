package presetatlas.link.osc;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.HashSet;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.LongSupplier;
import org.apiguardian.api.API;

/**
 * Passes on warnings about what others send: in each period only a few, and each of those once. The
 * rest are counted.
 */
@API(status = INTERNAL)
public final class WarningThrottle {
    static final int MAX_PER_PERIOD = 10;
    static final long PERIOD_NANOS = 10_000_000_000L;

    private static final int MAX_QUOTE_LENGTH = 60;

    private final Consumer<String> notices;
    private final LongSupplier nanoTime;
    private final Set<String> shown = new HashSet<>();
    private long periodStart;
    private long withheld;

    public WarningThrottle(Consumer<String> notices, LongSupplier nanoTime) {
        this.notices = notices;
        this.nanoTime = nanoTime;
    }

    /** A sender's text, made short and free of anything that could steer a terminal. */
    public static String quote(String text) {
        String start = text.length() > MAX_QUOTE_LENGTH ? text.substring(0, MAX_QUOTE_LENGTH) + "..." : text;
        return start.replaceAll("\\p{C}", "?");
    }

    public synchronized void warn(String warning) {
        long now = nanoTime.getAsLong();
        if (shown.isEmpty() || now - periodStart >= PERIOD_NANOS) {
            flush();
            shown.clear();
            periodStart = now;
        }
        if (shown.size() < MAX_PER_PERIOD && shown.add(warning)) {
            notices.accept(warning);
        } else {
            withheld++;
        }
    }

    /** Tells how many warnings were withheld, if any were. */
    synchronized void flush() {
        if (withheld > 0) {
            notices.accept("Ignored " + withheld + " more bad OSC " + (withheld == 1 ? "message." : "messages."));
            withheld = 0;
        }
    }
}
