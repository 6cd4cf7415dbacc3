package presetatlas.link.profile;

import com.illposed.osc.OSCMessage;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.Collectors;
import javax.sound.midi.InvalidMidiDataException;
import javax.sound.midi.MidiMessage;
import javax.sound.midi.ShortMessage;
import javax.sound.midi.SysexMessage;
import org.jspecify.annotations.Nullable;
import presetatlas.format.Failures;

/** One OSC or MIDI message for a synth. */
public final class Message {
    private static final int MAX_SHOWN = 12;

    private final @Nullable OSCMessage osc;
    private final @Nullable MidiMessage midi;

    private Message(@Nullable OSCMessage osc, @Nullable MidiMessage midi) {
        this.osc = osc;
        this.midi = midi;
    }

    public static Message of(OSCMessage osc) {
        return new Message(osc, null);
    }

    /** @param channel from 1 to 16 */
    static Message midi(int command, int channel, int first, int second) {
        try {
            return new Message(null, new ShortMessage(command, channel - 1, first, second));
        } catch (InvalidMidiDataException e) {
            throw new IllegalArgumentException(e);
        }
    }

    static Message sysex(byte[] bytes) {
        try {
            return new Message(null, new SysexMessage(bytes, bytes.length));
        } catch (InvalidMidiDataException e) {
            throw new IllegalArgumentException(e);
        }
    }

    public OSCMessage osc() {
        if (osc == null) {
            throw new IllegalStateException("not an OSC message");
        }
        return osc;
    }

    public MidiMessage midi() {
        if (midi == null) {
            throw new IllegalStateException("not a MIDI message");
        }
        return midi;
    }

    /** Its length on a MIDI cable; 0 for OSC. */
    int midiBytes() {
        return midi == null ? 0 : midi.getLength();
    }

    /** One short line for a monitor. */
    @Override
    public String toString() {
        if (osc != null) {
            List<Object> values = osc.getArguments();
            String shown = values.stream()
                    .limit(MAX_SHOWN)
                    .map(value -> " " + (value instanceof byte[] blob ? "[" + blob.length + " bytes]" : value))
                    .collect(Collectors.joining());
            return Failures.oneLine(
                    osc.getAddress() + shown + (values.size() > MAX_SHOWN ? " … " + values.size() + " values" : ""));
        }
        byte[] bytes = midi().getMessage();
        String hex = HexFormat.ofDelimiter(" ").withUpperCase().formatHex(bytes, 0, Math.min(bytes.length, MAX_SHOWN));
        if (!(midi instanceof ShortMessage plain)) {
            return hex + (bytes.length > MAX_SHOWN ? " …" : "") + "  sysex, " + bytes.length + " bytes";
        }
        return hex + "  "
                + switch (plain.getCommand()) {
                    case ShortMessage.NOTE_ON -> "note " + plain.getData1() + " on, velocity " + plain.getData2();
                    case ShortMessage.NOTE_OFF -> "note " + plain.getData1() + " off";
                    case ShortMessage.PITCH_BEND -> "bend";
                    case ShortMessage.PROGRAM_CHANGE -> "program " + plain.getData1();
                    default -> "controller " + plain.getData1() + " = " + plain.getData2();
                };
    }
}
