package presetatlas.host.vst2;

import com.sun.jna.Callback;
import com.sun.jna.CallbackReference;
import com.sun.jna.Pointer;
import java.nio.ByteBuffer;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import presetatlas.host.ffi.ClearedHeap;
import presetatlas.host.ffi.NativeArena;
import presetatlas.host.ffi.NativeCall;

/**
 * Answers one instance's questions to its host. JNA boxes the arguments of each, so a plug-in that asks the time in
 * every block makes a little garbage on the audio thread.
 */
final class Vst2Host {
    private static final int VERSION = 1;
    private static final int WANTS_MIDI = 6;
    private static final int TIME = 7;
    private static final int SAMPLE_RATE = 16;
    private static final int BLOCK_SIZE = 17;
    private static final int VENDOR = 32;
    private static final int PRODUCT = 33;
    private static final int CAN_DO = 37;
    private static final Set<String> ABILITIES =
            Set.of("sendVstEvents", "sendVstMidiEvent", "sendVstTimeInfo", "startStopProcess");

    private static final int TIME_BYTES = 88;
    private static final int RATE_AT = 8;
    private static final int BEATS_AT = 24;
    private static final int TEMPO_AT = 32;
    private static final int METRE_AT = 64;
    private static final int FLAGS_AT = 84;
    private static final int HAS_BEATS_TEMPO_AND_METRE = 1 << 9 | 1 << 10 | 1 << 13;
    private static final double BEATS_PER_MINUTE = 120;

    private static final Map<Long, Vst2Host> BY_EFFECT = new ConcurrentHashMap<>();

    /** A plug-in asks before it has an address by which to know it. */
    private static final ThreadLocal<@Nullable Vst2Host> OPENING = new ThreadLocal<>();

    /** One for all, since some binaries keep the first that they are given. */
    private static final Question CALLBACK = Vst2Host::answer;

    private final int sampleRate;
    private final int maxFrames;
    private final Pointer time;
    private final ByteBuffer timeView;

    /** The function that a plug-in is given. */
    interface Question extends Callback {
        long invoke(long effect, int code, int index, long value, long pointer, float option);
    }

    Vst2Host(NativeArena arena, int sampleRate, int maxFrames) {
        this.sampleRate = sampleRate;
        this.maxFrames = maxFrames;
        time = arena.zeros(TIME_BYTES);
        timeView = NativeArena.view(time, TIME_BYTES)
                .putDouble(RATE_AT, sampleRate)
                .putDouble(TEMPO_AT, BEATS_PER_MINUTE)
                .putInt(METRE_AT, 4)
                .putInt(METRE_AT + Integer.BYTES, 4)
                .putInt(FLAGS_AT, HAS_BEATS_TEMPO_AND_METRE);
    }

    /** Has a binary's entry point make an instance, and gives its address or 0. */
    long create(NativeCall entry) {
        OPENING.set(this);
        try {
            long effect = ClearedHeap.call(
                    entry.with(0, Pointer.nativeValue(CallbackReference.getFunctionPointer(CALLBACK))));
            if (effect != 0) {
                BY_EFFECT.put(effect, this);
            }
            return effect;
        } finally {
            OPENING.remove();
        }
    }

    void forget(long effect) {
        BY_EFFECT.remove(effect, this);
    }

    void advance(int frames) {
        double position = timeView.getDouble(0) + frames;
        timeView.putDouble(0, position).putDouble(BEATS_AT, position / sampleRate * BEATS_PER_MINUTE / 60);
    }

    @SuppressWarnings("UnusedVariable")
    private static long answer(long effect, int code, int index, long value, long pointer, float option) {
        Vst2Host known = BY_EFFECT.get(effect);
        Vst2Host host = known != null ? known : OPENING.get();
        return switch (code) {
            case VERSION -> 2400;
            case WANTS_MIDI -> 1;
            case TIME -> host == null ? 0 : Pointer.nativeValue(host.time);
            case SAMPLE_RATE -> host == null ? 0 : host.sampleRate;
            case BLOCK_SIZE -> host == null ? 0 : host.maxFrames;
            case VENDOR, PRODUCT -> name(pointer);
            case CAN_DO -> pointer != 0 && ABILITIES.contains(new Pointer(pointer).getString(0)) ? 1 : 0;
            default -> 0;
        };
    }

    private static long name(long into) {
        if (into == 0) {
            return 0;
        }
        new Pointer(into).setString(0, "Preset Atlas", "US-ASCII");
        return 1;
    }
}
