package presetatlas.link.server;

import static org.apiguardian.api.API.Status.INTERNAL;

import com.illposed.osc.OSCMessage;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.apiguardian.api.API;
import presetatlas.link.osc.OscArguments;
import presetatlas.link.osc.SynthProtocol;
import presetatlas.link.osc.WarningThrottle;
import presetatlas.preset.Preset;
import presetatlas.preset.Schema;
import presetatlas.synth.LiveSynth;

/** What each OSC address does to the synth. A message is applied whole, or ignored whole with a warning. */
@API(status = INTERNAL)
public final class SynthMethods {
    private final SoundControls synth;
    private final KeyMethods keys;

    public SynthMethods(LiveSynth synth, WarningThrottle warnings) {
        this(new BundledControls(synth), warnings);
    }

    public SynthMethods(SoundControls synth, WarningThrottle warnings) {
        this.synth = synth;
        keys = new KeyMethods(synth, warnings);
    }

    public void apply(OSCMessage message, Consumer<OSCMessage> replies) {
        String address = message.getAddress();
        List<Object> values = message.getArguments();
        try {
            switch (address) {
                case SynthProtocol.ENGINE ->
                    synth.select(engine(
                            OscArguments.exactly(1, "an engine's id", values).text(0)));
                case SynthProtocol.PRESET -> synth.preset(preset(synth.schema(), values, 0));
                case SynthProtocol.VOICE -> voice(OscArguments.exactly(3, "a voice, a pitch and a level", values));
                case SynthProtocol.VOICE_PRESET -> voicePreset(values);
                case SynthProtocol.VOICE_OFF -> synth.voiceOff(voiceId(OscArguments.exactly(1, "a voice", values)));
                default -> {
                    if (address.startsWith(SynthProtocol.PARAMETER_PREFIX)) {
                        parameter(address, values);
                    } else {
                        keys.apply(message, replies);
                    }
                }
            }
        } catch (IllegalArgumentException e) {
            keys.ignore(message, e);
        }
    }

    private String engine(String id) {
        if (!synth.engines().contains(id)) {
            throw new IllegalArgumentException("there is no engine '" + WarningThrottle.quote(id) + "', only "
                    + String.join(", ", synth.engines()));
        }
        return id;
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
        String engine = engine(head.text(1));
        synth.voiceSound(voiceId(head), engine, preset(synth.schema(engine), values, 2));
    }

    private static int voiceId(OscArguments arguments) {
        long id = Math.round(arguments.number(0));
        if (id < 0 || id >= LiveSynth.FREE_VOICES) {
            throw new IllegalArgumentException("the voice must be from 0 to " + (LiveSynth.FREE_VOICES - 1));
        }
        return (int) id;
    }

    private void parameter(String address, List<Object> values) {
        Schema schema = synth.schema();
        String id = address.substring(SynthProtocol.PARAMETER_PREFIX.length());
        if (!schema.has(id)) {
            throw new IllegalArgumentException(schema.id() + " has no such parameter");
        }
        int index = schema.indexOf(id);
        synth.parameter(index, OscArguments.exactly(1, "one value", values).valueOf(schema.parameter(index), 0));
    }
}
