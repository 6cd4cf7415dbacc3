package presetatlas.format.obxf;

import static presetatlas.math.Bounds.clamp;

import presetatlas.format.internal.SynthSchemas;
import presetatlas.format.internal.Values;
import presetatlas.preset.Kind;
import presetatlas.preset.Parameter;
import presetatlas.preset.Schema;

/** Converts between the schema's values and OB-Xf's, which all run from 0 to 1, switches included. */
final class NormalisedValues {
    static final String ID = "obxf";
    static final String KEPT = "_obxf";

    /** Allows for a step such as 1/3 having been stored as a float just below it. */
    private static final double SLACK = 1e-6;

    private NormalisedValues() {}

    static Schema schema() {
        return SynthSchemas.of(ID);
    }

    /** Randomised patches hold numbers between the steps, which are taken as the synth takes them. */
    static double value(Parameter parameter, double stored) {
        double x = clamp(stored, 0, 1);
        double steps = parameter.max() - parameter.min();
        if (parameter.choices().contains("inverted")) {
            // The synth's depth is the parabola through off (0, 0), on (0.5, 1) and inverted (1, -1), rounded.
            return Math.floorMod(Math.round(x * (5 - 6 * x)), 3);
        }
        return parameter.constrain(
                switch (parameter.id()) {
                    case "EnvLegatoMode", "NotePriority" -> Math.floor(x * steps + SLACK);
                    case "NoiseColor" -> Math.floor(x * (steps + 1));
                    default -> parameter.min() + x * steps;
                });
    }

    static String stored(Parameter parameter, double value) {
        double share = (value - parameter.min()) / (parameter.max() - parameter.min());
        return Values.text(parameter.kind() == Kind.CONTINUOUS ? share : (double) (float) share);
    }
}
