package presetatlas.workbench.storage;

import presetatlas.format.SchemaUpgrades;
import presetatlas.preset.Kind;
import presetatlas.preset.Parameter;
import presetatlas.preset.Preset;
import presetatlas.preset.Schema;

/**
 * A stored preset under the schema that its library has now.
 *
 * @param upgraded whether its synth's reader converted it
 * @param whole whether every value that the schema has a place for is still what it was
 */
record CarriedPreset(Preset preset, boolean upgraded, boolean whole) {
    static CarriedPreset of(Preset stored, Schema schema) {
        if (stored.schema().equals(schema)) {
            return new CarriedPreset(stored, false, true);
        }
        Preset carried = SchemaUpgrades.carry(stored, schema);
        if (!carried.equals(stored.in(schema))) {
            return new CarriedPreset(carried, true, true);
        }
        double[] values = carried.toArray();
        boolean whole = true;
        for (int i = 0; i < values.length; i++) {
            Parameter now = schema.parameter(i);
            if (stored.schema().has(now.id())) {
                int index = stored.schema().indexOf(now.id());
                double meant = meant(stored.schema().parameter(index), stored.value(index), now);
                values[i] = Double.isNaN(meant) ? values[i] : meant;
                whole &= !Double.isNaN(meant) && carried.parameter(i).constrain(meant) == meant;
            }
        }
        return new CarriedPreset(carried.withValues(values), false, whole);
    }

    /** A table's choices are numbered in alphabetical order, so a new word renumbers them. NaN if the word has gone. */
    private static double meant(Parameter then, double value, Parameter now) {
        if (then.kind() != Kind.CATEGORICAL || now.kind() != Kind.CATEGORICAL) {
            return value;
        }
        int position = now.choices().indexOf(then.choices().get(then.position(value)));
        return position < 0 ? Double.NaN : now.values().get(position);
    }
}
