package presetatlas.link.osc;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import com.illposed.osc.argument.OSCSymbol;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import presetatlas.preset.Parameter;

class OscArgumentsTest {
    @Test
    void aChoiceCanBeNamed() {
        Parameter wave =
                Parameter.categorical("wave", List.of("sine", "saw", "SAW")).build();
        Parameter poles = Parameter.categorical("poles", List.of("4", "2")).build();
        OscArguments arguments =
                OscArguments.exactly(6, "", List.of("SAW", "Saw", OSCSymbol.valueOf("sine"), 1f, "2", "x"));
        assertThat(Stream.of(0, 1, 2, 3).map(i -> arguments.valueOf(wave, i))).containsExactly(2.0, 1.0, 0.0, 1.0);
        assertThat(arguments.valueOf(poles, 4)).isEqualTo(2);
        assertThatIllegalArgumentException()
                .isThrownBy(() -> arguments.valueOf(wave, 5))
                .withMessage("argument 6 is none of sine, saw, SAW");
    }
}
