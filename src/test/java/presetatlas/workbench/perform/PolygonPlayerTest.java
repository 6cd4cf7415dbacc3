package presetatlas.workbench.perform;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static presetatlas.perform.Touch.Phase.CANCEL;
import static presetatlas.perform.Touch.Phase.DOWN;
import static presetatlas.perform.Touch.Phase.MOVE;
import static presetatlas.perform.Touch.Phase.UP;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import presetatlas.perform.Touch;
import presetatlas.perform.canvas.Gesture;
import presetatlas.perform.canvas.Meter;
import presetatlas.perform.canvas.Oscillator;
import presetatlas.perform.canvas.Scale;
import presetatlas.perform.canvas.Score;
import presetatlas.perform.canvas.Stage;
import presetatlas.perform.canvas.Trait;
import presetatlas.preset.Preset;
import presetatlas.space.Point;
import presetatlas.testing.OfflineLink;
import presetatlas.testing.OscSender;
import presetatlas.testing.Programs;
import presetatlas.workbench.Marker;

/** Plays traces of touches into the canvas, and measures what the synth renders. */
class PolygonPlayerTest extends CanvasTraces {
    @Test
    void tappedNotesSoundOnTheGridAtTheTempoAndInTune() {
        canvas.setMeter(new Meter(75, 4, 2));
        create(0.1, 57.3);
        create(2.43, 68.8);
        canvas.silence();
        listen(500);
        canvas.togglePlaying();
        float[] sound = listen(4000);

        List<Double> onsets = onsets(sound);
        assertThat(onsets).hasSize(3);
        double[] expected = {0, 2, 3.2};
        for (int i = 0; i < expected.length; i++) {
            assertThat(onsets.get(i)).isCloseTo(expected[i], within(0.006));
        }
        assertThat(OfflineLink.pitch(part(sound, 0.05, 0.35))).isCloseTo(57, within(0.02));
        assertThat(OfflineLink.pitch(part(sound, 2.05, 2.35))).isCloseTo(69, within(0.02));
    }

    @Test
    void lateTimersNeverAddUp() {
        canvas.setMeter(new Meter(137, 1, 2));
        canvas.add();
        Oscillator only = only();
        pass(300);
        Random random = new Random(1);
        double period = 60_000 / 137.0;
        int strokes = 0;
        boolean was = false;
        while (millis < 600_000) {
            // The loop's timers run slow: the clock gains on them by up to a fifth.
            millis = millis + 5 + random.nextInt(2);
            rig.loop.advance(5);
            if (canvas.isSounding(only) && !was) {
                assertThat(millis - ++strokes * period).isBetween(0.0, 45.0);
            }
            was = canvas.isSounding(only);
        }
        assertThat(strokes).isBetween(1369, 1370);
    }

    @Test
    void aNewTempoKeepsThePlaceAndAStallPlaysNoBacklog() {
        canvas.setMeter(new Meter(60, 4, 2));
        canvas.add();
        pass(1000);
        canvas.setMeter(new Meter(120, 4, 2));
        assertThat(canvas.beat()).isCloseTo(1, within(1e-9));
        pass(1495);
        assertThat(player.voices().held()).isZero();
        pass(10);
        assertThat(player.voices().held()).isOne();
        millis = millis + 61_000;
        pass(500);
        assertThat(player.voices().held()).isZero();
        assertThat(canvas.beat()).isCloseTo(3.01, within(1e-6));
    }

    @Test
    void twoFingersTurnTheOrderAndMoveTheHarmonics() {
        Point centre = createStopped(57);
        ring(DOWN, 2, centre, 0.12, 0);
        assertThat(gestures()).containsExactly(Gesture.ANCHOR);
        assertHarmonicsOfOrder(4);

        turn(2, centre, 0.12, 0.12, 62);
        assertThat(only().get(Trait.ORDER)).isEqualTo(6);
        assertHarmonicsOfOrder(6);
        assertThat(only().get(Trait.PITCH)).isEqualTo(57);
        ring(UP, 2, centre, 0.12, 62);
        assertFallsSilent();

        rig.bench.undo();
        assertThat(only().get(Trait.ORDER)).isEqualTo(4);
    }

