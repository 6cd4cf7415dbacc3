package presetatlas.link.hosted;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.io.IOException;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Semaphore;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import presetatlas.format.Failures;
import presetatlas.host.SynthPairing;
import presetatlas.host.process.ChildFailure;
import presetatlas.link.AudioDevices;
import presetatlas.link.LinkSwitch;
import presetatlas.link.ScopeFrame;
import presetatlas.link.SynthLink;
import presetatlas.link.SynthServer;
import presetatlas.link.outbox.KeyedVoices;
import presetatlas.link.outbox.Outbox;
import presetatlas.link.outbox.VoiceTone;
import presetatlas.preset.Preset;
import presetatlas.progress.Daemons;

/**
 * Plays a plug-in, which runs on the audio device in a child process.
 *
 * <p>Callers only note their wishes in an {@link Outbox}, so the latest preset wins. One thread hands presets over through
 * the child's pipe, and only then lets the notes that follow them go over OSC. Free voices share the plug-in's keys,
 * bend and one sound, as on any MIDI synth.
 */
@API(status = INTERNAL)
public final class HostedLink implements SynthLink {
    private static final long CHECK_MILLIS = 50;
    private static final long CLOSE_MILLIS = 3000;

    private final SynthPairing pairing;
    private final Outbox outbox = new Outbox();
    private final KeyedVoices keys;
    private final LinkSwitch osc = new LinkSwitch();
    private final LinkSwitch beside = new LinkSwitch();
    private final LivePlugin plugin;
    private final Consumer<String> notices;
    private final Semaphore due = new Semaphore(0);
    private final CompletableFuture<Double> started = new CompletableFuture<>();
    private final CompletableFuture<Void> over = new CompletableFuture<>();
    private final Thread sender = Daemons.named("atlas-hosted-link").newThread(this::run);

    /** The link's own thread may be waiting for a load. */
    private final ExecutorService recordedNotes = new ThreadPoolExecutor(
            1,
            1,
            0,
            TimeUnit.SECONDS,
            new ArrayBlockingQueue<>(1),
            Daemons.named("atlas-recorded-notes"),
            new ThreadPoolExecutor.DiscardOldestPolicy());

    private volatile @Nullable Consumer<String> monitor;
    private volatile boolean open = true;

    private HostedLink(SynthPairing pairing, SynthServer.Builder output, Consumer<String> notices) {
        this.pairing = pairing;
        this.notices = notices;
        keys = new KeyedVoices(outbox, pairing.schema(), PluginPlayer.BEND_SEMITONES);
        plugin = new LivePlugin(
                pairing,
                output.outputTexts(),
                osc,
                notices,
                line -> Optional.ofNullable(monitor).ifPresent(listener -> listener.accept(line)));
    }

    /**
     * Starts the plug-in in the background. What is played meanwhile waits for it.
     *
     * @param output where the sound goes; its address plays no part
     * @param notices told, on the link's own thread, of each fault and each preset that the plug-in does not take
     */
    public static HostedLink open(SynthPairing pairing, SynthServer.Builder output, Consumer<String> notices) {
        HostedLink link = new HostedLink(pairing, output, notices);
        link.sender.start();
        return link;
    }

    /** Gives the length of the audio device's buffer in seconds, or fails with a sentence for the user. */
    public CompletableFuture<Double> started() {
        return started;
    }

    /** Waits for {@link #started}. */
    public double awaitStart() throws IOException {
        try {
            return started.join();
        } catch (CompletionException e) {
            throw new IOException(Failures.describe(Objects.requireNonNull(e.getCause())), e);
        }
    }

    /** Completes when the time of {@link SynthServer.Builder#forSeconds} is up, or the link is closed. */
    public CompletableFuture<Void> over() {
        return over;
    }

    /** Leaves the free voices of other schemas to another synth, which follows the volume, device and panic. */
    public void beside(SynthLink other) {
        beside.to(other);
    }

    /** Whether presets have lately taken so long to load that a hover lags. */
    public boolean isSlow() {
        return plugin.isSlow();
    }

    /** Whether the plug-in has this preset now. */
    public boolean holds(Preset preset) {
        return preset.equals(plugin.loaded());
    }

    /** Plays mono samples at {@link SynthServer#SAMPLE_RATE} in place of the plug-in, until the next note or panic. */
    public void playRecorded(float[] samples) {
        recordedNotes.execute(() -> plugin.play(samples));
    }

    private void run() {
        try {
            started.complete(plugin.start());
        } catch (IOException e) {
            started.completeExceptionally(e);
        }
        KeyRelay relay = new KeyRelay(plugin, osc);
        try {
            long nextCheck = System.nanoTime();
            while (open) {
                due.drainPermits();
                if (System.nanoTime() - nextCheck >= 0) {
                    if (relay.check()) {
                        over.complete(null);
                    }
                    nextCheck = System.nanoTime() + TimeUnit.MILLISECONDS.toNanos(CHECK_MILLIS);
                }
                if (!relay.pass(outbox.take()) && open) {
                    var unused = due.tryAcquire(CHECK_MILLIS, TimeUnit.MILLISECONDS);
                }
            }
            plugin.finish();
        } catch (ChildFailure e) {
            // It has gone already, which is all that was wanted.
        } catch (IOException e) {
            notices.accept(Failures.describe(e));
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        } finally {
            plugin.kill();
            over.complete(null);
        }
    }

    private void post(Runnable wish) {
        wish.run();
        due.release();
    }

    @Override
    public void preset(Preset preset) {
        post(() -> keys.preset(preset));
    }

    @Override
    public void note(int key, int velocity) {
        post(() -> keys.note(key, velocity));
    }

    @Override
    public void voice(int id, Preset preset, double pitch, double level) {
        VoiceTone tone = VoiceTone.checked(id, preset, pitch, level);
        if (tone != null) {
            post(() -> keys.voice(id, tone));
            if (preset.schema().equals(pairing.schema())) {
                beside.voiceOff(id);
            } else {
                beside.voice(id, preset, pitch, level);
            }
        }
    }

    @Override
    public void voiceOff(int id) {
        if (id >= 0 && id < VOICES) {
            post(() -> keys.voiceOff(id));
            beside.voiceOff(id);
        }
    }

    @Override
    public void bend(double semitones) {
        post(() -> keys.bend(semitones));
    }

    @Override
    public void panic() {
        // At once, and not only after a load that is under way.
        osc.panic();
        post(keys::panic);
        beside.panic();
    }

    @Override
    public void repeat() {
        post(outbox::repeatAll);
    }

    @Override
    public void volume(double decibels) {
        osc.volume(decibels);
        beside.volume(decibels);
    }

    @Override
    public void onAudioDevices(Consumer<AudioDevices> listener) {
        osc.onAudioDevices(listener);
    }

    @Override
    public void findAudioDevices() {
        osc.findAudioDevices();
    }

    @Override
    public void audioDevice(String name) {
        osc.audioDevice(name);
        beside.audioDevice(name);
    }

    @Override
    public void onScope(@Nullable Consumer<ScopeFrame> listener) {
        osc.onScope(listener);
    }

    @Override
    public void onMessage(@Nullable Consumer<String> listener) {
        monitor = listener;
        osc.onMessage(listener);
    }

    /** Completes the recording and ends the child. One that is busy gets three seconds. */
    @Override
    public void close() {
        open = false;
        due.release();
        beside.close();
        recordedNotes.shutdown();
        try {
            sender.join(CLOSE_MILLIS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
        plugin.kill();
    }
}
