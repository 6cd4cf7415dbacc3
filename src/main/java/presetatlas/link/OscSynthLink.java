package presetatlas.link;

import com.illposed.osc.OSCMessage;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.nio.ByteBuffer;
import java.nio.channels.DatagramChannel;
import java.nio.channels.SelectionKey;
import java.nio.channels.Selector;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import presetatlas.link.profile.Message;
import presetatlas.preset.Preset;
import presetatlas.progress.Daemons;

/**
 * Plays the bundled synth over OSC, whether that runs in this process or another.
 *
 * <p>Callers only note their wishes in an {@link Outbox}. One thread sends what is due, at once after a quiet spell and
 * paced during a burst, since UDP drops whatever finds the receiver's buffer full, be it a preset or a release.
 */
public final class OscSynthLink implements SynthLink {
    private static final long PAUSE_NANOS = 1_500_000;
    private static final long PAUSE_PER_MESSAGE_NANOS = 250_000;

    /** Pauses up to this may be owed, so that the release, preset and note of one gesture do not wait for each other. */
    private static final long CREDIT_NANOS = 6_000_000;

    /** The pause while the synth is slow to answer, and so presumably slow to read. */
    private static final long LONG_PAUSE_NANOS = 20_000_000;

    private static final int MOST_REPLIES_AT_ONCE = 64;
    private static final int LONGEST_DEVICE_NAME = 1000;
    private static final long CLOSE_MILLIS = 1000;

    private final InetSocketAddress address;
    private final DatagramChannel channel;
    private final Selector selector;
    private final Consumer<String> notices;
    private final Translator translator;
    private final Presence presence;
    private final Outbox outbox = new Outbox();
    private final OutputRemote remote = new OutputRemote();
    private final OscCodec codec = new OscCodec();
    private final ByteBuffer reply = ByteBuffer.allocate(OscCodec.LONGEST_PACKET);
    private final Thread sender = Daemons.named("atlas-osc-link").newThread(this::run);
    private volatile @Nullable Consumer<String> monitor;
    private volatile boolean open = true;

    /** When the pauses for all that was sent would be over. */
    private long rested = System.nanoTime();

    private OscSynthLink(
            InetSocketAddress address, DatagramChannel channel, Selector selector, Consumer<String> notices) {
        this.address = address;
        this.channel = channel;
        this.selector = selector;
        this.notices = notices;
        translator = new Translator(notices);
        presence = new Presence(Addresses.text(address), notices);
    }

    /**
     * A link to the synth at {@code address}, which need not be running yet.
     *
     * @param notices told, on the link's own thread, when the synth stops answering, when it is back, and when presets
     *     come that no engine plays
     * @throws IOException if this computer has no way to that address
     */
    public static OscSynthLink connect(InetSocketAddress address, Consumer<String> notices) throws IOException {
        DatagramChannel channel = Addresses.channelTo(address);
        try {
            Selector selector = Selector.open();
            channel.register(selector, SelectionKey.OP_READ);
            OscSynthLink link = new OscSynthLink(address, channel, selector, notices);
            link.sender.start();
            return link;
        } catch (IOException e) {
            channel.close();
            throw e;
        }
    }

    @Override
    public void preset(Preset preset) {
        post(() -> outbox.preset(preset));
    }

    @Override
    public void note(int key, int velocity) {
        post(() -> outbox.note(key, velocity));
    }

    @Override
    public void voice(int id, Preset preset, double pitch, double level) {
        VoiceOutbox.Tone tone = VoiceOutbox.Tone.checked(id, preset, pitch, level);
        if (tone != null) {
            post(() -> outbox.voice(id, tone));
        }
    }

    @Override
    public void voiceOff(int id) {
        post(() -> outbox.voiceOff(id));
    }

    @Override
    public void bend(double semitones) {
        post(() -> outbox.bend(semitones));
    }

    @Override
    public void repeat() {
        post(outbox::repeatAll);
    }

