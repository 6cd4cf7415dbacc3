package presetatlas.host.process;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.nio.file.Files;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import org.apiguardian.api.API;
import presetatlas.format.Failures;
import presetatlas.host.PluginInfo;
import presetatlas.host.PluginSound;
import presetatlas.host.SynthPairing;
import presetatlas.host.process.PluginClient.Take;
import presetatlas.preset.Parameter;
import presetatlas.preset.Preset;
import presetatlas.preset.Schema;
import presetatlas.synth.Audio;
import presetatlas.synth.FallibleRenderer;
import presetatlas.synth.Note;
import presetatlas.synth.OfflineOutput;
import presetatlas.synth.RenderException;

/**
 * Renders notes on a plug-in, each on a new instance, in up to one child process for each core. Making one starts
 * nothing, and its children end by themselves when they are idle.
 */
@API(status = INTERNAL)
public final class HostedRenderer implements FallibleRenderer, AutoCloseable {
    /** Raise it when the same plug-in comes to be played in another way. */
    private static final int VERSION = 2;

    private static final Duration MAX_IDLE = Duration.ofSeconds(30);

    /** What a plug-in that loads on a thread of its own is given, before a preset counts as ignored. */
    private static final int SLOW_LOAD_MILLIS = 250;

    /** After so many late presets, every one is given that time at once. */
    private static final int MIN_LATE = 4;

    private final SynthPairing pairing;
    private final ClientPool pool;
    private final FaultLog faults = new FaultLog();

    /** How many presets came through only after a wait, less those that did so at once. */
    private final AtomicInteger late = new AtomicInteger();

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

    /** Nothing in it comes from a note, so it holds for a synth whose notes never repeat. */
    @Override
    public String identity() {
        PluginInfo plugin = pairing.plugin();
        // Many plug-ins never change the version that they report.
        long bytes = Files.isRegularFile(plugin.path()) ? plugin.path().toFile().length() : 0;
        List<String> ids = schema().parameters().stream().map(Parameter::id).toList();
        int build = List.of(VERSION, plugin.id(), bytes, ids, pairing.gain()).hashCode();
        return plugin.name() + " " + plugin.version() + " (" + plugin.format() + ", " + Integer.toHexString(build)
                + ")";
    }

    @Override
    public Audio render(Preset preset, Note note, int sampleRate) {
        // A rate or length that is out of range is the caller's fault.
        int frames = note.frames(sampleRate);
        Oversampling oversampling = Oversampling.forRate(sampleRate);
        faults.causeFor(preset).ifPresent(cause -> {
            throw new RenderException(this, preset, cause);
        });
        try {
            Take take = accepted(preset, pairing.sound(preset), note, sampleRate * oversampling.factor());
            float[] left = oversampling.reduce(take.left(), frames);
            return OfflineOutput.finish(sampleRate, left, oversampling.reduce(take.right(), frames), pairing.gain());
        } catch (InterruptedIOException e) {
            throw new CancellationException();
        } catch (IOException | IllegalArgumentException e) {
            throw new RenderException(this, preset, Failures.describe(e));
        }
    }

    private Take accepted(Preset preset, PluginSound sound, Note note, int sampleRate) throws IOException {
        boolean isSlow = late.get() >= MIN_LATE;
        Take take = take(preset, sound, note, sampleRate, isSlow ? SLOW_LOAD_MILLIS : 0);
        Optional<String> refusal = pairing.refusal(preset, take.readBack());
        if (refusal.isEmpty()) {
            late.updateAndGet(count -> count >= MIN_LATE ? count : Math.max(0, count - 1));
            return take;
        }
        take = take(preset, sound, note, sampleRate, isSlow ? 4 * SLOW_LOAD_MILLIS : SLOW_LOAD_MILLIS);
        refusal = pairing.refusal(preset, take.readBack());
        if (refusal.isPresent()) {
            faults.remember(preset, refusal.get());
            throw new IOException(refusal.get());
        }
        late.incrementAndGet();
        return take;
    }

    private Take take(Preset preset, PluginSound sound, Note note, int sampleRate, int waitMillis) throws IOException {
        PluginClient client = pool.take();
        try {
            Take take = client.render(sound, note, sampleRate, waitMillis);
            faults.played();
            return take;
        } catch (InterruptedIOException e) {
            throw e;
        } catch (IOException e) {
            String cause = Failures.describe(e);
            boolean hung = e instanceof ChildFailure failure && failure.hung();
            if (e instanceof StartFailure || faults.isHopelessAfter(hung)) {
                throw new RenderException(this, cause);
            } else if (e instanceof ChildFailure) {
                faults.remember(preset, cause);
            }
            throw e;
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
