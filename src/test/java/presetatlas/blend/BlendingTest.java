package presetatlas.blend;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import presetatlas.catalog.Renderers;
import presetatlas.preset.Library;
import presetatlas.preset.Parameter;
import presetatlas.preset.ParameterSet;
import presetatlas.preset.Preset;
import presetatlas.preset.Schema;
import presetatlas.space.Pca;
import presetatlas.space.Point;
import presetatlas.space.Scaling;
import presetatlas.testing.Samples;
import smile.math.MathEx;

class BlendingTest {
    private static final Point CURSOR = new Point(0.3, 0.2);
    private static final Library LIBRARY = Samples.randomLibrary(Samples.MIXED, 20, 1);
    private static final Pca PCA = Pca.fit(LIBRARY, Scaling.WEIGHTED);

    @Test
    void aClickBecomesAAndTheLowerCornerB() {
        Blending run = start(1);
        for (int click = 1; click <= 20; click++) {
            Preset heard = run.pad().at(CURSOR).preset();
            run = run.click(CURSOR, ParameterSet.NONE);
            assertThat(run.pad().a().toArray()).isEqualTo(heard.toArray());
            assertThat(run.chosen()).hasSize(click).endsWith(run.pad().a());
            assertThat(PCA.score(run.pad().b(), 0))
                    .isLessThan(PCA.score(run.pad().c(), 0));
        }
    }

    @Test
    void aResumedRunGoesOnAsTheOriginalWould() {
        Blending run = start(7).click(CURSOR, ParameterSet.NONE).click(Pad.B, ParameterSet.NONE);
        Pad next = run.click(CURSOR, ParameterSet.NONE).pad();
        assertThat(Blending.resume(run.pad(), run.chosen(), LIBRARY, PCA, 7)
                        .click(CURSOR, ParameterSet.NONE)
                        .pad())
                .isEqualTo(next);
        assertThat(Blending.resume(run.pad(), run.chosen(), LIBRARY, PCA, 8)
                        .click(CURSOR, ParameterSet.NONE)
                        .pad())
                .isNotEqualTo(next);
    }

    @Test
    void everyCornerKeepsFrozenValues() {
        ParameterSet frozen = ParameterSet.section(Samples.MIXED, Schema.TIMBRE);
        Pad pad = start(1).click(CURSOR, frozen).click(Pad.C, frozen).pad();
        for (Preset corner : List.of(pad.a(), pad.b(), pad.c())) {
            frozen.indices()
                    .forEach(i ->
                            assertThat(corner.value(i)).isEqualTo(LIBRARY.get(0).value(i)));
            assertThat(corner.value("attack")).isNotEqualTo(LIBRARY.get(0).value("attack"));
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3})
    void tinyAndUniformLibrariesStillOfferSomethingNew(int size) {
        Library identical = Library.of(Samples.MIXED, Collections.nCopies(size, LIBRARY.get(0)));
        for (Library library : List.of(identical, Samples.randomLibrary(Samples.MIXED, size, 3))) {
            Preset only = library.get(0);
            Pad pad = Blending.start(only, only, only, library, Pca.fit(library, Scaling.WEIGHTED), 1)
                    .click(CURSOR, ParameterSet.NONE)
                    .pad();
            assertThat(pad.a().toArray()).isEqualTo(only.toArray());
            assertThat(pad.b().toArray()).isNotEqualTo(only.toArray());
            assertThat(pad.c().toArray()).isNotEqualTo(pad.b().toArray());
        }
    }

    /** The sizes lie on either side of the switch from all presets to random pairs. */
    @ParameterizedTest
    @ValueSource(ints = {4, 300})
    void offersHaveThePapersMeanAndCovariance(int size) {
        Schema wide = Schema.of(
                "wide",
                "Wide",
                List.of(
                        Parameter.continuous("x", -1000, 1000).build(),
                        Parameter.continuous("y", -1000, 1000).build(),
                        Parameter.continuous("fixed", 0, 1).build()));
        Random random = new Random(5);
        Library library = Library.of(
                wide,
                random.doubles(size, 0, 10)
                        .mapToObj(x -> Preset.of(wide, "", x, 50 - 2 * x, 0.1))
                        .toList());
        List<Preset> chosen = List.of(Preset.of(wide, "", 0, 4, 0.1), Preset.of(wide, "", 2, 0, 0.1));
        List<Preset> offers = offers(library, chosen, 5000);

        double[][] ofLibrary = MathEx.cov(rows(library.presets()));
        double[][] ofClicks = {{2, -4}, {-4, 8}};
        double[][] found = MathEx.cov(rows(offers));
        for (int i = 0; i < 2; i++) {
            for (int j = 0; j < 2; j++) {
                assertThat(found[i][j])
                        .isCloseTo(0.4 * (0.3 * ofLibrary[i][j] + 0.7 * ofClicks[i][j]) * 0.81, withinPercentage(5));
            }
        }
        // For two clicks the sigmoid gives 0.5 and 0.9933, so the second weighs 0.6652.
        assertThat(MathEx.colMeans(rows(offers))[0]).isCloseTo(0.5 * 2 + 0.5 * 0.6652 * 2, within(0.04));
        assertThat(offers).allMatch(offer -> offer.value("fixed") == 0.1);
    }

    @Test
    void choicesAreBorrowedAndNeverAveraged() {
        Preset sine = LIBRARY.get(0).with("wave", 0);
        Library library = Library.of(Samples.MIXED, List.of(sine, sine.with("wave", 2)));
        List<Double> waves = offers(library, List.of(sine), 5000).stream()
                .map(offer -> offer.value("wave"))
                .toList();
        assertThat(waves).containsOnly(0.0, 2.0);
        assertThat(Collections.frequency(waves, 2.0) / 10_000.0).isCloseTo(0.4 * 0.9 * 0.3 / 2, within(0.01));
    }

    @Test
    void anotherGeneratorMustOfferTwoCorners() {
        Blending run = start(1).using(request -> request.chosen());
        assertThatIllegalStateException().isThrownBy(() -> run.click(CURSOR, ParameterSet.NONE));
    }

    private static List<Preset> offers(Library library, List<Preset> chosen, int pairs) {
        Generator.Request request = new Generator.Request(
                library, chosen, List.of(), ParameterSet.NONE, Tuning.KEPT, new Random(1), Renderers.bundled());
        List<Preset> offers = new ArrayList<>();
        IntStream.range(0, pairs)
                .forEach(i -> offers.addAll(ClassicGenerator.standard().propose(request)));
        return offers;
    }

    private static double[][] rows(List<Preset> presets) {
        return presets.stream().map(Preset::toArray).toArray(double[][]::new);
    }

    private static Blending start(long seed) {
        return Blending.start(LIBRARY.get(0), LIBRARY.get(1), LIBRARY.get(2), LIBRARY, PCA, seed);
    }
}
