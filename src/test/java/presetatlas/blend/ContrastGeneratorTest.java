package presetatlas.blend;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import presetatlas.blend.CornerSurvey.HeardPad;
import presetatlas.catalog.Instruments;
import presetatlas.catalog.Renderers;
import presetatlas.format.Builtins;
import presetatlas.preset.Library;
import presetatlas.preset.Metric;
import presetatlas.preset.ParameterSet;
import presetatlas.preset.Preset;
import presetatlas.progress.Progress;
import presetatlas.space.Pca;
import presetatlas.space.Point;
import presetatlas.space.Scaling;
import presetatlas.synth.Anatomy;
import presetatlas.testing.PluckRenderer;
import presetatlas.testing.Samples;
import presetatlas.timbre.Listener;

class ContrastGeneratorTest {
    private static final ContrastGenerator MIDDLE = ContrastGenerator.standard();
    private static final Library FM6 = Builtins.library("fm6");
    private static final Point INSIDE = new Point(0.1, -0.2);

    private static Blending start(Library library, Generator generator, long seed) {
        Preset a = library.get(0);
        return Blending.start(a, a, a, library, Pca.fit(library, Scaling.WEIGHTED), seed)
                .using(generator);
    }

    private static CornerSurvey survey(Library library, Generator generator, int runs, int clicks) {
        return CornerSurvey.of(library, generator, Renderers.bundled(), runs, clicks, 1, Progress.NONE);
    }

    @ParameterizedTest
    @ValueSource(strings = {"fm6", "dx7"})
    void cornersDifferPlainlyInKeyAndAtLevelThroughTenClicks(String id) {
        CornerSurvey survey = survey(Builtins.library(id), MIDDLE, 2, 10);
        assertThat(survey.pads()).hasSize(20);
        assertThat(survey.share(pad -> pad.contrast() >= 3)).isGreaterThanOrEqualTo(0.95);
        assertThat(survey.share(HeardPad::isNamedApart)).isGreaterThanOrEqualTo(0.9);
        assertThat(survey.pads()).allMatch(pad -> pad.isInKey() && pad.isAtLevel() && pad.isPlayable());
    }

    @Test
    void exploreGoesFurtherAndTheGuidedGeneratorFallsShort() {
        assertThat(survey(FM6, MIDDLE.withFocus(0), 3, 1).medianContrast()).isGreaterThanOrEqualTo(5);
        assertThat(survey(FM6, GuidedGenerator.standard(), 3, 2).medianContrast())
                .isLessThan(3);
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.5, 1})
    void theSeedDecidesAndPitchAndFreezesHold(double focus) {
        ParameterSet frozen = ParameterSet.section(FM6.schema(), "time");
        ParameterSet held = frozen.plus(Instruments.anatomy(FM6.schema()).pitch());
        Generator watched = request -> {
            List<Preset> offered = MIDDLE.withFocus(focus).propose(request);
            for (Preset corner : offered) {
                assertThat(corner.sameValues(FM6.get(0))).isFalse();
                assertThat(corner.withValuesOf(FM6.get(0), held).toArray()).isEqualTo(corner.toArray());
            }
            return offered;
        };
        assertThat(frozen.isEmpty()).isFalse();
        assertThat(start(FM6, watched, 1).click(INSIDE, frozen).pad())
                .isEqualTo(start(FM6, watched, 1).click(INSIDE, frozen).pad());
    }

    @Test
    void anotherSeedGivesOtherCorners() {
        assertThat(start(FM6, MIDDLE, 1).click(INSIDE, ParameterSet.NONE).pad())
                .isNotEqualTo(
                        start(FM6, MIDDLE, 2).click(INSIDE, ParameterSet.NONE).pad());
    }

    @Test
    void withEverythingFrozenBothCornersAreA() {
        Pad pad = start(FM6, MIDDLE, 1)
                .click(INSIDE, ParameterSet.all(FM6.schema()))
                .pad();
        assertThat(List.of(pad.b(), pad.c())).allMatch(pad.a()::sameValues);
    }

    @Test
    void listensThroughASynthThatItKnowsNothingOf() {
        PluckRenderer pluck = new PluckRenderer();
        Pad pad = start(PluckRenderer.library(), MIDDLE, 1)
                .using(Renderers.bundled().with(pluck))
                .click(INSIDE, ParameterSet.NONE)
                .pad();
        Listener judge = Listener.exact(pluck);
        assertThat(new HeardPad(1, judge.hear(pad.a()), judge.hear(pad.b()), judge.hear(pad.c())).contrast())
                .isGreaterThan(1);
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 20})
    void withoutARendererTheCornersDifferInTheirParameters(int size) {
        Blending run = start(Samples.randomLibrary(Samples.MIXED, size, 1), MIDDLE, 1);
        for (int click = 0; click < 10; click++) {
            run = run.click(INSIDE, ParameterSet.NONE);
            Pad pad = run.pad();
            assertThat(List.of(
                            Metric.L1.distance(pad.a(), pad.b()),
                            Metric.L1.distance(pad.a(), pad.c()),
                            Metric.L1.distance(pad.b(), pad.c())))
                    .allMatch(distance -> distance > 0.05);
        }
    }

    @Test
    void aClickMayBringItsOwnBlend() {
        Blending run = start(FM6, ClassicGenerator.standard(), 1);
        Blending next = run.click(INSIDE, FM6.get(5), ParameterSet.NONE);
        assertThat(next.pad().a().toArray()).isEqualTo(FM6.get(5).toArray());
        assertThat(next.chosen()).containsExactly(next.pad().a());
        assertThat(run.click(INSIDE, run.pad().at(INSIDE).preset(), ParameterSet.NONE)
                        .pad())
                .isEqualTo(run.click(INSIDE, ParameterSet.NONE).pad());
        assertThatIllegalArgumentException()
                .isThrownBy(() -> run.click(INSIDE, Builtins.library("dx7").get(0), ParameterSet.NONE));
    }

    @Test
    void clicksFromBeforeTheOperatorsWereRenumberedAreForgotten() {
        Anatomy anatomy = Instruments.anatomy(FM6.schema());
        Preset a = FM6.get(0);
        Preset swapped =
                a.withValues(anatomy.operators().orElseThrow().reordered(a.toArray(), new int[] {1, 0, 2, 3, 4, 5}));
        Click before = new Click(Pad.of(a, FM6.get(1), FM6.get(2)), Pad.A);
        Click after = new Click(Pad.of(swapped, FM6.get(1), FM6.get(2)), Pad.A);
        assertThat(Renumbering.clicksSince(List.of(before, before), a, anatomy)).containsExactly(before, before);
        assertThat(Renumbering.clicksSince(List.of(before, after), swapped, anatomy))
                .containsExactly(after);
        assertThat(Renumbering.clicksSince(List.of(before), swapped, anatomy))
                .containsExactly(new Click(Pad.of(swapped, swapped, swapped), Pad.A));
    }
}
