package presetatlas.workbench.perform;

import static org.assertj.core.api.Assertions.assertThat;
import static presetatlas.perform.Touch.Phase.DOWN;
import static presetatlas.perform.Touch.Phase.MOVE;
import static presetatlas.perform.Touch.Phase.UP;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;
import presetatlas.perform.Touch;
import presetatlas.perform.canvas.Gesture;
import presetatlas.perform.canvas.Grip;
import presetatlas.perform.canvas.Oscillator;
import presetatlas.perform.canvas.Stage;
import presetatlas.space.Point;
import presetatlas.testing.OfflineLink;
import presetatlas.workbench.TestBench;
import presetatlas.workbench.playback.PresetPlayer;

/** A polygon canvas over an offline synth and a clock that the test moves, with the strokes that traces are made of. */
abstract class CanvasTraces {
    static final Stage STAGE = new Stage(1.6);

    @TempDir
    Path folder;

    final OfflineLink link = new OfflineLink();
    TestBench rig;
    PresetPlayer player;
    PolygonPlayer canvas;
    volatile int millis;
    boolean shift;
    boolean alt;
    boolean menu;

    @BeforeEach
    void openAnotherSynthsLibrary() throws IOException {
        open("builtin:fm6");
    }

    void open(String place) throws IOException {
        rig = new TestBench(Files.createTempDirectory(folder, "home"), place);
        player = PresetPlayer.of(rig.bench, link);
        canvas = new PolygonPlayer(rig.bench, player, () -> millis / 1000.0);
        canvas.resize(STAGE);
    }

    float[] steady() {
        listen(500);
        return listen(200);
    }

    float[] listen(int duration) {
        int frames = OfflineLink.RATE / 1000;
        float[] sound = new float[duration * frames];
        for (int i = 0; i < duration; i++) {
            System.arraycopy(link.advance(0.001), 0, sound, i * frames, frames);
            pass(1);
        }
        return sound;
    }

    void pass(int duration) {
        for (int i = 0; i < duration; i++) {
            millis = millis + 1;
            rig.loop.advance(1);
        }
    }

    void touch(long id, Touch.Phase phase, Point at) {
        canvas.touch(Touch.of(id, phase, at.x() / STAGE.width(), at.y(), millis / 1000.0)
                .withKeys(shift, alt, menu));
    }

    void create(double beat, double pitch) {
        for (int tap = 0; tap < 2; tap++) {
            touch(0, DOWN, at(beat, pitch));
            pass(80);
            touch(0, UP, at(beat, pitch));
            pass(300);
        }
    }

    Point createStopped(double pitch) {
        create(4, pitch);
        canvas.togglePlaying();
        pass(600);
        return centreOf(only());
    }

    void drag(Point from, Point to) {
        touch(0, DOWN, from);
        slide(from, to);
        touch(0, UP, to);
    }

    void slide(Point from, Point to) {
        for (int i = 1; i <= 20; i++) {
            pass(10);
            touch(0, MOVE, new Point(from.x() + (to.x() - from.x()) * i / 20, from.y() + (to.y() - from.y()) * i / 20));
        }
    }

    /** Unsteady circles that begin at {@code start}, clockwise for a positive count. */
    void circle(Point start, int turns) {
        Random random = new Random(3);
        for (int i = 1; i <= 60 * Math.abs(turns); i++) {
            double angle = Math.signum(turns) * 2 * Math.PI * i / 60;
            double radius = 0.08 + 0.001 * random.nextGaussian();
            pass(10);
            touch(
                    0,
                    MOVE,
                    new Point(start.x() + radius * Math.sin(angle), start.y() - 0.08 + radius * Math.cos(angle)));
        }
    }

    /** Fingers spaced evenly on a circle, turned clockwise by some degrees. */
    void ring(Touch.Phase phase, int fingers, Point centre, double radius, double degrees) {
        for (int id = 0; id < fingers; id++) {
            double angle = Math.toRadians(degrees + 360.0 * id / fingers);
            touch(id, phase, new Point(centre.x() + radius * Math.sin(angle), centre.y() + radius * Math.cos(angle)));
        }
    }

    void turn(int fingers, Point centre, double fromRadius, double toRadius, double degrees) {
        for (int i = 1; i <= 30; i++) {
            pass(10);
            ring(MOVE, fingers, centre, fromRadius + (toRadius - fromRadius) * i / 30, degrees * i / 30);
        }
    }

    Point at(double beat, double pitch) {
        return new Point(STAGE.x(beat, canvas.score().meter()), STAGE.y(pitch));
    }

    Point centreOf(Oscillator oscillator) {
        return STAGE.centre(oscillator, canvas.score().meter());
    }

    Oscillator only() {
        assertThat(canvas.score().oscillators()).hasSize(1);
        return canvas.score().oscillators().get(0);
    }

    List<Gesture> gestures() {
        return canvas.grips().stream().map(Grip::gesture).toList();
    }
}
