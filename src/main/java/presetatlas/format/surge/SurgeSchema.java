package presetatlas.format.surge;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import presetatlas.format.internal.Datasets;
import presetatlas.format.internal.Notes;
import presetatlas.format.internal.Source;
import presetatlas.format.internal.SynthSchemas;
import presetatlas.format.internal.Values;
import presetatlas.format.json.Json;
import presetatlas.math.Bounds;
import presetatlas.preset.Parameter;
import presetatlas.preset.Schema;
import presetatlas.preset.TypedModules;

/** The schema, with what its file's own fields say of how each parameter is stored. It is loaded when first used. */
final class SurgeSchema {
    static final String ID = "surge";
    static final Schema SCHEMA = SynthSchemas.of(ID);

    /** Those that are in no module and no routing. */
    static final List<SurgeControl> PLAIN;

    static final List<SurgeModule> MODULES;

    /** For each source of modulation, its number, output and scene, as in "23 0 1". */
    static final List<String> SOURCES;

    /** In log2 Hz. Patches of old have LFOs faster than today's control goes. */
    private static final double MAX_OLD_RATE = 10;

    static {
        JsonNode file = file();
        Map<String, SurgeControl> independent = new LinkedHashMap<>();
        for (int i = 0; i < SCHEMA.size(); i++) {
            Parameter parameter = SCHEMA.parameter(i);
            if (!SCHEMA.dependent().contains(i)) {
                independent.put(
                        parameter.id(),
                        new SurgeControl(
                                i,
                                parameter.id(),
                                parameter,
                                file.path("parameters").path(i)));
            }
        }
        List<SurgeModule> modules = new ArrayList<>();
        for (int i = 0; i < SCHEMA.modules().size(); i++) {
            TypedModules kind = SCHEMA.modules().get(i);
            for (String prefix : kind.prefixes()) {
                SurgeControl selector = Objects.requireNonNull(independent.remove(prefix + kind.selector()));
                modules.add(module(kind, prefix, selector, file.path("modules").path(i)));
            }
        }
        PLAIN = List.copyOf(independent.values());
        MODULES = List.copyOf(modules);
        SOURCES = texts(file.path("parameters").findPath("_sources"));
    }

    private SurgeSchema() {}

    private static JsonNode file() {
        String name = ID + Source.SCHEMA_SUFFIX;
        try {
            return Json.parse(new String(Datasets.bytes(name), StandardCharsets.UTF_8), name);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static List<String> texts(JsonNode list) {
        return list.valueStream().map(JsonNode::asText).toList();
    }

    private static SurgeModule module(TypedModules kind, String prefix, SurgeControl selector, JsonNode entry) {
        List<List<SurgeControl>> byType = new ArrayList<>();
        for (String choice : selector.meaning.choices()) {
            List<SurgeControl> controls = new ArrayList<>();
            for (Parameter meaning : kind.types().getOrDefault(choice, List.of())) {
                int index = SCHEMA.indexOf(prefix + meaning.id());
                JsonNode notes = entry.path("types").path(choice).path(controls.size());
                controls.add(new SurgeControl(index, SCHEMA.parameter(index).id(), meaning, notes));
            }
            byType.add(controls);
        }
        return new SurgeModule(prefix, selector, byType, texts(entry.path("_codes")));
    }

    /** By id, all but the selectors and the routings that are in use under the types that {@code values} hold. */
    static Map<String, SurgeControl> inUse(double[] values) {
        Map<String, SurgeControl> controls = new HashMap<>();
        Stream.concat(
                        PLAIN.stream(),
                        MODULES.stream().flatMap(module -> module.controls(values[module.selector.index]).stream()))
                .forEach(control -> controls.put(control.id, control));
        return controls;
    }

    /** The values of a patch of today's revision, with no routings. */
    static double[] values(SurgeSettings settings, String source, Notes notes) {
        double[] values = new double[SCHEMA.size()];
        for (SurgeControl control : PLAIN) {
            values[control.index] = admitted(control, control.read(settings), source, notes);
        }
        for (SurgeModule module : MODULES) {
            double type = module.read(settings);
            if (type < 0 || type > module.selector.meaning.max()) {
                notes.add(
                        "types were unknown",
                        () -> source + ": " + module.selector.id + " is of an unknown type, which stays in the file");
                type = Double.NaN;
            }
            values[module.selector.index] = module.selector.meaning.constrain(type);
            // Files hold the leftovers of earlier types here, which Surge brings into range without a word.
            for (SurgeControl control : module.controls(values[module.selector.index])) {
                values[control.index] = control.meaning.constrain(control.read(settings));
            }
        }
        return values;
    }

    /** A missing value is Surge's default, and rounding is no repair. */
    private static double admitted(SurgeControl control, double given, String source, Notes notes) {
        Parameter parameter = control.meaning;
        double slack = 1e-4 * parameter.span();
        double max = control.id.endsWith("_rate") ? MAX_OLD_RATE : parameter.max();
        return given < parameter.min() - slack || given > max + slack
                ? Values.admit(parameter, Bounds.clamp(given, -Float.MAX_VALUE, Float.MAX_VALUE), () -> source, notes)
                : parameter.constrain(given);
    }
}
