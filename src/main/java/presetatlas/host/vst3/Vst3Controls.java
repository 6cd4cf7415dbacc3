package presetatlas.host.vst3;

import static presetatlas.host.vst3.ComPointer.OK;

import com.sun.jna.Memory;
import com.sun.jna.Pointer;
import com.sun.jna.ptr.IntByReference;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import presetatlas.host.PluginParameter;
import presetatlas.host.ffi.StepNames;
import presetatlas.math.Bounds;

/**
 * What a controller says of its parameters. That takes thousands of calls, so instances of one class share it. Every
 * id that a processor may be sent has a slot, counted from 0.
 */
final class Vst3Controls {
    /** VST3 numbers these two after MIDI's 128 controllers. */
    static final int CHANNEL_PRESSURE = 128;

    static final int PITCH_BEND = 129;

    private static final int SUSTAIN = 64;
    private static final int CONTROLLERS = 130;
    private static final int CHANNELS = 16;

    private static final int GET_PARAMETER_COUNT = 8;
    private static final int GET_PARAMETER_INFO = 9;
    private static final int GET_TEXT_FOR_VALUE = 10;
    private static final int GET_VALUE_FOR_TEXT = 11;
    private static final int GET_MIDI_ASSIGNMENT = 3;
    private static final int INFO_BYTES = 792;

    private static final int AUTOMATABLE = 1;
    private static final int READ_ONLY = 1 << 1;
    private static final int LIST = 1 << 3;
    private static final int HIDDEN = 1 << 4;
    private static final int PROGRAM_CHANGE = 1 << 15;
    private static final int BYPASS = 1 << 16;

    /** @param intervals one fewer than the values that it takes, or 0 if it slides */
    record Info(int id, String title, String units, int intervals, double initial, int unit, int flags) {
        boolean is(int anyOf) {
            return (flags & anyOf) != 0;
        }
    }

    private final int[] ids;
    private final int[] midiSlots = new int[CHANNELS * CONTROLLERS];
    private final int[] parameterSlots;
    private final boolean[] isParameter;
    private final List<PluginParameter> parameters;
    private final Optional<Info> programSwitch;

    /** @param answers whether the controller knows the value of an id */
    Vst3Controls(Optional<ComPointer> controller, IntPredicate answers) {
        List<Info> infos = controller.map(Vst3Controls::infos).orElse(List.of());
        Map<Integer, Integer> assigned =
                controller.map(Vst3Controls::assignments).orElse(Map.of());
        ids = IntStream.concat(
                        infos.stream().mapToInt(Info::id),
                        assigned.values().stream().mapToInt(id -> id))
                .distinct()
                .sorted()
                .toArray();
        Arrays.fill(midiSlots, -1);
        assigned.forEach((control, id) -> midiSlots[control] = slotOf(id));
        List<Info> shaping = shaping(infos, assigned).stream()
                .filter(info -> answers.test(info.id()))
                .toList();
        parameterSlots = shaping.stream().mapToInt(info -> slotOf(info.id())).toArray();
        isParameter = new boolean[ids.length];
        Arrays.stream(parameterSlots).forEach(slot -> isParameter[slot] = true);
        parameters = shaping.stream()
                .map(info -> parameter(controller.orElseThrow(), info))
                .toList();
        programSwitch = infos.stream().filter(info -> info.is(PROGRAM_CHANGE)).findFirst();
    }

    List<PluginParameter> parameters() {
        return parameters;
    }

    /** The parameter that chooses a program; with several, that of the first part. */
    Optional<Info> programSwitch() {
        return programSwitch;
    }

    int slots() {
        return ids.length;
    }

    int id(int slot) {
        return ids[slot];
    }

    /** Negative if there is none. */
    int slotOf(int id) {
        return Arrays.binarySearch(ids, id);
    }

    int parameterSlot(int parameter) {
        return parameterSlots[parameter];
    }

    boolean isParameter(int slot) {
        return isParameter[slot];
    }

    /** Negative if the plug-in does not listen to that controller. */
    int midiSlot(int channel, int control) {
        return midiSlots[channel * CONTROLLERS + control];
    }

