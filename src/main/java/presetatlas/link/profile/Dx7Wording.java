package presetatlas.link.profile;

import java.util.List;
import presetatlas.format.Builtins;
import presetatlas.format.FormatException;
import presetatlas.format.dx7.Dx7Sysex;
import presetatlas.preset.Parameter;
import presetatlas.preset.Preset;
import presetatlas.preset.Schema;

/**
 * Presets as DX7 parameter changes, or as a whole voice where that takes fewer bytes. A whole voice silences Dexed, so
 * held notes get only single changes.
 */
final class Dx7Wording extends MidiWording {
    static final List<String> FIELDS = List.of("channel", "bendRange", "bytesPerSecond", "lfo");

    /** Dexed stores a single change of these, but sets its LFO from them only when it loads a voice. */
    private static final List<String> LFO = List.of("lfo.speed", "lfo.delay", "lfo.sync", "lfo.wave");

    private final List<String> needVoice;
    private List<Double> inLastVoice = List.of();

    private Dx7Wording(Schema schema, int channel, double bendRange, List<String> needVoice) {
        super(schema, channel, bendRange);
        this.needVoice = needVoice;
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
        String lfo = top.text("lfo", "changes");
        if (!lfo.equals("changes") && !lfo.equals("voice")) {
            throw top.error("'lfo' must be \"changes\" or \"voice\"");
        }
        return (schema, channel) -> new Dx7Wording(schema, channel, bendRange, lfo.equals("voice") ? LFO : List.of());
    }

    @Override
    public List<Message> start() {
        inLastVoice = List.of();
        return super.start();
    }

    @Override
    public List<Message> preset(Preset preset) {
        List<Message> single = changes.to(preset);
        Message whole = Message.sysex(Dx7Sysex.voice(preset, channel));
        List<Double> wanted = needVoice.stream().map(preset::value).toList();
        if (wanted.equals(inLastVoice)
                && single.stream().mapToInt(Message::midiBytes).sum() < whole.midiBytes()) {
            return single;
        }
        inLastVoice = wanted;
        return List.of(whole);
    }

    @Override
    List<Message> presetGently(Preset preset, boolean keysDown) {
        // Dexed finds the note to release by its transposed key, so a new transposition would leave it stuck.
        int transpose = preset.schema().indexOf("transpose");
        return changes.to(preset, index -> keysDown && index == transpose);
    }
}
