package presetatlas.host.vst3;

import static presetatlas.host.vst3.ComPointer.OK;

import com.sun.jna.Memory;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import presetatlas.host.PluginInfo;
import presetatlas.host.PluginProgram;
import presetatlas.host.ffi.PresetFolder;

/** Lists a plug-in's programs, located by number, and its installed presets, located by path. */
final class Vst3Programs {
    private static final int MAX_PROGRAMS = 1 << 16;

    private static final int GET_UNIT_COUNT = 3;
    private static final int GET_UNIT_INFO = 4;
    private static final int GET_PROGRAM_NAME = 7;
    private static final int NO_LIST = -1;

    private Vst3Programs() {}

    /** Names come from the program list of the switch's unit, or else from how the switch shows each value. */
    static List<PluginProgram> builtIn(ComPointer controller, Vst3Controls.Info programSwitch) {
        List<PluginProgram> programs = new ArrayList<>();
        Optional<ComPointer> units = controller.query(Tuid.UNIT_INFO);
        int list = units.map(it -> listOf(it, programSwitch.unit())).orElse(NO_LIST);
        int last = programSwitch.intervals();
        for (int i = 0; i <= last && i < MAX_PROGRAMS; i++) {
            String name = list == NO_LIST ? "" : listedName(units.orElseThrow(), list, i);
            if (name.isEmpty()) {
                name = Vst3Controls.text(controller, programSwitch.id(), (double) i / Math.max(1, last));
            }
            programs.add(new PluginProgram(name.isEmpty() ? "Program " + (i + 1) : name, "", Integer.toString(i)));
        }
        units.ifPresent(ComPointer::close);
        return programs;
    }

    /** Those under {@code ROOT/vendor/name}. A bank is the folder below that. */
    static List<PluginProgram> installed(PluginInfo plugin, List<Path> roots) throws IOException {
        Set<Path> folders = new LinkedHashSet<>();
        for (Path root : roots) {
            // Makers disagree on whether a full stop may stay in a folder's name.
            for (String banned : List.of("[\\\\*?/:<>|\"\\p{Cntrl}]|^\\.+$|\\.$", "[\\\\*?/:<>|\"\\p{Cntrl}.]")) {
                folders.add(root.resolve(plugin.vendor().replaceAll(banned, "_"))
                        .resolve(plugin.name().replaceAll(banned, "_")));
            }
        }
        List<PluginProgram> programs = new ArrayList<>();
        for (Path folder : folders) {
            for (Path file : PresetFolder.files(folder)) {
                if (file.toString().toLowerCase(Locale.ROOT).endsWith(VstPreset.EXTENSION)
                        && VstPreset.isFor(new Tuid(plugin.id()), file)) {
                    programs.add(new PluginProgram(
                            PresetFolder.name(file), PresetFolder.bank(folder, file), file.toString()));
                }
            }
        }
        return programs;
    }

    private static int listOf(ComPointer units, int unit) {
        try (Memory info = new Memory(268)) {
            for (int i = units.call(GET_UNIT_COUNT) - 1; i >= 0; i--) {
                if (units.call(GET_UNIT_INFO, i, info) == OK && info.getInt(0) == unit) {
                    return info.getInt(264);
                }
            }
        }
        return NO_LIST;
    }

    private static String listedName(ComPointer units, int list, int index) {
        try (Memory name = new Memory(2 * ComPointer.NAME_LENGTH)) {
            name.clear();
            return units.call(GET_PROGRAM_NAME, list, index, name) == OK ? ComPointer.name(name, 0) : "";
        }
    }
}
