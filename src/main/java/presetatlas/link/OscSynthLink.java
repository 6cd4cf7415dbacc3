package presetatlas.link;

import static org.apiguardian.api.API.Status.INTERNAL;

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
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import presetatlas.link.client.BatchEncoder;
import presetatlas.link.client.Heartbeat;
import presetatlas.link.client.OutputControl;
import presetatlas.link.osc.OscCodec;
import presetatlas.link.osc.ScopeReply;
import presetatlas.link.osc.SynthProtocol;
import presetatlas.link.osc.Udp;
import presetatlas.link.outbox.Outbox;
import presetatlas.link.outbox.Playable;
import presetatlas.link.profile.Message;
import presetatlas.progress.Daemons;

/**
 * Plays the bundled synth over OSC, whether that runs in this process or another.
 *
 * <p>Callers only note their wishes in an {@link Outbox}. One thread sends what is due, at once after a quiet spell and
 * paced during a burst, since UDP drops whatever finds the receiver's buffer full, be it a preset or a release.
 */
public final class OscSynthLink extends OutboxLink {
    private static final long PAUSE_NANOS = 1_500_000;
    private static final long PAUSE_PER_MESSAGE_NANOS = 250_000;

    /** Pauses up to this may be owed, so that the release, preset and note of one gesture do not wait for each other. */
    private static final long CREDIT_NANOS = 6_000_000;

    /** The pause while the synth is slow to answer, and so presumably slow to read. */
    private static final long LONG_PAUSE_NANOS = 20_000_000;

    private static final int MAX_REPLIES_AT_ONCE = 64;
    private static final int MAX_DEVICE_NAME_LENGTH = 1000;
    private static final long CLOSE_MILLIS = 1000;

    private final InetSocketAddress address;
    private final DatagramChannel channel;
    private final Selector selector;
    private final Consumer<String> notices;
    private final BatchEncoder encoder;
    private final Heartbeat heartbeat;
    private final OutputControl output = new OutputControl();
    private final OscCodec codec = new OscCodec();
    private final ByteBuffer reply = ByteBuffer.allocate(OscCodec.MAX_PACKET_BYTES);
    private final Thread sender = Daemons.named("atlas-osc-link").newThread(this::run);
    private volatile @Nullable Consumer<String> monitor;

    /** When the pauses for all that was sent would be over. */
    private long rested = System.nanoTime();

    private OscSynthLink(
            InetSocketAddress address,
            DatagramChannel channel,
            Selector selector,
            Consumer<String> notices,
            Consumer<String> unplayable) {
        this.address = address;
        this.channel = channel;
        this.selector = selector;
        this.notices = notices;
        encoder = new BatchEncoder(unplayable);
        heartbeat = new Heartbeat(Addresses.text(address), notices);
    }

    /**
     * A link to the synth at {@code address}, which need not be running yet.
     *
     * @param notices told, on the link's own thread, when the synth stops answering, when it is back, and when presets
     *     come that no engine plays
     * @throws IOException if this computer has no way to that address
     */
    public static OscSynthLink connect(InetSocketAddress address, Consumer<String> notices) throws IOException {
        return connect(address, notices, notices);
    }

    /** @param unplayable told in place of {@code notices} when presets come that no engine plays */
    @API(status = INTERNAL)
    public static OscSynthLink connect(InetSocketAddress address, Consumer<String> notices, Consumer<String> unplayable)
            throws IOException {
        DatagramChannel channel = Udp.channelTo(address);
        try {
            Selector selector = Selector.open();
            channel.register(selector, SelectionKey.OP_READ);
            OscSynthLink link = new OscSynthLink(address, channel, selector, notices, unplayable);
            link.sender.start();
            return link;
        } catch (IOException e) {
            channel.close();
            throw e;
        }
    }

    @Override
    public void onMessage(@Nullable Consumer<String> listener) {
        monitor = listener;
    }

    @Override
    public void volume(double decibels) {
        if (Float.isFinite((float) decibels)) {
            post(() -> output.volume((float) decibels));
        }
    }

    @Override
    public void onAudioDevices(Consumer<AudioDevices> listener) {
        output.onDevices(devices -> listener.accept(AudioDevices.of(devices.playing(), devices.names())));
    }

    @Override
    public void findAudioDevices() {
        post(output::list);
    }

    @Override
    public void audioDevice(String name) {
        // No device has so long a name, and it would not fit a packet.
        post(() -> output.device(name.substring(0, Math.min(name.length(), MAX_DEVICE_NAME_LENGTH))));
    }

    @Override
    public void onScope(@Nullable Consumer<ScopeFrame> listener) {
        output.onScope(listener == null ? null : frame -> listener.accept(ScopeFrame.of(frame)));
    }

    @Override
    Playable player() {
        return outbox;
    }

    @Override
    void wake() {
        selector.wakeup();
    }

    private void run() {
        try (channel;
                selector) {
            long nextPing = System.nanoTime();
            while (open) {
                readReplies();
                boolean pinging = System.nanoTime() - nextPing >= 0;
                if (pinging) {
                    heartbeat.pinged();
                    send(new OSCMessage(SynthProtocol.PING));
                    nextPing = System.nanoTime() + TimeUnit.MILLISECONDS.toNanos(Heartbeat.PING_MILLIS);
                }
                int sent = sendWhatIsDue();
                if (pinging && heartbeat.isGone()) {
                    output.show(ScopeReply.SILENCE);
                } else if (output.takeFrame(System.nanoTime(), pinging)) {
                    send(new OSCMessage(SynthProtocol.SCOPE));
                }
                if (sent > 0) {
                    output.stir(System.nanoTime());
                    pace(sent);
                }
                long now = System.nanoTime();
                selector.select(
                        Math.max(1, TimeUnit.NANOSECONDS.toMillis(Math.min(nextPing - now, output.nanosToFrame(now)))));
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
        long pause = (heartbeat.isSlow() ? LONG_PAUSE_NANOS : PAUSE_NANOS) + sent * PAUSE_PER_MESSAGE_NANOS;
        rested = now + Math.max(0, rested - now) + pause;
        LockSupport.parkNanos(rested - now - CREDIT_NANOS);
    }

    private int sendWhatIsDue() {
        List<OSCMessage> messages = output.take();
        messages.addAll(encoder.messages(outbox.take()));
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
            heartbeat.missed();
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
            for (int i = 0; i < MAX_REPLIES_AT_ONCE && channel.receive(reply.clear()) != null; i++) {
                codec.decode(reply.flip(), message -> {
                    if (message.getAddress().equals(SynthProtocol.PONG) && heartbeat.answered()) {
                        outbox.repeatAll();
                        output.repeatAll();
                    }
                    output.receive(message);
                });
            }
        } catch (IOException e) {
            heartbeat.missed();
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
