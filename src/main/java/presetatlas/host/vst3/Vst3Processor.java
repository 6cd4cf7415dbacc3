package presetatlas.host.vst3;

import static presetatlas.host.vst3.ComPointer.OK;

import com.sun.jna.Pointer;
import java.io.IOException;
import presetatlas.host.ffi.NativeArena;
import presetatlas.host.ffi.NativeCall;
import presetatlas.host.ffi.PendingValues;
import presetatlas.host.ffi.StereoTap;

/** The running audio side of a component: its buses, and one block after another at 120 beats a minute, stopped. */
final class Vst3Processor implements AutoCloseable {
    private static final int GET_BUS_COUNT = 7;
    private static final int GET_BUS_INFO = 8;
    private static final int ACTIVATE_BUS = 10;
    private static final int SET_ACTIVE = 11;
    private static final int SET_ARRANGEMENTS = 3;
    private static final int GET_ARRANGEMENT = 4;
    private static final int SETUP = 7;
    private static final int SET_PROCESSING = 8;
    private static final int PROCESS = 9;

    private static final int AUDIO = 0;
    private static final int EVENTS = 1;
    private static final int IN = 0;
    private static final int OUT = 1;
    private static final int MAX_BUSES = 256;
    private static final int MAX_CHANNELS = 64;
    private static final int BUS_BYTES = 24;
    private static final double TEMPO = 120;

    /** The position in beats, the tempo, the metre, and the count of frames. */
    private static final int CONTEXT_VALID = 1 << 9 | 1 << 10 | 1 << 13 | 1 << 17;

    private final NativeArena arena = new NativeArena();
    private final ComPointer component;
    private final ComPointer processor;
    private final HostEvents notes = new HostEvents();
    private final HostEvents notesOut = new HostEvents();
    private final HostChanges changes;
    private final HostChanges changesOut;
    private final Pointer data = arena.zeros(80);
    private final Pointer context = arena.zeros(112);
    private final NativeCall process;
    private final StereoTap output;
    private final double beatsPerFrame;
    private long frame;
    private boolean active;

    /** Takes over the reference to {@code processor}. */
    Vst3Processor(ComPointer component, ComPointer processor, Vst3Controls controls, int sampleRate, int maxFrames)
            throws IOException {
        this.component = component;
        this.processor = processor;
        changes = new HostChanges(controls);
        changesOut = new HostChanges(controls);
        process = new NativeCall(arena, Pointer.nativeValue(processor.method(PROCESS)), "ipp")
                .with(0, Pointer.nativeValue(processor.self()))
                .with(1, Pointer.nativeValue(data));
        beatsPerFrame = TEMPO / 60 / sampleRate;
        context.setInt(0, CONTEXT_VALID);
        context.setDouble(8, sampleRate);
        context.setDouble(72, TEMPO);
        context.setInt(80, 4);
        context.setInt(84, 4);
        Pointer[] lists = {changes.pointer(), changesOut.pointer(), notes.pointer(), notesOut.pointer(), context};
        data.write(40, lists, 0, lists.length);
        try {
            output = start(sampleRate, maxFrames);
        } catch (IOException e) {
            close();
            throw e;
        }
    }

    HostEvents notes() {
        return notes;
    }

    StereoTap output() {
        return output;
    }

    /** Sends the waiting notes and {@code values}, and puts the values that the plug-in changed in {@code reported}. */
    void process(int frames, PendingValues values, PendingValues reported) {
        output.clear(frames);
        if (frames == 0) {
            return;
        }
        changes.take(values);
        data.setInt(8, frames);
        context.setLong(16, frame);
        context.setLong(32, frame);
        context.setDouble(40, frame * beatsPerFrame);
        process.call();
        changesOut.report(reported, changes);
        notes.clear();
        frame += frames;
    }

    @Override
    public void close() {
        if (active) {
            processor.call(SET_PROCESSING, 0);
            component.call(SET_ACTIVE, 0);
        }
        processor.close();
        notes.close();
        notesOut.close();
        changes.close();
        changesOut.close();
        arena.close();
    }

    private StereoTap start(int sampleRate, int maxFrames) throws IOException {
        int inputs = component.call(GET_BUS_COUNT, AUDIO, IN);
        int outputs = component.call(GET_BUS_COUNT, AUDIO, OUT);
        if (outputs < 1 || inputs < 0 || Math.max(inputs, outputs) > MAX_BUSES) {
            throw new IOException("it has " + inputs + " audio inputs and " + outputs + " outputs");
        }
        // Some plug-ins set their buses up only when told an arrangement, even their own.
        processor.call(SET_ARRANGEMENTS, arrangements(IN, inputs), inputs, arrangements(OUT, outputs), outputs);
        Pointer outputBuses = buses(OUT, outputs, maxFrames);
        if (outputBuses.getInt(0) == 0) {
            throw new IOException("its main output has no channels");
        }
        data.setInt(12, inputs);
        data.setInt(16, outputs);
        data.setPointer(24, buses(IN, inputs, maxFrames));
        data.setPointer(32, outputBuses);
        if (component.call(GET_BUS_COUNT, EVENTS, IN) > 0) {
            component.call(ACTIVATE_BUS, EVENTS, IN, 0, 1);
        }
        // Zeros ask for real time and 32-bit samples.
        Pointer setup = arena.zeros(24);
        setup.setInt(8, maxFrames);
        setup.setDouble(16, sampleRate);
        if (processor.call(SETUP, setup) != OK || component.call(SET_ACTIVE, 1) != OK) {
            throw new IOException("it would not start at " + sampleRate + " Hz with blocks of " + maxFrames);
        }
        active = true;
        // Many answer that they do not implement this, and play all the same.
        processor.call(SET_PROCESSING, 1);
        return new StereoTap(outputBuses.getPointer(16), outputBuses.getInt(0), maxFrames);
    }

    private Pointer arrangements(int direction, int count) {
        Pointer arrangements = arena.zeros((long) Long.BYTES * count);
        for (int bus = 0; bus < count; bus++) {
            processor.call(GET_ARRANGEMENT, direction, bus, arrangements.share((long) Long.BYTES * bus));
        }
        return arrangements;
    }

    /** Every bus gets channels, since some plug-ins write to those that are switched off. */
    private Pointer buses(int direction, int count, int maxFrames) throws IOException {
        Pointer buses = arena.zeros((long) BUS_BYTES * count);
        for (int bus = 0; bus < count; bus++) {
            Pointer info = arena.zeros(276);
            component.call(GET_BUS_INFO, AUDIO, direction, bus, info);
            int channels = info.getInt(8);
            if (channels < 0 || channels > MAX_CHANNELS) {
                throw new IOException("one of its buses has " + channels + " channels");
            }
            boolean onByDefault = (info.getInt(272) & 1) != 0;
            if (onByDefault || (direction == OUT && bus == 0)) {
                component.call(ACTIVATE_BUS, AUDIO, direction, bus, 1);
            }
            buses.setInt((long) BUS_BYTES * bus, channels);
            buses.setPointer((long) BUS_BYTES * bus + 16, StereoTap.channels(arena, channels, maxFrames));
        }
        return buses;
    }
}
