package presetatlas.link.hosted;

import static org.apiguardian.api.API.Status.INTERNAL;

import com.illposed.osc.OSCMessage;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetSocketAddress;
import java.util.function.Consumer;
import org.apiguardian.api.API;
import presetatlas.host.SynthPairing;
import presetatlas.link.ScopeFrame;
import presetatlas.link.SynthServer;
import presetatlas.link.osc.DeviceReply;
import presetatlas.link.osc.OscListener;
import presetatlas.link.osc.ScopeReply;
import presetatlas.link.osc.SynthProtocol;
import presetatlas.link.osc.WarningThrottle;
import presetatlas.link.server.OutputMethods;
import presetatlas.link.server.SynthMethods;
import presetatlas.preset.Preset;

/**
 * A plug-in that is played through the OSC addresses of docs/osc.md. The port belongs to this process, so it stays open
 * while the plug-in's is started again. No address names a plug-in or a file.
 */
@API(status = INTERNAL)
public final class HostedServer implements AutoCloseable {
    private final OscListener listener;
    private final HostedLink link;
    private final double bufferSeconds;
    private final WarningThrottle warnings;
    private volatile ScopeFrame frame = ScopeFrame.SILENCE;
    private volatile Consumer<OSCMessage> askedForDevices = reply -> {};

    private HostedServer(OscListener listener, HostedLink link, double bufferSeconds, WarningThrottle warnings) {
        this.listener = listener;
        this.link = link;
        this.bufferSeconds = bufferSeconds;
        this.warnings = warnings;
    }

    /**
     * Starts one, and waits until the plug-in is running.
     *
     * @param first the sound to begin with, of the pairing's schema
     * @throws IOException with a message for the user, if the port is taken or the plug-in does not start
     */
    public static HostedServer start(
            SynthPairing pairing, Preset first, SynthServer.Builder options, Consumer<String> notices)
            throws IOException {
        WarningThrottle warnings = new WarningThrottle(notices, System::nanoTime);
        OscListener listener = OscListener.bind(options.address(), warnings);
        HostedLink link = HostedLink.open(pairing, options, notices);
        try {
            HostedServer server = new HostedServer(listener, link, link.awaitStart(), warnings);
            server.listen(new SynthMethods(new HostedControls(link, first), warnings));
            return server;
        } catch (IOException e) {
            link.close();
            listener.close();
            throw e;
        }
    }

    private void listen(SynthMethods methods) {
        link.onScope(next -> frame = next);
        link.onAudioDevices(
                found -> askedForDevices.accept(new DeviceReply(found.playing(), found.names()).toMessage()));
        listener.start((message, replies) -> {
            switch (message.getAddress()) {
                case SynthProtocol.SCOPE -> {
                    ScopeFrame latest = frame;
                    replies.accept(new ScopeReply(latest.wave(), latest.spectrum()).toMessage());
                }
                case SynthProtocol.DEVICES -> {
                    askedForDevices = replies;
                    link.findAudioDevices();
                }
                case SynthProtocol.DEVICE -> {
                    askedForDevices = replies;
                    OutputMethods.deviceName(message, warnings).ifPresent(link::audioDevice);
                }
                default -> methods.apply(message, replies);
            }
        });
    }

    /** Where it listens, with the real port. */
    public InetSocketAddress address() {
        return listener.address();
    }

    /** The length of the audio device's buffer at the start; 0 without a device. */
    public double bufferSeconds() {
        return bufferSeconds;
    }

    /** As {@link SynthServer#await}. */
    public void await() {
        link.over().join();
    }

    /** Frees the port and the device, and completes the recording. */
    @Override
    public synchronized void close() {
        try (link) {
            listener.close();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
