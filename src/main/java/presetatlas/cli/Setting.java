package presetatlas.cli;

import java.math.BigDecimal;
import java.util.List;
import java.util.function.Consumer;
import presetatlas.preset.Parameter;
import presetatlas.preset.Preset;
import presetatlas.preset.Schema;

/** One {@code --set ID=VALUE}. */
record Setting(String id, String value) {
    /** @throws IllegalArgumentException if either side is missing */
    static Setting parse(String text) {
        int sign = text.indexOf('=');
        if (sign < 0
                || text.substring(0, sign).isBlank()
                || text.substring(sign + 1).isBlank()) {
            throw new IllegalArgumentException("set takes ID=VALUE, as in level.1=0.5, not '" + text + "'");
        }
        return new Setting(
                text.substring(0, sign).strip(), text.substring(sign + 1).strip());
    }

    /** @throws IllegalArgumentException if there is no such parameter, or the value means nothing to it */
    Preset applyTo(Preset preset, Consumer<String> warn) {
        Schema schema = preset.schema();
        if (!schema.has(id)) {
            List<String> ids = schema.parameters().stream().map(Parameter::id).toList();
            throw new IllegalArgumentException(
                    this + ": " + schema.id() + " has no parameter '" + id + "'" + Suggestions.hint(id, ids));
        }
        Parameter parameter = schema.parameter(schema.indexOf(id));
        if (!parameter.choices().isEmpty()) {
            return preset.with(id, choice(parameter));
        }
        double number = decimal(value);
        if (Double.isNaN(number)) {
            throw new IllegalArgumentException(this + ": '" + value + "' is not a number; " + range(parameter));
        }
        double allowed = parameter.constrain(number);
        if (allowed != number) {
            boolean inside = number >= parameter.min() && number <= parameter.max();
            warn.accept(
                    this + ": " + (inside ? id + " moves in steps" : range(parameter)) + "; using " + plain(allowed));
        }
        return preset.with(id, allowed);
    }

    private double choice(Parameter parameter) {
        List<String> choices = parameter.choices();
        int position = choices.indexOf(value);
        for (int i = 0; position < 0 && i < choices.size(); i++) {
            if (choices.get(i).equalsIgnoreCase(value)) {
                position = i;
            }
        }
        if (position < 0) {
            position = parameter.values().indexOf(decimal(value));
        }
        if (position < 0) {
            throw new IllegalArgumentException(this + ": the choices are " + String.join(", ", choices));
        }
        return parameter.values().get(position);
    }

    /** NaN unless the text is a plain decimal: Java's own parser would also take "1f" and "Infinity". */
    static double decimal(String text) {
        return text.matches("[+-]?(\\d+(\\.\\d*)?|\\.\\d+)([eE][+-]?\\d+)?") ? Double.parseDouble(text) : Double.NaN;
    }

    private static String range(Parameter parameter) {
        return (parameter.id() + " runs from " + plain(parameter.min()) + " to " + plain(parameter.max()) + " "
                        + parameter.unit())
                .strip();
    }

    private static String plain(double number) {
        return BigDecimal.valueOf(number).stripTrailingZeros().toPlainString();
    }

    @Override
    public String toString() {
        return "--set " + id + "=" + value;
    }
}
