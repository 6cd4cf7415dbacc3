package presetatlas.host.process;

import java.time.Duration;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.ScheduledThreadPoolExecutor;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import presetatlas.progress.Daemons;

/** Lends out a few clients, whose children start when they are needed and end when they have long been idle. */
final class ClientPool {
    private static final ScheduledExecutorService TIMER =
            new ScheduledThreadPoolExecutor(1, Daemons.named("atlas-idle-children"));

    private final Supplier<PluginClient> maker;
    private final Semaphore free;
    private final long maxIdleNanos;

    /** The most recently used first, so that light work keeps only one child alive. */
    private final Deque<Resting> resting = new ArrayDeque<>();

    private boolean sweeping;

    private record Resting(PluginClient client, long since) {}

    ClientPool(Supplier<PluginClient> maker, int size, Duration maxIdle) {
        this.maker = maker;
        free = new Semaphore(size, true);
        maxIdleNanos = maxIdle.toNanos();
    }

    /**
     * Waits for a client, which must be given back.
     *
     * @throws CancellationException if the thread is interrupted
     */
    PluginClient take() {
        try {
            free.acquire();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new CancellationException();
        }
        synchronized (this) {
            return resting.isEmpty() ? maker.get() : resting.removeFirst().client();
        }
    }

    synchronized void giveBack(PluginClient client) {
        resting.addFirst(new Resting(client, System.nanoTime()));
        free.release();
        sweepLater();
    }

    @SuppressWarnings("FutureReturnValueIgnored") // Closing a client throws nothing.
    private synchronized void sweepLater() {
        if (!sweeping && !resting.isEmpty()) {
            sweeping = true;
            TIMER.schedule(this::sweep, maxIdleNanos / 2, TimeUnit.NANOSECONDS);
        }
    }

    private void sweep() {
        endIdle(maxIdleNanos);
        synchronized (this) {
            sweeping = false;
            sweepLater();
        }
    }

    /** Ends the children that have rested for so long. */
    void endIdle(long nanos) {
        List<PluginClient> idle = new ArrayList<>();
        synchronized (this) {
            while (!resting.isEmpty() && System.nanoTime() - resting.getLast().since() >= nanos) {
                idle.add(resting.removeLast().client());
            }
        }
        idle.forEach(PluginClient::close);
    }
}
