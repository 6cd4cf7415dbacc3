package presetatlas.host.lv2;

import static presetatlas.host.lv2.Lv2Names.ATOM;
import static presetatlas.host.lv2.Lv2Names.MIDI;
import static presetatlas.host.lv2.Lv2Names.PATCH;

import com.sun.jna.Pointer;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import presetatlas.host.ffi.NativeArena;
import presetatlas.host.lv2.Lv2Description.Property;
import presetatlas.host.lv2.Lv2Port.Signal;
import presetatlas.host.lv2.Lv2Port.Trait;

/** The event ports of an instance: notes and changes of properties go in, and the properties' new values come out. */
final class Lv2Events {
    private static final int MAX_MESSAGES = 512;
    private static final int SPARE_BYTES = 8192;
    /** A sequence's header, and an event's, and that of an object's property. */
    private static final int HEAD = 2 * Atom.HEADER;

    private static final int MESSAGE_BYTES = HEAD + 8;
    private static final int SET_BYTES = HEAD + Atom.HEADER + 2 * (HEAD + 8);

    private static final int SEQUENCE = Urids.of(ATOM + "Sequence");
    private static final int CHUNK = Urids.of(Atom.CHUNK);
    private static final int OBJECT = Urids.of(ATOM + "Object");
    private static final int URID = Urids.of(ATOM + "URID");
    private static final int MESSAGE = Urids.of(MIDI + "MidiEvent");
    private static final int SET = Urids.of(PATCH + "Set");
    private static final int GET = Urids.of(PATCH + "Get");
    private static final int PUT = Urids.of(PATCH + "Put");
    private static final int BODY = Urids.of(PATCH + "body");
    private static final int PROPERTY = Urids.of(PATCH + "property");
    private static final int VALUE = Urids.of(PATCH + "value");
    private static final AtomNumber[] NUMBERS = AtomNumber.values();
    private static final int[] NUMBER_TYPES =
            Stream.of(NUMBERS).mapToInt(type -> Urids.of(type.uri)).toArray();

    private final Map<Integer, Pointer> memory = new HashMap<>();
    private final ByteBuffer[] inputs;
    private final ByteBuffer[] outputs;
    private final ByteBuffer notes;
    private final ByteBuffer changes;
    private final int[] messages = new int[MAX_MESSAGES];
    private final List<Property> properties;
    private final int[] keys;
    private final double[] values;
    private final boolean[] changed;
    private int waiting;
    private boolean anyChanged;
    private boolean asking;

    Lv2Events(NativeArena arena, Lv2Description plugin) {
        int capacity = capacity(plugin);
        List<Lv2Port> in =
                plugin.ports.stream().filter(p -> p.takes(Signal.EVENTS)).toList();
        inputs = buffers(arena, in.stream(), capacity);
        outputs = buffers(arena, plugin.ports.stream().filter(p -> p.gives(Signal.EVENTS)), capacity);
        notes = inputs[first(in, Trait.NOTES)];
        changes = inputs[first(in, Trait.PROPERTY_MESSAGES)];
        properties = plugin.properties;
        keys = properties.stream().mapToInt(p -> Urids.of(p.uri())).toArray();
        values =
                properties.stream().mapToDouble(p -> p.control().defaultValue()).toArray();
        changed = new boolean[keys.length];
        asking = keys.length > 0;
        for (ByteBuffer input : inputs) {
            empty(input);
        }
    }

    /** That of each port, which holds a change of every property at once. */
    static int capacity(Lv2Description plugin) {
        int asked = plugin.ports.stream().mapToInt(Lv2Port::minBytes).max().orElse(0);
        return Atom.padded(
                Math.max(asked, SPARE_BYTES + MAX_MESSAGES * MESSAGE_BYTES + plugin.properties.size() * SET_BYTES));
    }

    private ByteBuffer[] buffers(NativeArena arena, Stream<Lv2Port> ports, int capacity) {
        return ports.map(port -> memory.computeIfAbsent(port.index(), index -> arena.zeros(capacity + HEAD)))
                .map(buffer -> NativeArena.view(buffer, capacity + HEAD))
                .toArray(ByteBuffer[]::new);
    }

    private static int first(List<Lv2Port> ports, Trait trait) {
        return ports.stream()
                .filter(p -> p.is(trait))
                .findFirst()
                .map(ports::indexOf)
                .orElse(0);
    }

    long address(Lv2Port port) {
        return Pointer.nativeValue(memory.get(port.index()));
    }

    void midi(int status, int first, int second) {
        if (waiting < MAX_MESSAGES) {
            messages[waiting++] = (status & 0xFF) | (first & 0x7F) << 8 | (second & 0x7F) << 16;
        }
    }

    /** What it was last set to or reported to be, since a property cannot be read. */
    double get(int property) {
        return values[property];
    }

    void set(int property, double value) {
        values[property] = value;
        changed[property] = true;
        anyChanged = true;
    }

    boolean hasChanges() {
        return anyChanged;
    }

    /** A state replaces the changes that still wait, and the plug-in is asked what its properties now are. */
    void restored() {
        Arrays.fill(changed, false);
        anyChanged = false;
        asking = keys.length > 0;
    }

