package presetatlas.link;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static presetatlas.link.osc.Packets.message;

import com.illposed.osc.OSCMessage;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import presetatlas.catalog.Instruments;
import presetatlas.link.client.BatchEncoder;
import presetatlas.link.osc.WarningThrottle;
import presetatlas.link.outbox.KeyEvent;
import presetatlas.link.outbox.KeyedVoices;
import presetatlas.link.outbox.Outbox;
import presetatlas.link.outbox.OutboxBatch;
import presetatlas.link.outbox.VoiceTone;
import presetatlas.link.server.SynthMethods;
import presetatlas.preset.Preset;
import presetatlas.synth.Sounds;
import presetatlas.testing.OfflineLink;

/** Free voices from the outbox, through their messages, to the sound. */
class FreeVoicesTest {
    private static final Preset SINE = Sounds.patch("ampEnv.release=0.01");
    private static final Preset DX7 = Instruments.byId("dx7").schema().defaults();

    private final OfflineLink speaker = new OfflineLink();
    private final List<String> notices = new ArrayList<>();
    private final SynthMethods methods = new SynthMethods(speaker.synth, new WarningThrottle(notices::add, () -> 0));
    private final Outbox outbox = new Outbox();
    private final BatchEncoder encoder = new BatchEncoder(notices::add);

    private List<String> deliver() {
        List<OSCMessage> messages = encoder.messages(outbox.take());
        messages.forEach(message -> methods.apply(message, reply -> {}));
        return messages.stream().map(OSCMessage::getAddress).toList();
    }

    private float[] settled() {
        deliver();
        speaker.advance(0.4);
        return speaker.advance(0.1);
    }

    @Test
    void aVoiceHasItsOwnEngineAndPitchAndOutlivesTheKeyboardsChanges() {
        outbox.voice(3, new VoiceTone(DX7, 69.25, 1));
        deliver();
        outbox.preset(SINE);
        outbox.bend(2);
        assertThat(OfflineLink.pitch(settled())).isCloseTo(69.25, within(0.02));
        outbox.voice(3, new VoiceTone(SINE, 57.5, 1));
        assertThat(OfflineLink.pitch(settled())).isCloseTo(57.5, within(0.002));
        outbox.repeatAll();
        assertThat(OfflineLink.pitch(settled())).isCloseTo(57.5, within(0.002));
        outbox.panic();
        assertThat(OfflineLink.rms(settled())).isLessThan(1e-6);
        assertThat(notices).isEmpty();
    }

    @Test
    void leapsOfPitchAndLevelDoNotClick() {
        outbox.voice(0, new VoiceTone(SINE, 45, 1));
        settled();
        outbox.voice(0, new VoiceTone(SINE, 50, 0));
        deliver();
        assertThat(Sounds.sharpestCorner(speaker.advance(0.1))).isLessThan(1e-3);
    }

    @Test
    void aQuickReleaseAndStrikeStrikesAnewAndATapIsHeard() {
        Preset pluck = Sounds.patch("ampEnv.decay=0.05 ampEnv.sustain=0");
        outbox.voice(0, new VoiceTone(pluck, 69, 1));
        assertThat(OfflineLink.rms(settled())).isLessThan(1e-4);
        outbox.voice(0, new VoiceTone(pluck, 70, 1));
        assertThat(deliver()).containsExactly("/synth/voice");
        outbox.voiceOff(0);
        outbox.voice(0, new VoiceTone(pluck, 69, 1));
        outbox.voiceOff(0);
        assertThat(deliver())
                .containsExactly("/synth/voice/off", "/synth/voice/preset", "/synth/voice", "/synth/voice/off");
        assertThat(OfflineLink.rms(speaker.advance(0.02))).isGreaterThan(0.01);
    }

    @Test
    void aFloodLosesNeitherTheLastValueNorARelease() {
        Random random = new Random(1);
        for (int i = 0; i < 20_000; i++) {
            outbox.voiceOff(random.nextInt(SynthLink.VOICES));
            outbox.voice(random.nextInt(SynthLink.VOICES), new VoiceTone(SINE, 40 + 40 * random.nextDouble(), 1));
            if (i % 500 == 0) {
                assertThat(deliver()).hasSizeLessThanOrEqualTo(4 * SynthLink.VOICES);
                speaker.advance(0.001);
            }
        }
        outbox.releaseAll();
        outbox.voice(7, new VoiceTone(SINE, 81.4, 0.5));
        float[] heard = settled();
        assertThat(OfflineLink.pitch(heard)).isCloseTo(81.4, within(0.002));
        assertThat(Sounds.peak(heard)).isCloseTo(Sounds.UNIT / 2, within(0.001));
    }

    @Test
    void badMessagesAreExplainedAndAVoiceWithoutASoundTakesTheKeyboards() {
        methods.apply(message("/synth/voice", 32, 60, 1), reply -> {});
        methods.apply(message("/synth/voice/preset", 0), reply -> {});
        methods.apply(message("/synth/voice/preset", 0, "fm6", 1), reply -> {});
        assertThat(notices).hasSize(3);
        assertThat(notices.get(0)).contains("the voice must be from 0 to 31");
        assertThat(notices.get(2)).contains("a voice, an engine's id and all");
        methods.apply(message("/synth/voice", 0, 60.5f, 9), reply -> {});
        assertThat(OfflineLink.pitch(settled())).isCloseTo(60.5, within(0.002));
    }

    @Test
    void behindAProfileAVoiceIsANoteAndABend() {
        KeyedVoices keys = new KeyedVoices(outbox, SINE.schema(), 2);
        Preset own = SINE.with("pm.1.2", 1);
        keys.preset(own);
        keys.voice(0, new VoiceTone(SINE, 60.25, 1));
        assertDue(0.25, new KeyEvent(60, 127));
        keys.voice(0, new VoiceTone(SINE, 61.5, 1));
        assertDue(1.5);
        keys.voice(0, new VoiceTone(SINE, 62.75, 1));
        assertDue(-0.25, new KeyEvent(60, 0), new KeyEvent(63, 127));
        keys.voice(1, new VoiceTone(SINE, 67.25, 0.5));
        keys.voice(2, new VoiceTone(DX7, 50, 1));
        assertDue(0, new KeyEvent(67, 64));
        keys.note(67, 100);
        keys.voiceOff(0);
        keys.voiceOff(1);
        assertThat(assertDue(0, new KeyEvent(67, 100), new KeyEvent(63, 0)).preset())
                .isEqualTo(own);
        keys.note(67, 0);
        assertThat(outbox.held().isEmpty()).isTrue();
    }

    private OutboxBatch assertDue(double bend, KeyEvent... events) {
        OutboxBatch batch = outbox.take();
        assertThat(batch.bend()).isEqualTo(bend);
        assertThat(batch.keys()).containsExactly(events);
        return batch;
    }
}
