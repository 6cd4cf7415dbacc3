package presetatlas.workbench;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.net.InetSocketAddress;
import java.util.Optional;
import java.util.function.Consumer;
import org.apiguardian.api.API;
import presetatlas.link.remote.Control;
import presetatlas.perform.Touch;
import presetatlas.space.Point;
import presetatlas.workbench.perform.RemoteControl;

/** @deprecated It forwards to {@link RemoteControl}, and is kept for programs written against 0.2.0. */
@Deprecated(since = "0.3.0")
public final class Remote {
    public static final int DEFAULT_PORT = RemoteControl.DEFAULT_PORT;

    final RemoteControl real;

    private Remote(RemoteControl real) {
        this.real = real;
    }

    @API(status = INTERNAL)
    public static Remote around(RemoteControl real) {
        return Forwards.to(real, Remote.class, Remote::new);
    }

    public static Remote of(Workbench bench, Player player) {
        return around(RemoteControl.of(bench, player.real, player.areas().real));
    }

    public String host() {
        return real.host();
    }

    public int portNumber() {
        return real.portNumber();
    }

    public void listen(String host, String portNumber) {
        real.listen(host, portNumber);
    }

    public void stop() {
        real.stop();
    }

    public Optional<InetSocketAddress> address() {
        return real.address();
    }

    public boolean hasFailed() {
        return real.hasFailed();
    }

    public String status() {
        return real.status();
    }

    public String activity() {
        return real.activity();
    }

    public String ignored() {
        return real.ignored();
    }

    public Control wekinator() {
        return real.wekinator();
    }

    public void setWekinator(Control control) {
        real.setWekinator(control);
    }

    public Optional<Point> padCursor() {
        return real.padCursor();
    }

    public void onTouches(Consumer<Touch> listener) {
        real.onTouches(listener);
    }
}
