package presetatlas.workbench;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import presetatlas.perform.Touch;
import presetatlas.perform.gestures.Sequence;
import presetatlas.perform.gestures.SoundModel;
import presetatlas.perform.gestures.Stroke;
import presetatlas.perform.gestures.Vibrato;
import presetatlas.space.Point;
import presetatlas.workbench.perform.GesturePlayer;

/** @deprecated It forwards to {@link GesturePlayer}, and is kept for programs written against 0.2.0. */
@Deprecated(since = "0.3.0")
public final class GestureSquare {

    final GesturePlayer real;

    private GestureSquare(GesturePlayer real) {
        this.real = real;
    }

    static GestureSquare around(GesturePlayer real) {
        return Forwards.to(real, GestureSquare.class, GestureSquare::new);
    }

    public static GestureSquare of(Workbench bench, Player player) {
        return around(GesturePlayer.of(bench, player.real));
    }

    public GestureSounds sounds() {
        return GestureSounds.around(real.sounds());
    }

    public void choose(SoundModel model) {
        real.choose(model);
    }

    public void touch(Touch touch) {
        real.touch(touch);
    }

    public void nudge(int graph, double across, double up) {
        real.nudge(graph, across, up);
    }

    public void endSequence() {
        real.endSequence();
    }

    public void loopTake() {
        real.loopTake();
    }

    public void loop(boolean on) {
        real.loop(on);
    }

    public void clear() {
        real.clear();
    }

    public void silence() {
        real.silence();
    }

    public Optional<Sequence> take() {
        return real.take();
    }

    public OptionalDouble playhead(SoundModel model) {
        return real.playhead(model);
    }

    public List<Stroke> strokes() {
        return real.strokes();
    }

    public Optional<Stroke> finished() {
        return real.finished();
    }

    public List<Point> pointers() {
        return real.pointers();
    }

    public Vibrato vibrato(Stroke stroke) {
        return real.vibrato(stroke);
    }

    public boolean isMoving() {
        return real.isMoving();
    }
}
