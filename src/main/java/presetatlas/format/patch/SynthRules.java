package presetatlas.format.patch;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import presetatlas.format.internal.Notes;
import presetatlas.preset.Kind;
import presetatlas.preset.Parameter;
import presetatlas.preset.ParameterSet;
import presetatlas.preset.Preset;
import presetatlas.preset.Schema;

/** What a synth makes of its JSON patches, beyond what its schema says. */
interface SynthRules {
    String VERSION = "synth_version";
    String MODULATIONS = "modulations";
    String SOURCE = "source";
    String DESTINATION = "destination";
    String AMOUNT = "amount";

    Schema schema();

    DisplayScale scale(String id);

    /** Changes an old patch as the synth does on loading it, and gives it a version that is not changed again. */
    void upgrade(ObjectNode patch);

    /** Whether the synth's own patches hold this stored value, though its control cannot be set to it. */
    boolean playsBeyondControl(String id, double stored);

    /** Whether a setting that is no parameter has no effect on the sound. */
    boolean isSilent(String key, JsonNode value);

    /** Whether the setting is a number that stands for a choice, so that an average of several means nothing. */
    default boolean isCode(String key) {
        return schema().has(key) && parameter(key).kind() == Kind.CATEGORICAL;
    }

    /**
     * The stored values of the slots in use, by parameter id.
     *
     * @param unmodelled takes all else of the routings that can be heard
     */
    ObjectNode readRoutings(ObjectNode settings, ArrayNode unmodelled);

    /** Replaces the routings that {@link #readRoutings} gives by those of {@code preset}, and keeps the others. */
    void writeRoutings(ObjectNode settings, Preset preset, Notes notes);

    /** Makes sure that an edited patch names a version of the synth that knows its values. */
    void stamp(ObjectNode patch, Preset preset);

    /** The parameters of the routings. */
    default ParameterSet slots() {
        return schema().inseparable().get(schema().inseparable().size() - 1);
    }

    default Parameter parameter(String id) {
        return schema().parameter(schema().indexOf(id));
    }
}
