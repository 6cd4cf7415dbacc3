package presetatlas.link.server;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.illposed.osc.OSCMessage;
import java.util.Collections;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.api.Test;
import presetatlas.link.osc.DeviceReply;
import presetatlas.link.osc.OscCodec;
import presetatlas.link.osc.ScopeReply;

class OscilloscopeTest {
    private static final int RATE = 48_000;
    private final Oscilloscope scope = new Oscilloscope(RATE);
    private int played;

    private ScopeReply play(int frames, DoubleUnaryOperator wave) {
        float[] sound = new float[frames];
        for (int i = 0; i < frames; i++) {
            sound[i] = (float) wave.applyAsDouble(2 * Math.PI * played++ / RATE);
        }
        scope.write(sound, sound, frames);
        return scope.frame();
    }

    private static int size(OSCMessage reply) {
        return new OscCodec().encode(reply).remaining();
    }

    @Test
    void aSineShowsAtItsFrequencyAndLevel() {
        float[] spectrum = play(5000, t -> 0.1 * Math.sin(1020 * t)).spectrum();
        int band = (int) (ScopeReply.BANDS * Math.log(1020 / 30.0) / Math.log(20_000 / 30.0));
        assertThat(spectrum[band]).isCloseTo(-20, within(1f));
        assertThat(spectrum[band + 14]).isLessThan(-90);
        assertThat(play(5000, t -> 0).isSilent()).isTrue();
    }

    @Test
    void aWaveWithManyCrossingsStandsStill() {
        DoubleUnaryOperator wave = t -> 0.5 * Math.sin(110 * t + 5 * Math.sin(220 * t + 1));
        float[] first = play(5000, wave).wave();
        for (int frame = 0; frame < 20; frame++) {
            assertThat(play(1500 + 37 * frame, wave).wave()).containsExactly(first, within(0.1f));
        }
    }

    @Test
    void repliesStayUnderFourKilobytes() {
        assertThat(size(play(5000, t -> Math.sin(440 * t)).toMessage())).isLessThan(4000);
        DeviceReply many = new DeviceReply(Optional.of("é"), Collections.nCopies(900, "Gerät 12"));
        assertThat(size(many.toMessage())).isBetween(3000, 4000);
    }
}
