package presetatlas.blend;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import presetatlas.catalog.Instruments;
import presetatlas.format.Builtins;
import presetatlas.preset.Library;
import presetatlas.preset.Metric;
import presetatlas.preset.Parameter;
import presetatlas.preset.ParameterSet;
import presetatlas.preset.Preset;
import presetatlas.preset.Schema;
import presetatlas.space.Pca;
import presetatlas.space.Point;
import presetatlas.space.Scaling;
import presetatlas.synth.Instrument;
import presetatlas.synth.Note;
import presetatlas.testing.Samples;
import presetatlas.timbre.SoundPrint;

class GuidedGeneratorTest {
    private static final GuidedGenerator DEAF = GuidedGenerator.with(Map.of("renders", 0.0));
    private static final Library MIXED = Samples.randomLibrary(Samples.MIXED, 20, 1);
    private static final Schema PLAIN = Schema.of(
            "plain",
            "Plain",
            IntStream.range(0, 12)
                    .mapToObj(i -> Parameter.continuous("p" + i, 0, 1).build())
                    .toList());

    private static Blending start(Library library, Generator generator, long seed) {
        int last = library.size() - 1;
        Pca pca = Pca.fit(library, Scaling.WEIGHTED);
        return Blending.start(library.get(0), library.get(last / 2), library.get(last), library, pca, seed)
                .using(generator);
    }

    /** The pads that follow clicks at random places. */
    private static List<Pad> wander(Blending from, int clicks, ParameterSet frozen) {
        Random random = new Random(5);
        List<Pad> pads = new ArrayList<>();
        Blending run = from;
        for (int i = 0; i < clicks; i++) {
            run = run.click(new Point(random.nextGaussian() / 2, random.nextGaussian() / 2), frozen);
            pads.add(run.pad());
        }
        return pads;
    }

    private static List<Integer> moved(Preset a, Preset corner) {
        return IntStream.range(0, a.schema().size())
                .filter(i -> a.value(i) != corner.value(i))
                .boxed()
                .toList();
    }

    @Test
    void theSeedDecidesTheRun() {
        Library library = Samples.randomLibrary(PLAIN, 20, 1);
        assertThat(wander(start(library, DEAF, 1), 8, ParameterSet.NONE))
                .isEqualTo(wander(start(library, DEAF, 1), 8, ParameterSet.NONE))
                .isNotEqualTo(wander(start(library, DEAF, 2), 8, ParameterSet.NONE));
    }

    @Test
    void aRunResumedFromItsHistoryGoesOnAlike() {
        Blending run = start(MIXED, DEAF, 3);
        History history = History.start(run.pad(), 3);
        Pca pca = Pca.fit(MIXED, Scaling.WEIGHTED);
        for (int i = 0; i < 8; i++) {
            Point cursor = new Point(0.2 * i - 0.6, 0.1);
            Blending resumed =
                    Blending.resume(history.pad(), history, MIXED, pca, 3).using(DEAF);
            run = run.click(cursor, ParameterSet.NONE);
            assertThat(resumed.click(cursor, ParameterSet.NONE).pad()).isEqualTo(run.pad());
            history = history.clicked(cursor, run.pad());
        }
    }

    @Test
    void whatWasRefusedMakesWayForTheRest() {
        Blending run = start(Samples.randomLibrary(PLAIN, 20, 1), DEAF, 1);
        Set<List<Integer>> offered = new HashSet<>();
        for (int i = 0; i < 5; i++) {
            run = run.click(Pad.A, ParameterSet.NONE);
            assertThat(offered.add(moved(run.pad().a(), run.pad().b()))).isTrue();
            assertThat(offered.add(moved(run.pad().a(), run.pad().c()))).isTrue();
        }
    }

