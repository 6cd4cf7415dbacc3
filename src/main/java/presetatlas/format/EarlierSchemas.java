package presetatlas.format;

import java.io.UncheckedIOException;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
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
        List<Schema> present = declared.stream()
                .flatMap(schema -> isPresent(schema, parts) ? Stream.of(schema) : withTunings(schema).stream())
                .toList();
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

    /** Nothing is lost by gaining tunings, so that needs no file of the synth. Built-in schemas were stored by id. */
    private static Optional<Schema> withTunings(Schema stored) {
        return bundled(stored.id())
                .filter(today -> !Builtins.includes(today)
                        && today.withTunings(List.of()).equals(stored));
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
