package presetatlas.link.profile;

import java.util.List;
import presetatlas.format.Builtins;
import presetatlas.format.FormatException;
import presetatlas.format.dx7.Dx7Sysex;
import presetatlas.preset.Parameter;
import presetatlas.preset.Preset;
import presetatlas.preset.Schema;

/** Presets as DX7 parameter changes, or as a whole voice where that takes fewer bytes. */
final class Dx7Wording extends MidiWording {
    static final List<String> FIELDS = List.of("channel", "bendRange", "bytesPerSecond");

    private Dx7Wording(Schema schema, int channel, double bendRange) {
        super(schema, channel, bendRange);
        if (Dx7Sysex.accepts(schema)) {
            Builtins.schema("dx7").parameters().stream()
                    .map(Parameter::id)
                    .forEach(id -> changes.route(
                            schema.indexOf(id),
                            value -> List.of(Message.sysex(Dx7Sysex.parameterChange(id, value, channel)))));
        }
    }

    static ProfileProtocol.WordingFactory read(ProfileNode top) throws FormatException {
        double bendRange = readBendRange(top);
        return (schema, channel) -> new Dx7Wording(schema, channel, bendRange);
    }

    @Override
    public List<Message> preset(Preset preset) {
        List<Message> single = changes.to(preset);
        Message whole = Message.sysex(Dx7Sysex.voice(preset, channel));
        return single.stream().mapToInt(Message::midiBytes).sum() < whole.midiBytes() ? single : List.of(whole);
    }
}
