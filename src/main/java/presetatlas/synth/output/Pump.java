package presetatlas.synth.output;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import java.util.concurrent.locks.LockSupport;
import presetatlas.progress.Daemons;

/**
 * The audio thread for one sink. It polls for room instead of blocking in a write, because a write to a device that
 * has been unplugged may never return.
 */
final class Pump {
    static final int BLOCK_FRAMES = 128;

    private static final long POLL_NANOS = 1_000_000;

    /** About two seconds. Polls are counted, not time, so that a computer's sleep is not taken for a lost device. */
    private static final int MAX_POLLS = 2000;

    /** A write can fail once while a device recovers from an underrun. */
    private static final int MAX_FAILED_WRITES = 20;

    private final Source source;
    private final Sink sink;
    private final float[] left = new float[BLOCK_FRAMES];
    private final float[] right = new float[BLOCK_FRAMES];
    private final Thread thread = Daemons.named("atlas-audio").newThread(this::run);
    private volatile boolean running = true;
    private volatile boolean lost;

    private Pump(Source source, Sink sink) {
        this.source = source;
        this.sink = sink;
    }

    @SuppressWarnings("ThreadPriorityCheck") // A hint that Windows and macOS honour; nothing relies on it.
    static Pump start(Source source, Sink sink) {
        Pump pump = new Pump(source, sink);
        pump.thread.setPriority(Thread.MAX_PRIORITY);
        pump.thread.start();
        return pump;
    }

    private void run() {
        int polls = 0;
        int failedWrites = 0;
        while (running && polls < MAX_POLLS && failedWrites < MAX_FAILED_WRITES) {
            if (sink.hasRoom(BLOCK_FRAMES)) {
                polls = 0;
                source.render(left, right, BLOCK_FRAMES);
                failedWrites = sink.write(left, right, BLOCK_FRAMES) ? 0 : failedWrites + 1;
            } else {
                polls++;
                LockSupport.parkNanos(POLL_NANOS);
            }
        }
        lost = running;
    }

    Sink sink() {
        return sink;
    }

    /** What the thread has allocated so far; negative once it has ended, or if this Java does not count. */
    long allocatedBytes() {
        return ManagementFactory.getThreadMXBean() instanceof ThreadMXBean threads
                        && threads.isThreadAllocatedMemorySupported()
                ? threads.getThreadAllocatedBytes(thread.getId())
                : -1;
    }

    /** Whether the sink stopped taking sound, which ends the thread. */
    boolean isLost() {
        return lost;
    }

    /** Ends the thread and closes the sink. The source is then free for another pump. */
    void stop() {
        running = false;
        try {
            thread.join(2000);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
        sink.close();
    }
}