    /** How the plug-in shows a value, or empty. */
    static String text(ComPointer controller, int id, double value) {
        try (Memory text = new Memory(2 * ComPointer.NAME_LENGTH)) {
            text.clear();
            return controller.call(GET_TEXT_FOR_VALUE, id, value, text) == OK ? ComPointer.name(text, 0) : "";
        }
    }

    /**
     * Leaves out meters, switches of the host's, and stand-ins. A real control may follow a MIDI controller too, as a
     * volume does; but it is automatable, and the same one on every channel.
     *
     * @param assigned ids by channel × 130 + controller
     */
    static List<Info> shaping(List<Info> infos, Map<Integer, Integer> assigned) {
        Set<Integer> mapped = new HashSet<>(assigned.values());
        Set<Integer> standIns = new HashSet<>();
        assigned.forEach((control, id) -> {
            int number = control % CONTROLLERS;
            Integer neighbour = assigned.get(control < CONTROLLERS ? control + CONTROLLERS : number);
            if (number >= CHANNEL_PRESSURE || number == SUSTAIN || (neighbour != null && !neighbour.equals(id))) {
                standIns.add(id);
            }
        });
        Set<Integer> seen = new HashSet<>();
        return infos.stream()
                .filter(info -> !info.is(READ_ONLY | HIDDEN | PROGRAM_CHANGE | BYPASS) && !standIns.contains(info.id()))
                .filter(info -> info.is(AUTOMATABLE) || !mapped.contains(info.id()))
                .filter(info -> seen.add(info.id()))
                .toList();
    }

    private static double value(ComPointer controller, int id, String text) {
        double[] value = {Double.NaN};
        byte[] terminated = (text + '\0').getBytes(StandardCharsets.UTF_16LE);
        return controller.call(GET_VALUE_FOR_TEXT, id, terminated, value) == OK ? value[0] : Double.NaN;
    }

    private static List<Info> infos(ComPointer controller) {
        List<Info> infos = new ArrayList<>();
        try (Memory info = new Memory(INFO_BYTES)) {
            int count = controller.call(GET_PARAMETER_COUNT);
            for (int i = 0; i < count; i++) {
                info.clear();
                if (controller.call(GET_PARAMETER_INFO, i, info) == OK) {
                    infos.add(info(info));
                }
            }
        }
        return infos;
    }

    private static Info info(Pointer info) {
        double initial = info.getDouble(776);
        return new Info(
                info.getInt(0),
                ComPointer.name(info, 4),
                ComPointer.name(info, 516),
                Bounds.clamp(info.getInt(772), 0, Integer.MAX_VALUE - 1),
                Double.isNaN(initial) ? 0 : Bounds.clamp(initial, 0, 1),
                info.getInt(784),
                info.getInt(788));
    }

    private static Map<Integer, Integer> assignments(ComPointer controller) {
        Map<Integer, Integer> assigned = new LinkedHashMap<>();
        controller.query(Tuid.MIDI_MAPPING).ifPresent(found -> {
            try (ComPointer mapping = found) {
                IntByReference id = new IntByReference();
                for (int i = 0; i < CHANNELS * CONTROLLERS; i++) {
                    id.setValue(-1);
                    short channel = (short) (i / CONTROLLERS);
                    if (mapping.call(GET_MIDI_ASSIGNMENT, 0, channel, (short) (i % CONTROLLERS), id) == OK
                            && id.getValue() != -1) {
                        assigned.put(i, id.getValue());
                    }
                }
            }
        });
        return assigned;
    }

    private static PluginParameter parameter(ComPointer controller, Info info) {
        int steps = info.intervals() == 0 ? 0 : info.intervals() + 1;
        StepNames names =
                new StepNames(value -> text(controller, info.id(), value), text -> value(controller, info.id(), text));
        return new PluginParameter(
                Integer.toUnsignedString(info.id()),
                info.title(),
                info.units(),
                0,
                1,
                info.initial(),
                steps,
                names.choices(steps, step -> (double) step / info.intervals(), info.is(LIST)),
                false);
    }
}
