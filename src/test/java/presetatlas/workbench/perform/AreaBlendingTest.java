package presetatlas.workbench.perform;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import presetatlas.catalog.Renderers;
import presetatlas.format.LibraryWriter;
import presetatlas.perform.areas.Area;
import presetatlas.perform.areas.Mix;
import presetatlas.perform.areas.Outline;
import presetatlas.preset.ParameterSet;
import presetatlas.preset.Preset;
import presetatlas.progress.Progress;
import presetatlas.space.Point;
import presetatlas.testing.PluckRenderer;
import presetatlas.testing.RecordingLink;
import presetatlas.timbre.morph.Morph;
import presetatlas.workbench.TestBench;
import presetatlas.workbench.playback.PresetPlayer;

class AreaBlendingTest {
    private static final Point OVERLAP = new Point(0.43, 0.5);

    private volatile boolean broken;
    private final PluckRenderer pluck = new PluckRenderer("1", preset -> broken);
    private final RecordingLink link = new RecordingLink();
    private TestBench test;
    private AreaPlayer cursors;
    private Preset left;
    private Preset right;

    @BeforeEach
    void open(@TempDir Path folder) throws IOException {
        Path library = folder.resolve("plucks.json");
        LibraryWriter.write(PluckRenderer.library(), library);
        test = new TestBench(folder, Renderers.bundled().with(pluck), library.toString());
        cursors = AreaPlayer.of(test.bench, PresetPlayer.of(test.bench, link));
        left = test.preset(3);
        right = test.preset(8);
        lay(0.2);
    }

    private static Area area(double from, double to, Preset preset) {
        return Area.of(
                Outline.of(List.of(new Point(from, 0), new Point(to, 0), new Point(to, 1), new Point(from, 1))),
                preset);
    }

    private void lay(double rightFrom) {
        StoredAreas areas = new StoredAreas(List.of(area(0, 0.8, left), area(rightFrom, 1, right)), List.of(), 0);
        test.bench.change("Areas", test.now().with(StoredAreas.PART, areas));
    }

    private Mix mix() {
        return Mix.at(test.now().part(StoredAreas.PART).areas(), OVERLAP).orElseThrow();
    }

    private double[] even() {
        return Morph.of(List.of(left, right), ParameterSet.NONE, Optional.of(new PluckRenderer()))
                .at(new double[] {mix().share(left), mix().share(right)}, Progress.NONE)
                .toArray();
    }

    private double[] played() {
        cursors.moveTo(OVERLAP);
        return link.preset.toArray();
    }

    @Test
    void thePlainSumPlaysUntilThereIsAMorphAndAPlaceMetIsThenHeard() {
        double[] plain = mix().sound(List.of()).toArray();
        assertThat(played()).containsExactly(plain);
        test.settle();
        int renders = pluck.renders();
        played();
        assertThat(pluck.renders()).isEqualTo(renders);
        test.settle();
        assertThat(played()).containsExactly(even()).isNotEqualTo(plain);
        test.bench.editing().setPlain(true);
        test.settle();
        assertThat(played()).containsExactly(plain);
    }

    @Test
    void aSurfaceThatIsShownIsHeardAheadAndMovingAnAreaForgetsNothing() {
        cursors.setShown(true);
        test.settle();
        int renders = pluck.renders();
        lay(0.25);
        assertThat(played()).containsExactly(even());
        test.settle();
        assertThat(pluck.renders()).isEqualTo(renders);
    }

    @Test
    void frozenParametersKeepTheCurrentSounds() {
        test.bench.selection().choose(test.preset(5));
        test.bench.editing().freeze(ParameterSet.where(PluckRenderer.SCHEMA, p -> p.id().equals("decay")));
        test.settle();
        played();
        assertThat(link.preset.value("decay")).isEqualTo(test.preset(5).value("decay"));
    }

    @Test
    void aBrokenRendererCostsOneMessage() {
        broken = true;
        cursors.setShown(true);
        test.settle();
        played();
        test.settle();
        assertThat(link.preset.value("tone")).isStrictlyBetween(right.value("tone"), left.value("tone"));
        assertThat(test.problems())
                .filteredOn(problem -> problem.contains("areas"))
                .hasSize(1);
    }
}
