package presetatlas.workbench.perform;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.io.IOException;
import java.net.InetSocketAddress;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.DoubleSupplier;
import java.util.regex.Pattern;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import presetatlas.link.Addresses;
import presetatlas.link.remote.Control;
import presetatlas.link.remote.RemotePort;
import presetatlas.perform.Touch;
import presetatlas.space.Point;
import presetatlas.workbench.Workbench;
import presetatlas.workbench.playback.PresetPlayer;

/**
 * Listens for trackers and OSC remotes, as docs/remote.md describes. The host and port are remembered, but it never
 * listens until it is switched on.
 */
@API(status = INTERNAL)
public final class RemoteControl {
    /** The port that TUIO trackers send to unless told otherwise. */
    public static final int DEFAULT_PORT = 3333;

    private static final String HOST = "remoteHost";
    private static final String PORT = "remotePort";
    private static final String WEKINATOR = "wekinator";

    /** The loop is left alone for this long after each batch of messages. */
    private static final int PAUSE_MILLIS = 10;

    private static final int TICK_MILLIS = 250;
    private static final String OCTET = "(25[0-5]|2[0-4]\\d|1\\d\\d|[1-9]?\\d)";

    /** Forms that need no look-up, which could be slow. */
    private static final Pattern NUMERIC_HOST =
            Pattern.compile(OCTET + "(\\." + OCTET + "){3}|\\[[\\p{XDigit}:.]+]|\\p{XDigit}*:[\\p{XDigit}:.]+");

    private final Workbench bench;
    private final DoubleSupplier clock;
    private final RemoteActions hands;
    private @Nullable RemotePort port;
    private String failure = "";
    private String activity = "";
    private String ignored = "";
    private boolean pausing;
    private boolean wanted;

    RemoteControl(Workbench bench, PresetPlayer player, AreaPlayer areas, DoubleSupplier clock) {
        this.bench = bench;
        this.clock = clock;
        hands = new RemoteActions(bench, player, areas, clock);
    }

    public static RemoteControl of(Workbench bench, PresetPlayer player, AreaPlayer areas) {
        return new RemoteControl(bench, player, areas, Touch::now);
    }

    public String host() {
        return bench.settings().text(HOST, Addresses.LOOPBACK);
    }

    public int portNumber() {
        return (int) bench.settings().number(PORT, DEFAULT_PORT);
    }

    /** Listens on an address as the user typed it. If that fails, it stays off and {@link #status} says why. */
    public void listen(String host, String portNumber) {
        stop();
        try {
            InetSocketAddress address = address(host.strip(), portNumber.strip());
            RemotePort opened =
                    RemotePort.open(address, clock, () -> bench.loop().post(this::deliver));
            opened.setWekinator(wekinator());
            port = opened;
            bench.settings().put(HOST, address.getHostString());
            bench.settings().put(PORT, address.getPort());
            tick(opened);
        } catch (IOException | IllegalArgumentException e) {
            failure = String.valueOf(e.getMessage());
        }
        bench.changed();
    }

    private static InetSocketAddress address(String host, String port) {
        if (!port.matches("\\d{1,5}")) {
            throw new IllegalArgumentException("the port must be a whole number from 0 to 65535");
        }
        boolean local = host.isEmpty() || host.equalsIgnoreCase("localhost");
        if (!local && !NUMERIC_HOST.matcher(host).matches()) {
            throw new IllegalArgumentException(
                    "the host must be an address of this computer in numbers, such as " + Addresses.LOOPBACK);
        }
        return Addresses.of(local ? Addresses.LOOPBACK : host, Integer.parseInt(port));
    }

    /** Frees the port and cancels every touch that came through it. */
    public void stop() {
        RemotePort closing = port;
        port = null;
        failure = "";
        activity = "";
        ignored = "";
        if (closing != null) {
            try {
                closing.close();
            } catch (IOException e) {
                failure = String.valueOf(e.getMessage());
            }
            closing.deliver(hands);
            hands.letGo(Double.NEGATIVE_INFINITY);
        }
        bench.changed();
    }

    private void deliver() {
        wanted = pausing;
        if (port != null && !pausing) {
            pausing = true;
            try {
                port.deliver(hands);
            } finally {
                bench.loop().after(PAUSE_MILLIS, () -> {
                    pausing = false;
                    if (wanted) {
                        deliver();
                    }
                });
            }
        }
    }

    private void tick(RemotePort ticking) {
        if (ticking.equals(port)) {
            bench.loop().after(TICK_MILLIS, () -> tick(ticking));
            deliver();
            hands.letGo(RemoteActions.REST_SECONDS);
            if (!activity.equals(ticking.activity()) || !ignored.equals(ticking.problem())) {
                activity = ticking.activity();
                ignored = ticking.problem();
                bench.changed();
            }
        }
    }

    /** Where it is listening, if it is. */
    public Optional<InetSocketAddress> address() {
        return Optional.ofNullable(port).map(RemotePort::address);
    }

    public boolean hasFailed() {
        return !failure.isEmpty();
    }

    public String status() {
        return address()
                .map(at -> "Listening on " + Addresses.text(at)
                        + (at.getAddress().isLoopbackAddress()
                                ? ", to this computer only."
                                : ". Anyone on the network can play and change your sounds."))
                .orElse(hasFailed() ? "Not listening: " + failure + "." : "Not listening.");
    }

    /** What has come so far, refreshed a few times a second. It is empty while off. */
    public String activity() {
        return activity;
    }

    long messages() {
        return port == null ? 0 : port.messages();
    }

    /** Why a message was last ignored, or empty. */
    public String ignored() {
        return ignored;
    }

    /** What {@code /wek/outputs} moves. */
    public Control wekinator() {
        return bench.settings().option(WEKINATOR, Control.MAP);
    }

    public void setWekinator(Control control) {
        bench.settings().put(WEKINATOR, control);
        if (port != null) {
            port.setWekinator(control);
        }
    }

    /** Where a remote is hovering on the pad, in the pad's own units. */
    public Optional<Point> padCursor() {
        return hands.padCursor();
    }

    /** Names the one listener for the trackers' touches, whose ids are above 0. */
    public void onTouches(Consumer<Touch> listener) {
        hands.onTouches(listener);
    }
}
