package presetatlas.workbench.playback;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Executor;
import java.util.function.Consumer;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import presetatlas.format.Failures;
import presetatlas.host.PluginInfo;
import presetatlas.host.SynthPairing;
import presetatlas.link.Addresses;
import presetatlas.link.LinkSwitch;
import presetatlas.link.OscSynthLink;
import presetatlas.link.SynthLink;
import presetatlas.link.SynthServer;
import presetatlas.link.Target;
import presetatlas.link.hosted.HostedLink;
import presetatlas.link.profile.Profile;
import presetatlas.preset.Schema;
import presetatlas.synth.output.AudioOutput;
import presetatlas.workbench.Subscription;
import presetatlas.workbench.Workbench;

/**
 * Which synth the window plays on. The choice is remembered for each schema, and follows the library. {@link
 * Target#BUNDLED} stands for this program's own sound: the plug-in that is paired with the library, or else an engine.
 */
@API(status = INTERNAL)
public final class SynthConnection {
    /** The most lines that {@link #watchMessages} hands over at once, and that a monitor should keep. */
    public static final int MAX_MESSAGES = 500;

    private static final String KEY = "connection.";
    private static final int MONITOR_MILLIS = 100;

    private record Outcome(
            Target target,
            String status,
            boolean failed,
            @Nullable HostedLink hosted) {
        Outcome(Target target, String status, boolean failed) {
            this(target, status, failed, null);
        }
    }

    private final Workbench bench;
    private final Executor thread;
    private final SynthLink given;
    private final Target givenTarget;
    private final LinkSwitch link = new LinkSwitch();
    private final SynthServer.Builder output;
    private Outcome outcome;
    private Target asked;
    private Optional<SynthPairing> askedPairing = Optional.empty();
    private @Nullable Target first;
    private boolean connecting;
    private int request;

    // These are guarded by the connection's lock.
    private final Deque<Runnable> closers = new ArrayDeque<>();
    private boolean closed;

    /**
     * @param given a link to {@code givenTarget}, which its owner closes
     * @param first overrides what is remembered, for the first library
     * @param thread runs one task at a time, in order
     * @param output sets up the sound of a plug-in
     */
    SynthConnection(
            Workbench bench,
            SynthLink given,
            Target givenTarget,
            @Nullable Target first,
            Executor thread,
            SynthServer.Builder output) {
        this.bench = bench;
        this.given = given;
        this.givenTarget = givenTarget;
        this.first = first;
        this.thread = thread;
        this.output = output;
        asked = givenTarget;
        outcome = own(givenTarget);
        link.to(given);
        bench.watch(this::schema, this::follow);
        bench.watch(bench::pairing, pairing -> {
            if (asked.equals(Target.BUNDLED) && !pairing.equals(askedPairing)) {
                start(asked, false);
            }
        });
    }

    SynthLink link() {
        return link;
    }

    private Schema schema() {
        return bench.workspace().current().schema();
    }

    private void follow(Schema schema) {
        Target wanted = givenTarget.equals(Target.BUNDLED) ? remembered() : givenTarget;
        // A profile that is named without a place goes where the user last sent it.
        if (first != null && !(first.place().isEmpty() && first.source().equals(wanted.source()))) {
            wanted = first;
        }
        first = null;
        boolean hosting = outcome.hosted() != null || bench.pairing().isPresent();
        if (connecting || hosting || !wanted.equals(outcome.target()) || wanted.kind() == Target.Kind.PROFILE) {
            start(wanted, false);
        } else {
            asked = wanted;
            askedPairing = Optional.empty();
            outcome = own(wanted);
        }
    }

    /** What last worked for this library's synth. */
    public Target remembered() {
        return Target.fromTexts(bench.settings().list(KEY + schema().id())).orElse(Target.BUNDLED);
    }

    /** Switches in the background. If that fails, {@link #status} says why and the synth of the start plays. */
    public void connect(Target target) {
        start(target, true);
    }

    private void start(Target target, boolean remember) {
        int number = ++request;
        Schema schema = schema();
        Optional<SynthPairing> pairing = bench.pairing();
        asked = target;
        askedPairing = pairing;
        connecting = true;
        link.to(null);
        thread.execute(() -> {
            Outcome result = open(target, schema, pairing);
            bench.loop().post(() -> {
                if (number == request) {
                    finish(result, remember);
                }
            });
            if (result.hosted() != null) {
                var unused = result.hosted()
                        .started()
                        .whenComplete((buffer, failure) -> bench.loop().post(() -> {
                            if (number == request && failure != null) {
                                link.to(given);
                                finish(new Outcome(givenTarget, Failures.describe(failure), true), false);
                            }
                        }));
            }
        });
        bench.loop().post(bench::changed);
    }

