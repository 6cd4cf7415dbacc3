package presetatlas.ui.map;

import java.awt.Graphics2D;
import java.util.Optional;
import java.util.concurrent.Executor;
import java.util.concurrent.Executors;
import java.util.function.Consumer;
import javax.swing.SwingUtilities;
import org.jspecify.annotations.Nullable;
import presetatlas.progress.Daemons;
import presetatlas.ui.kit.Plane;

/**
 * The cells as a picture that is painted in the background. Until a sharp one is ready, the last is moved and stretched
 * into place, over a picture of the whole map wherever it falls short. So a frame costs the same for any library.
 */
final class CellLayer {
    /** Not the workbench's jobs, which would flash a progress bar at every turn of the wheel. */
    private static final Executor PAINTER = Executors.newSingleThreadExecutor(Daemons.yielding("Map painter"));

    private final Runnable repaint;
    private final Consumer<String> problem;
    private @Nullable CellImage picture;
    private @Nullable CellImage overview;
    private @Nullable CellTransition journey;
    private @Nullable MapScene failed;
    private boolean busy;

    CellLayer(Runnable repaint, Consumer<String> problem) {
        this.repaint = repaint;
        this.problem = problem;
    }

    /** Draws the best picture at hand and returns it, and sets off the next if that is not the one wanted. */
    Optional<CellImage> draw(Graphics2D g, MapScene scene, Viewport viewport) {
        if (!busy && !scene.equals(failed)) {
            order(scene, viewport);
        }
        if (picture != null) {
            Plane plane = viewport.plane(scene.area());
            if (overview != null
                    && !picture.viewport().equals(viewport)
                    && !picture.extent(plane).contains(scene.area())) {
                overview.draw(g, plane, scene.area());
            }
            picture.draw(g, plane, scene.area());
        }
        return Optional.ofNullable(picture);
    }

    private void order(MapScene scene, Viewport viewport) {
        if (picture != null && !picture.scene().map().equals(scene.map())) {
            journey = new CellTransition(picture.scene().map(), scene.map());
        } else if (picture != null && !picture.moving()) {
            journey = null;
        }
        if (picture == null
                || picture.moving()
                || !picture.scene().equals(scene)
                || !picture.viewport().equals(viewport)) {
            paint(scene, viewport, journey, done -> {
                picture = done;
                overview = viewport.equals(Viewport.WHOLE) ? done : overview;
            });
        } else if (overview == null || overview.moving() || !overview.scene().equals(scene)) {
            paint(scene, Viewport.WHOLE, null, done -> overview = done);
        }
    }

    private void paint(MapScene scene, Viewport viewport, @Nullable CellTransition way, Consumer<CellImage> then) {
        busy = true;
        PAINTER.execute(() -> {
            Runnable outcome = attempt(scene, viewport, way, then);
            SwingUtilities.invokeLater(() -> {
                busy = false;
                outcome.run();
                repaint.run();
            });
        });
    }

    private Runnable attempt(
            MapScene scene, Viewport viewport, @Nullable CellTransition way, Consumer<CellImage> then) {
        try {
            CellImage done = CellPainter.paint(scene, viewport, way);
            return () -> then.accept(done);
        } catch (RuntimeException | OutOfMemoryError e) {
            return () -> {
                failed = scene;
                problem.accept("Drawing the map failed. " + e);
            };
        }
    }
}
