package presetatlas.link.midi;

import static org.apiguardian.api.API.Status.INTERNAL;

import org.apiguardian.api.API;

/** The range of MIDI's data bytes. */
@API(status = INTERNAL)
public final class MidiData {
    /** The highest key, and the highest velocity. */
    public static final int MAX = 127;

    private MidiData() {}
}
