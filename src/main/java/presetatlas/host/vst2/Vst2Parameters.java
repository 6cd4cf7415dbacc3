package presetatlas.host.vst2;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.DoubleFunction;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import presetatlas.host.PluginParameter;
import presetatlas.host.vst2.Vst2Effect.Request;

/**
 * Finds out what an instance's parameters are. Few plug-ins say which have steps, so each is moved to see what it reads
 * back and displays, which spoils the instance's sound.
 */
final class Vst2Parameters {
    private static final int FLAGS_AT = 76;
    private static final int LOWEST_AT = 80;
    private static final int HIGHEST_AT = 84;
    private static final int IS_SWITCH = 1;
    private static final int IS_WHOLE = 2;
    private static final int MAX_STEPS = 128;
    private static final float BETWEEN_STEPS = 0.381966f;
    private static final float ROUNDING = 1e-4f;
    private static final Pattern NOT_SOUND = Pattern.compile("(?i)bypass|program|midi cc \\d+\\|\\d+");
    private static final Pattern NUMBER = Pattern.compile("(?is)[-+ ]*(\\.?\\d|inf).*|");

    private Vst2Parameters() {}

    static List<PluginParameter> probe(Vst2Effect effect) {
        // All are read before any is moved, as one may move another.
        double[] defaults =
                IntStream.range(0, effect.parameters()).mapToDouble(effect::get).toArray();
        List<PluginParameter> parameters = new ArrayList<>();
        for (int index = 0; index < defaults.length; index++) {
            String name = effect.text(Request.PARAMETER_NAME, index);
            if (NOT_SOUND.matcher(name).matches()) {
                continue;
            }
            String unit = effect.text(Request.UNIT, index);
            int steps = steps(effect, index);
            parameters.add(new PluginParameter(
                    Integer.toString(index),
                    name.isEmpty() ? "Parameter " + (index + 1) : name,
                    unit,
                    0,
                    1,
                    Double.isFinite(defaults[index]) ? defaults[index] : 0,
                    steps,
                    choices(effect, index, steps),
                    false));
            effect.set(index, (float) defaults[index]);
        }
        return List.copyOf(parameters);
    }

    private static int steps(Vst2Effect effect, int index) {
        ByteBuffer properties = effect.reply(Request.PROPERTIES, index);
        long stated = (long) properties.getInt(HIGHEST_AT) - properties.getInt(LOWEST_AT) + 1;
        if ((properties.getInt(FLAGS_AT) & IS_SWITCH) != 0) {
            return 2;
        }
        if ((properties.getInt(FLAGS_AT) & IS_WHOLE) != 0 && stated > 1 && stated <= MAX_STEPS) {
            return (int) stated;
        }
        if (Math.abs(readBack(effect, index, BETWEEN_STEPS) - BETWEEN_STEPS) > ROUNDING) {
            return evenSteps(value -> readBack(effect, index, value));
        }
        boolean words = !NUMBER.matcher(display(effect, index, BETWEEN_STEPS)).matches();
        return words ? evenSteps(value -> display(effect, index, value)) : 0;
    }

    /** How many answers a sweep gives, if they are few and that many even steps give the same ones; else 0. */
    private static int evenSteps(DoubleFunction<Object> answer) {
        List<Object> swept =
                sweep(answer, 2 * MAX_STEPS + 1).stream().distinct().toList();
        int count = swept.size();
        return count > 1 && count <= MAX_STEPS && sweep(answer, count).equals(swept) ? count : 0;
    }

    private static <T> List<T> sweep(DoubleFunction<T> answer, int count) {
        return IntStream.range(0, count)
                .mapToObj(step -> answer.apply(step / (count - 1.0)))
                .toList();
    }

    private static Map<Double, String> choices(Vst2Effect effect, int index, int steps) {
        List<String> names = sweep(value -> display(effect, index, value), steps);
        if (new HashSet<>(names).size() < steps
                || names.stream().allMatch(name -> NUMBER.matcher(name).matches())) {
            return Map.of();
        }
        Map<Double, String> choices = new TreeMap<>();
        for (int step = 0; step < steps; step++) {
            choices.put(step / (steps - 1.0), names.get(step));
        }
        return Collections.unmodifiableMap(choices);
    }

    private static float readBack(Vst2Effect effect, int index, double value) {
        effect.set(index, (float) value);
        // Adding zero turns a negative zero into the other.
        return effect.get(index) + 0f;
    }

    private static String display(Vst2Effect effect, int index, double value) {
        effect.set(index, (float) value);
        return effect.text(Request.DISPLAY, index);
    }
}
