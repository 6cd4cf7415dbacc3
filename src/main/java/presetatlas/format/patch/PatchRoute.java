package presetatlas.format.patch;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.Optional;
import presetatlas.format.json.Json;
import presetatlas.preset.Preset;
import presetatlas.preset.Schema;

/** The two ends of a routing, by the synth's own names. Helm's and Vital's schemas name their slots alike. */
record PatchRoute(String source, String destination) {
    /** Of an item in a patch's list of modulations. */
    static PatchRoute of(JsonNode item) {
        return new PatchRoute(
                item.path(SynthRules.SOURCE).asText(""),
                item.path(SynthRules.DESTINATION).asText(""));
    }

    /** Empty unless both ends are chosen. Slots count from 0. */
    static Optional<PatchRoute> in(Preset preset, int slot) {
        int source = (int) preset.value(id(slot, SynthRules.SOURCE));
        int destination = (int) preset.value(id(slot, SynthRules.DESTINATION));
        return source == 0 || destination == 0
                ? Optional.empty()
                : Optional.of(new PatchRoute(
                        choices(preset.schema(), SynthRules.SOURCE).get(source),
                        choices(preset.schema(), SynthRules.DESTINATION).get(destination)));
    }

    /** The id of one of a slot's parameters. */
    static String id(int slot, String field) {
        return "modulation_" + (slot + 1) + "_" + field;
    }

    private static List<String> choices(Schema schema, String end) {
        return schema.parameter(schema.indexOf(id(0, end))).choices();
    }

    boolean isConnected() {
        return !source.isEmpty() && !destination.isEmpty();
    }

    /** Whether the schema offers both ends. */
    boolean isIn(Schema schema) {
        return choices(schema, SynthRules.SOURCE).indexOf(source) > 0
                && choices(schema, SynthRules.DESTINATION).indexOf(destination) > 0;
    }

    /** Puts the values of a slot's two ends into {@code values}. */
    void choose(Schema schema, int slot, ObjectNode values) {
        values.put(
                id(slot, SynthRules.SOURCE), choices(schema, SynthRules.SOURCE).indexOf(source));
        values.put(
                id(slot, SynthRules.DESTINATION),
                choices(schema, SynthRules.DESTINATION).indexOf(destination));
    }

    /** As an item for a patch's list of modulations. */
    ObjectNode item() {
        return Json.object().put(SynthRules.SOURCE, source).put(SynthRules.DESTINATION, destination);
    }
}