    @Override
    public void onMessage(@Nullable Consumer<String> listener) {
        monitor = listener;
    }

    @Override
    public void panic() {
        post(outbox::panic);
    }

    @Override
    public void volume(double decibels) {
        if (Float.isFinite((float) decibels)) {
            post(() -> remote.volume((float) decibels));
        }
    }

    @Override
    public void onAudioDevices(Consumer<AudioDevices> listener) {
        remote.onDevices(listener);
    }

    @Override
    public void findAudioDevices() {
        post(remote::list);
    }

    @Override
    public void audioDevice(String name) {
        // No device has so long a name, and it would not fit a packet.
        post(() -> remote.device(name.substring(0, Math.min(name.length(), LONGEST_DEVICE_NAME))));
    }

    @Override
    public void onScope(@Nullable Consumer<ScopeFrame> listener) {
        remote.onScope(listener);
    }

    private void post(Runnable wish) {
        if (open) {
            wish.run();
            selector.wakeup();
        }
    }

    private void run() {
        try (channel;
                selector) {
            long nextPing = System.nanoTime();
            while (open) {
                readReplies();
                boolean pinging = System.nanoTime() - nextPing >= 0;
                if (pinging) {
                    presence.pinged();
                    send(new OSCMessage(Protocol.PING));
                    nextPing = System.nanoTime() + TimeUnit.MILLISECONDS.toNanos(Presence.PING_MILLIS);
                }
                int sent = sendWhatIsDue();
                if (pinging && presence.isGone()) {
                    remote.show(ScopeFrame.SILENCE);
                } else if (remote.takeFrame(System.nanoTime(), pinging)) {
                    send(new OSCMessage(Protocol.SCOPE));
                }
                if (sent > 0) {
                    remote.stir(System.nanoTime());
                    pace(sent);
                }
                long now = System.nanoTime();
                selector.select(
                        Math.max(1, TimeUnit.NANOSECONDS.toMillis(Math.min(nextPing - now, remote.nanosToFrame(now)))));
                selector.selectedKeys().clear();
            }
            outbox.releaseAll();
            sendWhatIsDue();
        } catch (IOException e) {
            notices.accept("The link to the synth at " + Addresses.text(address) + " failed: " + e.getMessage());
        }
    }

    private void pace(int sent) {
        long now = System.nanoTime();
        long pause = (presence.isSlow() ? LONG_PAUSE_NANOS : PAUSE_NANOS) + sent * PAUSE_PER_MESSAGE_NANOS;
        rested = now + Math.max(0, rested - now) + pause;
        LockSupport.parkNanos(rested - now - CREDIT_NANOS);
    }

    private int sendWhatIsDue() {
        List<OSCMessage> messages = remote.take();
        messages.addAll(translator.messages(outbox.take()));
        messages.forEach(this::send);
        Consumer<String> listener = monitor;
        if (listener != null) {
            messages.forEach(message -> listener.accept(Message.of(message).toString()));
        }
        return messages.size();
    }

    private void send(OSCMessage message) {
        // A write fails when an earlier packet was refused, so this one deserves a second try.
        if (!write(message)) {
            presence.missed();
            write(message);
        }
    }

    private boolean write(OSCMessage message) {
        try {
            return channel.write(codec.encode(message)) > 0;
        } catch (IOException e) {
            return false;
        }
    }

    private void readReplies() {
        try {
            for (int i = 0; i < MOST_REPLIES_AT_ONCE && channel.receive(reply.clear()) != null; i++) {
                codec.decode(reply.flip(), message -> {
                    if (message.getAddress().equals(Protocol.PONG) && presence.answered()) {
                        outbox.repeatAll();
                        remote.repeatAll();
                    }
                    remote.receive(message);
                });
            }
        } catch (IOException e) {
            presence.missed();
        }
    }

    /** Sends what is still due and releases held notes. That takes a few milliseconds, and at most a second. */
    @Override
    public void close() {
        open = false;
        selector.wakeup();
        try {
            sender.join(CLOSE_MILLIS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }
}
