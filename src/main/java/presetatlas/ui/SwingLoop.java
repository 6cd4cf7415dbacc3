package presetatlas.ui;

import static org.apiguardian.api.API.Status.INTERNAL;

import javax.swing.SwingUtilities;
import javax.swing.Timer;
import org.apiguardian.api.API;
import presetatlas.workbench.EventLoop;

/** Swing's event thread. */
@API(status = INTERNAL)
public final class SwingLoop implements EventLoop {
    @Override
    public void post(Runnable task) {
        SwingUtilities.invokeLater(task);
    }

    @Override
    public void after(int millis, Runnable task) {
        Timer timer = new Timer(millis, event -> task.run());
        timer.setRepeats(false);
        timer.start();
    }
}
