package presetatlas.host.process;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import org.apiguardian.api.API;
import presetatlas.format.Failures;
import presetatlas.host.PluginInfo;
import presetatlas.host.PluginSound;
import presetatlas.host.SynthPairing;
import presetatlas.host.process.PluginClient.Take;
import presetatlas.preset.Preset;
import presetatlas.preset.Schema;
import presetatlas.synth.Audio;
import presetatlas.synth.Note;
import presetatlas.synth.OfflineOutput;
import presetatlas.synth.RenderException;
import presetatlas.synth.Renderer;

/**
 * Renders notes on a plug-in, each on a new instance, in up to one child process for each core. Making one starts
 * nothing, and its children end by themselves when they are idle.
 */
@API(status = INTERNAL)
public final class HostedRenderer implements Renderer, AutoCloseable {
    /** Raise it when the same plug-in comes to be played in another way. */
    private static final int VERSION = 1;

    private static final Duration MAX_IDLE = Duration.ofSeconds(30);

    /** What a plug-in that loads on a thread of its own is given, before a preset counts as ignored. */
    private static final int SLOW_LOAD_MILLIS = 250;

    private final SynthPairing pairing;
    private final ClientPool pool;

    public HostedRenderer(SynthPairing pairing) {
        this(pairing, PluginClient.usualLimit());
    }

    /** @param limit how long a short note may take before the plug-in counts as hung */
    public HostedRenderer(SynthPairing pairing, Duration limit) {
        this.pairing = pairing;
        pool = new ClientPool(
                () -> new PluginClient(pairing.plugin(), limit),
                Runtime.getRuntime().availableProcessors(),
                MAX_IDLE);
    }

    public SynthPairing pairing() {
        return pairing;
    }

    @Override
    public Schema schema() {
        return pairing.schema();
    }

    @Override
    public String id() {
        return pairing.plugin().name();
    }

    @Override
    public String identity() {
        PluginInfo plugin = pairing.plugin();
        return plugin.name() + " " + plugin.version() + " (" + plugin.format() + " " + plugin.id() + "), host "
                + VERSION;
    }

    @Override
    public Audio render(Preset preset, Note note, int sampleRate) {
        note.frames(sampleRate);
        try {
            Take take = accepted(preset, pairing.sound(preset), note, sampleRate);
            return OfflineOutput.finish(sampleRate, take.left(), take.right(), pairing.gain());
        } catch (InterruptedIOException e) {
            throw new CancellationException();
        } catch (IOException | IllegalArgumentException e) {
            throw new RenderException(this, preset, Failures.describe(e));
        }
    }

    private Take accepted(Preset preset, PluginSound sound, Note note, int sampleRate) throws IOException {
        Take take = take(sound, note, sampleRate, 0);
        if (pairing.refusal(preset, take.readBack()).isPresent()) {
            take = take(sound, note, sampleRate, SLOW_LOAD_MILLIS);
            Optional<String> refusal = pairing.refusal(preset, take.readBack());
            if (refusal.isPresent()) {
                throw new IOException(refusal.get());
            }
        }
        return take;
    }

    private Take take(PluginSound sound, Note note, int sampleRate, int waitMillis) throws IOException {
        PluginClient client = pool.take();
        try {
            return client.render(sound, note, sampleRate, waitMillis);
        } finally {
            pool.giveBack(client);
        }
    }

    /** Ends the children that are idle now, rather than in a while. It can still be used. */
    @Override
    public void close() {
        pool.endIdle(0);
    }
}