    private void finish(Outcome result, boolean remember) {
        connecting = false;
        outcome = result;
        if (result.failed()) {
            bench.notices().problem(result.status());
        } else if (remember) {
            bench.settings().put(KEY + schema().id(), result.target().toTexts());
        }
        bench.changed();
    }

    /** The old link closes first, since the new one may want the same MIDI output. */
    private synchronized Outcome open(Target target, Schema schema, Optional<SynthPairing> pairing) {
        disconnect();
        if (closed) {
            return own(givenTarget);
        }
        Consumer<String> notices = bench.notices()::problem;
        try {
            if (target.kind() == Target.Kind.PROFILE) {
                Profile profile = Profile.load(target.source());
                int unsent = profile.wording(schema, 1).unsent().size();
                use(target.open(profile, schema, notices));
                return new Outcome(
                        target,
                        "Sending " + (unsent == 0 ? "all " : schema.size() - unsent + " of ") + schema.size()
                                + " parameters to " + profile.name() + (profile.playsNotes() ? "." : ", and no notes."),
                        false);
            }
            if (target.equals(Target.BUNDLED) && pairing.isPresent()) {
                return host(pairing.get());
            }
            if (target.equals(givenTarget)) {
                link.to(given);
            } else if (target.kind() == Target.Kind.SEPARATE) {
                use(OscSynthLink.connect(Addresses.parse(target.place()), notices));
            } else {
                SynthServer server = SynthServer.startLocal(notices);
                closers.push(server::close);
                use(OscSynthLink.connect(server.address(), notices));
            }
            return own(target);
        } catch (IOException | IllegalArgumentException e) {
            link.to(given);
            return new Outcome(givenTarget, "Could not connect: " + Failures.describe(e), true);
        }
    }

    private synchronized Outcome host(SynthPairing pairing) {
        HostedLink hosted = HostedLink.open(pairing, output, this::tellUnlessKnown);
        hosted.beside(given);
        use(hosted);
        PluginInfo plugin = pairing.plugin();
        return new Outcome(
                Target.BUNDLED, "Playing on " + plugin.name() + " (" + plugin.format() + ").", false, hosted);
    }

    /** The bundled synth has told of a missing audio device already. */
    private void tellUnlessKnown(String text) {
        if (!text.equals(AudioOutput.NO_DEVICE) || !givenTarget.equals(Target.BUNDLED)) {
            bench.notices().problem(text);
        }
    }

    private static Outcome own(Target target) {
        return new Outcome(
                target,
                target.equals(Target.BUNDLED)
                        ? "Playing on the bundled synth."
                        : "Playing on the atlas synth at " + target.place() + ".",
                false);
    }

    private synchronized void use(SynthLink next) {
        closers.push(next::close);
        link.to(next);
    }

    private synchronized void disconnect() {
        link.to(null);
        while (!closers.isEmpty()) {
            closers.pop().run();
        }
    }

    /** Releases every note and closes what was opened here, waiting for both. Any thread may call it. */
    public synchronized void close() {
        closed = true;
        disconnect();
    }

    /** The synth in use. */
    public Target target() {
        return outcome.target();
    }

    /** The link to the plug-in that is playing, if one is. */
    public Optional<HostedLink> hosted() {
        return connecting ? Optional.empty() : Optional.ofNullable(outcome.hosted());
    }

    public boolean isConnecting() {
        return connecting;
    }

    /** Whether the last attempt to connect failed. */
    public boolean hasFailed() {
        return !connecting && outcome.failed();
    }

    /** Whether this library has no built-in engine, plug-in or profile, so that nothing can play it. */
    public boolean isSilent() {
        return !connecting
                && target().kind() != Target.Kind.PROFILE
                && outcome.hosted() == null
                && !bench.capabilities().canPlayLive();
    }

    /** A sentence on where the sound goes, or why it does not. */
    public String status() {
        if (connecting) {
            return "Connecting…";
        }
        return isSilent() && !hasFailed() ? "Nothing plays this library yet." : outcome.status();
    }

    /** Sends the whole sound again, for a synth that was restarted or changed by hand. */
    public void sendAgain() {
        link.repeat();
    }

    /** Gives one listener the messages sent since it was last told, on the event loop. A flood keeps its newest. */
    public Subscription watchMessages(Consumer<List<String>> listener) {
        Deque<String> waiting = new ArrayDeque<>();
        Runnable tell = () -> {
            List<String> lines;
            synchronized (waiting) {
                lines = List.copyOf(waiting);
                waiting.clear();
            }
            listener.accept(lines);
        };
        link.onMessage(line -> {
            synchronized (waiting) {
                if (waiting.isEmpty()) {
                    bench.loop().after(MONITOR_MILLIS, tell);
                } else if (waiting.size() == MAX_MESSAGES) {
                    waiting.removeFirst();
                }
                waiting.add(line);
            }
        });
        return () -> link.onMessage(null);
    }
}
