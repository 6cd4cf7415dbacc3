package presetatlas.host.ffi;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class StepNamesTest {
    @Test
    void wordsAreAListAndNumbersACountUnlessMarked() {
        assertThat(table("Off", "12 dB").choices(2, step -> step, false)).isEqualTo(Map.of(0.0, "Off", 1.0, "12 dB"));
        assertThat(table("-1", "+0.5 oct").choices(2, step -> step, false)).isEmpty();
        assertThat(table("8", "16").choices(2, step -> step, true)).hasSize(2);
        assertThat(table("A", "B", "B").choices(3, step -> step, true)).isEmpty();
    }

    /** As Vital's filter style, which crashes when asked for a name that it lacks. */
    @Test
    void oneThatDoesNotKnowItsOwnNamesIsNotAskedForTheRest() {
        StepNames tooFew = new StepNames(table("12dB", "24dB", "Notch").show(), text -> 24);
        assertThat(tooFew.choices(10, step -> step, false)).isEmpty();
    }

    private static StepNames table(String... names) {
        return new StepNames(value -> names[(int) value], List.of(names)::indexOf);
    }
}
