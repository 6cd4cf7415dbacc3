package presetatlas.link.server;

import static org.apiguardian.api.API.Status.INTERNAL;

import com.illposed.osc.OSCMessage;
import java.util.Optional;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import presetatlas.link.osc.DeviceReply;
import presetatlas.link.osc.OscArguments;
import presetatlas.link.osc.SynthProtocol;
import presetatlas.link.osc.WarningThrottle;
import presetatlas.progress.Daemons;
import presetatlas.synth.output.AudioOutput;

/** The addresses for the audio device and the scope. They run on threads of their own, so no note waits for them. */
@API(status = INTERNAL)
public final class OutputMethods implements AutoCloseable {
    /** Under a flood, older requests go unanswered. */
    private static final int MAX_WAITING = 4;

    private final AudioOutput output;
    private final Oscilloscope scope;
    private final WarningThrottle warnings;
    private final ExecutorService deviceThread = worker("atlas-audio-devices");
    private final ExecutorService scopeThread = worker("atlas-scope");
    private final AtomicReference<@Nullable String> chosen = new AtomicReference<>();

    public OutputMethods(AudioOutput output, Oscilloscope scope, WarningThrottle warnings) {
        this.output = output;
        this.scope = scope;
        this.warnings = warnings;
    }

    private static ExecutorService worker(String name) {
        return new ThreadPoolExecutor(
                1,
                1,
                0,
                TimeUnit.SECONDS,
                new ArrayBlockingQueue<>(MAX_WAITING),
                Daemons.named(name),
                new ThreadPoolExecutor.DiscardOldestPolicy());
    }

    /** Returns false if the address is none of these. */
    public boolean apply(OSCMessage message, Consumer<OSCMessage> replies) {
        switch (message.getAddress()) {
            case SynthProtocol.SCOPE ->
                scopeThread.execute(() -> replies.accept(scope.frame().toMessage()));
            case SynthProtocol.DEVICES -> deviceThread.execute(() -> answer(replies));
            case SynthProtocol.DEVICE ->
                deviceName(message, warnings).ifPresent(name -> {
                    chosen.set(name);
                    deviceThread.execute(() -> answer(replies));
                });
            default -> {
                return false;
            }
        }
        return true;
    }

    /** The device that a message asks for, or else nothing and a warning. */
    public static Optional<String> deviceName(OSCMessage message, WarningThrottle warnings) {
        try {
            return Optional.of(OscArguments.exactly(1, "a device's name", message.getArguments())
                    .text(0));
        } catch (IllegalArgumentException e) {
            warnings.warn("Ignored " + SynthProtocol.DEVICE + ": " + e.getMessage() + ".");
            return Optional.empty();
        }
    }

    private void answer(Consumer<OSCMessage> replies) {
        String name = chosen.getAndSet(null);
        if (name != null) {
            output.choose(name);
        }
        replies.accept(new DeviceReply(output.device(), output.deviceNames()).toMessage());
    }

    @Override
    public void close() {
        deviceThread.shutdown();
        scopeThread.shutdown();
    }
}
