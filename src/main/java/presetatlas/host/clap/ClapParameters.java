package presetatlas.host.clap;

import com.sun.jna.Memory;
import com.sun.jna.Pointer;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import presetatlas.host.PluginParameter;
import presetatlas.host.ffi.StepNames;
import presetatlas.math.Bounds;

/** Asks a plug-in which parameters shape its sound. */
final class ClapParameters {
    private static final int COUNT = 0;
    private static final int GET_INFO = 1;
    private static final int VALUE_TO_TEXT = 3;
    private static final int TEXT_TO_VALUE = 4;
    private static final int INFO_BYTES = 1320;
    private static final int TEXT_BYTES = 256;

    private static final int STEPPED = 1;
    private static final int HIDDEN = 1 << 2;
    private static final int READ_ONLY = 1 << 3;
    private static final int BYPASS = 1 << 4;
    private static final int LIST = 1 << 16;

    private static final Pattern AMOUNT = Pattern.compile("([-+]?\\d+(?:\\.\\d*)?) ?([\\p{L}%°]{1,10})");

    private ClapParameters() {}

    static List<PluginParameter> read(ClapStruct extension, Pointer plugin) {
        List<PluginParameter> parameters = new ArrayList<>();
        try (Memory info = new Memory(INFO_BYTES)) {
            int count = extension.count(COUNT, plugin);
            for (int i = 0; i < count; i++) {
                info.clear();
                if (extension.test(GET_INFO, plugin, i, info)
                        && (info.getInt(4) & (HIDDEN | READ_ONLY | BYPASS)) == 0
                        && Double.isFinite(info.getDouble(1304) - info.getDouble(1296))
                        && info.getDouble(1296) < info.getDouble(1304)) {
                    parameters.add(parameter(extension, plugin, info));
                }
            }
        }
        return List.copyOf(parameters);
    }

    /** CLAP has no units. Where a value is shown as itself and a word, as 440 is by "440.0 Hz", that word is one. */
    static String unit(double value, String shown) {
        Matcher amount = AMOUNT.matcher(shown);
        return amount.matches() && Math.abs(Double.parseDouble(amount.group(1)) - value) <= 0.01 * Math.abs(value)
                ? amount.group(2)
                : "";
    }

    private static PluginParameter parameter(ClapStruct extension, Pointer plugin, Pointer info) {
        int id = info.getInt(0);
        int flags = info.getInt(4);
        double min = info.getDouble(1296);
        double max = info.getDouble(1304);
        double initial = info.getDouble(1312);
        int steps = (flags & STEPPED) == 0 || max - min < 1 ? 0 : (int) (max - min + 1);
        StepNames names =
                new StepNames(value -> text(extension, plugin, id, value), text -> value(extension, plugin, id, text));
        double extreme = Math.abs(min) > Math.abs(max) ? min : max;
        return new PluginParameter(
                Integer.toUnsignedString(id),
                info.getString(16, "UTF-8").strip(),
                steps == 0 ? unit(extreme, names.show().apply(extreme)) : "",
                min,
                max,
                Double.isNaN(initial) ? min : Bounds.clamp(initial, min, max),
                steps,
                names.choices(steps, step -> min + step, (flags & LIST) != 0),
                false);
    }

    private static double value(ClapStruct extension, Pointer plugin, int id, String text) {
        double[] value = {Double.NaN};
        return extension.test(TEXT_TO_VALUE, plugin, id, text, value) ? value[0] : Double.NaN;
    }

    private static String text(ClapStruct extension, Pointer plugin, int id, double value) {
        try (Memory text = new Memory(TEXT_BYTES + 1)) {
            text.clear();
            return extension.test(VALUE_TO_TEXT, plugin, id, value, text, TEXT_BYTES)
                    ? text.getString(0, "UTF-8").strip()
                    : "";
        }
    }
}