    @Test
    void aTrackerTurnsTheOrderAndLeavesNoNoteWhenItVanishes() throws IOException {
        Point centre = createStopped(57);
        RemoteControl remote =
                new RemoteControl(rig.bench, player, AreaPlayer.of(rig.bench, player), () -> millis / 1000.0);
        remote.onTouches(canvas::touch);
        remote.listen(remote.host(), "0");
        try (OscSender tracker = new OscSender(remote.address().orElseThrow().getPort())) {
            for (int frame = 0; frame <= 6; frame++) {
                double x = centre.x() / STAGE.width();
                double y = 1 - centre.y();
                double across = 0.12 * Math.sin(Math.toRadians(5 * frame)) / STAGE.width();
                double up = 0.12 * Math.cos(Math.toRadians(5 * frame));
                String cursors = "set 1 " + (x + across) + " " + (y - up) + "; set 2 " + (x - across) + " " + (y + up);
                long sent = remote.messages() + tracker.frame("alive 1 2; " + cursors + "; fseq " + (frame + 1));
                Programs.await("the frame", () -> remote.messages() >= sent);
                pass(30);
            }
            assertHarmonicsOfOrder(5);
            pass(3000);
            assertFallsSilent();
        } finally {
            remote.stop();
        }
    }

    @Test
    void pinchingHalvesTheLevel() {
        Point centre = createStopped(57);
        ring(DOWN, 2, centre, 0.12, 0);
        double before = OfflineLink.rms(steady());
        turn(2, centre, 0.12, 0.12 - 0.3 / 0.95 * 0.2, 0);
        assertThat(OfflineLink.rms(steady()) / before).isCloseTo(0.5, within(0.02));
    }

    @Test
    void threeFingersSetTeethAndPhaseAndLiftWithoutHarm() {
        Point centre = createStopped(57);
        ring(DOWN, 3, centre, 0.06, 0);
        assertThat(gestures()).containsExactly(Gesture.TRIANGLE);
        double plain = harmonic(steady(), 15);
        turn(3, centre, 0.06, 0.06 + 0.2 / Math.sqrt(3), 40);
        assertThat(only().get(Trait.TEETH)).isCloseTo(0.5, within(0.01));
        assertThat(only().get(Trait.PHASE)).isCloseTo(40, within(0.5));
        assertThat(harmonic(steady(), 15)).isGreaterThan(3 * plain);

        Score shaped = canvas.score();
        touch(2, CANCEL, centre);
        touch(1, MOVE, new Point(0.2, 0.01));
        touch(1, UP, new Point(0.2, 0.01));
        touch(0, UP, new Point(0.3, 0.01));
        assertThat(canvas.score()).isEqualTo(shaped);
    }

    @Test
    void aHeldFingerCirclesThePitchEitherWay() {
        Point centre = createStopped(57);
        touch(0, DOWN, centre);
        pass(500);
        assertThat(gestures()).containsExactly(Gesture.TRAJECTORY);
        circle(centre, 1);
        assertThat(OfflineLink.pitch(steady())).isCloseTo(61, within(0.02));
        touch(0, UP, centre);

        menu = true;
        Point moved = centreOf(only());
        touch(0, DOWN, moved);
        circle(moved, -2);
        assertThat(OfflineLink.pitch(steady())).isCloseTo(53, within(0.02));
        assertThat(only().get(Trait.TIME)).isEqualTo(4);
    }

    @Test
    void aFingerThatHesitatesStillDrags() {
        Point centre = createStopped(57);
        touch(0, DOWN, centre);
        pass(900);
        slide(centre, at(6, 64));
        assertThat(centreOf(only())).isEqualTo(at(6, 64));
    }

    @Test
    void theMouseShapesWithModifiersAndLimitsHoldNoSlack() {
        Point centre = createStopped(57);
        shift = true;
        Point beyond = new Point(centre.x() - 0.6, centre.y());
        touch(0, DOWN, centre);
        slide(centre, beyond);
        assertThat(only().get(Trait.ORDER)).isEqualTo(2.1);
        slide(beyond, new Point(beyond.x() + 0.29, beyond.y()));
        assertHarmonicsOfOrder(5);
        touch(0, CANCEL, centre);

        shift = false;
        alt = true;
        drag(centre, new Point(centre.x() - 0.1, centre.y() + 0.1));
        assertThat(only().get(Trait.TEETH)).isCloseTo(0.25, within(1e-6));
        assertThat(only().get(Trait.PHASE)).isCloseTo(330, within(1e-6));
    }

