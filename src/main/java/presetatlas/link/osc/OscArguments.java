package presetatlas.link.osc;

import static org.apiguardian.api.API.Status.INTERNAL;

import com.illposed.osc.argument.OSCSymbol;
import com.illposed.osc.argument.OSCUnsigned;
import java.util.List;
import java.util.stream.IntStream;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import presetatlas.preset.Kind;
import presetatlas.preset.Parameter;

/** Reads a message's arguments. Each method throws IllegalArgumentException with the cause, in the user's terms. */
@API(status = INTERNAL)
public final class OscArguments {
    private final List<?> values;

    private OscArguments(List<?> values) {
        this.values = values;
    }

    /** @param meaning what the {@code count} arguments are, such as "a key and a velocity" */
    public static OscArguments exactly(int count, String meaning, List<?> values) {
        if (values.size() != count) {
            throw new IllegalArgumentException("it takes " + meaning + ", but got " + values.size() + " argument"
                    + (values.size() == 1 ? "" : "s"));
        }
        return new OscArguments(values);
    }

    /** A finite number of any OSC type. True and false, which toggles send, are 1 and 0. */
    public double number(int index) {
        Object value = values.get(index);
        double number;
        if (value instanceof Number plain) {
            number = plain.doubleValue();
        } else if (value instanceof OSCUnsigned unsigned) {
            number = (double) unsigned.toLong();
        } else if (value instanceof Boolean on) {
            number = on ? 1 : 0;
        } else {
            throw wrong(index, "is not a number");
        }
        if (!Double.isFinite(number)) {
            throw wrong(index, "is " + number);
        }
        return number;
    }

    public String text(int index) {
        String text = asText(values.get(index));
        if (text == null) {
            throw wrong(index, "is not a string");
        }
        return text;
    }

    /** A number or, for a categorical parameter, the name of a choice. Letter case matters only to break a tie. */
    public double valueOf(Parameter parameter, int index) {
        String name = asText(values.get(index));
        if (name == null || parameter.kind() != Kind.CATEGORICAL) {
            return number(index);
        }
        List<String> choices = parameter.choices();
        int position = choices.contains(name)
                ? choices.indexOf(name)
                : IntStream.range(0, choices.size())
                        .filter(i -> choices.get(i).equalsIgnoreCase(name))
                        .findFirst()
                        .orElseThrow(() -> wrong(index, "is none of " + String.join(", ", choices)));
        return parameter.values().get(position);
    }

    private static @Nullable String asText(@Nullable Object value) {
        return value instanceof String || value instanceof OSCSymbol ? value.toString() : null;
    }

    private static IllegalArgumentException wrong(int index, String cause) {
        return new IllegalArgumentException("argument " + (index + 1) + " " + cause);
    }
}
