package presetatlas.link.server;

import static org.apiguardian.api.API.Status.INTERNAL;
import static presetatlas.math.Bounds.clamp;

import com.illposed.osc.OSCMessage;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.apiguardian.api.API;
import presetatlas.catalog.Instruments;
import presetatlas.link.midi.MidiData;
import presetatlas.link.osc.OscArguments;
import presetatlas.link.osc.SynthProtocol;
import presetatlas.link.osc.WarningThrottle;
import presetatlas.preset.Preset;
import presetatlas.preset.Schema;
import presetatlas.synth.Instrument;
import presetatlas.synth.LiveSynth;

/** What each OSC address does to the synth. A message is applied whole, or ignored whole with a warning. */
@API(status = INTERNAL)
public final class SynthMethods {
    private final LiveSynth synth;
    private final WarningThrottle warnings;

    public SynthMethods(LiveSynth synth, WarningThrottle warnings) {
        this.synth = synth;
        this.warnings = warnings;
    }

    public void apply(OSCMessage message, Consumer<OSCMessage> replies) {
        String address = message.getAddress();
        List<Object> values = message.getArguments();
        try {
            switch (address) {
                case SynthProtocol.ENGINE -> engine(OscArguments.exactly(1, "an engine's id", values));
                case SynthProtocol.PRESET ->
                    synth.preset(preset(synth.instrument().schema(), values, 0));
                case SynthProtocol.NOTE -> note(OscArguments.exactly(2, "a key and a velocity", values));
                case SynthProtocol.VOICE -> voice(OscArguments.exactly(3, "a voice, a pitch and a level", values));
                case SynthProtocol.VOICE_PRESET -> voicePreset(values);
                case SynthProtocol.VOICE_OFF -> synth.voiceOff(voiceId(OscArguments.exactly(1, "a voice", values)));
                case SynthProtocol.BEND ->
                    synth.bend(OscArguments.exactly(1, "semitones", values).number(0));
                case SynthProtocol.VOLUME ->
                    synth.volume(OscArguments.exactly(1, "decibels", values).number(0));
                // These two take any arguments: many controllers cannot send a button without its value.
                case SynthProtocol.PANIC -> synth.panic();
                case SynthProtocol.PING -> replies.accept(new OSCMessage(SynthProtocol.PONG));
                default -> parameter(address, values);
            }
        } catch (IllegalArgumentException e) {
            warnings.warn("Ignored " + WarningThrottle.quote(address) + ": " + e.getMessage() + ".");
        }
    }

    private static Instrument instrument(String id) {
        if (!Instruments.ids().contains(id)) {
            throw new IllegalArgumentException("there is no engine '" + WarningThrottle.quote(id) + "', only "
                    + String.join(", ", Instruments.ids()));
        }
        return Instruments.byId(id);
    }

    private void engine(OscArguments arguments) {
        synth.select(instrument(arguments.text(0)));
        // Also for the engine in use, so that this message always leads to the same sound.
        synth.preset(synth.instrument().schema().defaults());
    }

    /** The preset whose values follow the first {@code skipped} arguments. */
    private static Preset preset(Schema schema, List<Object> values, int skipped) {
        String meaning = (skipped == 0 ? "" : "a voice, an engine's id and ") + "all " + schema.size() + " values of "
                + schema.id();
        OscArguments arguments = OscArguments.exactly(skipped + schema.size(), meaning, values);
        double[] numbers = IntStream.range(0, schema.size())
                .mapToDouble(i -> arguments.valueOf(schema.parameter(i), skipped + i))
                .toArray();
        return Preset.of(schema, "live", numbers);
    }

    private void voice(OscArguments arguments) {
        synth.voice(voiceId(arguments), arguments.number(1), arguments.number(2));
    }

    private void voicePreset(List<Object> values) {
        OscArguments head = OscArguments.exactly(
                2, "a voice, an engine's id and all its values", values.subList(0, Math.min(2, values.size())));
        Instrument engine = instrument(head.text(1));
        synth.voiceSound(voiceId(head), engine, preset(engine.schema(), values, 2));
    }

    private static int voiceId(OscArguments arguments) {
        long id = Math.round(arguments.number(0));
        if (id < 0 || id >= LiveSynth.FREE_VOICES) {
            throw new IllegalArgumentException("the voice must be from 0 to " + (LiveSynth.FREE_VOICES - 1));
        }
        return (int) id;
    }

    private void note(OscArguments arguments) {
        long key = Math.round(arguments.number(0));
        double velocity = arguments.number(1);
        if (key < 0 || key > MidiData.MAX) {
            throw new IllegalArgumentException("the key must be from 0 to " + MidiData.MAX);
        }
        // However soft, a velocity above 0 is no release.
        synth.note((int) key, velocity <= 0 ? 0 : (int) clamp(Math.round(velocity), 1, MidiData.MAX));
    }

    private void parameter(String address, List<Object> values) {
        if (!address.startsWith(SynthProtocol.PARAMETER_PREFIX)) {
            throw new IllegalArgumentException("there is no such address");
        }
        Schema schema = synth.instrument().schema();
        String id = address.substring(SynthProtocol.PARAMETER_PREFIX.length());
        if (!schema.has(id)) {
            throw new IllegalArgumentException(schema.id() + " has no such parameter");
        }
        int index = schema.indexOf(id);
        synth.parameter(index, OscArguments.exactly(1, "one value", values).valueOf(schema.parameter(index), 0));
    }
}
