package presetatlas.link.client;

import com.illposed.osc.OSCMessage;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import presetatlas.catalog.Instruments;
import presetatlas.link.osc.SynthProtocol;
import presetatlas.link.outbox.VoiceEvent;
import presetatlas.link.outbox.VoiceTone;
import presetatlas.preset.Preset;
import presetatlas.preset.Schema;
import presetatlas.synth.Instrument;
import presetatlas.synth.LiveSynth;

/** Words free voices for the bundled synth. A voice's sound goes with each strike, and later only when it changes. */
final class VoiceEncoder {
    private final @Nullable Preset[] sounding = new Preset[LiveSynth.FREE_VOICES];
    private final @Nullable Schema[] schemas = new Schema[LiveSynth.FREE_VOICES];
    private final @Nullable Instrument[] instruments = new Instrument[LiveSynth.FREE_VOICES];

    /** After a panic no voice sounds. */
    void forget() {
        Arrays.fill(sounding, null);
    }

    void add(VoiceEvent event, List<OSCMessage> messages) {
        int id = event.id();
        VoiceTone tone = event.tone();
        Instrument instrument =
                tone == null ? null : instrument(id, tone.preset().schema());
        if (tone == null || instrument == null) {
            if (sounding[id] != null) {
                messages.add(new OSCMessage(SynthProtocol.VOICE_OFF, List.of(id)));
            }
            sounding[id] = null;
            return;
        }
        if (!tone.preset().equals(sounding[id])) {
            sounding[id] = tone.preset();
            List<Object> values = new ArrayList<>(List.of(id, instrument.id()));
            values.addAll(BatchEncoder.floats(tone.preset(), instrument));
            messages.add(new OSCMessage(SynthProtocol.VOICE_PRESET, values));
        }
        messages.add(new OSCMessage(SynthProtocol.VOICE, List.of(id, (float) tone.pitch(), (float) tone.level())));
    }

    private @Nullable Instrument instrument(int id, Schema schema) {
        if (!schema.equals(schemas[id])) {
            schemas[id] = schema;
            instruments[id] = Instruments.forSchema(schema).orElse(null);
        }
        return instruments[id];
    }
}
