package presetatlas.workbench.playback;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import javax.sound.midi.MidiMessage;
import javax.sound.midi.Receiver;
import javax.sound.midi.ShortMessage;
import presetatlas.workbench.Workbench;

/**
 * Plays one input's messages, of any channel. Notes, bend and pedal go to the synth on the input's own thread. Other
 * controllers edit the workspace, so their values wait for the event loop: all of them, as an encoder's are steps.
 */
final class MidiReceiver implements Receiver {
    static final int SUSTAIN = 64;

    /** From here on, controller numbers are channel mode messages. */
    static final int ALL_SOUND_OFF = 120;

    private static final int RESET_CONTROLLERS = 121;
    private static final int LOCAL_CONTROL = 122;
    private static final int PEDAL_DOWN = 64;
    private static final int BEND_CENTRE = 8192;

    /** The values of one controller that may wait. Older ones are dropped. */
    private static final int MAX_WAITING = 1024;

    private final Workbench bench;
    private final HeldKeys notes;
    private final MidiBindings learn;
    private final Map<Integer, Deque<Integer>> moved = new LinkedHashMap<>();
    private boolean posted;
    private boolean closed;

    MidiReceiver(Workbench bench, HeldKeys notes, MidiBindings learn) {
        this.bench = bench;
        this.notes = notes;
        this.learn = learn;
    }

    @Override
    public synchronized void send(MidiMessage message, long timeStamp) {
        if (closed || !(message instanceof ShortMessage event)) {
            return;
        }
        int first = event.getData1() & 0x7f;
        int second = event.getData2() & 0x7f;
        switch (event.getCommand()) {
            case ShortMessage.NOTE_ON -> notes.midiKey(first, second);
            case ShortMessage.NOTE_OFF -> notes.midiKey(first, 0);
            case ShortMessage.CONTROL_CHANGE -> control(first, second);
            case ShortMessage.PITCH_BEND -> {
                int offset = (second << 7 | first) - BEND_CENTRE;
                double travel = offset > 0 ? BEND_CENTRE - 1 : BEND_CENTRE;
                notes.bend(MidiKeyboard.bendRange(bench.settings()) * offset / travel);
                return;
            }
            default -> {
                if (event.getStatus() != ShortMessage.SYSTEM_RESET) {
                    return;
                }
                notes.resetMidi();
            }
        }
        if (!posted) {
            posted = true;
            bench.loop().post(this::catchUp);
        }
    }

    private void control(int controller, int value) {
        if (controller == SUSTAIN) {
            notes.pedal(value >= PEDAL_DOWN);
        } else if (controller == ALL_SOUND_OFF) {
            notes.panic();
        } else if (controller == RESET_CONTROLLERS) {
            notes.pedal(false);
            notes.bend(0);
        } else if (controller > LOCAL_CONTROL) {
            notes.releaseMidi();
        } else if (MidiBindings.canLearn(controller)) {
            Deque<Integer> values = moved.computeIfAbsent(controller, number -> new ArrayDeque<>());
            if (values.size() == MAX_WAITING) {
                values.remove();
            }
            values.add(value);
        }
    }

    private void catchUp() {
        Map<Integer, Deque<Integer>> values;
        synchronized (this) {
            values = new LinkedHashMap<>(moved);
            moved.clear();
            posted = false;
        }
        values.forEach((controller, sent) -> learn.moved(controller, List.copyOf(sent)));
        bench.changed();
    }

    /** Releases its notes. A message that is still on its way starts no other. */
    @Override
    public synchronized void close() {
        if (!closed) {
            closed = true;
            bench.loop().post(learn::inputChanged);
            notes.resetMidi();
        }
    }
}
