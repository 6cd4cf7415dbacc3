package presetatlas.format.internal;

import com.fasterxml.jackson.core.io.NumberOutput;
import java.math.BigDecimal;
import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import presetatlas.preset.Kind;
import presetatlas.preset.Parameter;

/** How parameter values enter from files and are written to them, alike in every format. */
public final class Values {
    private static final Pattern NUMBER = Pattern.compile("[+-]?(?:\\d++\\.?\\d*+|\\.\\d++)(?:[eE][+-]?\\d++)?");
    private static final double MAX_PLAIN = 1e15;

    private Values() {}

    /** The number in plain notation that reads back exactly; very large and very small ones take an exponent. */
    public static String text(double value) {
        double size = Math.abs(value);
        if (value == Math.rint(value) && size < MAX_PLAIN) {
            return Long.toString((long) value);
        }
        boolean needlessExponent = (size >= 1e-7 && size < 1e-3) || (size >= 1e7 && size < MAX_PLAIN);
        // Jackson's printer is several times as fast as that of Java 17.
        String shortest = NumberOutput.toString(value, true);
        return needlessExponent ? new BigDecimal(shortest).stripTrailingZeros().toPlainString() : shortest;
    }

    /** The value of a number written with a decimal point, or NaN. */
    public static double number(String text) {
        return NUMBER.matcher(text).matches() ? Double.parseDouble(text) : Double.NaN;
    }

    /** The value of the choice of that name, or NaN. Letter case counts only between choices that differ in no more. */
    public static double choice(Parameter parameter, String name) {
        List<String> choices = parameter.choices();
        int found = choices.indexOf(name);
        for (int i = 0; found < 0 && i < choices.size(); i++) {
            found = folded(choices.get(i)).equals(folded(name)) ? i : -1;
        }
        return found < 0 ? Double.NaN : parameter.values().get(found);
    }

    /** The name without regard to letter case, outer spaces, character width or how accents are encoded. */
    public static String folded(String name) {
        return Normalizer.normalize(name, Normalizer.Form.NFKC).strip().toLowerCase(Locale.ROOT);
    }

    /** The name under which a categorical value is stored, unless it is stored as the number that it is. */
    public static Optional<String> choiceName(Parameter parameter, double value) {
        if (parameter.kind() != Kind.CATEGORICAL) {
            return Optional.empty();
        }
        return Optional.of(parameter.choices().get(parameter.position(value)))
                .filter(name -> !name.equals(text(value)));
    }

    /** Why {@code text} is no value of the parameter. */
    public static String refusal(Parameter parameter, String text) {
        return Notes.quote(text)
                + (parameter.kind() == Kind.CATEGORICAL
                        ? " is not one of " + Notes.list(parameter.choices())
                        : " is not a number");
    }

    /**
     * The allowed value for a number in a file, with a warning if it is another. NaN stands for a missing value.
     *
     * @param where the file and the place in it
     */
    public static double admit(Parameter parameter, double given, Supplier<String> where, Notes notes) {
        double allowed = parameter.constrain(given);
        if (Double.isNaN(given)) {
            notes.add(
                    "missing values took their defaults",
                    () -> where.get() + ": " + parameter.id() + " is missing and takes its default, "
                            + shown(parameter, allowed));
        } else if (given < parameter.min() || given > parameter.max()) {
            notes.add(
                    "values were out of range and were clamped",
                    () -> where.get() + ": " + parameter.id() + " is "
                            + text(given) + ", outside " + text(parameter.min()) + " to " + text(parameter.max())
                            + ", and was clamped to " + shown(parameter, allowed));
        } else if (given != allowed) {
            notes.add(
                    "values were moved to the nearest step",
                    () -> where.get() + ": " + parameter.id() + " is " + text(given)
                            + " and was moved to the nearest step, " + shown(parameter, allowed));
        }
        return allowed;
    }

    private static String shown(Parameter parameter, double value) {
        return choiceName(parameter, value).orElseGet(() -> text(value));
    }
}