    @Test
    void dragsSnapUnlessSnappingIsOff() {
        Point centre = createStopped(57);
        canvas.setScale(Scale.PENTATONIC, 2);
        drag(centre, at(1.2, 67.2));
        assertThat(centreOf(only())).isEqualTo(at(1, 66));
        drag(at(1.5, 66), at(3.1, 66));
        assertThat(only().get(Trait.LENGTH)).isEqualTo(2);

        canvas.setScale(Scale.FREE, 0);
        canvas.setMeter(new Meter(110, 8, 0));
        touch(0, DOWN, at(1, 66));
        slide(at(1, 66), at(2.2, 60.4));
        assertThat(only().get(Trait.TIME)).isCloseTo(2.2, within(1e-6));
        assertThat(OfflineLink.pitch(steady())).isCloseTo(60.4, within(0.02));
    }

    @Test
    void onlyLettingGoInTheBinDeletes() {
        Point centre = createStopped(57);
        drag(centre, new Point(centre.x(), Stage.BIN + 0.01));
        assertThat(only().get(Trait.PITCH)).isEqualTo(Score.LOWEST);
        Point bin = new Point(centre.x(), 0.02);
        touch(0, DOWN, centreOf(only()));
        slide(centreOf(only()), bin);
        touch(0, CANCEL, bin);
        Score before = canvas.score();
        drag(centreOf(only()), bin);
        assertThat(canvas.score().oscillators()).isEmpty();
        assertFallsSilent();
        rig.bench.undo();
        assertThat(canvas.score()).isEqualTo(before);
    }

    @Test
    void twoPlayersHoldTwoOscillatorsAndUndoTakesOneFromUnderTheFinger() {
        create(1, 48);
        create(2, 52);
        canvas.togglePlaying();
        touch(0, DOWN, at(1, 48));
        touch(1, DOWN, at(2, 52));
        assertThat(gestures()).containsExactly(Gesture.MOVE, Gesture.MOVE);
        assertThat(player.voices().held()).isEqualTo(2);
        rig.bench.undo();
        assertThat(player.voices().held()).isOne();
        touch(1, MOVE, at(3, 60));
        canvas.silence();
        assertFallsSilent();
    }

    @Test
    void withoutSustainAHeldOscillatorPlaysOnlyItsNote() {
        Point centre = createStopped(57);
        canvas.sustain(false);
        touch(0, DOWN, centre);
        assertThat(OfflineLink.rms(listen(200))).isGreaterThan(0.01);
        pass(100);
        assertFallsSilent();
    }

    @Test
    void keysStepThroughTheScaleAndTheCanvasHasALimit() {
        canvas.setScale(Scale.MINOR, 0);
        canvas.add();
        List<Double> pitches = new ArrayList<>();
        for (int i = 0; i < 7; i++) {
            canvas.step(Trait.PITCH, true);
            pitches.add(only().get(Trait.PITCH));
        }
        assertThat(pitches).containsExactly(62.0, 63.0, 65.0, 67.0, 68.0, 70.0, 72.0);
        rig.bench.undo();
        assertThat(only().get(Trait.PITCH)).isEqualTo(60);
        for (int i = 0; i < 20; i++) {
            canvas.add();
        }
        assertThat(canvas.score().oscillators()).hasSize(Score.CAPACITY);
        canvas.setMeter(new Meter(110, 3, 2));
        assertThat(canvas.score().oscillators()).allMatch(each -> each.get(Trait.TIME) < 3);
    }

    @Test
    void polygonPresetsSeedOscillatorsWhichBecomeMarkers() throws IOException {
        open("builtin:polygon");
        Preset chosen = rig.preset(5);
        rig.bench.selection().choose(chosen);
        canvas.add();
        assertThat(only().sound().sameValues(chosen)).isTrue();
        canvas.step(Trait.ORDER, true);
        canvas.keep();
        Marker marker = rig.now().markerOf(rig.now().current()).orElseThrow();
        assertThat(marker.parents()).containsExactly(chosen);
        assertThat(marker.preset().sameValues(only().sound())).isTrue();
    }

