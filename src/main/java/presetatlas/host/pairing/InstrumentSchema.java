package presetatlas.host.pairing;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apiguardian.api.API;
import presetatlas.format.internal.Values;
import presetatlas.host.PluginFormat;
import presetatlas.host.PluginInfo;
import presetatlas.host.PluginParameter;
import presetatlas.math.Bounds;
import presetatlas.preset.Kind;
import presetatlas.preset.Parameter;
import presetatlas.preset.Schema;
import presetatlas.preset.Taper;

/**
 * The schema of any plug-in, made from what it says of its parameters. It alone tells how its presets are played, so
 * that it can be stored with them: its id names the plug-in, such as "vst2:1634562937", and never a path; a parameter's
 * id is the plug-in's, behind a name and "@" where that is a number; and a value is the plug-in's, except a choice.
 */
@API(status = INTERNAL)
public final class InstrumentSchema {
    private static final int MAX_LISTED_STEPS = 128;
    private static final double ROUNDING = 1e-5;
    private static final Pattern SYMBOL = Pattern.compile("[A-Za-z_]\\w*");
    /** A choice ends so where its value does not follow from its position. */
    private static final Pattern STATED = Pattern.compile("(?s).* = (-?\\d+(\\.\\d+)?)");
    /** Moving it would only make the plug-in deaf to our notes. */
    private static final Pattern CHANNEL = Pattern.compile("(?i)midi[ _]?(in(put)?[ _]?)?ch(an(nel)?)?");

    private InstrumentSchema() {}

    /** Empty if it has no parameter that can move. */
    public static Optional<Schema> of(PluginInfo plugin, List<PluginParameter> offered) {
        Map<String, Parameter> parameters = new LinkedHashMap<>();
        Map<String, String> groups = new HashMap<>();
        Map<String, List<String>> tunings = new LinkedHashMap<>();
        for (PluginParameter control : offered) {
            String id = parameterId(control);
            boolean moves = control.min() < control.max() && Double.isFinite(control.max() - control.min());
            if (!moves || CHANNEL.matcher(control.name()).matches() || parameters.containsKey(id)) {
                continue;
            }
            ParameterWords words = new ParameterWords(control.name());
            String group = slug(words.group());
            groups.put(group, words.group());
            parameters.put(
                    id,
                    ranged(id, control, plugin.format())
                            .label(
                                    control.name().isBlank()
                                            ? id
                                            : control.name().strip())
                            .group(group)
                            .section(words.section())
                            .build());
            if (words.setsPitch()) {
                tunings.computeIfAbsent(group, key -> new ArrayList<>()).add(id);
            }
        }
        return parameters.isEmpty()
                ? Optional.empty()
                : Optional.of(Schema.of(id(plugin), plugin.name(), List.copyOf(parameters.values()))
                        .withGroupLabels(groups)
                        .withTunings(List.copyOf(tunings.values())));
    }

    /** The id of the plug-in's schema. */
    public static String id(PluginInfo plugin) {
        return prefix(plugin.format()) + plugin.id();
    }

    public static boolean isOf(Schema schema, PluginInfo plugin) {
        return schema.id().equals(id(plugin));
    }

    /** The format of the plug-in that a schema was made from, or empty for any other schema. */
    public static Optional<PluginFormat> format(Schema schema) {
        return Stream.of(PluginFormat.values())
                .filter(format -> schema.id().startsWith(prefix(format)))
                .findFirst();
    }

    private static String prefix(PluginFormat format) {
        return format.name().toLowerCase(Locale.ROOT) + ":";
    }

    private static String parameterId(PluginParameter control) {
        return SYMBOL.matcher(control.id()).matches() ? control.id() : slug(control.name()) + "@" + control.id();
    }

    /** The {@link PluginParameter#id} of one of the schema's parameters. */
    static String controlId(Parameter parameter) {
        return parameter.id().substring(parameter.id().indexOf('@') + 1);
    }

