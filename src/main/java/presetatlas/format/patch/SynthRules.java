package presetatlas.format.patch;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import presetatlas.format.internal.Notes;
import presetatlas.format.internal.SynthSchemas;
import presetatlas.preset.Kind;
import presetatlas.preset.Parameter;
import presetatlas.preset.ParameterSet;
import presetatlas.preset.Preset;
import presetatlas.preset.Schema;

/** What a synth makes of its JSON patches, beyond what its schema says. */
abstract class SynthRules {
    static final String VERSION = "synth_version";
    static final String MODULATIONS = "modulations";
    static final String SOURCE = "source";
    static final String DESTINATION = "destination";
    static final String AMOUNT = "amount";

    private final String schemaId;
    private final Map<String, DisplayScale> scales = new ConcurrentHashMap<>();

    SynthRules(String schemaId) {
        this.schemaId = schemaId;
    }

    final Schema schema() {
        return SynthSchemas.of(schemaId);
    }

    final DisplayScale scale(String id) {
        return scales.computeIfAbsent(id, this::scaleOf);
    }

    abstract DisplayScale scaleOf(String id);

    /** Changes an old patch as the synth does on loading it, and gives it a version that is not changed again. */
    abstract void upgrade(ObjectNode patch);

    /** Whether the synth's own patches hold this stored value, though its control cannot be set to it. */
    abstract boolean playsBeyondControl(String id, double stored);

    /** Whether a setting that is no parameter has no effect on the sound. */
    abstract boolean isSilent(String key, JsonNode value);

    /** Whether the setting is a number that stands for a choice, so that an average of several means nothing. */
    boolean isCode(String key) {
        return schema().has(key) && parameter(key).kind() == Kind.CATEGORICAL;
    }

    /**
     * The stored values of the slots in use, by parameter id.
     *
     * @param unmodelled takes all else of the routings that can be heard
     */
    abstract ObjectNode readRoutings(ObjectNode settings, ArrayNode unmodelled);

    /** Replaces the routings that {@link #readRoutings} gives by those of {@code preset}, and keeps the others. */
    abstract void writeRoutings(ObjectNode settings, Preset preset, Notes notes);

    /** Makes sure that an edited patch names a version of the synth that knows its values. */
    abstract void stamp(ObjectNode patch, Preset preset);

    /** The parameters of the routings. */
    ParameterSet slots() {
        return schema().inseparable().get(schema().inseparable().size() - 1);
    }

    Parameter parameter(String id) {
        return schema().parameter(schema().indexOf(id));
    }
}
