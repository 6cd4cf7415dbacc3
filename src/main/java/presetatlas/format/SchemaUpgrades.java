package presetatlas.format;

import static org.apiguardian.api.API.Status.INTERNAL;

import org.apiguardian.api.API;
import presetatlas.preset.Preset;
import presetatlas.preset.Schema;

/** Brings presets that were stored under an earlier schema of their synth into the present one. */
@API(status = INTERNAL)
public final class SchemaUpgrades {
    private SchemaUpgrades() {}

    /** Whether 0.2.0 read this synth's files otherwise, so that a hash which it stored of a library no longer fits. */
    public static boolean isRevised(Schema schema) {
        return Readers.ALL.stream().anyMatch(reader -> reader.hasRevised(schema));
    }

    /** As {@link Preset#in}, unless the synth's reader knows better what the stored values meant. */
    public static Preset carry(Preset stored, Schema target) {
        if (stored.schema().equals(target)) {
            return stored;
        }
        return Readers.ALL.stream()
                .flatMap(reader -> reader.upgraded(stored, target).stream())
                .findFirst()
                .orElseGet(() -> stored.in(target));
    }
}
