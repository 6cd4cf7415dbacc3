package presetatlas.link.hosted;

import static presetatlas.math.Bounds.clamp;

import java.io.IOException;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import presetatlas.format.Failures;
import presetatlas.host.PluginParameter;
import presetatlas.host.PluginSound;
import presetatlas.host.SynthPairing;
import presetatlas.host.process.ChildFailure;
import presetatlas.link.LinkSwitch;
import presetatlas.link.OscSynthLink;
import presetatlas.preset.Preset;

/**
 * Keeps a plug-in running with the preset that is wanted, through crashes and refusals, and tells of each once. It
 * belongs to the thread of its {@link HostedLink}, but for what says otherwise.
 */
final class LivePlugin {
    /** A preset under which the plug-in has stopped this often is not tried again. */
    private static final int MAX_FAULTS = 2;

    private static final int MAX_REMEMBERED = 4096;

    /** A plug-in that loads on a thread of its own is asked this often more, before a preset counts as ignored. */
    private static final int MAX_REREADS = 5;

    private static final long REREAD_NANOS = 60_000_000;

    /** Beyond this, a hover is heard to lag. */
    private static final long MAX_QUICK_NANOS = 80_000_000;

    /** So many more slow loads than quick ones, of the latest, make a slow plug-in. The first is slow anyway. */
    private static final int MIN_SLOW_LOADS = 2;

    private final SynthPairing pairing;
    private final List<String> output;
    private final LinkSwitch osc;
    private final Consumer<String> notices;
    private final Consumer<String> monitor;
    private final Map<Preset, Integer> faults = new HashMap<>();
    private final Set<String> told = new HashSet<>();
    private @Nullable OscSynthLink link;
    private List<PluginParameter> parameters = List.of();
    private boolean broken;
    private volatile @Nullable LiveClient client;
    private volatile @Nullable Preset loaded;
    private volatile int slowLoads;
    private volatile boolean killed;

    /** @param osc is switched to each child in turn */
    LivePlugin(
            SynthPairing pairing,
            List<String> output,
            LinkSwitch osc,
            Consumer<String> notices,
            Consumer<String> monitor) {
        this.pairing = pairing;
        this.output = output;
        this.osc = osc;
        this.notices = notices;
        this.monitor = monitor;
    }

    /**
     * Returns the length of the audio device's buffer in seconds.
     *
     * @throws IOException with a sentence for the user. No start is then tried again before {@link #forgive}
     */
    double start() throws IOException {
        try {
            LiveClient next = new LiveClient();
            client = next;
            LiveClient.Opened opened = next.open(pairing, output);
            parameters = opened.parameters();
            // The pipe tells of a child that has gone, sooner than pings do.
            link = OscSynthLink.connect(opened.address(), unanswered -> {});
            osc.to(link);
            return opened.bufferSeconds();
        } catch (IOException e) {
            stop();
            broken = true;
            throw new IOException(name() + " could not be started: " + Failures.describe(e) + ".", e);
        }
    }

    /** The preset that notes would play, or null if they must not be played. Any thread may ask. */
    @Nullable
    Preset loaded() {
        return loaded;
    }

    /** Any thread may ask. */
    boolean isSlow() {
        return slowLoads >= MIN_SLOW_LOADS;
    }

    /** Turns the loaded preset into another while notes go on. Returns false if that takes a {@link #load}. */
    boolean glide(Preset to) {
        Preset from = loaded;
        LiveClient running = client;
        if (from == null || running == null || !isPlayable(to)) {
            return false;
        }
        Optional<Map<String, Double>> changes = pairing.changes(from, to, parameters);
        try {
            if (changes.isPresent()) {
                running.set(changes.get());
                loaded = to;
                monitor.accept("“" + to.name() + "”: " + changes.get().size() + " of its parameters");
            }
            return changes.isPresent();
        } catch (IOException e) {
            fault(from, e);
            return false;
        }
    }

