package presetatlas.workbench.playback;

import static javax.sound.midi.ShortMessage.CONTROL_CHANGE;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import presetatlas.preset.Parameter;
import presetatlas.testing.RecordingLink;
import presetatlas.timbre.Quality;
import presetatlas.workbench.Notice;
import presetatlas.workbench.TestBench;
import presetatlas.workbench.playback.ControlTravel.ParameterTravel;
import presetatlas.workbench.playback.MidiBindings.Target;

/** Soft takeover and endless encoders. */
class LearntControlTest {
    private static final String ID = "level.2";

    private final TestPorts ports = new TestPorts();
    private TestBench test;
    private PresetPlayer player;

    @BeforeEach
    void open(@TempDir Path home) throws IOException {
        test = new TestBench(home);
        // As 0.2.0 stored it.
        test.bench.settings().put("midi.bindings", List.of("74=parameter:" + ID));
        player = new PresetPlayer(test.bench, new RecordingLink(), ports, test.loop::post);
        player.midiInput().choose("Keys");
        test.settle();
    }

    /** All arrive before the event loop has its turn. */
    private void turn(int... values) {
        for (int value : values) {
            ports.send(CONTROL_CHANGE, 74, value);
        }
        test.loop.advance(10);
    }

    private Parameter parameter() {
        return test.now().current().parameter(test.now().schema().indexOf(ID));
    }

    private void setByMouse(double position) {
        test.bench
                .editing()
                .set("Mouse", test.now().current().with(ID, parameter().atTravel(position / 127)));
    }

    private void assertAt(double position) {
        assertThat(127 * parameter().travel(test.now().current().value(ID))).isCloseTo(position, within(1e-6));
    }

    private String notice() {
        List<Notice> all = test.bench.notices().all();
        return all.get(all.size() - 1).text();
    }

    @Test
    void aKnobTakesOverWhereItPassesTheValueAndAgainAfterAnotherChange() {
        setByMouse(60);
        turn(10, 20);
        assertAt(60);
        assertThat(notice()).isEqualTo("Turn MIDI controller 74 up to take over " + ID + ".");
        int notices = test.bench.notices().count();
        turn(30);
        assertThat(test.bench.notices().count()).isEqualTo(notices);
        turn(55, 65, 40);
        assertAt(40);
        assertThat(notice()).contains("has taken over");
        turn(100);
        assertAt(100);
        setByMouse(20);
        turn(101);
        assertAt(20);
        assertThat(notice()).contains(" down ");
        turn(20);
        turn(25);
        assertAt(25);
    }

    @Test
    void anotherInputsKnobMustTakeOverAfresh() {
        setByMouse(60);
        turn(60, 61);
        player.midiInput().choose("Pads");
        test.settle();
        turn(5);
        assertAt(61);
    }

    @ParameterizedTest
    @CsvSource({"TWOS_COMPLEMENT,1,127,4", "OFFSET,65,63,68", "SIGN_BIT,1,65,4"})
    void anEncoderIsRecognisedWithoutAJumpAndLosesNoStep(ControllerMode mode, int up, int down, int fourUp) {
        setByMouse(30);
        player.midiLearn().learn(Target.parameter(ID));
        turn(up, up, up, up);
        assertAt(32);
        turn(down);
        assertAt(31);
        setByMouse(90);
        turn(up, up, fourUp, 0, down);
        assertAt(95);
        assertThat(new MidiBindings(test.bench, () -> {}).modeOf(74)).isEqualTo(mode);
        assertThat(test.bench.settings().list("midi.bindings")).containsExactly("74=parameter:" + ID);
        player.midiLearn().forgetAll();
        assertThat(test.bench.settings().list("midi.modes")).isEmpty();
    }

    @Test
    void aModeCanBeChosen() {
        setByMouse(60);
        player.midiLearn().setMode(74, ControllerMode.JUMP);
        turn(5);
        assertAt(5);
        player.midiLearn().setMode(74, ControllerMode.SIGN_BIT_REVERSED);
        turn(67, 1);
        assertAt(7);
        turn(15, 15, 65);
        assertAt(1);
    }

    @ParameterizedTest
    @EnumSource(Quality.class)
    void aQualityIsTakenOverAtItsZeroAndAnEncoderFindsThatAgain(Quality quality) {
        player.midiLearn().learn(Target.quality(quality));
        turn(20, 30);
        assertThat(test.now().qualitySetting().get(quality)).isZero();
        turn(70, 32);
        assertThat(test.now().qualitySetting().get(quality)).isEqualTo(-0.5);
        test.settle();
        turn(16);
        assertThat(test.now().qualitySetting().get(quality)).isEqualTo(-0.75);
        player.midiLearn().setMode(74, ControllerMode.TWOS_COMPLEMENT);
        turn(15, 15, 15, 5, 126);
        assertThat(test.now().qualitySetting().get(quality)).isZero();
    }

    @Test
    void aStepOfAnEncoderIsAlwaysTheNextChoiceOrNumber() {
        Parameter wave = Parameter.categorical("wave", List.of("a", "b", "c")).build();
        for (Parameter discrete :
                List.of(wave, Parameter.stepped("level", 0, 99).build())) {
            ControlTravel travel = new ParameterTravel(discrete, 0, value -> {});
            for (int value = 0; value < discrete.max(); value++) {
                assertThat(travel.stepped(value, 1)).isEqualTo(value + 1);
                assertThat(travel.stepped(value + 1, -1)).isEqualTo(value);
            }
            assertThat(travel.stepped(discrete.max(), 3)).isEqualTo(discrete.max());
        }
    }

    @Test
    void noKnobOrButtonIsTakenForAnEncoder() {
        Random random = new Random(3);
        for (int start = 0; start < 128; start++) {
            EncoderDetector detector = new EncoderDetector();
            int value = start;
            while (!detector.isSure()) {
                assertThat(detector.hear(value)).isEqualTo(ControllerMode.TAKEOVER);
                int step = 1 + random.nextInt(6);
                value += value + step <= 127 && (value < step || random.nextBoolean()) ? step : -step;
            }
        }
        assertThat(Stream.of(127, 0, 127, 0, 127, 0).map(new EncoderDetector()::hear))
                .containsOnly(ControllerMode.TAKEOVER);
    }
}
