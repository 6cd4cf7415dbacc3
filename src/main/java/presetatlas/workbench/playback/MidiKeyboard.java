package presetatlas.workbench.playback;

import static org.apiguardian.api.API.Status.INTERNAL;
import static presetatlas.math.Bounds.clamp;

import java.io.Closeable;
import java.io.IOException;
import java.util.List;
import java.util.concurrent.Executor;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import presetatlas.format.Failures;
import presetatlas.link.MidiPorts;
import presetatlas.progress.Daemons;
import presetatlas.workbench.Settings;
import presetatlas.workbench.Workbench;

/**
 * The choice of MIDI keyboard, kept in the settings. Ports are listed, opened and closed on a thread of their own.
 *
 * <p>Java Sound does not tell when a port goes, so the chosen one is looked for every two seconds. Its notes are
 * released when it has gone, and it is opened again when it is back.
 */
@API(status = INTERNAL)
public final class MidiKeyboard {
    /** The name that stands for no input. */
    public static final String NONE = "";

    private static final String DEVICE = "midi.device";
    private static final String BEND_RANGE = "midi.bendRange";
    private static final int MAX_BEND = 48;
    private static final int LOOK_MILLIS = 2000;

    private final Workbench bench;
    private final HeldKeys notes;
    private final MidiBindings learn;
    private final MidiPorts ports;
    private final Executor thread;
    private List<String> names = List.of();
    private boolean connected;
    private int choices;

    // These belong to the ports' thread.
    private @Nullable Connection connection;
    private boolean complained;

    private record Connection(MidiReceiver receiver, Closeable port) {}

    MidiKeyboard(Workbench bench, HeldKeys notes, MidiBindings learn, MidiPorts ports, Executor thread) {
        this.bench = bench;
        this.notes = notes;
        this.learn = learn;
        this.ports = ports;
        this.thread = thread;
        if (!chosen().equals(NONE)) {
            choose(chosen());
        }
    }

    /** One thread, which exists only while there is work for it. */
    static Executor newThread() {
        return new ThreadPoolExecutor(
                0,
                1,
                2L * LOOK_MILLIS,
                TimeUnit.MILLISECONDS,
                new LinkedBlockingQueue<>(),
                Daemons.named("atlas-midi-ports"));
    }

    /** The inputs that were there at the last look. */
    public List<String> names() {
        return names;
    }

    /** Brings {@link #names()} up to date, soon. */
    public void find() {
        thread.execute(() -> publish(ports.names()));
    }

    public String chosen() {
        return bench.settings().text(DEVICE, NONE);
    }

    /** Whether the chosen input is open. */
    public boolean isConnected() {
        return connected;
    }

    /** Listens to this input or {@link #NONE}. Choosing the same one again opens it afresh. */
    public void choose(String name) {
        int choice = ++choices;
        thread.execute(() -> {
            disconnect();
            complained = false;
        });
        keepOpen(name, choice);
        bench.settings().put(DEVICE, name);
    }

    /** How many semitones the wheel bends either way. */
    public int bendRange() {
        return bendRange(bench.settings());
    }

    static int bendRange(Settings settings) {
        return (int) clamp(settings.number(BEND_RANGE, 2), 0, MAX_BEND);
    }

    public void setBendRange(int semitones) {
        bench.settings().put(BEND_RANGE, semitones);
    }

    private void keepOpen(String name, int choice) {
        if (choice == choices) {
            thread.execute(() -> {
                List<String> found = ports.names();
                if (!name.equals(NONE)) {
                    mend(name, found.contains(name));
                    bench.loop().after(LOOK_MILLIS, () -> keepOpen(name, choice));
                }
                publish(found);
            });
        }
    }

    private void mend(String name, boolean present) {
        String input = "The MIDI input “" + name + "”";
        if (!present) {
            disconnect();
            complain(input + " is not connected. It will play as soon as it is.");
        } else if (connection == null) {
            MidiReceiver receiver = new MidiReceiver(bench, notes, learn);
            try {
                connection = new Connection(receiver, ports.open(name, receiver));
                complained = false;
                bench.notices().say(input + " is ready to play.");
            } catch (IOException e) {
                complain(input + " could not be opened: " + e.getMessage() + ".");
            }
        }
    }

    private void complain(String text) {
        if (!complained) {
            complained = true;
            bench.notices().problem(text);
        }
    }

    private void disconnect() {
        Connection old = connection;
        connection = null;
        if (old != null) {
            old.receiver().close();
            try {
                old.port().close();
            } catch (IOException e) {
                bench.notices().problem("The MIDI input could not be closed. " + Failures.describe(e));
            }
        }
    }

    private void publish(List<String> found) {
        boolean open = connection != null;
        bench.loop().post(() -> {
            names = found;
            connected = open;
            bench.changed();
        });
    }
}
