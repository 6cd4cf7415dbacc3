package presetatlas.host.lv2;

import static presetatlas.host.lv2.Lv2Names.ATOM;
import static presetatlas.host.lv2.Lv2Names.CORE;
import static presetatlas.host.lv2.Lv2Names.LABEL;
import static presetatlas.host.lv2.Lv2Names.PROPERTIES;
import static presetatlas.host.lv2.Lv2Names.RDF;
import static presetatlas.host.lv2.Lv2Names.RDFS;
import static presetatlas.host.lv2.Lv2Names.UNITS;

import java.util.Collections;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.Predicate;
import presetatlas.host.PluginParameter;
import presetatlas.math.Bounds;

/** Reads the range, steps and unit of a control port or a property, which are described alike. */
final class Lv2Controls {
    /** Bounds that are multiples of the sample rate are taken at this one, so that a schema does not depend on it. */
    private static final int NOMINAL_RATE = 44_100;

    private static final int MAX_STEPS = 1 << 20;
    private static final double ROUNDING = 1e-3;
    private static final Map<String, String> UNIT_SYMBOLS = Map.of(
            "hz", "Hz",
            "khz", "kHz",
            "mhz", "MHz",
            "db", "dB",
            "pc", "%",
            "bpm", "BPM",
            "cent", "cents",
            "semitone12TET", "semitones",
            "midiNote", "note",
            "coef", "");

    private Lv2Controls() {}

    static PluginParameter read(RdfGraph graph, RdfTerm control, String id) {
        Predicate<String> is = property -> graph.has(control, CORE + "portProperty", property);
        Predicate<String> holds = type -> graph.has(control, RDFS + "range", ATOM + type);
        double scale = is.test(CORE + "sampleRate") ? NOMINAL_RATE : 1;
        double stated = graph.number(control, CORE + "default").orElse(0.0);
        double one = graph.number(control, CORE + "minimum").map(v -> v * scale).orElse(Math.min(0, stated));
        double other =
                graph.number(control, CORE + "maximum").map(v -> v * scale).orElse(Math.max(one + 1, stated));
        double min = Math.min(one, other);
        double max = Math.max(one, other);
        NavigableMap<Double, String> points = points(graph, control, min, max);
        boolean listed = is.test(CORE + "enumeration");
        boolean whole = is.test(CORE + "integer") || holds.test("Int") || holds.test("Long");
        int steps = 0;
        if (is.test(CORE + "toggled") || holds.test("Bool")) {
            steps = 2;
        } else if (listed && isEven(points, min, max)) {
            steps = points.size();
        } else if (whole && max - min < MAX_STEPS && min == Math.rint(min) && max == Math.rint(max)) {
            steps = (int) (max - min) + 1;
        }
        return new PluginParameter(
                id,
                graph.text(control, CORE + "name")
                        .or(() -> graph.text(control, LABEL))
                        .orElse(id),
                graph.object(control, UNITS + "unit")
                        .map(unit -> symbol(graph, unit))
                        .orElse(""),
                min,
                max,
                Bounds.clamp(stated, min, max),
                steps,
                listed || points.size() == steps ? Collections.unmodifiableMap(points) : Map.of(),
                is.test(PROPERTIES + "logarithmic") && min > 0);
    }

    private static NavigableMap<Double, String> points(RdfGraph graph, RdfTerm control, double min, double max) {
        NavigableMap<Double, String> points = new TreeMap<>();
        graph.objects(control, CORE + "scalePoint")
                .forEach(point -> graph.number(point, RDF + "value")
                        .ifPresent(value ->
                                points.put(value, graph.text(point, LABEL).orElse(value.toString()))));
        if (graph.isA(control, CORE + "Parameter") && isEven(points, 0, 1)) {
            // JUCE's wrapper writes them from 0 to 1, whatever the range in which it takes values.
            NavigableMap<Double, String> spread = new TreeMap<>();
            points.values().forEach(name -> spread.put(min + (max - min) * spread.size() / (points.size() - 1), name));
            return spread;
        }
        return points.subMap(min, true, max, true);
    }

    private static boolean isEven(NavigableMap<Double, String> points, double min, double max) {
        double step = (max - min) / (points.size() - 1);
        int index = 0;
        for (double value : points.keySet()) {
            if (Math.abs(value - min - step * index++) > step * ROUNDING) {
                return false;
            }
        }
        return points.size() > 1;
    }

    private static String symbol(RdfGraph graph, RdfTerm unit) {
        String name = unit.text().startsWith(UNITS) ? unit.text().substring(UNITS.length()) : "";
        return graph.text(unit, UNITS + "symbol").orElse(UNIT_SYMBOLS.getOrDefault(name, name));
    }
}
