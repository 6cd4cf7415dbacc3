package presetatlas.link;

import java.io.IOException;
import java.util.List;
import javax.sound.midi.Receiver;
import presetatlas.link.midi.MidiDevices;

/** Java Sound's MIDI outputs, without its own software synth. Both methods can be slow. */
public final class MidiOutputs {
    private MidiOutputs() {}

    public static List<String> names() {
        return MidiDevices.outputNames();
    }

    /**
     * Opens the output with this name, or else the only one whose name contains it.
     *
     * @throws IOException with the cause, for the user
     */
    public static Receiver open(String name) throws IOException {
        return MidiDevices.openOutput(name);
    }
}