    private static String slug(String name) {
        String plain =
                name.toLowerCase(Locale.ROOT).replaceAll("[^a-z0-9]+", "_").replaceAll("^_|_$", "");
        return plain.isEmpty() ? "parameter" : plain;
    }

    private static boolean isNormalised(PluginFormat format) {
        return format == PluginFormat.VST2 || format == PluginFormat.VST3;
    }

    private static Parameter.Builder ranged(String id, PluginParameter control, PluginFormat format) {
        double min = control.min();
        double max = control.max();
        double usual = Double.isNaN(control.defaultValue()) ? min : Bounds.clamp(control.defaultValue(), min, max);
        int steps = control.steps();
        Map<Double, String> choices =
                steps == 2 && control.choices().size() < 2 ? Map.of(min, "Off", max, "On") : control.choices();
        if (choices.size() > 1 && choices.size() >= steps) {
            Parameter.Builder list = Parameter.categorical(id, labels(new TreeMap<>(choices), format));
            return list.defaultValue(value(list.build(), usual, format));
        }
        Parameter.Builder builder;
        if (steps > 1 && min == Math.rint(min) && max - min == steps - 1) {
            builder = Parameter.stepped(id, min, max);
        } else if (steps > 1 && steps <= MAX_LISTED_STEPS) {
            builder = Parameter.stepped(
                    id,
                    min,
                    max,
                    IntStream.range(0, steps)
                            .mapToObj(step -> Math.min(max, min + (max - min) * step / (steps - 1)))
                            .toList());
        } else {
            builder = Parameter.continuous(id, min, max);
            if (control.logarithmic() && min > 0) {
                builder.taper(Taper.LOG);
            }
        }
        // A value from 0 to 1 is not in the unit that the plug-in displays.
        return builder.defaultValue(usual)
                .unit(isNormalised(format) ? "" : control.unit().strip());
    }

    private static List<String> labels(Map<Double, String> choices, PluginFormat format) {
        List<Double> values = List.copyOf(choices.keySet());
        List<String> names = choices.values().stream().map(String::strip).toList();
        boolean follow = IntStream.range(0, values.size())
                .allMatch(i -> Math.abs(values.get(i) - atPosition(i, values.size(), format)) < ROUNDING);
        boolean clear = names.stream().map(Values::folded).distinct().count() == names.size()
                && names.stream()
                        .noneMatch(
                                name -> name.isEmpty() || STATED.matcher(name).matches());
        return follow && clear
                ? names
                : IntStream.range(0, values.size())
                        .mapToObj(i -> (names.get(i).isEmpty() ? "Choice" : names.get(i)) + " = "
                                + BigDecimal.valueOf(values.get(i))
                                        .stripTrailingZeros()
                                        .toPlainString())
                        .toList();
    }

    private static double atPosition(int position, int count, PluginFormat format) {
        return isNormalised(format) ? position / Math.max(1.0, count - 1) : position;
    }

    /** What the plug-in is given for a value of the schema's. */
    static double controlValue(Parameter parameter, double value, PluginFormat format) {
        if (parameter.kind() != Kind.CATEGORICAL) {
            return value;
        }
        int position = parameter.position(value);
        Matcher stated = STATED.matcher(parameter.choices().get(position));
        return stated.matches()
                ? Double.parseDouble(stated.group(1))
                : atPosition(position, parameter.choices().size(), format);
    }

    /** The schema's value that is nearest to one of the plug-in's. */
    static double value(Parameter parameter, double held, PluginFormat format) {
        if (parameter.kind() != Kind.CATEGORICAL || Double.isNaN(held)) {
            // A float is spelt as briefly as it can be, and goes back as the same float.
            boolean single = Double.isFinite(held) && (float) held == held;
            return parameter.constrain(single ? Double.parseDouble(Float.toString((float) held)) : held);
        }
        return Collections.min(
                parameter.values(),
                Comparator.comparingDouble(value -> Math.abs(controlValue(parameter, value, format) - held)));
    }
}
