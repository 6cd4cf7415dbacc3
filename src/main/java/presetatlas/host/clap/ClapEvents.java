package presetatlas.host.clap;

import static presetatlas.host.ffi.Upcalls.at;
import static presetatlas.host.ffi.Upcalls.words;

import com.sun.jna.Pointer;
import java.nio.ByteBuffer;
import java.util.List;
import presetatlas.host.ffi.NativeArena;
import presetatlas.host.ffi.PendingValues;
import presetatlas.host.ffi.Upcalls;

/**
 * The events of the next block: values first, and then notes, as MIDI where the plug-in speaks it. They lie in native
 * memory, in a row of cells with the values just before the notes.
 */
final class ClapEvents {
    static final int NOTE_DIALECT = 1;
    static final int MIDI_DIALECTS = 2 | 4;

    private static final int MAX_NOTES = 1024;
    private static final int CELL = 56;
    private static final int NOTE_ON = 0;
    private static final int NOTE_OFF = 1;
    private static final int EXPRESSION = 4;
    private static final int VALUE = 5;
    private static final int MIDI = 10;
    private static final int TUNING = 2;
    private static final int PRESSURE = 6;
    private static final int ANY = -1;
    private static final int ALL_SOUND_OFF = 120;
    private static final int ALL_NOTES_OFF = 123;

    /** After a list's context and its two functions, we keep the address of its first event and their count. */
    private static final int FIRST = 24;

    private static final int COUNT = 32;

    private static final Pointer FUNCTIONS = Upcalls.table(List.of(
            words((self, a, b, c) -> at(self).getInt(COUNT)),
            words((self, index, b, c) -> Integer.compareUnsigned((int) index, at(self).getInt(COUNT)) < 0
                    ? at(self).getLong(FIRST) + (long) CELL * (int) index
                    : 0),
            words((self, event, b, c) -> 1)));
    private static final Pointer COUNT_SOME = FUNCTIONS.getPointer(0);
    private static final Pointer COUNT_NONE = Upcalls.zero();

    private final int[] ids;
    private final int[] taken;
    private final int dialects;
    private final Pointer cells;
    private final ByteBuffer view;
    private final Pointer in;
    private final long out;
    private final boolean[] held = new boolean[16 * 128];
    private int notes;

    /** @param ids of the parameters, by position */
    ClapEvents(NativeArena arena, int[] ids, int dialects) {
        this.ids = ids.clone();
        this.dialects = dialects;
        taken = new int[ids.length];
        // Beyond the limit there is room to end every note.
        int bytes = CELL * (ids.length + MAX_NOTES + held.length);
        cells = arena.zeros(bytes);
        view = NativeArena.view(cells, bytes);
        in = arena.zeros(COUNT + Integer.BYTES);
        in.setPointer(16, FUNCTIONS.getPointer(8));
        out = arena.pointers(0, FUNCTIONS.getLong(16));
    }

    Pointer in() {
        return in;
    }

    /** Takes all that a plug-in sends, and drops it. */
    Pointer out() {
        return new Pointer(out);
    }

    void midi(int status, int first, int second) {
        int kind = status & 0xF0;
        int channel = status & 0x0F;
        if (kind == 0x80 || (kind == 0x90 && second == 0)) {
            release(channel, first, second);
            return;
        }
        // Not every synth heeds these, and CLAP's own dialect cannot say them.
        for (int key = 0; kind == 0xB0 && (first == ALL_SOUND_OFF || first == ALL_NOTES_OFF) && key < 128; key++) {
            if (held[channel * 128 + key]) {
                release(channel, key, 0);
            }
        }
        if (notes < MAX_NOTES) {
            held[channel * 128 + first] |= kind == 0x90;
            add(kind, channel, first, second);
        }
    }

    /** Fills {@link #in} with the values that wait and, unless it is only for those, the notes. */
    void prepare(PendingValues values, boolean withNotes) {
        int count = values.take(taken);
        int first = ids.length - count;
        for (int i = 0; i < count; i++) {
            int cell = start(first + i, VALUE, 56);
            // The cookie stays null, which every plug-in must accept: one from before a rescan would dangle.
            view.putInt(cell + 16, ids[taken[i]]);
            target(cell + 32, ANY, ANY, ANY);
            view.putDouble(cell + 48, values.value(taken[i]));
        }
        if (withNotes) {
            count += notes;
            notes = 0;
        }
        in.setPointer(8, count == 0 ? COUNT_NONE : COUNT_SOME);
        in.setLong(FIRST, Pointer.nativeValue(cells) + (long) CELL * first);
        in.setInt(COUNT, count);
    }

    private void release(int channel, int key, int velocity) {
        if (notes < MAX_NOTES || held[channel * 128 + key]) {
            held[channel * 128 + key] = false;
            add(0x80, channel, key, velocity);
        }
    }

    private void add(int kind, int channel, int first, int second) {
        if ((dialects & MIDI_DIALECTS) != 0) {
            int cell = start(ids.length + notes++, MIDI, 24);
            view.put(cell + 18, (byte) (kind | channel));
            view.put(cell + 19, (byte) first);
            view.put(cell + 20, (byte) second);
        } else if ((dialects & NOTE_DIALECT) != 0) {
            translate(kind, channel, first, second);
        }
    }

    /** The dialect has no controllers. A bend spans two semitones each way, and reaches the notes that sound. */
    private void translate(int kind, int channel, int first, int second) {
        switch (kind) {
            case 0x80, 0x90 -> {
                int cell = start(ids.length + notes++, kind == 0x90 ? NOTE_ON : NOTE_OFF, 40);
                target(cell + 16, 0, channel, first);
                view.putDouble(cell + 32, second / 127.0);
            }
            case 0xA0 -> express(PRESSURE, channel, first, second / 127.0);
            case 0xD0 -> express(PRESSURE, channel, ANY, first / 127.0);
            case 0xE0 -> express(TUNING, channel, ANY, ((second << 7 | first) - 8192) / 4096.0);
            default -> {}
        }
    }

    private void express(int expression, int channel, int key, double value) {
        int cell = start(ids.length + notes++, EXPRESSION, 40);
        view.putInt(cell + 16, expression);
        target(cell + 20, 0, channel, key);
        view.putDouble(cell + 32, value);
    }

    private int start(int index, int type, int size) {
        int cell = CELL * index;
        for (int i = 0; i < CELL; i += Long.BYTES) {
            view.putLong(cell + i, 0);
        }
        view.putInt(cell, size);
        view.putShort(cell + 10, (short) type);
        return cell;
    }

    private void target(int offset, int port, int channel, int key) {
        view.putInt(offset, ANY);
        view.putShort(offset + 4, (short) port);
        view.putShort(offset + 6, (short) channel);
        view.putShort(offset + 8, (short) key);
    }
}