    @Test
    void aLibraryOfOneSoundStillOffersEveryChoice() {
        Blending run = start(Library.of(Samples.MIXED, List.of(MIXED.get(0))), DEAF, 1);
        Set<Double> waves = new HashSet<>();
        for (int i = 0; i < 12; i++) {
            run = run.click(Pad.A, ParameterSet.NONE);
            for (Preset corner : List.of(run.pad().b(), run.pad().c())) {
                assertThat(corner.sameValues(run.pad().a())).isFalse();
                waves.add(corner.value("wave"));
            }
        }
        assertThat(waves).hasSize(3);
    }

    @Test
    void noCornerIsWastedOnFrozenParameters() {
        ParameterSet frozen = ParameterSet.where(Samples.MIXED, p -> !p.group().equals("filter"));
        for (Pad pad : wander(start(MIXED, DEAF, 1), 10, frozen)) {
            assertThat(moved(pad.a(), pad.b())).isNotEmpty().noneMatch(frozen::contains);
            assertThat(moved(pad.a(), pad.c())).isNotEmpty().noneMatch(frozen::contains);
        }
        Pad still = wander(start(MIXED, DEAF, 1), 2, ParameterSet.all(Samples.MIXED))
                .get(1);
        assertThat(still.b().sameValues(still.a()) && still.c().sameValues(still.a()))
                .isTrue();
    }

    @Test
    void tuningsAreBorrowedWhole() {
        Library library = Builtins.library("dx7");
        int borrowed = 0;
        for (Pad pad : wander(start(library, DEAF, 1), 40, ParameterSet.NONE)) {
            for (Preset corner : List.of(pad.b(), pad.c())) {
                for (ParameterSet tuning : library.schema().tunings()) {
                    assertThat(library.presets())
                            .anyMatch(p -> corner.withValuesOf(p, tuning).sameValues(corner));
                    borrowed += corner.withValuesOf(pad.a(), tuning).sameValues(corner) ? 0 : 1;
                }
            }
        }
        assertThat(borrowed).isPositive();
    }

    @Test
    void listeningKeepsOutCornersThatAreSilentOrSoundLikeA() {
        for (String id : List.of("fm6", "dx7")) {
            assertThat(useless(id, GuidedGenerator.standard())).as(id).isZero();
        }
        assertThat(useless("fm6", DEAF) + useless("dx7", DEAF)).isPositive();
    }

    private static long useless(String id, Generator generator) {
        Instrument instrument = Instruments.byId(id);
        return wander(start(Builtins.library(id), generator, 1), 12, ParameterSet.NONE).stream()
                .filter(pad -> List.of(pad.b(), pad.c()).stream()
                        .anyMatch(corner -> !heard(instrument, pad.a(), corner, CandidatePicker.SHORT)
                                && !heard(instrument, pad.a(), corner, CandidatePicker.LONG)))
                .count();
    }

    /** At another rate than the generator's, hence the margin. */
    private static boolean heard(Instrument instrument, Preset a, Preset corner, Note note) {
        SoundPrint print = SoundPrint.of(instrument.render(corner, note, 24_000).left(), 24_000);
        SoundPrint ofA = SoundPrint.of(instrument.render(a, note, 24_000).left(), 24_000);
        return !print.isSilent() && print.distance(ofA) > CandidatePicker.SAME_DECIBELS / 4;
    }

    @Test
    void exploreReachesFurtherThanRefine() {
        assertThat(reach(0)).isGreaterThan(1.2 * reach(0.5));
        assertThat(reach(0.5)).isGreaterThan(1.2 * reach(1));
        assertThatIllegalArgumentException()
                .isThrownBy(() -> DEAF.withFocus(1.1))
                .withMessageContaining("focus");
        assertThatIllegalArgumentException().isThrownBy(() -> DEAF.withFocus(Double.NaN));
    }

    private static double reach(double focus) {
        return wander(start(Samples.randomLibrary(PLAIN, 20, 1), DEAF.withFocus(focus), 1), 6, ParameterSet.NONE)
                .stream()
                .mapToDouble(pad -> Metric.L1.distance(pad.a(), pad.b()) + Metric.L1.distance(pad.a(), pad.c()))
                .sum();
    }
}
