package presetatlas.synth;

import java.util.concurrent.atomic.AtomicInteger;

/**
 * Hands the latest {@link SynthState} to the audio thread through a triple buffer. The writer owns one copy and the
 * reader another, and each swaps its own with the third, so neither waits and no state is seen half written.
 */
final class Mailbox {
    private static final int INDEX = 3;
    private static final int FRESH = 4;

    private final SynthState[] copies = new SynthState[3];
    private final AtomicInteger between = new AtomicInteger(1);
    private int writing = 0;
    private int reading = 2;

    Mailbox(SynthState first) {
        for (int i = 0; i < copies.length; i++) {
            copies[i] = new SynthState(first.pool, first.values);
        }
        post(first);
    }

    /** For one writer at a time. */
    void post(SynthState controls) {
        copies[writing].copyFrom(controls);
        writing = between.getAndSet(writing | FRESH) & INDEX;
    }

    /** For the reader: moves {@link #latest()} on to the last state posted, and tells whether there was a new one. */
    boolean collect() {
        if ((between.get() & FRESH) == 0) {
            return false;
        }
        reading = between.getAndSet(reading) & INDEX;
        return true;
    }

    SynthState latest() {
        return copies[reading];
    }
}
