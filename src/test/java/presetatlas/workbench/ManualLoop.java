package presetatlas.workbench;

import java.util.Comparator;
import java.util.PriorityQueue;

/** An event loop and a background thread in one, with a clock that only the test moves. */
public final class ManualLoop implements EventLoop {
    private final PriorityQueue<Task> tasks =
            new PriorityQueue<>(Comparator.comparingLong(Task::due).thenComparingLong(Task::order));
    private long now;
    private long order;

    @Override
    public void post(Runnable task) {
        after(0, task);
    }

    @Override
    public synchronized void after(int millis, Runnable task) {
        tasks.add(new Task(now + millis, order++, task));
    }

    /** Runs everything that falls due within {@code millis}. */
    public void advance(int millis) {
        long end = now + millis;
        for (Task task = next(end); task != null; task = next(end)) {
            task.work().run();
        }
        now = end;
    }

    private synchronized Task next(long end) {
        if (tasks.isEmpty() || tasks.peek().due() > end) {
            return null;
        }
        now = tasks.peek().due();
        return tasks.poll();
    }

    private record Task(long due, long order, Runnable work) {}
}
