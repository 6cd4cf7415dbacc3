package presetatlas.workbench.perform;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static presetatlas.perform.Touch.Phase.CANCEL;
import static presetatlas.perform.Touch.Phase.DOWN;
import static presetatlas.perform.Touch.Phase.MOVE;
import static presetatlas.perform.Touch.Phase.UP;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import presetatlas.format.json.Json;
import presetatlas.perform.Touch;
import presetatlas.perform.areas.Area;
import presetatlas.preset.Preset;
import presetatlas.space.Point;
import presetatlas.testing.RecordingLink;
import presetatlas.workbench.TestBench;
import presetatlas.workbench.playback.AuditionStyle;
import presetatlas.workbench.playback.PresetPlayer;

/** Traces over two rectangles, from 0.1 to 0.6 and from 0.4 to 0.9 across, judged by what the link is sent. */
class AreasTest {
    /** Version 1 of the stored part. */
    private static final String STORED = """
            {"inertia": 0.3,
             "areas": [{"sound": 0, "corners": [[0.1, 0.1], [0.9, 0.1], [0.5, 0.9]]}],
             "path": [{"seconds": 0, "tap": true, "cursors": [[0.5, 0.5]]}, {"seconds": 2, "cursors": []}]}
            """;

    private final RecordingLink link = new RecordingLink();
    private Path folder;
    private TestBench test;
    private AreaEditing editor;
    private PresetPlayer player;
    private AreaPlayer cursors;
    private Preset left;
    private Preset right;
    private int millis;

    @BeforeEach
    void drawTwoAreas(@TempDir Path home) throws IOException {
        folder = home;
        test = new TestBench(folder, "builtin:speakers");
        player = PresetPlayer.of(test.bench, link);
        cursors = new AreaPlayer(test.bench, player, () -> millis / 1000.0);
        editor = AreaEditing.of(test.bench);
        left = test.preset(6);
        right = test.preset(2);
        test.bench.selection().choose(left);
        drag(editor::draw, 0.1, 0.1, 0.6, 0.9);
        test.bench.selection().choose(right);
        drag(editor::draw, 0.4, 0.1, 0.9, 0.9);
        test.bench.selection().choose(test.preset(0));
    }

    private void drag(Consumer<Touch> tool, double x, double y, double toX, double toY) {
        tool.accept(Touch.of(0, DOWN, x, y, 0));
        tool.accept(Touch.of(0, MOVE, (x + toX) / 2, (y + toY) / 2, 0));
        tool.accept(Touch.of(0, MOVE, toX, toY, 0));
        tool.accept(Touch.of(0, UP, toX, toY, 0));
    }

    private void pass(int time) {
        for (int i = 0; i < time; i++) {
            millis++;
            test.loop.advance(1);
        }
    }

    private void touch(int id, Touch.Phase phase, double x) {
        cursors.touch(Touch.of(id, phase, x, 0.5, millis / 1000.0));
    }

    private void sweep(double from, double to, int steps) {
        touch(0, DOWN, from);
        for (int i = 1; i <= steps; i++) {
            pass(20);
            touch(0, MOVE, from + (to - from) * i / steps);
        }
    }

    /** The share of the right area in the matrix that was last sent. */
    private double heard() {
        return link.preset.value("gain.1.4") / right.value("gain.1.4");
    }

    @Test
    void aSweepCrossfadesAndTheLastStateHoldsOutside() {
        touch(0, DOWN, 0.35);
        assertThat(link.preset.sameValues(left)).isTrue();
        for (double x = 0.35; x < 1; x += 0.01) {
            touch(0, MOVE, x);
            assertThat(heard()).isCloseTo(Math.max(0, Math.min(1, (x - 0.4) / 0.2)), within(1e-9));
        }
        touch(0, UP, 1);
        touch(0, DOWN, 0.02);
        test.settle();
        assertThat(link.preset.sameValues(right)).isTrue();
    }

    @Test
    void aTapJumpsAndStrikesOnceAlsoWhereHoveringIsSilent() {
        for (AuditionStyle.Trigger trigger : List.of(AuditionStyle.Trigger.HOVER, AuditionStyle.Trigger.CLICK)) {
            player.auditionStyle().setTrigger(trigger);
            link.struck.clear();
            touch(0, DOWN, 0.3);
            touch(0, UP, 0.3);
            touch(0, DOWN, 0.55);
            touch(0, UP, 0.55);
            assertThat(heard()).isCloseTo(0.75, within(1e-9));
            assertThat(link.struck).hasSize(2);
        }
        cursors.silence();
        assertThat(link.sounding).isEmpty();
    }