    @Test
    void theScoreIsSavedAndAFaultInItIsNamed() throws IOException {
        canvas.setScale(Scale.MINOR, 9);
        create(3, 64);
        canvas.step(Trait.TEETH, true);
        canvas.silence();
        Score saved = canvas.score();
        Path file = folder.resolve("loop.atlas.json");
        rig.documents.saveAs(file);
        rig.settle();
        Path damaged = folder.resolve("damaged.atlas.json");
        Files.writeString(damaged, Files.readString(file).replace("\"minor\"", "\"sour\""));

        open(file.toString());
        assertThat(canvas.score()).isEqualTo(saved);
        assertThatThrownBy(() -> open(damaged.toString())).hasMessageContainingAll("/parts/polygons/scale", "sour");
    }

    @Test
    void theFirstStoredFormStillOpens() throws IOException {
        Path file = folder.resolve("old.atlas.json");
        rig.documents.saveAs(file);
        rig.settle();
        String part = """
                {"parts": {"polygons": {"tempo": 90, "beats": 4, "steps": 3, "scale": "major", "root": 7,
                 "oscillators": [{"id": 2, "name": "Five", "time": 1.5, "pitch": 57, "length": 1, "level": 0.8,
                 "values": {"order": 5}}]}},""";
        Files.writeString(file, part + Files.readString(file).substring(1));
        open(file.toString());
        assertThat(canvas.score().meter()).isEqualTo(new Meter(90, 4, 3));
        touch(0, DOWN, at(1.5, 57));
        assertHarmonicsOfOrder(5);
    }

    @Test
    void noRandomTraceBreaksALimitOrLeavesANote() {
        Random random = new Random(7);
        for (int i = 0; i < 6; i++) {
            create(i, 45 + 5 * i);
        }
        canvas.togglePlaying();
        for (int i = 0; i < 3000; i++) {
            alt = random.nextInt(8) == 0;
            shift = random.nextInt(8) == 0;
            Touch.Phase phase = List.of(DOWN, MOVE, MOVE, MOVE, UP, CANCEL).get(random.nextInt(6));
            touch(random.nextInt(5), phase, new Point(1.6 * random.nextDouble(), 0.05 + random.nextDouble()));
            pass(random.nextInt(40));
        }
        for (int finger = 0; finger < 5; finger++) {
            touch(finger, CANCEL, at(0, 60));
        }
        assertThat(player.voices().held()).isZero();
        Score score = canvas.score();
        assertThat(score.oscillators()).isNotEmpty().allSatisfy(each -> {
            for (Trait trait : Trait.values()) {
                assertThat(each.get(trait)).isBetween(score.min(each, trait), score.max(each, trait));
            }
        });
    }

    private void assertHarmonicsOfOrder(int order) {
        float[] sound = steady();
        for (int number = 2; number <= 2 * order + 1; number++) {
            double share = harmonic(sound, number);
            if ((number + 1) % order == 0 || (number - 1) % order == 0) {
                assertThat(share).as("harmonic " + number).isGreaterThan(0.004);
            } else {
                assertThat(share).as("harmonic " + number).isLessThan(0.0005);
            }
        }
    }

    private void assertFallsSilent() {
        assertThat(player.voices().held()).isZero();
        listen(600);
        assertThat(OfflineLink.rms(listen(50))).isLessThan(1e-5);
    }

    /** The amplitude of a harmonic of 220 Hz over the fundamental's, in a sound of whole periods. */
    private static double harmonic(float[] sound, int number) {
        return amplitude(sound, 220 * number) / amplitude(sound, 220);
    }

    private static double amplitude(float[] sound, double hertz) {
        double sine = 0;
        double cosine = 0;
        for (int i = 0; i < sound.length; i++) {
            sine += sound[i] * Math.sin(2 * Math.PI * hertz * i / OfflineLink.RATE);
            cosine += sound[i] * Math.cos(2 * Math.PI * hertz * i / OfflineLink.RATE);
        }
        return Math.hypot(sine, cosine);
    }

    /** The seconds at which sound follows at least 20 ms of quiet. */
    private static List<Double> onsets(float[] sound) {
        List<Double> onsets = new ArrayList<>();
        int last = -OfflineLink.RATE;
        for (int i = 0; i < sound.length; i++) {
            if (Math.abs(sound[i]) > 0.002) {
                if (i - last > OfflineLink.RATE / 50) {
                    onsets.add(i / (double) OfflineLink.RATE);
                }
                last = i;
            }
        }
        return onsets;
    }

    private static float[] part(float[] sound, double from, double to) {
        return Arrays.copyOfRange(sound, (int) (from * OfflineLink.RATE), (int) (to * OfflineLink.RATE));
    }
}
