package presetatlas.host.lv2;

import static presetatlas.host.lv2.Lv2Names.BUFFER;
import static presetatlas.host.lv2.Lv2Names.CORE;
import static presetatlas.host.lv2.Lv2Names.LOG;
import static presetatlas.host.lv2.Lv2Names.OPTIONS;
import static presetatlas.host.lv2.Lv2Names.PARAMETERS;
import static presetatlas.host.lv2.Lv2Names.PROPERTIES;
import static presetatlas.host.lv2.Lv2Names.STATE;
import static presetatlas.host.lv2.Lv2Names.URID;
import static presetatlas.host.lv2.Lv2Names.WORKER;

import com.sun.jna.Callback;
import com.sun.jna.Native;
import com.sun.jna.Pointer;
import java.nio.ByteBuffer;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import presetatlas.host.ffi.NativeArena;

/** What this host offers a plug-in, as the list that it is handed. */
final class Lv2Features {
    static final String SCHEDULE = WORKER + "schedule";

    /** Those that are only a promise, and have no data. */
    private static final List<String> PROMISES = List.of(
            CORE + "isLive",
            CORE + "hardRTCapable",
            CORE + "inPlaceBroken",
            BUFFER + "boundedBlockLength",
            PROPERTIES + "supportsStrictBounds",
            STATE + "loadDefaultState",
            STATE + "threadSafeRestore");

    static final Set<String> SUPPORTED = Stream.concat(
                    PROMISES.stream(),
                    Stream.of(
                            URID + "map",
                            URID + "unmap",
                            OPTIONS + "options",
                            STATE + "mapPath",
                            STATE + "freePath",
                            LOG + "log",
                            SCHEDULE))
            .collect(Collectors.toUnmodifiableSet());

    private static final int OPTION_BYTES = 32;
    private static final int KEY_AT = 8;
    private static final int SIZE_AT = 12;
    private static final int TYPE_AT = 16;
    private static final int VALUE_AT = 24;

    /** A state names its files by their whole paths, so mapping one either way only copies it. */
    private static final PathCall COPY_PATH = (handle, path) -> {
        Pointer from = new Pointer(path);
        int bytes = path == 0 ? 0 : (int) from.indexOf(0, (byte) 0);
        Pointer copy = new Pointer(Native.malloc(bytes + 1L));
        copy.write(0, bytes == 0 ? new byte[0] : from.getByteArray(0, bytes), 0, bytes);
        copy.setByte(bytes, (byte) 0);
        return Pointer.nativeValue(copy);
    };

    private static final PathCall FREE_PATH = (handle, path) -> {
        Native.free(path);
        return 0;
    };
    private static final LogCall DISCARD = (handle, type, format) -> 0;

    interface PathCall extends Callback {
        long invoke(long handle, long path);
    }

    interface LogCall extends Callback {
        int invoke(long handle, int type, long format);
    }

    private Lv2Features() {}

    /** @param schedule the data of the worker's feature, or 0 to leave that out */
    static long list(NativeArena arena, Lv2Description plugin, int sampleRate, int maxFrames, long schedule) {
        Map<String, Long> features = new LinkedHashMap<>();
        PROMISES.forEach(uri -> features.put(uri, 0L));
        features.put(URID + "map", Urids.MAP);
        features.put(URID + "unmap", Urids.UNMAP);
        features.put(OPTIONS + "options", options(arena, sampleRate, maxFrames, Lv2Events.capacity(plugin)));
        features.put(STATE + "mapPath", arena.pointers(0, Urids.address(COPY_PATH), Urids.address(COPY_PATH)));
        features.put(STATE + "freePath", arena.pointers(0, Urids.address(FREE_PATH)));
        if (schedule != 0) {
            features.put(SCHEDULE, schedule);
        }
        // Without a log a plug-in prints, and its last words are quoted if it fails.
        if (plugin.required.contains(LOG + "log")) {
            features.put(LOG + "log", arena.pointers(0, Urids.address(DISCARD), Urids.address(DISCARD)));
        }
        return arena.pointers(features.entrySet().stream()
                .mapToLong(feature -> arena.pointers(Urids.text(feature.getKey()), feature.getValue()))
                .toArray());
    }

    private static long options(NativeArena arena, int sampleRate, int maxFrames, int eventBytes) {
        Map<String, Integer> values = Map.of(
                PARAMETERS + "sampleRate", sampleRate,
                BUFFER + "minBlockLength", 1,
                BUFFER + "maxBlockLength", maxFrames,
                BUFFER + "nominalBlockLength", maxFrames,
                BUFFER + "sequenceSize", eventBytes);
        int bytes = (values.size() + 1) * OPTION_BYTES;
        Pointer memory = arena.zeros(bytes);
        ByteBuffer options = NativeArena.view(memory, bytes);
        int at = 0;
        for (String key : values.keySet().stream().sorted().toList()) {
            AtomNumber type = key.startsWith(BUFFER) ? AtomNumber.INT : AtomNumber.FLOAT;
            options.putInt(at + KEY_AT, Urids.of(key))
                    .putInt(at + SIZE_AT, type.bytes)
                    .putInt(at + TYPE_AT, Urids.of(type.uri))
                    .putLong(
                            at + VALUE_AT,
                            Pointer.nativeValue(arena.copy(type.parse(String.valueOf(values.get(key))))));
            at += OPTION_BYTES;
        }
        return Pointer.nativeValue(memory);
    }
}
