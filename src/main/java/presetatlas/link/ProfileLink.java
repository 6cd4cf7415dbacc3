package presetatlas.link;

import java.io.IOException;
import java.net.InetSocketAddress;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import javax.sound.midi.Receiver;
import org.jspecify.annotations.Nullable;
import presetatlas.format.Failures;
import presetatlas.link.outbox.KeyedVoices;
import presetatlas.link.outbox.OutboxBatch;
import presetatlas.link.outbox.Playable;
import presetatlas.link.profile.Profile;
import presetatlas.link.profile.ProfileSender;
import presetatlas.link.profile.Transport;
import presetatlas.link.profile.Wording;
import presetatlas.preset.Schema;
import presetatlas.progress.Daemons;

/**
 * Plays another synth through a {@link Profile}.
 *
 * <p>One thread takes the latest wishes, sends what differs at the profile's rate, then the notes, and looks again. So
 * presets in between are skipped, and a note follows its preset. Only the release of a sounding note goes ahead.
 */
public final class ProfileLink extends OutboxLink {
    private static final long SECOND = TimeUnit.SECONDS.toNanos(1);

    private final Profile profile;
    private final Transport transport;
    private final String place;
    private final Consumer<String> notices;
    private final KeyedVoices keys;
    private final ProfileSender out;
    private final Semaphore wishes = new Semaphore(0);
    private final BlockingQueue<CountDownLatch> waiting = new LinkedBlockingQueue<>();
    private final Thread sender = Daemons.named("atlas-profile-link").newThread(this::run);
    private volatile @Nullable String trouble;

    private ProfileLink(
            Profile profile,
            Schema schema,
            Wording wording,
            Transport transport,
            String place,
            Consumer<String> notices) {
        this.profile = profile;
        this.transport = transport;
        this.place = place;
        this.notices = notices;
        keys = new KeyedVoices(outbox, schema, wording.bendRange());
        out = new ProfileSender(profile, schema, wording, transport, outbox::held);
    }

    /**
     * A link for presets of {@code schema} to a synth that need not be running yet.
     *
     * @param notices told, on the link's thread, when the synth cannot be reached and when it can again
     */
    public static ProfileLink overOsc(
            Profile profile, Schema schema, InetSocketAddress address, Consumer<String> notices) throws IOException {
        if (profile.isMidi()) {
            throw new IllegalArgumentException(profile.name() + " needs a MIDI output, not an address");
        }
        Wording wording = profile.wording(schema, 1);
        return new ProfileLink(profile, schema, wording, Transport.udp(address), Addresses.text(address), notices)
                .start();
    }

    /** As {@link #overOsc}, on a MIDI channel from 1 to 16. The link closes {@code output}, also if this fails. */
    public static ProfileLink overMidi(
            Profile profile, Schema schema, Receiver output, int channel, Consumer<String> notices) throws IOException {
        try {
            if (!profile.isMidi()) {
                throw new IllegalArgumentException(profile.name() + " needs an address, not a MIDI output");
            }
            Wording wording = profile.wording(schema, channel);
            profile.obstacle().ifPresent(notices);
            return new ProfileLink(profile, schema, wording, Transport.midi(output), "MIDI channel " + channel, notices)
                    .start();
        } catch (IOException | IllegalArgumentException e) {
            output.close();
            throw e;
        }
    }

    private ProfileLink start() {
        sender.start();
        return this;
    }

    @Override
    public void onMessage(@Nullable Consumer<String> listener) {
        out.onMessage(listener);
    }

    @Override
    Playable player() {
        return keys;
    }

    @Override
    void wake() {
        wishes.release();
    }

    private void run() {
        try (transport) {
            boolean last = false;
            while (!last) {
                if (trouble == null) {
                    wishes.acquire();
                } else {
                    var unused = wishes.tryAcquire(1, TimeUnit.SECONDS);
                }
                wishes.drainPermits();
                last = !open;
                List<CountDownLatch> served = new ArrayList<>();
                waiting.drainTo(served);
                attempt(outbox.take(), last);
                served.forEach(CountDownLatch::countDown);
            }
        } catch (IOException | InterruptedException e) {
            notices.accept("The link to " + profile.name() + " failed: " + Failures.describe(e));
        }
    }

    private void attempt(OutboxBatch batch, boolean last) {
        String name = profile.name() + " on " + place;
        try {
            out.send(batch);
            if (last) {
                out.finish();
            }
            if (trouble != null && batch.afresh()) {
                trouble = null;
                notices.accept(name + " can be reached now.");
            }
        } catch (IOException | IllegalArgumentException e) {
            String cause = name + " cannot be reached: " + Failures.describe(e);
            if (trouble == null) {
                notices.accept(cause + ". It will get the current sound as soon as it can be.");
            }
            trouble = cause;
            // Nothing is known of the synth now, so the next attempt tells it everything.
            outbox.repeatAll();
        }
    }

    /**
     * Waits until all that was asked for so far has been sent, however long that takes.
     *
     * @throws IOException if the synth could not be reached
     */
    public void flush() throws IOException, InterruptedException {
        CountDownLatch sent = new CountDownLatch(1);
        post(() -> waiting.add(sent));
        boolean done = false;
        while (!done && sender.isAlive()) {
            done = sent.await(1, TimeUnit.SECONDS);
        }
        if (trouble != null) {
            throw new IOException(trouble);
        }
    }

    /** Goes on for up to a second with what is due, then releases the notes and centres the bend. */
    @Override
    public void close() {
        if (!closeWithin(SECOND)) {
            out.hurry();
            closeWithin(5 * SECOND);
        }
    }

    private boolean closeWithin(long nanos) {
        open = false;
        wishes.release();
        try {
            TimeUnit.NANOSECONDS.timedJoin(sender, nanos);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
        return !sender.isAlive();
    }
}
