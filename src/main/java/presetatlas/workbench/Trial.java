package presetatlas.workbench;

import java.util.List;
import java.util.Optional;
import presetatlas.blend.Pad;
import presetatlas.preset.Parameter;
import presetatlas.space.Point;
import presetatlas.space.Projection;
import presetatlas.workbench.trials.LiveTrial;

/** @deprecated It forwards to {@link LiveTrial}, and is kept for programs written against 0.2.0. */
@Deprecated(since = "0.3.0")
public final class Trial {

    final LiveTrial real;

    private Trial(LiveTrial real) {
        this.real = real;
    }

    static Trial around(LiveTrial real) {
        return Forwards.to(real, Trial.class, Trial::new);
    }

    public int moves() {
        return real.moves();
    }

    public int mostMoves() {
        return real.mostMoves();
    }

    public void hearGoal() {
        real.hearGoal();
    }

    public void hearOwn() {
        real.hearOwn();
    }

    public List<Parameter> controls() {
        return real.controls();
    }

    public double value(int control) {
        return real.value(control);
    }

    public void turn(int control, double value) {
        real.turn(control, value);
    }

    public void letGo() {
        real.letGo();
    }

    public Optional<Pad> pad() {
        return real.pad();
    }

    public Optional<Projection> projection() {
        return real.projection();
    }

    public void hover(Point point) {
        real.hover(point);
    }

    public void rest() {
        real.rest();
    }

    public void click(Point point) {
        real.click(point);
    }

    /** Stands for {@link LiveTrial.Tool}. */
    public enum Tool {
        KNOBS,
        GLOBAL,
        SPLIT,
        PAD;

        public String label() {
            return LiveTrial.Tool.valueOf(name()).label();
        }
    }
}
