package presetatlas.host.vst3;

import static presetatlas.host.ffi.Upcalls.at;
import static presetatlas.host.ffi.Upcalls.words;

import com.sun.jna.Pointer;

/** The notes of the next block. What a plug-in adds to it is dropped. */
final class HostEvents extends HostObject {
    private static final int KEYS = 128;
    private static final int CHANNELS = 16;
    private static final int MAX_EVENTS = 1024;

    private static final int NOTE_ON = 0;
    private static final int NOTE_OFF = 1;
    private static final int KEY_PRESSURE = 3;
    private static final int EVENT_BYTES = 48;
    private static final int NO_NOTE_ID = -1;

    private static final Pointer TABLE = table(
            words((self, a, b, c) -> of(self, HostEvents.class).count),
            words((self, index, event, c) -> of(self, HostEvents.class).write((int) index, at(event))),
            words((self, event, b, c) -> OK));

    private static final Pointer EMPTY = whenEmpty(TABLE, 3);

    /** A byte each for type, channel, key and amount. Beyond the limit there is room to end every note. */
    private final int[] events = new int[MAX_EVENTS + CHANNELS * KEYS];

    private final boolean[] held = new boolean[CHANNELS * KEYS];
    private int count;

    HostEvents() {
        super(Tuid.EVENT_LIST, EMPTY);
    }

    void noteOn(int channel, int key, int velocity) {
        if (count < MAX_EVENTS) {
            held[channel * KEYS + key] = true;
            add(NOTE_ON, channel, key, velocity);
        }
    }

    void noteOff(int channel, int key, int velocity) {
        if (count < MAX_EVENTS || held[channel * KEYS + key]) {
            held[channel * KEYS + key] = false;
            add(NOTE_OFF, channel, key, velocity);
        }
    }

    void keyPressure(int channel, int key, int pressure) {
        if (count < MAX_EVENTS) {
            add(KEY_PRESSURE, channel, key, pressure);
        }
    }

    /** VST3 has no event for this, and a controller that stands for it would arrive before the block's notes. */
    void allNotesOff(int channel) {
        for (int key = 0; key < KEYS; key++) {
            if (held[channel * KEYS + key]) {
                noteOff(channel, key, 0);
            }
        }
    }

    void clear() {
        count = 0;
        useTable(EMPTY);
    }

    private void add(int type, int channel, int key, int amount) {
        useTable(TABLE);
        events[count++] = type << 24 | channel << 16 | key << 8 | amount;
    }

    private int write(int index, Pointer event) {
        if (index < 0 || index >= count) {
            return INVALID;
        }
        int packed = events[index];
        int type = packed >> 24;
        event.clear(EVENT_BYTES);
        event.setShort(18, (short) type);
        event.setShort(24, (short) ((packed >> 16) & 0xFF));
        event.setShort(26, (short) ((packed >> 8) & 0xFF));
        // A note-on alone has a tuning before its velocity, and a length after it.
        event.setFloat(type == NOTE_ON ? 32 : 28, (packed & 0xFF) / 127f);
        event.setInt(type == NOTE_ON ? 40 : 32, NO_NOTE_ID);
        return OK;
    }
}