    /** @param withNotes false to keep the MIDI for the next run */
    void beforeRun(boolean withNotes) {
        for (ByteBuffer input : inputs) {
            empty(input);
        }
        for (ByteBuffer output : outputs) {
            output.putInt(0, output.capacity() - HEAD).putInt(Integer.BYTES, CHUNK);
        }
        for (int i = 0; anyChanged && i < keys.length; i++) {
            if (changed[i]) {
                changed[i] = false;
                sendChange(i);
            }
        }
        anyChanged = false;
        if (asking) {
            asking = false;
            pair(changes, event(changes, Atom.HEADER, OBJECT), 0, GET);
        }
        for (int i = 0; withNotes && i < waiting; i++) {
            boolean brief = (messages[i] & 0xE0) == 0xC0;
            notes.putInt(event(notes, brief ? 2 : 3, MESSAGE), messages[i]);
        }
        waiting = withNotes ? 0 : waiting;
    }

    private void sendChange(int property) {
        AtomNumber type = properties.get(property).type();
        int at = pair(changes, event(changes, SET_BYTES - HEAD, OBJECT), 0, SET);
        at = pair(changes, pair(changes, at, PROPERTY, 0), Integer.BYTES, URID);
        at = pair(changes, at, keys[property], 0);
        at = pair(changes, pair(changes, at, VALUE, 0), type.bytes, Urids.of(type.uri));
        type.put(changes, at, values[property]);
    }

    private static void empty(ByteBuffer sequence) {
        pair(sequence, 0, Atom.HEADER, SEQUENCE);
    }

    /** Adds one at the block's start, and gives the place of its body. */
    private static int event(ByteBuffer sequence, int size, int type) {
        int at = Atom.HEADER + sequence.getInt(0);
        sequence.putInt(0, sequence.getInt(0) + HEAD + Atom.padded(size));
        return pair(sequence, pair(sequence, at, 0, 0), size, type);
    }

    private static int pair(ByteBuffer into, int at, int first, int second) {
        into.putInt(at, first).putInt(at + Integer.BYTES, second);
        return at + Atom.HEADER;
    }

    void afterRun() {
        for (int port = 0; keys.length > 0 && port < outputs.length; port++) {
            ByteBuffer out = outputs[port];
            if (!fits(out, 0, out.capacity()) || out.getInt(Integer.BYTES) != SEQUENCE) {
                continue;
            }
            for (int atom = HEAD + Atom.HEADER; fits(out, atom, end(out, 0)); atom = next(out, atom)) {
                if (isObject(out, atom)) {
                    receive(out, atom);
                }
            }
        }
    }

    private void receive(ByteBuffer out, int object) {
        int kind = out.getInt(object + Atom.HEADER + Integer.BYTES);
        if (kind == SET) {
            int key = find(out, object, PROPERTY);
            int value = find(out, object, VALUE);
            if (key >= 0 && value >= 0 && out.getInt(key) == Integer.BYTES) {
                report(out, out.getInt(key + Atom.HEADER), value);
            }
        } else if (kind == PUT) {
            int body = find(out, object, BODY);
            if (body >= 0 && isObject(out, body)) {
                for (int atom = body + HEAD + Atom.HEADER; fits(out, atom, end(out, body)); atom = next(out, atom)) {
                    report(out, out.getInt(atom - Atom.HEADER), atom);
                }
            }
        }
    }

    private void report(ByteBuffer out, int key, int atom) {
        int property = indexOf(keys, key);
        int type = indexOf(NUMBER_TYPES, out.getInt(atom + Integer.BYTES));
        if (property >= 0 && type >= 0 && out.getInt(atom) >= NUMBERS[type].bytes) {
            values[property] = NUMBERS[type].get(out, atom + Atom.HEADER);
        }
    }

    /** The place of the atom that an object has under a key, or -1. */
    private static int find(ByteBuffer out, int object, int key) {
        for (int atom = object + HEAD + Atom.HEADER; fits(out, atom, end(out, object)); atom = next(out, atom)) {
            if (out.getInt(atom - Atom.HEADER) == key) {
                return atom;
            }
        }
        return -1;
    }

    private static boolean isObject(ByteBuffer out, int atom) {
        return out.getInt(atom + Integer.BYTES) == OBJECT && out.getInt(atom) >= Atom.HEADER;
    }

    private static boolean fits(ByteBuffer out, int atom, int end) {
        return atom + Atom.HEADER <= end && out.getInt(atom) >= 0 && out.getInt(atom) <= end - atom - Atom.HEADER;
    }

    private static int end(ByteBuffer out, int atom) {
        return atom + Atom.HEADER + out.getInt(atom);
    }

    /** Eight bytes lie before each atom, in a sequence and in an object alike: a time or a key. */
    private static int next(ByteBuffer out, int atom) {
        return Atom.padded(end(out, atom)) + Atom.HEADER;
    }

    private static int indexOf(int[] values, int wanted) {
        for (int i = 0; i < values.length; i++) {
            if (values[i] == wanted) {
                return i;
            }
        }
        return -1;
    }
}
