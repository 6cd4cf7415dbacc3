package presetatlas.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import presetatlas.blend.Pad;
import presetatlas.preset.Library;
import presetatlas.preset.Metric;
import presetatlas.preset.Parameter;
import presetatlas.preset.Preset;
import presetatlas.preset.Schema;
import presetatlas.space.Scaling;
import presetatlas.testing.Samples;
import smile.math.MathEx;

class UserTest {
    private static final Library LIBRARY = Samples.randomLibrary(Samples.MIXED, 12, 1);
    private static final Preset PLAIN = Preset.of(Samples.MIXED, "Plain", 1000, 0.5, 0, 1, 0, 4, 4);
    private static final UserModel PERFECT = UserModel.of(0);

    private static Task task(Library library, Metric metric, boolean slow) {
        return Task.of(library, 0, metric, slow, Scaling.WEIGHTED, false);
    }

    private static Task fromPlain(Preset goal, Metric metric) {
        return task(Library.of(Samples.MIXED, List.of(goal, PLAIN)), metric, false);
    }

    private static List<Move> moves(Attempt attempt, int count) {
        return Stream.generate(attempt::step).limit(count).toList();
    }

    @Test
    void theImperfectUserMissesInProportionToTheMove() {
        Task task = fromPlain(PLAIN.with("attack", 6), Metric.L1);
        double[] landings = IntStream.range(0, 2000)
                .mapToObj(seed -> task.attempt("knobs-best", UserModel.of(0.3), seed, Map.of()))
                .mapToDouble(attempt -> attempt.step().preset().value("attack"))
                .toArray();
        assertThat(MathEx.mean(landings)).isCloseTo(6, within(0.05));
        assertThat(MathEx.sd(landings)).isCloseTo(2 * 0.3, within(0.03));
    }

    @Test
    void skillIsTheChanceOfFindingTheBestKnob() {
        Task task = fromPlain(PLAIN.with("attack", 6), Metric.L1);
        for (double skill : new double[] {0, 0.4, 1}) {
            long hits = IntStream.range(0, 2000)
                    .filter(seed -> task.attempt("knobs-best", PERFECT.withSkill(skill), seed, Map.of())
                            .step()
                            .moved())
                    .count();
            assertThat(hits / 2000.0).isCloseTo(skill + (1 - skill) / Samples.MIXED.size(), within(0.035));
        }
        assertThat(Interfaces.isRandom("knobs-best", PERFECT)).isFalse();
        assertThat(Interfaces.isRandom("knobs-best", PERFECT.withSkill(0.5))).isTrue();
    }

    @Test
    void differencesBelowTheThresholdAreLeft() {
        Task task = fromPlain(PLAIN.with("attack", 7).with("release", 5), Metric.L1);
        Attempt attempt = task.attempt("knobs-best", PERFECT.withThreshold(0.2), 1, Map.of());
        attempt.run(20, () -> {});
        assertThat(attempt.current().sameValues(PLAIN.with("attack", 7))).isTrue();
        Task far = task(LIBRARY, Metric.L1, false);
        Attempt deaf = far.attempt("blend-classic", UserModel.of(0.3).withThreshold(99), 1, Map.of());
        assertThat(moves(deaf, 3)).allSatisfy(move -> assertThat(move.cursor()).contains(Pad.A));
    }

    @Test
    void theUserOptimisesAMetricInWhichKnobsInteract() {
        Metric length =
                (a, b) -> Math.abs(a.value("attack") + a.value("release") - b.value("attack") - b.value("release"));
        Task task = fromPlain(PLAIN.with("attack", 6).with("release", 5.3), length);
        Move move = task.attempt("knobs-best", PERFECT, 1, Map.of()).step();
        assertThat(move.preset().value("attack")).isCloseTo(7.3, within(0.01));
    }

    @Test
    void theWorkflowRefinesThreePresetsThenClicksThenTurnsKnobs() {
        Task task = task(LIBRARY, Metric.L1, false);
        List<Move> moves = moves(task.attempt("workflow", PERFECT, 1, Map.of()), 40);
        double best = task.error(task.start());
        for (int i = 0; i < 15; i++) {
            assertThat(moves.get(i).control()).isEqualTo("Global " + (i % 5 + 1) + " on " + "ABC".charAt(i / 5));
            best = Math.min(best, task.error(moves.get(i).preset()));
            assertThat(moves.get(i).error()).isEqualTo(best);
        }
        Pad first = moves.get(15).pad().orElseThrow();
        assertThat(List.of(first.a(), first.b(), first.c()))
                .containsExactly(
                        moves.get(4).preset(),
                        moves.get(9).preset(),
                        moves.get(14).preset());
        for (Move click : moves.subList(15, 25)) {
            Preset under =
                    click.pad().orElseThrow().at(click.cursor().orElseThrow()).preset();
            assertThat(under.sameValues(click.preset())).isTrue();
        }
        assertThat(Samples.MIXED.has(moves.get(25).control())).isTrue();
        assertThat(moves.get(39).error()).isZero();
    }

    @Test
    void theWorkflowsStagesCanBeLeftOut() {
        Task task = task(LIBRARY, Metric.L1, false);
        assertThat(task.attempt("workflow", PERFECT, 1, Map.of("macro-moves", 0.0))
                        .run(10, () -> {}))
                .isEqualTo(task.attempt("blend-classic", PERFECT, 1, Map.of()).run(10, () -> {}));
        List<Move> moves = moves(task.attempt("workflow", PERFECT, 1, Map.of("clicks", 0.0)), 16);
        assertThat(task.error(moves.get(15).preset())).isEqualTo(moves.get(14).error());
    }

    @Test
    void aSlowMetricIsCalledAboutThirtyTimesAnIterationAndStillLowered() {
        List<Parameter> many = IntStream.range(0, 100)
                .mapToObj(i -> Parameter.continuous("p" + i, 0, 1).build())
                .toList();
        int[] calls = {0};
        Metric counted = (a, b) -> {
            calls[0]++;
            return Metric.L1.distance(a, b);
        };
        Library library = Samples.randomLibrary(Schema.of("many", "Many", many), 12, 1);
        for (String id : Interfaces.ids()) {
            Attempt brief = task(library, counted, true).attempt(id, PERFECT, 1, Map.of());
            double start = brief.error();
            for (int i = 0; i < 30; i++) {
                calls[0] = 0;
                brief.step();
                assertThat(calls[0]).as(id).isLessThanOrEqualTo(34);
            }
            double[] thorough = task(library, Metric.L1, false)
                    .attempt(id, PERFECT, 1, Map.of())
                    .run(30, () -> {});
            assertThat(start - brief.error()).as(id).isGreaterThan(0.7 * (start - thorough[30]));
        }
    }

    @Test
    void hyperparametersReachTheGeneratorAndBadOnesAreRefused() {
        Task task = task(LIBRARY, Metric.L1, false);
        Attempt still = task.attempt("blend-classic", PERFECT, 1, Map.of("noise", 0.0));
        Pad second = moves(still, 2).get(1).pad().orElseThrow();
        assertThat(second.b().sameValues(second.a())).isTrue();
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Interfaces.check(List.of("workflow"), Map.of("decay", 2.0)))
                .withMessageContaining("decay must be from 0");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Interfaces.check(List.of("blend-classic"), Map.of("clicks", 2.0)))
                .withMessageContaining("no hyperparameter 'clicks'");
        assertThatIllegalArgumentException().isThrownBy(() -> PERFECT.withSkill(Double.NaN));
        assertThatIllegalArgumentException().isThrownBy(() -> PERFECT.withThreshold(-1));
    }
}
