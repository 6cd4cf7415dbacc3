package presetatlas.format.patch;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.HashSet;
import java.util.Set;
import presetatlas.format.FormatException;
import presetatlas.format.internal.Notes;
import presetatlas.format.internal.Values;
import presetatlas.format.json.Json;
import presetatlas.preset.Kind;
import presetatlas.preset.Parameter;
import presetatlas.preset.ParameterSet;
import presetatlas.preset.Preset;
import presetatlas.preset.Schema;

/** A Helm or Vital patch as its synth understands it: upgraded, with the synth's defaults where it lacks values. */
final class SynthPatch {
    /** What a float's rounding can move a value by: Helm saves 26 semitones as 25.999998. */
    private static final double SLACK = 1e-4;

    private static final double RELATIVE_SLACK = 2e-5;

    private final SynthRules synth;
    private final Schema schema;
    private final ParameterSet slots;
    private final ObjectNode patch;
    private final ObjectNode settings;
    private final ObjectNode state = Json.object();
    private final Set<String> repaired = new HashSet<>();
    private final Set<String> rounded = new HashSet<>();
    private final Preset preset;

    /** @param place what messages call the patch */
    SynthPatch(JsonNode tree, SynthRules synth, String place, Notes notes) throws FormatException {
        this.synth = synth;
        schema = synth.schema();
        slots = synth.slots();
        patch = tree.deepCopy();
        synth.upgrade(patch);
        settings = patch.withObjectProperty(Dialect.SETTINGS);
        JsonNode routings = synth.readRoutings(settings, state.putArray(SynthRules.MODULATIONS));
        double[] values = new double[schema.size()];
        for (int i = 0; i < values.length; i++) {
            Parameter parameter = schema.parameter(i);
            JsonNode given = (slots.contains(i) ? routings : settings).path(parameter.id());
            boolean asSaved = slots.contains(i)
                    || given.equals(tree.path(Dialect.SETTINGS).path(parameter.id()));
            values[i] = given.isMissingNode() || given.isNull()
                    ? Double.NaN
                    : value(parameter, number(given, parameter, place), asSaved, place, notes);
        }
        Preset read = Preset.of(schema, "", values);
        // A module's type may allow less than the parameter that holds the value.
        schema.dependent()
                .indices()
                .filter(i -> !Double.isNaN(values[i]) && values[i] != read.value(i))
                .forEach(i -> state.put(schema.parameter(i).id(), values[i]));
        settings.forEachEntry((key, value) -> {
            if (!schema.has(key) && !key.equals(SynthRules.MODULATIONS) && !synth.isSilent(key, value)) {
                state.set(key, value);
            }
        });
        preset = read;
    }

    /** The value of a number, a boolean or a number in quotes; otherwise NaN. */
    static double number(JsonNode node) {
        return node.isTextual()
                ? Values.number(node.textValue())
                : node.isNumber() || node.isBoolean() ? node.asDouble() : Double.NaN;
    }

    private static double number(JsonNode node, Parameter parameter, String place) throws FormatException {
        if (Double.isNaN(number(node))) {
            throw new FormatException(
                    place,
                    parameter.id(),
                    Notes.quote(node.isTextual() ? node.textValue() : node.toString()) + " is not a number");
        }
        return number(node);
    }

    /** @param asSaved false if the synth's own upgrade made the number, which is then no fault of the file's */
    private double value(Parameter parameter, double stored, boolean asSaved, String place, Notes notes) {
        double shown = synth.scale(parameter.id()).shown(stored);
        double allowed = parameter.constrain(shown);
        if (Math.abs(shown - allowed) <= SLACK + RELATIVE_SLACK * Math.abs(allowed)) {
            if (shown != allowed && parameter.kind() != Kind.CONTINUOUS) {
                rounded.add(parameter.id());
            }
        } else if (!asSaved || synth.playsBeyondControl(parameter.id(), stored)) {
            state.put(parameter.id(), stored);
        } else {
            repaired.add(parameter.id());
            Values.admit(parameter, shown, () -> place, notes);
        }
        return allowed;
    }

    /** The values under the synth's schema, without a name or metadata. */
    Preset values() {
        return preset;
    }

    /** Whether no value had to be brought into its range. */
    boolean isAsSaved() {
        return repaired.isEmpty();
    }

    /** The digest of all that can be heard and that {@link #values} does not hold. It is never empty. */
    String state() {
        return Digests.ofSound(state);
    }

    /** A setting as the upgraded file holds it, or NaN. */
    double stored(String key) {
        return number(settings.path(key));
    }

    /**
     * The upgraded patch with the values of {@code wanted}. A value that is as it was read stays as the file has it,
     * unless it had to be repaired.
     *
     * @param newSound whether to write steps exactly, also where the file had them a rounding error away
     */
    ObjectNode with(Preset wanted, boolean newSound, Notes notes) {
        ObjectNode edited = patch.deepCopy();
        ObjectNode into = edited.withObjectProperty(Dialect.SETTINGS);
        boolean rerouted = false;
        for (int i = 0; i < schema.size(); i++) {
            String id = schema.parameter(i).id();
            boolean changed = wanted.value(i) != preset.value(i)
                    || !wanted.parameter(i).equals(preset.parameter(i))
                    || repaired.contains(id)
                    || (newSound && rounded.contains(id));
            if (changed && slots.contains(i)) {
                rerouted = true;
            } else if (changed) {
                into.put(id, synth.scale(id).stored(wanted.value(i)));
            }
        }
        if (rerouted) {
            synth.writeRoutings(into, wanted, notes);
        }
        synth.stamp(edited, wanted);
        return edited;
    }
}
