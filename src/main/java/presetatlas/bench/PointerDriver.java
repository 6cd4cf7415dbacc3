package presetatlas.bench;

import java.awt.Component;
import java.awt.Container;
import java.awt.Toolkit;
import java.awt.Window;
import java.awt.event.InputEvent;
import java.awt.event.MouseEvent;
import java.awt.event.MouseWheelEvent;
import java.util.Arrays;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javax.accessibility.AccessibleState;
import javax.swing.SwingUtilities;

/** Works the window of this process by posting pointer events. */
final class PointerDriver {
    private static final int POLL_MILLIS = 10;
    private static final int PATIENCE_SECONDS = 120;

    private PointerDriver() {}

    /** Takes {@code steps} in the background once Swing is up, and ends the process without saving. */
    static void play(Steps steps) {
        new Thread(() -> takeAndHalt(steps), "pointer driver").start();
    }

    private static void takeAndHalt(Steps steps) {
        try {
            // Starting Swing from here would take that work off the program that is being timed.
            while (!isSwingUp()) {
                Thread.sleep(POLL_MILLIS);
            }
            steps.take();
        } catch (Exception e) {
            System.err.println(e);
            Runtime.getRuntime().halt(1);
        }
        Runtime.getRuntime().halt(0);
    }

    private static boolean isSwingUp() {
        Thread[] threads = new Thread[Thread.activeCount() + 1];
        return Arrays.stream(threads, 0, Thread.enumerate(threads))
                .anyMatch(thread -> thread.getName().startsWith("AWT-EventQueue"));
    }

    /** Reads something on the Swing thread, after all that was posted before. */
    static <T> T get(Supplier<T> query) {
        return CompletableFuture.supplyAsync(query, SwingUtilities::invokeLater).join();
    }

    /** Waits for a condition, which is read on the Swing thread. */
    static void await(String what, BooleanSupplier condition) throws InterruptedException {
        long end = System.nanoTime() + TimeUnit.SECONDS.toNanos(PATIENCE_SECONDS);
        while (!get(condition::getAsBoolean)) {
            if (System.nanoTime() - end > 0) {
                throw new IllegalStateException("gave up waiting for " + what);
            }
            Thread.sleep(POLL_MILLIS);
        }
    }

    /** The component of this name, once it is showing. */
    static Component find(String name) throws InterruptedException {
        await(name, () -> named(name).isPresent());
        return get(() -> named(name).orElseThrow());
    }

    /** The map, once its cells are drawn. */
    static Component map() throws InterruptedException {
        Component map = find("Map");
        await(
                "the cells",
                () -> !map.getAccessibleContext().getAccessibleStateSet().contains(AccessibleState.BUSY));
        return map;
    }

    private static Optional<Component> named(String name) {
        return Stream.of(Window.getWindows())
                .flatMap(PointerDriver::showing)
                .filter(part -> name.equals(part.getName()) && part.getWidth() > 0)
                .findFirst();
    }

    private static Stream<Component> showing(Component part) {
        Stream<Component> children = part instanceof Container parent && part.isShowing()
                ? Stream.of(parent.getComponents()).flatMap(PointerDriver::showing)
                : Stream.empty();
        return Stream.concat(Stream.of(part).filter(Component::isShowing), children);
    }

    /** Posts a mouse event of the kind {@code id} at these fractions of a view's width and height. */
    static void point(Component view, int id, double across, double down) {
        boolean held = id == MouseEvent.MOUSE_PRESSED || id == MouseEvent.MOUSE_DRAGGED;
        boolean button = id == MouseEvent.MOUSE_PRESSED || id == MouseEvent.MOUSE_RELEASED;
        post(new MouseEvent(
                view,
                id,
                System.currentTimeMillis(),
                held ? InputEvent.BUTTON1_DOWN_MASK : 0,
                (int) (across * view.getWidth()),
                (int) (down * view.getHeight()),
                0,
                0,
                button ? 1 : 0,
                false,
                button ? MouseEvent.BUTTON1 : MouseEvent.NOBUTTON));
    }

    static void click(Component view, double across, double down) {
        point(view, MouseEvent.MOUSE_PRESSED, across, down);
        point(view, MouseEvent.MOUSE_RELEASED, across, down);
    }

    /** Turns the wheel over the middle of a view. Negative notches zoom in. */
    static void wheel(Component view, int notches) {
        post(new MouseWheelEvent(
                view,
                MouseEvent.MOUSE_WHEEL,
                System.currentTimeMillis(),
                0,
                view.getWidth() / 2,
                view.getHeight() / 2,
                0,
                false,
                MouseWheelEvent.WHEEL_UNIT_SCROLL,
                1,
                notches));
    }

    private static void post(MouseEvent event) {
        Toolkit.getDefaultToolkit().getSystemEventQueue().postEvent(event);
    }

    /** What to do with the window. */
    interface Steps {
        void take() throws Exception;
    }
}
