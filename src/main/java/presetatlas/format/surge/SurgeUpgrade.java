package presetatlas.format.surge;

import static presetatlas.format.surge.SurgeSettings.DEACTIVATED;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The edits in which {@link SurgeRevisions} are told. */
abstract class SurgeUpgrade {
    static final List<String> SCENES = List.of("a_", "b_");
    static final List<String> OSCILLATORS = inScenes("osc", 1, 3);
    static final List<String> FILTERS = inScenes("filter", 1, 2);
    static final List<String> ENVELOPES = inScenes("env", 1, 2);
    static final List<String> LFOS = inScenes("lfo", 0, 11);
    static final List<String> EFFECTS =
            IntStream.rangeClosed(1, 16).mapToObj(i -> "fx" + i + "_").toList();

    final SurgeSettings settings;

    SurgeUpgrade(SurgeSettings settings) {
        this.settings = settings;
    }

    private static List<String> inScenes(String module, int first, int last) {
        return SCENES.stream()
                .flatMap(scene -> IntStream.rangeClosed(first, last).mapToObj(i -> scene + module + i + "_"))
                .toList();
    }

    void filters(Consumer<String> step, int... types) {
        each(FILTERS, "", step, types);
    }

    /** The step is given such as "a_osc1_param", to which it adds a number. */
    void oscillators(Consumer<String> step, int... types) {
        each(OSCILLATORS, "param", step, types);
    }

    void effects(Consumer<String> step, int... types) {
        each(EFFECTS, "p", step, types);
    }

    void each(List<String> modules, String suffix, Consumer<String> step, int... types) {
        for (String module : modules) {
            int type = get(module + "type");
            if (IntStream.of(types).anyMatch(wanted -> wanted == type)) {
                step.accept(module + suffix);
            }
        }
    }

    int get(String address) {
        return settings.whole(address);
    }

    /** A flag that is absent is 0 already. */
    void put(String address, int value) {
        if (value != 0 || !address.contains(".") || settings.has(address)) {
            settings.setWhole(address, value);
        }
    }

    void put(String prefix, int value, String... addresses) {
        Stream.of(addresses).forEach(address -> put(prefix + address, value));
    }

    void replace(String id, int old, int now) {
        if (get(id) == old) {
            put(id, now);
        }
    }

    void change(String id, DoubleUnaryOperator how) {
        double changed = how.applyAsDouble(settings.real(id));
        if (Double.isFinite(changed)) {
            settings.setReal(id, changed);
        }
    }

    void retype(String filter, int type, int subtype) {
        put(filter + "type", type);
        put(filter + "subtype", subtype);
    }

    void off(String id, double value) {
        settings.setReal(id, value);
        put(id + DEACTIVATED, 1);
    }

    void activate(String effect, int... parameters) {
        IntStream.of(parameters).forEach(i -> settings.setWhole(effect + i + DEACTIVATED, 0));
    }

    /** For a setting whose default was 0 until now. */
    static void stateIfUnstated(SurgeXml setting) {
        setting.set("v", setting.whole("v"));
    }

    Stream<SurgeXml> inner(String name) {
        return settings.patch().child(name).stream().flatMap(element -> element.children().stream());
    }
}
