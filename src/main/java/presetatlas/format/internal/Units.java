package presetatlas.format.internal;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apiguardian.api.API;

/** The units of synths' controls, in the spellings that people use. One that is not known converts only to itself. */
@API(status = INTERNAL)
public final class Units {
    private static final Map<String, Scale> SCALES = Stream.of(
                    new Scale("s", 1, "s sec secs second seconds sek"),
                    new Scale("s", 1e-3, "ms msec msecs millisecond milliseconds"),
                    new Scale("s", 1e-6, "\u03bcs us"),
                    new Scale("Hz", 1, "hz hertz"),
                    new Scale("Hz", 1e3, "khz kilohertz"),
                    new Scale("Hz", 1e-3, "mhz"),
                    new Scale("st", 1, "st semi semis semitone semitones"),
                    new Scale("st", 0.01, "ct cts cent cents"),
                    new Scale("st", 12, "oct octave octaves"),
                    new Scale("rad", 1, "rad radians"),
                    new Scale("rad", Math.PI / 180, "° deg degrees"),
                    new Scale("dB", 1, "db dbfs"),
                    new Scale("%", 1, "% pct percent"),
                    new Scale("bpm", 1, "bpm"))
            .flatMap(scale -> Stream.of(scale.spellings().split(" ")).map(spelling -> Map.entry(spelling, scale)))
            .collect(Collectors.toUnmodifiableMap(Map.Entry::getKey, Map.Entry::getValue));

    /** @param size in the base unit */
    private record Scale(String base, double size, String spellings) {}

    private Units() {}

    public static boolean isKnown(String unit) {
        return SCALES.containsKey(Values.folded(unit));
    }

    public static boolean convertible(String from, String to) {
        return scale(from).base().equals(scale(to).base());
    }

    /** The unit to hold them all in: their own if they are of one size, and else seconds, hertz or the like. */
    public static String common(List<String> units) {
        Scale first = scale(units.get(0));
        return units.stream().allMatch(unit -> scale(unit).equals(first)) ? units.get(0) : first.base();
    }

    /** In decimal, so that 5 ms is exactly what 0.005 s is. Between units that are not convertible nothing changes. */
    public static double convert(double value, String from, String to) {
        if (from.equals(to)
                || !Double.isFinite(value)
                || !convertible(from, to)
                || scale(from).equals(scale(to))) {
            return value;
        }
        return BigDecimal.valueOf(value)
                .multiply(BigDecimal.valueOf(scale(from).size()))
                .divide(BigDecimal.valueOf(scale(to).size()), MathContext.DECIMAL64)
                .doubleValue();
    }

    /** A percentage as a share of 1. */
    public static double share(double percent) {
        return Double.isFinite(percent)
                ? BigDecimal.valueOf(percent).movePointLeft(2).doubleValue()
                : percent;
    }

    private static Scale scale(String unit) {
        String spelling = Values.folded(unit);
        return SCALES.getOrDefault(spelling, new Scale(spelling, 1, spelling));
    }
}
