package presetatlas.format.obxf;

import static presetatlas.math.Bounds.clamp;

import java.util.Map;
import java.util.TreeMap;
import java.util.function.Supplier;
import presetatlas.format.FormatException;
import presetatlas.format.internal.Notes;
import presetatlas.format.internal.SynthSchemas;
import presetatlas.format.internal.Values;
import presetatlas.preset.Kind;
import presetatlas.preset.Parameter;
import presetatlas.preset.Schema;

/** Converts between the schema's values and OB-Xf's, which all run from 0 to 1, switches included. */
final class NormalisedValues {
    static final String ID = "obxf";

    private static final String UNISON_VOICES = "UnisonVoices";
    private static final int MAX_OLD_UNISON_VOICES = 8;

    /** Allows for a step such as 1/3 having been stored as a float just below it. */
    private static final double SLACK = 1e-6;

    private NormalisedValues() {}

    static Schema schema() {
        return SynthSchemas.of(ID);
    }

    /** An attribute's number, brought within 0 to 1 with a warning. */
    static double admit(String text, String source, Supplier<String> place, Notes notes) throws FormatException {
        double stored = Values.number(text.strip());
        if (Double.isNaN(stored)) {
            throw new FormatException(source, place.get(), Notes.quote(text) + " is not a number");
        }
        if (stored < 0 || stored > 1) {
            notes.add(
                    "values were out of range and were clamped",
                    () -> source + ": " + place.get() + " is " + Notes.quote(text)
                            + ", outside 0 to 1, and was clamped");
        }
        return clamp(stored, 0, 1);
    }

    /** The value that the synth takes from a patch, whatever its version, and also if the patch lacks it. */
    static double value(Parameter parameter, Fxp patch) {
        double stored = stored(parameter, patch);
        if (hasOldRange(parameter, patch)) {
            double x = Double.isNaN(stored) ? share(parameter, parameter.defaultValue()) : stored;
            return 1 + Math.round(x * (MAX_OLD_UNISON_VOICES - 1));
        }
        return Double.isNaN(stored) ? parameter.defaultValue() : value(parameter, stored);
    }

    /** Randomised patches hold numbers between the steps, which are taken as the synth's engine takes them. */
    static double value(Parameter parameter, double x) {
        double steps = parameter.max() - parameter.min();
        return parameter.constrain(parameter.min()
                + switch (parameter.id()) {
                    case "EnvLegatoMode", "NotePriority" -> Math.floor(x * steps + SLACK);
                    case "NoiseColor", "Polyphony", UNISON_VOICES -> Math.floor(x * (steps + 1));
                    case "HQMode" -> x > 0.5 ? 1 : 0;
                    default -> parameter.kind() == Kind.CONTINUOUS ? x * steps : Math.floor(x * steps + 0.5);
                });
    }

    /** What Preset Atlas 0.2.0 took from a patch, by which a stored value is told from an edit. */
    static double formerValue(Parameter parameter, Fxp patch) {
        double x = stored(parameter, patch);
        if (Double.isNaN(x)) {
            return parameter.defaultValue();
        }
        if (parameter.choices().contains("inverted")) {
            return Math.floorMod(Math.round(x * (5 - 6 * x)), 3);
        }
        return switch (parameter.id()) {
            case "EnvLegatoMode", "NotePriority", "NoiseColor" -> value(parameter, x);
            default -> parameter.constrain(parameter.min() + x * (parameter.max() - parameter.min()));
        };
    }

    /** The attributes that give a patch this value. An old patch takes a later version only if it must. */
    static Map<String, String> changes(Parameter parameter, double value, Fxp patch) {
        boolean old = hasOldRange(parameter, patch);
        boolean fits = old && value <= MAX_OLD_UNISON_VOICES;
        double share = fits ? (value - 1) / (MAX_OLD_UNISON_VOICES - 1) : share(parameter, value);
        String text = Values.text(parameter.kind() == Kind.CONTINUOUS ? share : (double) (float) share);
        return old && !fits
                ? new TreeMap<>(Map.of(parameter.id(), text, Fxp.VERSION, Fxp.SCHEMA_VERSION))
                : Map.of(parameter.id(), text);
    }

    private static boolean hasOldRange(Parameter parameter, Fxp patch) {
        return parameter.id().equals(UNISON_VOICES) && patch.isOld();
    }

    /** NaN if the patch lacks it. */
    private static double stored(Parameter parameter, Fxp patch) {
        double number = Values.number(
                patch.attributes().getOrDefault(parameter.id(), "").strip());
        return Double.isNaN(number) ? number : clamp(number, 0, 1);
    }

    private static double share(Parameter parameter, double value) {
        return (value - parameter.min()) / (parameter.max() - parameter.min());
    }
}
