package presetatlas.link.profile;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.io.IOException;
import java.util.BitSet;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import presetatlas.link.outbox.KeyEvent;
import presetatlas.link.outbox.OutboxBatch;
import presetatlas.preset.Preset;
import presetatlas.preset.Schema;

/** Puts batches on a transport in a profile's words and at its rate. One thread sends; any may watch or hurry it. */
@API(status = INTERNAL)
public final class ProfileSender {
    /** A synth may act on its setup in the background, as SuperCollider loads a SynthDef. */
    private static final long SETUP_NANOS = TimeUnit.MILLISECONDS.toNanos(250);

    private final Profile profile;
    private final Schema schema;
    private final Wording wording;
    private final Transport transport;
    private final Supplier<BitSet> held;
    private final BitSet sounding = new BitSet();
    private volatile @Nullable Consumer<String> monitor;
    private volatile boolean hurried;
    private long nextSend = System.nanoTime();
    private boolean started;
    private boolean foreign;
    private double bend;

    /** A preset that came while notes were held, and so may have been sent only in part. */
    private @Nullable Preset unfinished;

    /** @param held the keys that are down now, which may be later than the batch being sent */
    public ProfileSender(Profile profile, Schema schema, Wording wording, Transport transport, Supplier<BitSet> held) {
        this.profile = profile;
        this.schema = schema;
        this.wording = wording;
        this.transport = transport;
        this.held = held;
    }

    public void onMessage(@Nullable Consumer<String> listener) {
        monitor = listener;
    }

    /** From now on, no parameter or new note is sent. */
    public void hurry() {
        hurried = true;
    }

    public void send(OutboxBatch batch) throws IOException {
        if (!started || batch.afresh()) {
            started = true;
            bend = batch.afresh() ? Double.NaN : bend;
            List<Message> setup = wording.start();
            send(setup);
            nextSend += setup.isEmpty() ? 0 : SETUP_NANOS;
        }
        if (batch.panic()) {
            release(sounding);
            send(wording.panic());
        }
        if (batch.preset() != null) {
            // These notes end in any case, and without them the preset may have a quicker way.
            for (KeyEvent event : batch.keys()) {
                release(event.key());
            }
            releaseLifted();
            sendPreset(batch.preset());
        }
        if (batch.bend() != null) {
            sendBend(batch.bend());
        }
        for (KeyEvent event : batch.keys()) {
            // A synth may count strikes, and then needs a release for each.
            release(event.key());
            if (event.velocity() > 0 && !foreign && !hurried) {
                if (unfinished != null && sounding.isEmpty()) {
                    sendPreset(unfinished);
                }
                sounding.set(event.key());
                send(wording.note(event.key(), event.velocity()));
            }
        }
        sendWithheld();
    }

    /** Releases the notes and centres the bend. */
    public void finish() throws IOException {
        release(sounding);
        sendBend(0);
        sendWithheld();
    }

    private void sendPreset(Preset preset) throws IOException {
        // Another synth's preset means nothing here, and a note under it would sound the one before.
        foreign = !preset.schema().equals(schema);
        unfinished = foreign || sounding.isEmpty() ? null : preset;
        if (!foreign) {
            sendParameters(sounding.isEmpty() ? wording.preset(preset) : wording.presetGently(preset, true));
        }
    }

    /** Once the last key is up, sends what had to wait for that and spares the notes' tails. */
    private void sendWithheld() throws IOException {
        if (unfinished != null && sounding.isEmpty()) {
            sendParameters(wording.presetGently(unfinished, false));
        }
    }

    private void sendParameters(List<Message> messages) throws IOException {
        for (Message message : messages) {
            if (hurried) {
                return;
            }
            releaseLifted();
            send(List.of(message));
        }
    }

    private void releaseLifted() throws IOException {
        BitSet over = (BitSet) sounding.clone();
        over.andNot(held.get());
        release(over);
    }

    private void sendBend(double semitones) throws IOException {
        if (semitones != bend) {
            send(wording.bend(semitones));
            bend = semitones;
        }
    }

    private void release(BitSet over) throws IOException {
        for (int key : over.stream().toArray()) {
            release(key);
        }
    }

    private void release(int key) throws IOException {
        if (sounding.get(key)) {
            send(wording.note(key, 0));
            sounding.clear(key);
        }
    }

    private void send(List<Message> messages) throws IOException {
        for (Message message : messages) {
            for (long wait = nextSend - System.nanoTime(); wait > 0; wait = nextSend - System.nanoTime()) {
                LockSupport.parkNanos(wait);
            }
            nextSend = System.nanoTime() + profile.nanosAfter(message);
            transport.send(message);
            Consumer<String> listener = monitor;
            if (listener != null) {
                listener.accept(message.toString());
            }
        }
    }
}