    private boolean isPlayable(Preset preset) {
        return preset.schema().id().equals(pairing.schema().id()) && faults.getOrDefault(preset, 0) < MAX_FAULTS;
    }

    /** Ends every note and hands a preset over whole. If that fails, nothing is {@link #loaded}. */
    void load(Preset preset) {
        // So that this preset is not blamed for what the last one did.
        check();
        loaded = null;
        while (loaded == null && isPlayable(preset) && !broken && !killed) {
            try {
                if (client == null) {
                    start();
                }
                hand(Objects.requireNonNull(client), preset);
            } catch (ChildFailure e) {
                fault(preset, e);
            } catch (IOException | IllegalArgumentException e) {
                if (broken) {
                    tell(Failures.describe(e));
                } else {
                    count(preset, MAX_FAULTS);
                    tell("“" + preset.name() + "” is silent, as " + name() + " did not take it: " + Failures.describe(e)
                            + ".");
                }
            }
        }
        if (loaded == null) {
            osc.panic();
        }
    }

    private void hand(LiveClient running, Preset preset) throws IOException {
        long start = System.nanoTime();
        PluginSound sound = pairing.sound(preset);
        Optional<String> refusal = pairing.refusal(preset, running.load(sound));
        for (int i = 0; refusal.isPresent() && i < MAX_REREADS; i++) {
            LockSupport.parkNanos(REREAD_NANOS);
            refusal = pairing.refusal(preset, running.read());
        }
        if (refusal.isPresent()) {
            throw new IOException(refusal.get());
        }
        int before = slowLoads;
        slowLoads = clamp(before + (System.nanoTime() - start > MAX_QUICK_NANOS ? 1 : -1), 0, 2 * MIN_SLOW_LOADS);
        loaded = preset;
        monitor.accept("“" + preset.name() + "”: the whole preset");
    }

    /** Looks for a fault, after which nothing is {@link #loaded}. Returns whether the time to play for is up. */
    boolean check() {
        LiveClient running = client;
        try {
            if (running != null) {
                LiveClient.Health health = running.check();
                health.notices().forEach(this::tell);
                return health.over();
            }
        } catch (IOException e) {
            fault(loaded, e);
        }
        return false;
    }

    private void fault(@Nullable Preset preset, IOException cause) {
        stop();
        if (preset == null) {
            tell(name() + " stopped: " + Failures.describe(cause) + ". It starts again with the next preset.");
        } else if (count(preset, 1) == 1) {
            tell(name() + " stopped on “" + preset.name() + "”: " + Failures.describe(cause)
                    + ". It starts again; if the same happens, this preset stays silent.");
        }
    }

    private int count(Preset preset, int more) {
        if (faults.size() >= MAX_REMEMBERED) {
            faults.clear();
        }
        return faults.merge(preset, more, Integer::sum);
    }

    private void tell(String notice) {
        if (!killed && told.add(notice)) {
            notices.accept(notice);
        }
    }

    private String name() {
        return pairing.plugin().name();
    }

    /** Gives the plug-in and every preset another chance. */
    void forgive() {
        faults.clear();
        told.clear();
        broken = false;
    }

    /** Any thread may call it. A child that has gone is left for the next {@link #check} to find. */
    void play(float[] recordedNote) {
        LiveClient running = client;
        try {
            if (running != null) {
                running.play(recordedNote);
            }
        } catch (IOException e) {
            running.close();
        }
    }

    /** Completes the recording, if there is one, and ends the child. */
    void finish() throws IOException {
        LiveClient running = client;
        try {
            if (running != null) {
                running.finish();
            }
        } finally {
            stop();
        }
    }

    private void stop() {
        loaded = null;
        osc.to(null);
        if (link != null) {
            link.close();
            link = null;
        }
        Optional.ofNullable(client).ifPresent(LiveClient::close);
        client = null;
    }

    /** Ends the child for good, whatever it is doing. Any thread may call it. */
    void kill() {
        killed = true;
        Optional.ofNullable(client).ifPresent(LiveClient::close);
    }
}
