package presetatlas.study;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import presetatlas.blend.EvenPad;
import presetatlas.catalog.Renderers;
import presetatlas.format.Builtins;
import presetatlas.preset.Library;
import presetatlas.preset.Metric;
import presetatlas.preset.ParameterSet;
import presetatlas.progress.Progress;
import presetatlas.space.Scaling;
import presetatlas.synth.Renderer;
import presetatlas.testing.PluckRenderer;
import presetatlas.testing.Samples;
import presetatlas.timbre.Listener;
import presetatlas.timbre.NoteMeasures;

class MusicalStudyTest {
    private static final UserModel PERFECT = UserModel.of(0);
    private static final List<String> MUSICAL = List.of("macros-musical", "blend-even");
    private static final Library FM6 = Builtins.library("fm6");
    private static final Renderer ENGINE =
            Renderers.bundled().find(FM6.schema()).orElseThrow();

    private static Attempt bySound(String id) {
        return Study.builder().metric("sound").build().task(FM6, 3).attempt(id, PERFECT, 1, Map.of());
    }

    @Test
    void theDefaultStudyHasNoneThatListens() {
        assertThat(Study.builder().build().interfaces())
                .hasSize(10)
                .doesNotContain("blend-guided")
                .doesNotContainAnyElementsOf(MUSICAL);
    }

    @Test
    void theMacrosStartWithTheQualitiesAndGetNearerInKeyAndAtLevel() {
        Attempt attempt = bySound("macros-musical");
        double start = attempt.error();
        assertThat(Stream.generate(attempt::step).limit(5).map(Move::control))
                .containsExactly("Brightness", "Attack", "Length", "Motion", "Global 1");
        assertThat(attempt.error()).isLessThan(start);
        NoteMeasures from = Listener.exact(ENGINE).hear(attempt.task().start());
        NoteMeasures to = Listener.exact(ENGINE).hear(attempt.current());
        assertThat(to.centsFrom(from)).isLessThan(NoteMeasures.MAX_CENTS);
        assertThat(Math.abs(to.level() - from.level())).isLessThan(NoteMeasures.MAX_LEVEL_DB);
    }

    @Test
    void aClickGivesWhatTheEvenPadGivesThere() {
        Attempt attempt = bySound("blend-even");
        double start = attempt.error();
        Move move = attempt.step();
        EvenPad pad = EvenPad.of(move.pad().orElseThrow(), ParameterSet.NONE, Optional.of(ENGINE));
        assertThat(move.preset().toArray())
                .isEqualTo(pad.at(move.cursor().orElseThrow(), Progress.NONE)
                        .preset()
                        .toArray());
        assertThat(move.error()).isLessThan(start);
    }

    @Test
    void threadsMakeNoDifferenceWithAnAddedRenderer() {
        Study study = Study.builder()
                .interfaces(MUSICAL)
                .renderers(Renderers.bundled().with(new PluckRenderer()))
                .metric("sound")
                .sigmas(List.of(0.3))
                .goals(2)
                .repeats(1)
                .iterations(1)
                .build();
        Results one = study.run(PluckRenderer.library(), 1, Progress.NONE);
        Results two = study.run(PluckRenderer.library(), 2, Progress.NONE);
        for (String id : MUSICAL) {
            assertThat(two.curve(id, 0.3).mean(1)).isEqualTo(one.curve(id, 0.3).mean(1));
        }
    }

    @Test
    void bothWorkOnALibraryThatNothingCanPlay() {
        Task task = Task.of(Samples.randomLibrary(Samples.MIXED, 12, 1), 0, Metric.L1, false, Scaling.WEIGHTED, false);
        for (String id : MUSICAL) {
            double[] errors = task.attempt(id, PERFECT, 1, Map.of()).run(8, () -> {});
            assertThat(errors[8]).as(id).isLessThan(errors[0]);
        }
        assertThat(task.attempt("macros-musical", PERFECT, 1, Map.of()).step().control())
                .isEqualTo("Global 1");
    }
}
