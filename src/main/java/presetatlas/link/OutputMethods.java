package presetatlas.link;

import com.illposed.osc.OSCMessage;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import presetatlas.progress.Daemons;
import presetatlas.synth.output.AudioOutput;

/** The addresses for the audio device and the scope. They run on threads of their own, so no note waits for them. */
final class OutputMethods implements AutoCloseable {
    /** Under a flood, older requests go unanswered. */
    private static final int MOST_WAITING = 4;

    private final AudioOutput output;
    private final Scope scope;
    private final Warnings warnings;
    private final ExecutorService deviceThread = worker("atlas-audio-devices");
    private final ExecutorService scopeThread = worker("atlas-scope");
    private final AtomicReference<@Nullable String> chosen = new AtomicReference<>();

    OutputMethods(AudioOutput output, Scope scope, Warnings warnings) {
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
                new ArrayBlockingQueue<>(MOST_WAITING),
                Daemons.named(name),
                new ThreadPoolExecutor.DiscardOldestPolicy());
    }

    /** Returns false if the address is none of these. */
    boolean apply(OSCMessage message, Consumer<OSCMessage> replies) {
        switch (message.getAddress()) {
            case Protocol.SCOPE ->
                scopeThread.execute(() -> replies.accept(
                        new OSCMessage(Protocol.SCOPE_FRAME, scope.frame().toArguments())));
            case Protocol.DEVICES -> deviceThread.execute(() -> answer(replies));
            case Protocol.DEVICE -> {
                try {
                    chosen.set(Arguments.exactly(1, "a device's name", message.getArguments())
                            .text(0));
                    deviceThread.execute(() -> answer(replies));
                } catch (IllegalArgumentException e) {
                    warnings.warn("Ignored " + Protocol.DEVICE + ": " + e.getMessage() + ".");
                }
            }
            default -> {
                return false;
            }
        }
        return true;
    }

    private void answer(Consumer<OSCMessage> replies) {
        String name = chosen.getAndSet(null);
        if (name != null) {
            output.choose(name);
        }
        AudioDevices devices = AudioDevices.of(output.device(), output.deviceNames());
        replies.accept(new OSCMessage(Protocol.DEVICE_LIST, devices.toArguments()));
    }

    @Override
    public void close() {
        deviceThread.shutdown();
        scopeThread.shutdown();
    }
}
