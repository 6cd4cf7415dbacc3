package presetatlas.workbench;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import presetatlas.blend.EvenPad;
import presetatlas.blend.History;
import presetatlas.blend.Pad;
import presetatlas.catalog.Renderers;
import presetatlas.format.LibraryWriter;
import presetatlas.preset.ParameterSet;
import presetatlas.preset.Preset;
import presetatlas.progress.Progress;
import presetatlas.space.Point;
import presetatlas.testing.PluckRenderer;

class PadListeningTest {
    private static final Point INSIDE = new Point(0.2, 0.1);
    private static final Point BEYOND_B = new Point(2 * Pad.B.x(), 1);
    private static final List<Point> CLICKS = List.of(INSIDE, new Point(1, 1), new Point(-0.3, 0.2));

    @TempDir
    Path folder;

    private volatile boolean broken;
    private final PluckRenderer pluck = new PluckRenderer("1", preset -> broken);
    private TestBench test;
    private Blender blender;

    @BeforeEach
    void open() throws IOException {
        Path library = folder.resolve("plucks.json");
        LibraryWriter.write(PluckRenderer.library(), library);
        test = new TestBench(folder, Renderers.bundled().with(pluck), library.toString());
        blender = test.bench.blender();
        test.startBlend(5, 3, 8);
        test.settle();
    }

    private History history() {
        return test.now().history().orElseThrow();
    }

    /** From a pad of its own, as the command line makes one. */
    private double[] exact(Pad pad, ParameterSet frozen, Point cursor) {
        return EvenPad.of(pad, frozen, Optional.of(new PluckRenderer()))
                .at(cursor, Progress.NONE)
                .preset()
                .toArray();
    }

    private double[] sketch(Point cursor) {
        return blender.sketch(cursor).orElseThrow().toArray();
    }

    @Test
    void hoveringRendersNothingAndStaysOnTheTriangleUntilTheOutsideIsHeard() {
        Pad pad = history().pad();
        int renders = pluck.renders();
        assertThat(sketch(BEYOND_B)).containsExactly(pad.b().toArray());
        assertThat(pluck.renders()).isEqualTo(renders);
        assertThat(test.bench.jobs().running()).isEmpty();

        test.settle();
        assertThat(blender.heard().orElseThrow().extent()).isEqualTo(HeardPad.Extent.SQUARE);
        assertThat(sketch(BEYOND_B))
                .containsExactly(exact(pad, ParameterSet.NONE, BEYOND_B))
                .isNotEqualTo(pad.b().toArray());
        // B has more harmonics and a slower decay than A, and C has fewer and a faster one.
        assertThat(blender.heard().orElseThrow().words().get(0)).contains("brighter");
        assertThat(blender.heard().orElseThrow().words().get(1)).containsAnyOf("darker", "shorter");

        blender.clickInTurn(INSIDE);
        assertThat(history().path()).containsExactly(0, 1);
        test.bench.undo();
        assertThat(blender.hasMoreToHear()).isFalse();
    }

    @Test
    void quickClicksAreExactAndEndWhereSlowOnesDo() {
        Workspace start = test.now();
        int renders = pluck.renders();
        CLICKS.forEach(blender::clickInTurn);
        assertThat(blender.isClickWaiting()).isTrue();
        assertThat(pluck.renders()).isEqualTo(renders);
        test.settle();
        History quick = history();
        assertThat(quick.path()).containsExactly(0, 1, 2, 3);
        for (int i = 0; i < CLICKS.size(); i++) {
            assertThat(quick.soundOf(i + 1).toArray())
                    .containsExactly(exact(quick.nodes().get(i).pad(), ParameterSet.NONE, CLICKS.get(i)));
        }

        CLICKS.forEach(click -> test.bench.undo());
        assertThat(test.now()).isSameAs(start);
        for (Point click : CLICKS) {
            blender.click(click);
            test.settle();
        }
        assertThat(history().pad()).isEqualTo(quick.pad());
    }

    @Test
    void theReleasedMethodsAnswerAtOnceAndExactly() {
        double[] exact = exact(history().pad(), ParameterSet.NONE, BEYOND_B);
        assertThat(blender.at(BEYOND_B).orElseThrow().preset().toArray()).containsExactly(exact);
        exact = exact(history().pad(), ParameterSet.NONE, INSIDE);
        blender.click(INSIDE);
        assertThat(test.now().current().toArray()).containsExactly(exact);
    }

    @Test
    void aWaitingClickFollowsAFreezeAndIsDroppedByUndo() {
        Pad pad = history().pad();
        ParameterSet decay = ParameterSet.where(PluckRenderer.SCHEMA, p -> p.id().equals("decay"));
        blender.clickInTurn(INSIDE);
        test.bench.editing().freeze(decay);
        test.settle();
        assertThat(test.now().current().toArray()).containsExactly(exact(pad, decay, INSIDE));
        assertThat(test.now().current().value("decay")).isEqualTo(pad.a().value("decay"));

        blender.clickInTurn(INSIDE);
        assertThat(blender.isClickWaiting()).isTrue();
        test.bench.undo();
        test.settle();
        assertThat(history().nodes()).hasSize(1);
    }

    @Test
    void newCornersStopTheListening() {
        blender.listen();
        int renders = pluck.renders();
        Preset current = test.now().current();
        blender.useAsCorners(0, 0, 0);
        test.settle();
        assertThat(test.now().current()).isEqualTo(current);
        assertThat(pluck.renders()).isEqualTo(renders);
    }

    @Test
    void aPlainPadIsThePapersAndHearsNothing() {
        Preset plain = history().pad().at(BEYOND_B).preset();
        test.bench.editing().setPlain(true);
        assertThat(blender.sketch(BEYOND_B)).contains(plain);
        test.settle();
        assertThat(blender.heard()).isEmpty();
        blender.clickInTurn(BEYOND_B);
        assertThat(test.now().current().sameValues(plain)).isTrue();
    }

    @Test
    void aBrokenRendererCostsOneMessageAndThePadGoesOn() {
        broken = true;
        blender.listen();
        test.settle();
        double[] hovered = sketch(BEYOND_B);
        assertThat(hovered)
                .containsExactly(history().pad().at(BEYOND_B).preset().toArray(), within(1e-6));
        blender.clickInTurn(BEYOND_B);
        blender.clickInTurn(INSIDE);
        test.settle();
        assertThat(history().path()).containsExactly(0, 1, 2);
        assertThat(history().soundOf(1).toArray()).containsExactly(hovered);
        assertThat(blender.isAwaitingCorners()).isFalse();
        assertThat(test.problems())
                .filteredOn(problem -> problem.contains("pad") || problem.contains("generator"))
                .singleElement()
                .asString()
                .contains("a string broke");
    }

    @Test
    void aLibraryThatNothingPlaysIsBlendedAtOnce() throws IOException {
        TestBench deaf = new TestBench(
                folder.resolve("other"), folder.resolve("plucks.json").toString());
        deaf.startBlend(5, 3, 8);
        Preset hovered = deaf.bench.blender().sketch(BEYOND_B).orElseThrow();
        assertThat(deaf.bench.blender().hasMoreToHear()).isFalse();
        deaf.bench.blender().clickInTurn(BEYOND_B);
        assertThat(deaf.now().current().sameValues(hovered)).isTrue();
        assertThat(hovered.value("tone")).isGreaterThan(deaf.preset(3).value("tone"));
    }
}
