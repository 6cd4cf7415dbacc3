package presetatlas.workbench;

import java.util.List;
import java.util.function.Consumer;
import presetatlas.link.Target;
import presetatlas.workbench.playback.SynthConnection;

/** @deprecated It forwards to {@link SynthConnection}, and is kept for programs written against 0.2.0. */
@Deprecated(since = "0.3.0")
public final class Connection {
    public static final int MOST_MESSAGES = SynthConnection.MAX_MESSAGES;

    final SynthConnection real;

    private Connection(SynthConnection real) {
        this.real = real;
    }

    static Connection around(SynthConnection real) {
        return Forwards.to(real, Connection.class, Connection::new);
    }

    public Target remembered() {
        return real.remembered();
    }

    public void connect(Target target) {
        real.connect(target);
    }

    public void close() {
        real.close();
    }

    public Target target() {
        return real.target();
    }

    public boolean isConnecting() {
        return real.isConnecting();
    }

    public boolean hasFailed() {
        return real.hasFailed();
    }

    public boolean isSilent() {
        return real.isSilent();
    }

    public String status() {
        return real.status();
    }

    public void sendAgain() {
        real.sendAgain();
    }

    public Subscription watchMessages(Consumer<List<String>> listener) {
        return real.watchMessages(listener);
    }
}
