package presetatlas.preset;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;
import static presetatlas.testing.ModularSynth.SCHEMA;
import static presetatlas.testing.ModularSynth.routed;
import static presetatlas.testing.ModularSynth.routings;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import presetatlas.format.json.Json;
import presetatlas.format.json.LibraryJson;
import presetatlas.testing.ModularSynth;

class DependenciesTest {
    private static final Preset OFF = SCHEMA.defaults();
    private static final Preset DELAY = OFF.with("fx1.type", 1).with("fx1.a", 400);
    private static final Preset CRUSHER = OFF.with("fx1.type", 2).with("fx1.a", 4);

    private static ParameterSet only(String id) {
        return ParameterSet.where(SCHEMA, parameter -> parameter.id().equals(id));
    }

    @Test
    void aDependentParameterIsWhatItsTypeMakesIt() {
        int a = SCHEMA.indexOf("fx1.a");
        assertThat(DELAY.parameter(a).label()).isEqualTo("Time");
        assertThat(CRUSHER.parameter(a).id()).isEqualTo("fx1.a");
        assertThat(CRUSHER.with(a, 11.6).value(a)).isEqualTo(12);
        assertThat(CRUSHER.with(a, 400).value(a)).isEqualTo(16);
        assertThat(OFF.with(a, 400).value(a)).isZero();
        double[] values = DELAY.toArray();
        values[SCHEMA.indexOf("fx1.type")] = 2;
        assertThat(DELAY.withValues(values).value(a)).isEqualTo(16);
    }

    @Test
    void unusedParametersAndAllButOneFreeSlotAreNotShown() {
        assertThat(routed(DELAY, 3, "lfo", "pitch", 1).parametersInUse())
                .extracting(Parameter::id)
                .contains("fx1.a", "fx2.type", "mod1.source", "mod3.amount")
                .doesNotContain("fx2.a", "mod2.source", "mod4.amount");
    }

    @Test
    void anotherTypeStartsFromItsDefaults() {
        assertThat(CRUSHER.with("fx1.type", 1).value("fx1.a")).isEqualTo(250);
        assertThat(CRUSHER.with("fx1.type", 2).value("fx1.a")).isEqualTo(4);
    }

    @Test
    void valuesWorkedOutOneByOneLeaveTheDependentOnesAlone() {
        Preset start = routed(DELAY, 2, "lfo", "pitch", 0.5);
        double[] twos = new double[SCHEMA.size()];
        Arrays.fill(twos, 2);
        twos[SCHEMA.indexOf("fx1.type")] = 1;
        Preset moved = start.withIndependentValues(twos);
        assertThat(moved.value("cutoff")).isEqualTo(2);
        assertThat(moved.value("fx1.a")).isEqualTo(400);
        assertThat(moved.value("fx2.a")).isEqualTo(8);
        assertThat(routings(moved)).containsExactly("lfo>pitch 0.5");
    }

    @Test
    void aCopiedValueBringsWhatGivesItsMeaning() {
        assertThat(CRUSHER.withValuesOf(DELAY, only("fx1.a")).toArray()).isEqualTo(DELAY.toArray());
        Preset vibrato = routed(OFF, 1, "lfo", "pitch", 0.5);
        assertThat(routings(routed(OFF, 1, "wheel", "pan", 1).withValuesOf(vibrato, only("mod1.amount"))))
                .containsExactly("lfo>pitch 0.5");
    }

    @Test
    void aRoutingIsComparedWithItselfInWhicheverSlot() {
        Preset first = routed(OFF, 1, "lfo", "pitch", 0.5);
        assertThat(Metric.L1.distance(first, routed(OFF, 3, "lfo", "pitch", 0.5)))
                .isZero();
        assertThat(Metric.L1.distance(first, routed(OFF, 3, "lfo", "pitch", 0.25)))
                .isEqualTo(0.125);
        assertThat(Metric.L1.distance(first, routed(OFF, 1, "lfo", "pan", 0.5))).isEqualTo(0.5);
        assertThat(Metric.L1.distance(CRUSHER, CRUSHER.with("fx1.a", 7))).isCloseTo(0.2, within(1e-12));
        assertThat(Metric.L1.distance(CRUSHER, DELAY)).isEqualTo(3);
    }

    @Property(tries = 30, seed = "13")
    void theDistanceIsSymmetricAndALibraryComesBackFromItsFile(@ForAll long seed) throws IOException {
        Library library = ModularSynth.random(2, seed);
        assertThat(Metric.L1.distance(library.get(0), library.get(1)))
                .isCloseTo(Metric.L1.distance(library.get(1), library.get(0)), within(1e-12));
        String text = Json.text(LibraryJson.toTree(library));
        assertThat(text).contains("choicesOf");
        assertThat(LibraryJson.fromTree(Json.parse(text, "file"), "file")).isEqualTo(library);
    }

    @Test
    void aSchemaThatCannotHoldThemIsRefused() {
        Map<String, List<Parameter>> wide =
                Map.of("Delay", List.of(Parameter.continuous("b", 0, 9).build()));
        assertThatIllegalArgumentException()
                .isThrownBy(() -> SCHEMA.withModules(List.of(new TypedModules(List.of("fx1."), "type", wide))))
                .withMessageContaining("'fx1.b' must be continuous, and wide enough");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> SCHEMA.withRoutings(
                        new Routings(5, "mod{i}.source", "mod{i}.destination", "mod{i}.amount", List.of())))
                .withMessage("routings: there is no parameter 'mod5.source'");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> SCHEMA.withTunings(List.of(List.of("fx2.a"))))
                .withMessageContaining("'fx2.a' is in a module or a slot");
    }

    @Test
    void stateTellsPresetsWithEqualValuesApart() {
        Library library =
                Library.of(SCHEMA, List.of(OFF.withState("saw"), OFF.withState("bell"), OFF.withState("saw")));
        assertThat(library.distinct().presets()).extracting(Preset::state).containsExactly("saw", "bell");
        assertThat(library.withoutValuesOf(library.get(0)).presets()).containsExactly(library.get(1));
        ValueCache<String> cache = ValueCache.of(9, Preset::state);
        assertThat(library.presets().stream().map(cache::get)).containsExactly("saw", "bell", "saw");
    }

    @Test
    void anEmptySlotBecomesASoundWhenItIsChanged() {
        Preset empty = OFF.asEmptySlot();
        assertThat(empty.named("Other").withValues(OFF.toArray()).isEmptySlot()).isTrue();
        assertThat(List.of(empty.with("cutoff", 1), empty.withValues(DELAY.toArray()), DELAY.inheriting(empty)))
                .noneMatch(Preset::isEmptySlot);
    }
}
