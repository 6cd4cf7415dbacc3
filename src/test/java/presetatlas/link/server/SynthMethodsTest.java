package presetatlas.link.server;

import static org.assertj.core.api.Assertions.assertThat;
import static presetatlas.link.osc.Packets.message;

import com.illposed.osc.OSCMessage;
import com.illposed.osc.argument.OSCUnsigned;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import presetatlas.catalog.Instruments;
import presetatlas.link.osc.WarningThrottle;
import presetatlas.preset.Preset;
import presetatlas.synth.Instrument;
import presetatlas.synth.LiveSynth;

/** Holds a synth played through messages equal, sample for sample, to a twin that is played directly. */
class SynthMethodsTest {
    private static final Instrument FM6 = Instruments.byId("fm6");
    private static final Preset BRIGHT =
            FM6.schema().defaults().with("pm.1.2", 2.5).with("coarse.2", 3);

    private final LiveSynth synth = new LiveSynth(48_000, FM6);
    private final LiveSynth twin = new LiveSynth(48_000, FM6);
    private final List<String> notices = new ArrayList<>();
    private final List<OSCMessage> replies = new ArrayList<>();
    private final AtomicLong now = new AtomicLong();
    private final SynthMethods methods = new SynthMethods(synth, new WarningThrottle(notices::add, now::get));

    private void send(String address, Object... arguments) {
        methods.apply(message(address, arguments), replies::add);
    }

    private static Object[] values(Preset preset) {
        return Arrays.stream(preset.toArray()).boxed().toArray();
    }

    private float[] assertSameSound() {
        float[] heard = new float[2400];
        float[] expected = new float[heard.length];
        synth.render(heard, new float[heard.length], heard.length);
        twin.render(expected, new float[heard.length], heard.length);
        assertThat(heard).isEqualTo(expected);
        return heard;
    }

    @Test
    void everyAddressActs() {
        send("/synth/preset", values(BRIGHT));
        send("/synth/note", 60, 100);
        twin.preset(BRIGHT);
        twin.note(60, 100);
        assertThat(assertSameSound()).isNotEqualTo(new float[2400]);
        send("/synth/param/pm.1.1", 0.5f);
        send("/synth/bend", -2);
        twin.parameter(FM6.schema().indexOf("pm.1.1"), 0.5);
        twin.bend(-2);
        assertSameSound();
        send("/synth/note", 60, 0);
        send("/synth/note", 64, 300);
        send("/synth/note", 67, 0.2f);
        twin.note(60, 0);
        twin.note(64, 127);
        twin.note(67, 1);
        assertSameSound();
        send("/synth/panic");
        twin.panic();
        assertSameSound();
        send("/synth/engine", "fm6");
        send("/synth/note", 50, 90);
        twin.preset(FM6.schema().defaults());
        twin.note(50, 90);
        assertSameSound();
        send("/synth/ping");
        assertThat(replies).extracting(OSCMessage::getAddress).containsExactly("/synth/pong");
        assertThat(notices).isEmpty();
    }

    static Stream<Object> ones() {
        return Stream.of(1, 1L, 1f, 1.0, true, OSCUnsigned.valueOf(1));
    }

    @ParameterizedTest
    @MethodSource("ones")
    void anyNumericTypeWillDo(Object one) {
        send("/synth/bend", one);
        send("/synth/note", 60.0, 100L);
        twin.bend(1);
        twin.note(60, 100);
        assertSameSound();
        assertThat(notices).isEmpty();
    }

    static Stream<OSCMessage> badMessages() {
        Object[] withNaN = values(BRIGHT);
        withNaN[withNaN.length - 1] = Float.NaN;
        return Stream.of(
                message("/other", 1),
                message("/synth/param/none", 1),
                message("/synth/param/level.1"),
                message("/synth/param/level.1", Float.NaN),
                message("/synth/param/level.1", Double.NEGATIVE_INFINITY),
                message("/synth/param/level.1", "loud"),
                message("/synth/param/level.1", (Object) null),
                message("/synth/param/level.1", List.of(0)),
                message("/synth/preset", 1, 2, 3),
                message("/synth/preset", withNaN),
                message("/synth/note", 60),
                message("/synth/note", 60, 0, 1),
                message("/synth/note", 60, Float.NaN),
                message("/synth/note", 128, 100),
                message("/synth/note", (1L << 32) + 64, 100),
                message("/synth/bend", Float.POSITIVE_INFINITY),
                message("/synth/engine", "theremin"),
                message("/synth/engine", 6));
    }

    @ParameterizedTest
    @MethodSource("badMessages")
    void aBadMessageChangesNothingAndIsNamed(OSCMessage bad) {
        synth.note(60, 100);
        twin.note(60, 100);
        methods.apply(bad, replies::add);
        assertSameSound();
        assertThat(notices).singleElement().asString().startsWith("Ignored " + bad.getAddress() + ": ");
    }

    @Test
    void aFloodOfMistakesGivesAFewWarningsAndACount() {
        for (int i = 0; i < 1000; i++) {
            send("/wrong/" + i / 2);
        }
        assertThat(notices).hasSize(10).doesNotHaveDuplicates();
        now.addAndGet(TimeUnit.SECONDS.toNanos(10));
        send("/wrong/0");
        assertThat(notices)
                .endsWith("Ignored 990 more bad OSC messages.", "Ignored /wrong/0: there is no such address.");
    }

    @Test
    void aSendersTextIsQuotedShortAndPlain() {
        send("/synth/engine", "\033[2J\n" + "x".repeat(5000));
        assertThat(notices.get(0)).hasSizeLessThan(200).doesNotContain("\033", "\n");
    }
}
