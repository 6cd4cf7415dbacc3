package presetatlas.workbench.playback;

import java.io.Closeable;
import java.io.IOException;
import java.util.List;
import javax.sound.midi.InvalidMidiDataException;
import javax.sound.midi.Receiver;
import javax.sound.midi.ShortMessage;
import javax.sound.midi.Transmitter;
import presetatlas.link.MidiPorts;

/** MIDI inputs that the test plugs in and plays. Like a real one, it may transmit just after it is closed. */
final class TestPorts implements MidiPorts, Transmitter {
    List<String> plugged = List.of("Keys", "Pads");
    boolean busy;
    int open;
    private Receiver receiver;

    @Override
    public List<String> names() {
        return plugged;
    }

    @Override
    public Closeable open(String name, Receiver listener) throws IOException {
        if (busy) {
            throw new IOException("it is busy");
        }
        setReceiver(listener);
        open++;
        return this::close;
    }

    @Override
    public void setReceiver(Receiver listener) {
        receiver = listener;
    }

    @Override
    public Receiver getReceiver() {
        return receiver;
    }

    @Override
    public void close() {
        open--;
    }

    void send(int status, int first, int second) {
        try {
            getReceiver().send(new ShortMessage(status, first, second), -1);
        } catch (InvalidMidiDataException e) {
            throw new IllegalArgumentException(e);
        }
    }
}
