package presetatlas.workbench;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import presetatlas.perform.Touch;
import presetatlas.perform.areas.Area;
import presetatlas.space.Point;
import presetatlas.workbench.perform.AreaEditing;

/** @deprecated It forwards to {@link AreaEditing}, and is kept for programs written against 0.2.0. */
@Deprecated(since = "0.3.0")
public final class AreaEditor {

    final AreaEditing real;

    private AreaEditor(AreaEditing real) {
        this.real = real;
    }

    static AreaEditor around(AreaEditing real) {
        return Forwards.to(real, AreaEditor.class, AreaEditor::new);
    }

    public static AreaEditor of(Workbench bench) {
        return around(AreaEditing.of(bench));
    }

    public List<Area> areas() {
        return real.areas();
    }

    public Optional<Area> selected() {
        return real.selected();
    }

    public OptionalInt corner() {
        return real.corner();
    }

    public List<Point> draft() {
        return real.draft();
    }

    public List<Point> refused() {
        return real.refused();
    }

    public String refusal() {
        return real.refusal();
    }

    public void reset() {
        real.reset();
    }

    public String filling() {
        return real.filling();
    }

    public void fill() {
        real.fill();
    }

    public void clear() {
        real.clear();
    }

    public void assign() {
        real.assign();
    }

    public void draw(Touch touch) {
        real.draw(touch);
    }

    public void place(Point at) {
        real.place(at);
    }

    public void close() {
        real.close();
    }

    public void shape(Touch touch) {
        real.shape(touch);
    }

    public void stepArea(int step) {
        real.stepArea(step);
    }

    public void stepCorner() {
        real.stepCorner();
    }

    public void nudge(double dx, double dy) {
        real.nudge(dx, dy);
    }

    public void scale(double factor) {
        real.scale(factor);
    }

    public void addCorner() {
        real.addCorner();
    }

    public void delete() {
        real.delete();
    }
}
