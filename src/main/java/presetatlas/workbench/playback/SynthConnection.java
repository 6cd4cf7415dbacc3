package presetatlas.workbench.playback;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.Executor;
import java.util.function.Consumer;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import presetatlas.format.Failures;
import presetatlas.link.Addresses;
import presetatlas.link.OscSynthLink;
import presetatlas.link.SynthLink;
import presetatlas.link.SynthServer;
import presetatlas.link.Target;
import presetatlas.link.profile.Profile;
import presetatlas.preset.Schema;
import presetatlas.workbench.Subscription;
import presetatlas.workbench.Workbench;

/** Which synth the window plays on. The choice is remembered for each schema, and follows the library. */
@API(status = INTERNAL)
public final class SynthConnection {
    /** The most lines that {@link #watchMessages} hands over at once, and that a monitor should keep. */
    public static final int MAX_MESSAGES = 500;

    private static final String KEY = "connection.";
    private static final int MONITOR_MILLIS = 100;

    private record Outcome(Target target, String status, boolean failed) {}

    private final Workbench bench;
    private final Executor thread;
    private final SynthLink given;
    private final Target givenTarget;
    private final LinkSwitch link = new LinkSwitch();
    private Outcome outcome;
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
     */
    SynthConnection(Workbench bench, SynthLink given, Target givenTarget, @Nullable Target first, Executor thread) {
        this.bench = bench;
        this.given = given;
        this.givenTarget = givenTarget;
        this.first = first;
        this.thread = thread;
        outcome = own(givenTarget);
        link.to(given);
        bench.watch(this::schema, this::follow);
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
        if (connecting || !wanted.equals(outcome.target()) || wanted.kind() == Target.Kind.PROFILE) {
            start(wanted, false);
        } else {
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
        connecting = true;
        link.to(null);
        thread.execute(() -> {
            Outcome result = open(target, schema);
            bench.loop().post(() -> {
                if (number == request) {
                    finish(result, remember);
                }
            });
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
    private synchronized Outcome open(Target target, Schema schema) {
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

    public boolean isConnecting() {
        return connecting;
    }

    /** Whether the last attempt to connect failed. */
    public boolean hasFailed() {
        return !connecting && outcome.failed();
    }

    /** Whether this library has no built-in engine and no profile, so that nothing can play it. */
    public boolean isSilent() {
        return !connecting
                && target().kind() != Target.Kind.PROFILE
                && !bench.capabilities().canPlayLive();
    }

    /** A sentence on where the sound goes, or why it does not. */
    public String status() {
        if (connecting) {
            return "Connecting…";
        }
        return isSilent() && !hasFailed()
                ? "No built-in synth plays this library: choose a profile."
                : outcome.status();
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
