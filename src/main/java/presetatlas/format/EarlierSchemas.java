package presetatlas.format;

import java.io.UncheckedIOException;
import java.util.List;
import java.util.Optional;
import presetatlas.format.internal.Reading;
import presetatlas.format.internal.SynthSchemas;
import presetatlas.format.patch.PatchSchema;
import presetatlas.preset.Library;
import presetatlas.preset.Schema;

/** Lets libraries that an earlier release stored join the files of their synth, whose schema has changed since. */
final class EarlierSchemas {
    private EarlierSchemas() {}

    /** The parts, with each that has an earlier form of another's schema carried into that. */
    static List<LoadedFile> carried(List<LoadedFile> parts) {
        List<Schema> declared = parts.stream()
                .filter(part -> !part.reading().inferred())
                .map(LoadedFile::schema)
                .distinct()
                .toList();
        if (declared.size() < 2) {
            return parts;
        }
        List<Schema> present =
                declared.stream().filter(schema -> isPresent(schema, parts)).toList();
        return parts.stream()
                .map(part -> part.reading().inferred() || present.contains(part.schema())
                        ? part
                        : present.stream()
                                .filter(today -> isEarlier(part.schema(), today))
                                .findFirst()
                                .map(today -> carried(part, today))
                                .orElse(part))
                .toList();
    }

    private static boolean isPresent(Schema schema, List<LoadedFile> parts) {
        return parts.stream()
                        .anyMatch(part -> part.form() == LoadedFile.Form.SYNTH
                                && part.schema().equals(schema))
                || bundled(schema.id()).filter(schema::equals).isPresent();
    }

    private static Optional<Schema> bundled(String id) {
        try {
            return id.matches("\\w+") ? Optional.of(SynthSchemas.of(id)) : Optional.empty();
        } catch (UncheckedIOException none) {
            return Optional.empty();
        }
    }

    /** Earlier schemas were guessed from patches, or lacked tunings. Any other difference is the user's own. */
    private static boolean isEarlier(Schema stored, Schema today) {
        return stored.id().equals(today.id())
                && (isGuessed(stored) || today.withTunings(List.of()).equals(stored));
    }

    private static boolean isGuessed(Schema schema) {
        return PatchSchema.isOfPatches(schema)
                && schema.tunings().isEmpty()
                && schema.routings().isEmpty()
                && schema.parameters().stream()
                        .allMatch(p -> p.weight() == 1 && p.unit().isEmpty());
    }

    private static LoadedFile carried(LoadedFile part, Schema today) {
        Library library = Library.of(
                today,
                part.reading().library().presets().stream()
                        .map(preset -> SchemaUpgrades.carry(preset, today))
                        .toList());
        return new LoadedFile(
                part.entry(),
                new Reading(library, false, part.reading().about()),
                part.notes(),
                part.bank(),
                part.form());
    }
}
