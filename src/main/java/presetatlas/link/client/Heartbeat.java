package presetatlas.link.client;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.function.Consumer;
import org.apiguardian.api.API;

/**
 * Judges from pings and pongs whether a synth is there. It counts pings instead of time, so that a pause of this
 * process is not blamed on the synth.
 */
@API(status = INTERNAL)
public final class Heartbeat {
    public static final long PING_MILLIS = 250;

    /** From this many unanswered pings on, the synth may have missed messages. */
    static final int PINGS_TO_DOUBT = 4;

    static final int PINGS_TO_REPORT = 8;

    private final String name;
    private final Consumer<String> notices;
    private int unanswered;
    private boolean doubted;
    private boolean reported;

    public Heartbeat(String address, Consumer<String> notices) {
        name = "The synth at " + address;
        this.notices = notices;
    }

    public void pinged() {
        doubted |= unanswered >= PINGS_TO_DOUBT;
        if (unanswered < PINGS_TO_REPORT) {
            unanswered++;
        } else if (!reported) {
            reported = true;
            notices.accept(name + " does not answer. It will get the current sound as soon as it does.");
        }
    }

    /** A packet was refused or could not be sent. This catches a restart too quick to be seen in the pings. */
    public void missed() {
        doubted = true;
    }

    /** Takes a pong, and says whether the synth needs the whole state again. */
    public boolean answered() {
        if (reported) {
            notices.accept(name + " is answering now.");
        }
        boolean repeat = doubted;
        unanswered = 0;
        doubted = false;
        reported = false;
        return repeat;
    }

    /** Whether it has not answered for a second. */
    public boolean isGone() {
        return unanswered > PINGS_TO_DOUBT;
    }

    /** Whether a ping has waited for a whole interval. */
    public boolean isSlow() {
        return unanswered > 1;
    }
}
