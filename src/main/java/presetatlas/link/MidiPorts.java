package presetatlas.link;

import java.io.Closeable;
import java.io.IOException;
import java.util.List;
import javax.sound.midi.Receiver;
import presetatlas.link.midi.MidiDevices;

/** The MIDI inputs of a computer. Both methods can be slow. */
public interface MidiPorts {
    /** The inputs that Java Sound finds. */
    static MidiPorts system() {
        return new MidiPorts() {
            @Override
            public List<String> names() {
                return MidiDevices.inputNames();
            }

            @Override
            public Closeable open(String name, Receiver receiver) throws IOException {
                return MidiDevices.openInput(name, receiver);
            }
        };
    }

    List<String> names();

    /**
     * Sends what the input plays to {@code receiver}, on the input's own thread, until the result is closed.
     *
     * @throws IOException with the cause, for the user
     */
    Closeable open(String name, Receiver receiver) throws IOException;
}
