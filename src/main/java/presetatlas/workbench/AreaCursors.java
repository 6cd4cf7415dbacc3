package presetatlas.workbench;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.List;
import java.util.Optional;
import org.apiguardian.api.API;
import presetatlas.perform.Touch;
import presetatlas.perform.areas.Mix;
import presetatlas.space.Point;
import presetatlas.workbench.perform.AreaPlayer;

/** @deprecated It forwards to {@link AreaPlayer}, and is kept for programs written against 0.2.0. */
@Deprecated(since = "0.3.0")
public final class AreaCursors {

    final AreaPlayer real;

    private AreaCursors(AreaPlayer real) {
        this.real = real;
    }

    static AreaCursors around(AreaPlayer real) {
        return Forwards.to(real, AreaCursors.class, AreaCursors::new);
    }

    @API(status = INTERNAL)
    public AreaPlayer real() {
        return real;
    }

    public List<Point> cursors() {
        return real.cursors();
    }

    public Optional<Mix> mix() {
        return real.mix();
    }

    public void touch(Touch touch) {
        real.touch(touch);
    }

    public void moveTo(Point at) {
        real.moveTo(at);
    }

    public void jumpTo(Point at) {
        real.jumpTo(at);
    }

    public void keep() {
        real.keep();
    }

    public double inertia() {
        return real.inertia();
    }

    public void setInertia(double seconds) {
        real.setInertia(seconds);
    }

    public boolean isRecording() {
        return real.isRecording();
    }

    public boolean isLooping() {
        return real.isLooping();
    }

    public double pathSeconds() {
        return real.pathSeconds();
    }

    public List<List<Point>> strokes() {
        return real.strokes();
    }

    public void setRecording(boolean on) {
        real.setRecording(on);
    }

    public void setLooping(boolean on) {
        real.setLooping(on);
    }

    public void clearPath() {
        real.clearPath();
    }

    public void silence() {
        real.silence();
    }
}
