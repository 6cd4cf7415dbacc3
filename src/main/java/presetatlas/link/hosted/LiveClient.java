package presetatlas.link.hosted;

import java.io.IOException;
import java.net.InetSocketAddress;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import presetatlas.format.Failures;
import presetatlas.host.PluginParameter;
import presetatlas.host.PluginSound;
import presetatlas.host.SynthPairing;
import presetatlas.host.process.ChildProcess;
import presetatlas.host.process.MessageReader;
import presetatlas.host.process.MessageWriter;
import presetatlas.host.process.PluginClient;
import presetatlas.link.Addresses;
import presetatlas.link.hosted.LiveWorker.Request;

/**
 * One run of a {@link LiveWorker}. One thread asks the questions; any may play a recorded note, or close it. Messages
 * are clauses that do not name the plug-in, such as "it crashed".
 */
final class LiveClient implements AutoCloseable {
    private final ChildProcess child;
    private final Duration limit = PluginClient.usualLimit();

    /** @param bufferSeconds the length of the audio device's buffer, or 0 without a device */
    record Opened(InetSocketAddress address, double bufferSeconds, List<PluginParameter> parameters) {}

    /** @param over whether the time that it was to play for is up */
    record Health(boolean over, List<String> notices) {}

    LiveClient() throws IOException {
        child = ChildProcess.start(LiveWorker.class, List.of(), List.of());
    }

    /** The first question. */
    Opened open(SynthPairing pairing, List<String> output) throws IOException {
        MessageWriter out = new MessageWriter().plugin(pairing.plugin()).number(pairing.gain());
        MessageReader in = ask(out.list(output, out::text));
        return new Opened(Addresses.of(Addresses.LOOPBACK, in.whole()), in.number(), in.list(in::parameter));
    }

    /** Ends every note, hands the sound over, and returns what the plug-in then holds. */
    PluginSound load(PluginSound sound) throws IOException {
        return ask(request(Request.LOAD).sound(sound)).sound();
    }

    /** What the plug-in holds. This too ends every note. */
    PluginSound read() throws IOException {
        return ask(request(Request.READ)).sound();
    }

    /** Sets parameters while notes go on. */
    void set(Map<String, Double> values) throws IOException {
        ask(request(Request.SET).sound(new PluginSound(new byte[0], values)));
    }

    /** @throws IOException if the plug-in has crashed, hangs or gives no usable sound */
    Health check() throws IOException {
        MessageReader in = ask(request(Request.CHECK));
        return new Health(in.flag(), in.list(in::text));
    }

    /** Completes the recording, if there is one. */
    void finish() throws IOException {
        ask(request(Request.FINISH));
    }

    void play(float[] samples) throws IOException {
        send(request(Request.RECORDED_NOTE).samples(samples));
    }

    private static MessageWriter request(Request kind) {
        return new MessageWriter().text(kind.name());
    }

    private synchronized void send(MessageWriter request) throws IOException {
        child.send(request.toBytes());
    }

    private MessageReader ask(MessageWriter request) throws IOException {
        send(request);
        MessageReader in = new MessageReader(child.receive(limit));
        if (!in.flag()) {
            throw new IOException(Failures.oneLine(in.text()));
        }
        return in;
    }

    @Override
    public void close() {
        child.close();
    }
}
