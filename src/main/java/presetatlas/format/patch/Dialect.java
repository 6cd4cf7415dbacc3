package presetatlas.format.patch;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import presetatlas.preset.Schema;

/** Whose JSON a patch is, which decides where its parameters are. */
enum Dialect {
    HELM("helm", ".helm", "patch_name"),
    VITAL("vital", ".vital", "preset_name"),
    OTHER("json-patch", ".preset", "name");

    static final String SETTINGS = "settings";

    private static final SynthRules HELM_RULES = new HelmRules();
    private static final SynthRules VITAL_RULES = new VitalRules();

    final String id;
    final String extension;
    final String nameField;

    Dialect(String id, String extension, String nameField) {
        this.id = id;
        this.extension = extension;
        this.nameField = nameField;
    }

    static Dialect of(JsonNode tree) {
        JsonNode settings = tree.path(SETTINGS);
        if (settings.has("wavetables") || settings.has("env_1_attack")) {
            return VITAL;
        }
        if (hasHelmsFilter(settings)) {
            return HELM;
        }
        if (!settings.isObject()) {
            // Helm's first versions had the settings at the top.
            return tree.has(SynthRules.MODULATIONS) && hasHelmsFilter(tree) ? HELM : OTHER;
        }
        if (!tree.has(SynthRules.VERSION)) {
            return OTHER;
        }
        long helm = HELM.knownIn(settings);
        long vital = VITAL.knownIn(settings);
        return helm == vital ? OTHER : helm > vital ? HELM : VITAL;
    }

    private static boolean hasHelmsFilter(JsonNode settings) {
        return settings.has("fil_attack") || settings.has("fil_env_depth");
    }

    /** How many of the numbers are this synth's parameters, or 0 unless most of them are. */
    private long knownIn(JsonNode settings) {
        Schema schema = synth().orElseThrow().schema();
        List<String> numbers = settings.propertyStream()
                .filter(field -> field.getValue().isNumber())
                .map(Map.Entry::getKey)
                .toList();
        long known = numbers.stream().filter(schema::has).count();
        return known > 1 && 2 * known > numbers.size() ? known : 0;
    }

    /** Empty for JSON of no known synth, whose schema is inferred. */
    Optional<SynthRules> synth() {
        return switch (this) {
            case HELM -> Optional.of(HELM_RULES);
            case VITAL -> Optional.of(VITAL_RULES);
            case OTHER -> Optional.empty();
        };
    }

    static Optional<Dialect> of(Schema schema) {
        return Stream.of(values())
                .filter(dialect -> dialect.id.equals(schema.id()))
                .findFirst();
    }

    /** The metadata key of the original text. */
    String keptKey() {
        return "_" + id;
    }
}
