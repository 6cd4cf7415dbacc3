package presetatlas.link.midi;

import java.io.IOException;
import javax.sound.midi.MidiMessage;
import javax.sound.midi.Receiver;
import javax.sound.midi.ShortMessage;
import javax.sound.midi.SysexMessage;
import org.jspecify.annotations.Nullable;

/**
 * A MIDI output for Java before 22 on Windows. That keeps the buffer of the longest system exclusive message and sends
 * all of it each time, so a shorter message drags the old tail behind it (JDK-8074211). Only closing frees the buffer.
 *
 * <p>Closing also ends every note. So after a dump it is done before the next note starts, and not left until a
 * parameter changes under that note.
 */
final class ReopeningOutput implements Receiver {
    private static final int FIRST_MENDED_JAVA = 22;

    /** A parameter change, after which nothing shorter is expected. */
    private static final int MAX_SHORT_BYTES = 7;

    /** Opens the real output. */
    interface OutputOpener {
        Receiver open() throws IOException;
    }

    private final OutputOpener opener;
    private @Nullable Receiver output;
    private int longest;
    private boolean closed;

    ReopeningOutput(OutputOpener opener) throws IOException {
        this.opener = opener;
        output = opener.open();
    }

    static boolean isNeeded(String osName, int javaVersion) {
        return osName.startsWith("Windows") && javaVersion < FIRST_MENDED_JAVA;
    }

    @Override
    public synchronized void send(MidiMessage message, long time) {
        if (closed) {
            throw new IllegalStateException("the MIDI output is closed");
        }
        boolean sysex = message instanceof SysexMessage;
        boolean strike = message instanceof ShortMessage plain
                && plain.getCommand() == ShortMessage.NOTE_ON
                && plain.getData2() > 0;
        if (sysex ? message.getLength() < longest : strike && longest > MAX_SHORT_BYTES) {
            free();
        }
        if (output == null) {
            try {
                output = opener.open();
            } catch (IOException e) {
                throw new IllegalStateException(e);
            }
        }
        output.send(message, time);
        longest = sysex ? message.getLength() : longest;
    }

    private void free() {
        if (output != null) {
            output.close();
        }
        output = null;
        longest = 0;
    }

    @Override
    public synchronized void close() {
        closed = true;
        free();
    }
}
