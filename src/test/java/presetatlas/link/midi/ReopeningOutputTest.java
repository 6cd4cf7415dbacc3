package presetatlas.link.midi;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import javax.sound.midi.InvalidMidiDataException;
import javax.sound.midi.MidiMessage;
import javax.sound.midi.Receiver;
import javax.sound.midi.ShortMessage;
import javax.sound.midi.SysexMessage;
import org.junit.jupiter.api.Test;

class ReopeningOutputTest {
    private final List<String> cable = new ArrayList<>();
    private boolean busy;

    /** As Java's output on Windows: its buffer never shrinks, and is sent whole. */
    private Receiver open() throws IOException {
        if (busy) {
            throw new IOException("busy");
        }
        return new Receiver() {
            private int buffer;

            @Override
            public void send(MidiMessage message, long time) {
                if (message instanceof SysexMessage) {
                    buffer = Math.max(buffer, message.getLength());
                }
                cable.add(message instanceof SysexMessage ? "" + buffer : "note");
            }

            @Override
            public void close() {
                cable.add("reset");
            }
        };
    }

    private static SysexMessage sysex(int length) throws InvalidMidiDataException {
        byte[] bytes = new byte[length];
        bytes[0] = (byte) 0xF0;
        bytes[length - 1] = (byte) 0xF7;
        return new SysexMessage(bytes, length);
    }

    @Test
    void noTailFollowsAShortMessageAndNoResetFallsUnderANote() throws Exception {
        ShortMessage note = new ShortMessage(ShortMessage.NOTE_ON, 60, 100);
        try (Receiver output = new ReopeningOutput(this::open)) {
            for (MidiMessage message :
                    List.of(sysex(163), sysex(7), sysex(163), sysex(163), note, sysex(7), note, sysex(7))) {
                output.send(message, -1);
            }
        }
        assertThat(String.join(" ", cable)).isEqualTo("163 reset 7 163 163 reset note 7 note 7 reset");
    }

    @Test
    void anOutputThatCannotBeHadBackIsTriedAgain() throws Exception {
        try (Receiver output = new ReopeningOutput(this::open)) {
            output.send(sysex(163), -1);
            busy = true;
            assertThatThrownBy(() -> output.send(sysex(7), -1)).isInstanceOf(IllegalStateException.class);
            busy = false;
            output.send(sysex(7), -1);
        }
        assertThat(cable).containsExactly("163", "reset", "7", "reset");
    }

    @Test
    void onlyWindowsBeforeJava22NeedsIt() {
        assertThat(ReopeningOutput.isNeeded("Windows 11", 21)).isTrue();
        assertThat(ReopeningOutput.isNeeded("Windows 11", 22)).isFalse();
        assertThat(ReopeningOutput.isNeeded("Linux", 17)).isFalse();
    }
}
