package presetatlas.workbench;

import java.util.List;
import java.util.Optional;
import presetatlas.perform.Touch;
import presetatlas.perform.canvas.Grip;
import presetatlas.perform.canvas.Meter;
import presetatlas.perform.canvas.Oscillator;
import presetatlas.perform.canvas.Scale;
import presetatlas.perform.canvas.Score;
import presetatlas.perform.canvas.Stage;
import presetatlas.perform.canvas.Trait;
import presetatlas.workbench.perform.PolygonPlayer;

/** @deprecated It forwards to {@link PolygonPlayer}, and is kept for programs written against 0.2.0. */
@Deprecated(since = "0.3.0")
public final class PolygonCanvas {

    final PolygonPlayer real;

    private PolygonCanvas(PolygonPlayer real) {
        this.real = real;
    }

    static PolygonCanvas around(PolygonPlayer real) {
        return Forwards.to(real, PolygonCanvas.class, PolygonCanvas::new);
    }

    public static PolygonCanvas of(Workbench bench, Player player) {
        return around(PolygonPlayer.of(bench, player.real));
    }

    public Score score() {
        return real.score();
    }

    public Optional<Oscillator> selected() {
        return real.selected();
    }

    public List<Grip> grips() {
        return real.grips();
    }

    public void resize(Stage stage) {
        real.resize(stage);
    }

    public void touch(Touch touch) {
        real.touch(touch);
    }

    public boolean sustains() {
        return real.sustains();
    }

    public void sustain(boolean on) {
        real.sustain(on);
    }

    public boolean isPlaying() {
        return real.isPlaying();
    }

    public void togglePlaying() {
        real.togglePlaying();
    }

    public double beat() {
        return real.beat();
    }

    public boolean isSounding(Oscillator oscillator) {
        return real.isSounding(oscillator);
    }

    public void silence() {
        real.silence();
    }

    public void setMeter(Meter meter) {
        real.setMeter(meter);
    }

    public void setScale(Scale scale, int root) {
        real.setScale(scale, root);
    }

    public void quantise() {
        real.quantise();
    }

    public void clear() {
        real.clear();
    }

    public void add() {
        real.add();
    }

    public void delete() {
        real.delete();
    }

    public void selectNext(int direction) {
        real.selectNext(direction);
    }

    public void step(Trait trait, boolean up) {
        real.step(trait, up);
    }

    public boolean sharesLibrary() {
        return real.sharesLibrary();
    }

    public void keep() {
        real.keep();
    }
}
