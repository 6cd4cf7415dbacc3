package presetatlas.format;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import presetatlas.format.internal.Units;
import presetatlas.format.internal.Values;
import presetatlas.format.patch.PatchSchema;
import presetatlas.preset.Kind;
import presetatlas.preset.Parameter;
import presetatlas.preset.Schema;

/**
 * Parts that are for one synth. Declared schemas must be equal. An inferred schema says only what its table happened
 * to hold, so it joins a family with mostly the same ids, and gives way to a declared schema or widens with others.
 */
final class SynthFamily {
    private final List<LoadedFile> parts = new ArrayList<>();
    private Schema schema;
    private boolean inferred;

    private SynthFamily(LoadedFile first) {
        parts.add(first);
        schema = first.schema();
        inferred = first.reading().inferred();
    }

    /** In order of first appearance. */
    static List<SynthFamily> group(List<LoadedFile> parts) {
        List<SynthFamily> families = new ArrayList<>();
        for (LoadedFile part : parts) {
            families.stream()
                    .filter(family -> family.accepts(part))
                    .findFirst()
                    .ifPresentOrElse(family -> family.add(part), () -> families.add(new SynthFamily(part)));
        }
        return families;
    }

    Schema schema() {
        return schema;
    }

    boolean isInferred() {
        return inferred;
    }

    List<LoadedFile> parts() {
        return parts;
    }

    int presets() {
        return parts.stream().mapToInt(part -> part.reading().library().size()).sum();
    }

    private boolean accepts(LoadedFile part) {
        Schema other = part.schema();
        if (!inferred && !part.reading().inferred()) {
            return schema.equals(other);
        }
        Map<String, Parameter> mine = byKey(schema);
        long shared = other.parameters().stream()
                .filter(p -> mine.containsKey(key(p)))
                .count();
        return 2 * shared > Math.max(schema.size(), other.size());
    }

    private void add(LoadedFile part) {
        parts.add(part);
        if (!part.reading().inferred()) {
            schema = part.schema();
            inferred = false;
        } else if (inferred && PatchSchema.isOfPatches(schema) && PatchSchema.isOfPatches(part.schema())) {
            schema = PatchSchema.merge(schema, part.schema());
        } else if (inferred) {
            Map<String, Parameter> all = byKey(schema);
            part.schema().parameters().forEach(parameter -> all.merge(key(parameter), parameter, SynthFamily::widened));
            schema = Schema.of(schema.id(), schema.name(), List.copyOf(all.values()));
        }
    }

    private static Map<String, Parameter> byKey(Schema schema) {
        Map<String, Parameter> byKey = new LinkedHashMap<>();
        // Ids that differ only in case stay apart; no id holds a line feed at its end.
        schema.parameters().forEach(p -> byKey.put(byKey.containsKey(key(p)) ? p.id() + "\n" : key(p), p));
        return byKey;
    }

    private static String key(Parameter parameter) {
        return parameter.id().toLowerCase(Locale.ROOT);
    }

    private static Parameter widened(Parameter first, Parameter second) {
        boolean firstIsChoice = first.kind() == Kind.CATEGORICAL;
        if (firstIsChoice != (second.kind() == Kind.CATEGORICAL)) {
            // Reading the second table under this parameter then names the cell that does not fit.
            return firstIsChoice ? second : first;
        }
        double min = Math.min(first.min(), Units.convert(second.min(), second.unit(), first.unit()));
        double max = Math.max(first.max(), Units.convert(second.max(), second.unit(), first.unit()));
        Parameter.Builder builder;
        if (firstIsChoice) {
            Stream<String> added =
                    second.choices().stream().filter(choice -> Double.isNaN(Values.choice(first, choice)));
            builder = Parameter.categorical(
                    first.id(), Stream.concat(first.choices().stream(), added).toList());
            builder.defaultValue(builder.build().values().get(first.position(first.defaultValue())));
        } else if (Double.isFinite(max - min)) {
            boolean stepped = first.kind() == Kind.STEPPED
                    && second.kind() == Kind.STEPPED
                    && Units.convert(1, second.unit(), first.unit()) % 1 == 0;
            builder = stepped ? Parameter.stepped(first.id(), min, max) : Parameter.continuous(first.id(), min, max);
            builder.defaultValue(first.defaultValue());
        } else {
            return first;
        }
        return builder.section(first.section()).unit(first.unit()).build();
    }
}
