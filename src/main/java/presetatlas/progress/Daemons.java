package presetatlas.progress;

import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.ForkJoinWorkerThread;
import java.util.concurrent.ThreadFactory;

/** Makes named threads that do not keep the program running. */
public final class Daemons {
    private Daemons() {}

    /** For work that something is waiting on at once, such as a message. */
    public static ThreadFactory named(String name) {
        return work -> {
            Thread thread = new Thread(work, name);
            thread.setDaemon(true);
            return thread;
        };
    }

    /**
     * For long work, which gives way to sound and the window. On Linux a thread that one of these starts can never rise
     * above it, so start nothing urgent from one.
     */
    public static ThreadFactory yielding(String name) {
        return work -> lowered(named(name).newThread(work));
    }

    /** Makes parallel streams give way too. It has no effect once one has run. */
    public static void lowerCommonPool() {
        System.setProperty("java.util.concurrent.ForkJoinPool.common.threadFactory", YieldingWorkers.class.getName());
    }

    @SuppressWarnings("ThreadPriorityCheck") // A hint; no result depends on it.
    private static <T extends Thread> T lowered(T thread) {
        thread.setPriority(Thread.MIN_PRIORITY);
        return thread;
    }

    /** Public only because Java makes it by name. */
    public static final class YieldingWorkers implements ForkJoinPool.ForkJoinWorkerThreadFactory {
        @Override
        public ForkJoinWorkerThread newThread(ForkJoinPool pool) {
            return lowered(ForkJoinPool.defaultForkJoinWorkerThreadFactory.newThread(pool));
        }
    }
}
