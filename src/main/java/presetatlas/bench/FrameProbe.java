package presetatlas.bench;

import java.awt.AWTEvent;
import java.awt.Component;
import java.awt.EventQueue;
import java.awt.Toolkit;
import java.awt.event.MouseEvent;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.util.Arrays;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.IntConsumer;
import java.util.stream.Stream;
import presetatlas.link.SynthServer;

/** Works the window, and prints for {@link FrameRow} lines of a name and milliseconds. */
final class FrameProbe {
    private static final int WARM_UPS = 60;
    private static final int FRAMES = 240;
    private static final long FRAME_NANOS = 1_000_000_000 / 60;
    private static final int NOTCHES = 15;
    /** A preset that has not come after this long counts as taking this long. */
    private static final int MAX_MILLIS = 100;

    /** The {@link System#nanoTime} at which the synth had each preset. */
    private final BlockingQueue<Long> taken;

    private final TimedQueue queue = new TimedQueue();

    private FrameProbe(BlockingQueue<Long> taken) {
        this.taken = taken;
        Toolkit.getDefaultToolkit().getSystemEventQueue().push(queue);
    }

    static String[] attach(String[] args) throws IOException {
        BlockingQueue<Long> taken = new LinkedBlockingQueue<>();
        SynthServer synth = SynthServer.local()
                .observedBy(address -> {
                    if (address.equals("/synth/preset")) {
                        taken.add(System.nanoTime());
                    }
                })
                .start(notice -> {});
        PointerDriver.play(() -> {
            Component map = PointerDriver.map();
            new FrameProbe(taken).gestures(map);
            print("buffer", new double[] {1e3 * synth.bufferSeconds()});
            print("dropouts", new double[] {synth.dropouts()});
        });
        return Stream.concat(
                        Stream.of(args),
                        Stream.of("--synth", String.valueOf(synth.address().getPort())))
                .toArray(String[]::new);
    }

    private void gestures(Component map) throws InterruptedException {
        // Each event crosses the map, so that it is sure to reach another cell.
        time("hover", true, i -> circle(map, MouseEvent.MOUSE_MOVED, 2.4 * i));
        time("zoom", false, i -> PointerDriver.wheel(map, i / NOTCHES % 2 == 0 ? -1 : 1));
        PointerDriver.wheel(map, -NOTCHES / 2);
        circle(map, MouseEvent.MOUSE_PRESSED, 0);
        time("pan", false, i -> circle(map, MouseEvent.MOUSE_DRAGGED, 0.1 * (i + 1)));
        circle(map, MouseEvent.MOUSE_RELEASED, 0);
        PointerDriver.wheel(map, NOTCHES);
        PointerDriver.click(map, 0.3, 0.3);
        PointerDriver.click(map, 0.7, 0.3);
        PointerDriver.click(map, 0.5, 0.7);
        PointerDriver.click(PointerDriver.find("Blend screen"), 0.5, 0.5);
        Component pad = PointerDriver.find("Blending pad");
        time("pad", true, i -> circle(pad, MouseEvent.MOUSE_MOVED, 0.3 * i));
    }

    private static void circle(Component view, int id, double angle) {
        PointerDriver.point(view, id, 0.5 + 0.25 * Math.cos(angle), 0.5 + 0.25 * Math.sin(angle));
    }

    /** A frame is all that the Swing thread does from one event to the next, and the display's drawing of it. */
    private void time(String name, boolean sounds, IntConsumer gesture) throws InterruptedException {
        double[] busy = new double[FRAMES];
        double[] cpu = new double[FRAMES];
        double[] delay = new double[FRAMES];
        for (int i = 0; i < WARM_UPS + FRAMES; i++) {
            int frame = Math.max(0, i - WARM_UPS);
            taken.clear();
            long start = System.nanoTime();
            gesture.accept(i);
            if (sounds) {
                Long arrival = taken.poll(MAX_MILLIS, TimeUnit.MILLISECONDS);
                delay[frame] = arrival == null ? MAX_MILLIS : (arrival - start) / 1e6;
            }
            // Painting is queued while the event is handled, and so comes between these two.
            PointerDriver.get(() -> this);
            PointerDriver.get(() -> {
                Toolkit.getDefaultToolkit().sync();
                return this;
            });
            LockSupport.parkNanos(start + FRAME_NANOS - System.nanoTime());
            Spent spent = PointerDriver.get(queue::take);
            busy[frame] = spent.nanos() / 1e6;
            cpu[frame] = spent.cpuNanos() / 1e6;
        }
        print(name, busy);
        print(name + ".cpu", cpu);
        if (sounds) {
            print(name + ".delay", delay);
        }
    }

    private static void print(String name, double[] millis) {
        System.out.println(name + "=" + Arrays.toString(millis).replaceAll("[\\[\\],]", ""));
    }

    private record Spent(long nanos, long cpuNanos) {}

    /** Adds up the time that the Swing thread spends on events of any kind. */
    private static final class TimedQueue extends EventQueue {
        private final ThreadMXBean threads = ManagementFactory.getThreadMXBean();
        private long nanos;
        private long cpuNanos;

        @Override
        protected void dispatchEvent(AWTEvent event) {
            long start = System.nanoTime();
            long cpuStart = threads.getCurrentThreadCpuTime();
            super.dispatchEvent(event);
            cpuNanos += threads.getCurrentThreadCpuTime() - cpuStart;
            nanos += System.nanoTime() - start;
        }

        Spent take() {
            Spent spent = new Spent(nanos, cpuNanos);
            nanos = 0;
            cpuNanos = 0;
            return spent;
        }
    }
}