    @Test
    void fingersCountEquallyAndTheirSoundCanBeKept() {
        touch(1, DOWN, 0.3);
        touch(2, DOWN, 0.55);
        assertThat(heard()).isCloseTo(0.375, within(1e-9));
        touch(1, MOVE, 0.01);
        assertThat(heard()).isCloseTo(0.375, within(1e-9));
        touch(1, CANCEL, 0.01);
        assertThat(heard()).isCloseTo(0.75, within(1e-9));
        Preset sent = link.preset;
        cursors.keep();
        assertThat(test.now().current().sameValues(sent)).isTrue();
        assertThat(test.now().markers().get(0).parents()).containsExactly(right, left);
        test.bench.undo();
        assertThat(test.now().markers()).isEmpty();
    }

    @Test
    void aPathLoopsInTimeAndYieldsToAFinger() {
        cursors.setRecording(true);
        pass(700);
        sweep(0.4, 0.6, 50);
        touch(0, UP, 0.6);
        pass(500);
        cursors.setRecording(false);
        assertThat(cursors.pathSeconds()).isEqualTo(1.5);
        for (int lap = 0; lap < 3; lap++) {
            pass(500);
            assertThat(heard()).isCloseTo(0.5, within(0.04));
            pass(900);
            assertThat(heard()).isCloseTo(1, within(1e-9));
            pass(100);
        }
        touch(0, DOWN, 0.2);
        pass(750);
        assertThat(heard()).isZero();
        touch(0, UP, 0.2);
        pass(50);
        assertThat(heard()).isCloseTo(0.8, within(0.04));
        test.bench.undo();
        pass(50);
        assertThat(cursors.isLooping()).isFalse();
    }

    @Test
    void aThrownCursorCoastsForItsSpeedTimesTheInertiaAndBounces() {
        sweep(0.2, 0.3, 10);
        touch(0, UP, 0.3);
        pass(500);
        assertThat(cursors.cursors().get(0).x()).isCloseTo(0.3, within(1e-9));
        cursors.setInertia(0.4);
        sweep(0.2, 0.3, 10);
        touch(0, UP, 0.3);
        pass(3000);
        assertThat(heard()).isCloseTo(0.5, within(0.025));
        sweep(0.8, 0.9, 10);
        touch(0, UP, 0.9);
        pass(3000);
        assertThat(cursors.cursors().get(0).x()).isCloseTo(0.9, within(0.005));
        sweep(0.2, 0.3, 10);
        pass(300);
        touch(0, UP, 0.3);
        pass(500);
        assertThat(heard()).isZero();
    }

    @Test
    void aDragIsOneStepToUndoAndStopsShortOfAConcaveShape() {
        List<Area> before = editor.areas();
        drag(editor::shape, 0.2, 0.5, 0.25, 0.9);
        assertThat(editor.areas().get(0).outline().centre().distance(new Point(0.4, 0.6)))
                .isLessThan(1e-9);
        test.bench.undo();
        assertThat(editor.areas()).isEqualTo(before);
        drag(editor::shape, 0.1, 0.5, 0.3, 0.5);
        assertThat(editor.refusal()).contains("convex", "outwards");
        assertThat(editor.areas()).isEqualTo(before);
        drag(editor::shape, 0.1, 0.5, 0.02, 0.5);
        assertThat(editor.areas().get(0).outline().corners()).hasSize(5);
        editor.delete();
        assertThat(editor.areas()).isEqualTo(before);
        editor.delete();
        assertThat(editor.areas()).containsExactly(before.get(1));
    }

    @Test
    void fillingTakesTheSelectionAndLaysRoutingsOutAsTheHall() {
        test.bench.selection().toggle(right);
        test.bench.selection().toggle(left);
        editor.fill();
        assertThat(editor.areas()).extracting(Area::preset).containsExactly(right, left);
        cursors.moveTo(new Point(1, 0.5));
        assertThat(heard()).isEqualTo(1);
        cursors.moveTo(new Point(0, 0.5));
        assertThat(heard()).isZero();
    }

    @Test
    void everythingIsSavedAndADamagedAreaIsNamed() throws IOException {
        cursors.setInertia(1);
        cursors.setRecording(true);
        sweep(0.3, 0.7, 10);
        cursors.silence();
        Path file = folder.resolve("work.json");
        test.documents.saveAs(file);
        test.settle();
        assertThat(reopened(file)).isEqualTo(test.now().part(StoredAreas.PART));
        assertThat(reopened(file).path()).hasSize(12);

        JsonNode tree = Json.read(file);
        ((ObjectNode) tree.get("parts")).set("areas", Json.parse(STORED, "sample"));
        Json.write(file, tree);
        assertThat(reopened(file).pathSeconds()).isEqualTo(2);
        assertThat(reopened(file).areas()).hasSize(1);
        String dented = STORED.replace("[0.5, 0.9]", "[0.5, 0.2], [0.5, 0.9]");
        ((ObjectNode) tree.get("parts")).set("areas", Json.parse(dented, "sample"));
        Json.write(file, tree);
        assertThatThrownBy(() -> reopened(file)).hasMessageContainingAll("work.json", "/parts/areas/areas/0", "convex");
    }

    private StoredAreas reopened(Path file) throws IOException {
        return new TestBench(folder.resolve("other"), file.toString()).now().part(StoredAreas.PART);
    }
}
