package presetatlas.format.patch;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.io.IOException;
import java.util.Map;
import java.util.Optional;
import org.apiguardian.api.API;
import presetatlas.format.internal.FormatReader;
import presetatlas.preset.Preset;
import presetatlas.preset.Schema;

/** Brings presets that were stored under the schemas that 0.2.0 guessed for Helm and Vital into the real ones. */
@API(status = INTERNAL)
public final class PatchUpgrades {
    private PatchUpgrades() {}

    /** Whether {@code schema} is Helm's or Vital's own, or a copy of it, rather than a guess. */
    public static boolean isReal(Schema schema) {
        return schema.routings().isPresent()
                && Dialect.of(schema).flatMap(Dialect::synth).isPresent();
    }

    /** As {@link FormatReader#upgraded}. A preset whose kept original is damaged carries its values alone. */
    public static Optional<Preset> upgraded(Preset stored, Schema target) {
        if (!isReal(target) || isReal(stored.schema())) {
            return Optional.empty();
        }
        Dialect dialect = Dialect.of(target).orElseThrow();
        try (Blobs blobs = new Blobs()) {
            boolean unrecognised = stored.metadata().containsKey(Dialect.OTHER.keptKey());
            boolean ours = unrecognised
                    ? Dialect.of(new KeptJson(stored, Dialect.OTHER).tree()) == dialect
                    : stored.schema().id().equals(dialect.id)
                            || stored.metadata().containsKey(dialect.keptKey());
            return ours
                    ? Optional.of(OtherSchemas.own(stored, unrecognised ? Dialect.OTHER : dialect, dialect, blobs)
                            .in(target))
                    : Optional.empty();
        } catch (IOException e) {
            return stored.metadata().isEmpty()
                    ? Optional.empty()
                    : upgraded(stored.withMetadata(Map.of()), target)
                            .map(values -> values.withMetadata(stored.metadata()));
        }
    }
}
