package presetatlas.study;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.concurrent.CancellationException;
import java.util.function.Function;
import java.util.function.Supplier;
import presetatlas.blend.ClassicGenerator;
import presetatlas.blend.ContrastGenerator;
import presetatlas.blend.Generator;
import presetatlas.blend.GuidedGenerator;
import presetatlas.blend.Hyperparameter;
import presetatlas.space.Macros;
import presetatlas.study.Panel.Order;

/**
 * What a study calls an interface: a way to open a first panel.
 *
 * @param id the name that users give
 * @param random whether even a perfect user's runs differ from seed to seed
 * @param mayListen whether it can reach a renderer, whatever the metric
 * @param plugin the class and file that it comes from, or empty if it is built in
 */
record InterfaceType(
        String id,
        String description,
        Function<Setup, Panel> opener,
        List<Hyperparameter> hyperparameters,
        boolean random,
        boolean mayListen,
        String plugin) {
    /** The built-in interfaces. */
    static final List<InterfaceType> ALL = List.of(
            knobs("knobs-best", "A knob per parameter, the most useful first", Order.BEST),
            knobs("knobs-random", "A knob per parameter, at random", Order.RANDOM),
            macros("macros-global", "Eight global macros, in turn", InterfaceType::global, Order.IN_TURN),
            macros("macros-global-random", "Eight global macros, at random", InterfaceType::global, Order.RANDOM),
            macros("macros-split", "Four timbre and four time macros, in turn", InterfaceType::split, Order.IN_TURN),
            macros(
                    "macros-split-random",
                    "Four timbre and four time macros, at random",
                    InterfaceType::split,
                    Order.RANDOM),
            macros("macros-both", "Global, timbre and time macros, in turn", InterfaceType::both, Order.IN_TURN),
            macros(
                    "macros-both-random",
                    "Global, timbre and time macros, at random",
                    InterfaceType::both,
                    Order.RANDOM),
            blend(
                    "classic",
                    "The pad with the classic generator",
                    ClassicGenerator::with,
                    ClassicGenerator.hyperparameters(),
                    false,
                    ""),
            blend(
                    "guided",
                    "The pad with the guided generator",
                    GuidedGenerator::with,
                    GuidedGenerator.hyperparameters(),
                    true,
                    ""),
            new InterfaceType(
                    "workflow",
                    "Macros on the nearest three, then the pad, then knobs",
                    Workflow::open,
                    Workflow.HYPERPARAMETERS,
                    true,
                    false,
                    ""),
            new InterfaceType(
                    "macros-musical",
                    "Four qualities, then eight macros in key and at level, in turn",
                    MusicalMacroPanel::open,
                    List.of(),
                    false,
                    true,
                    ""),
            new InterfaceType(
                    "blend-even",
                    "The even pad, with corners that differ plainly",
                    EvenPadPanel::open,
                    ContrastGenerator.hyperparameters(),
                    true,
                    true,
                    ""));

    private static List<Macros> global(Setup setup) {
        return List.of(setup.globalMacros());
    }

    private static List<Macros> split(Setup setup) {
        return List.of(setup.splitMacros());
    }

    private static List<Macros> both(Setup setup) {
        return List.of(setup.globalMacros(), setup.splitMacros());
    }

    private static InterfaceType knobs(String id, String description, Order order) {
        return plain(id, description, setup -> new KnobPanel(setup.start(), order), order);
    }

    private static InterfaceType macros(
            String id, String description, Function<Setup, List<Macros>> banks, Order order) {
        return plain(id, description, setup -> new MacroBankPanel(setup.start(), banks.apply(setup), order), order);
    }

    private static InterfaceType plain(String id, String description, Function<Setup, Panel> opener, Order order) {
        return new InterfaceType(id, description, opener, List.of(), order == Order.RANDOM, false, "");
    }

    static InterfaceType blend(
            String generatorId,
            String description,
            Function<Map<String, Double>, Generator> factory,
            List<Hyperparameter> hyperparameters,
            boolean mayListen,
            String plugin) {
        Function<Setup, Panel> opener = setup -> new PadPanel(setup.blending(
                setup.picked(),
                Objects.requireNonNull(
                        factory.apply(setup.hyperparameters()), "it gave null in place of a generator")));
        return new InterfaceType("blend-" + generatorId, description, opener, hyperparameters, true, mayListen, plugin);
    }

    static InterfaceType named(String id) {
        return Plugins.withBuiltIn().stream()
                .filter(type -> type.id.equals(id))
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException("there is no interface '" + id + "'; choose from "
                        + String.join(", ", Interfaces.ids()) + ", or load its plug-in"));
    }

    /** A value for each of this interface's hyperparameters. */
    Map<String, Double> settle(Map<String, Double> given) {
        Map<String, Double> values = new TreeMap<>();
        hyperparameters.forEach(each -> values.put(each.name(), each.in(given)));
        return Collections.unmodifiableMap(values);
    }

    /** Does work that calls this interface, so that a plug-in's failure is told as its own. */
    <T> T guarded(int iteration, Supplier<T> work) {
        try {
            return work.get();
        } catch (RuntimeException | LinkageError | AssertionError | StackOverflowError e) {
            if (plugin.isEmpty() || e instanceof CancellationException) {
                throw e;
            }
            throw new IllegalArgumentException(
                    "interface '" + id + "' (" + plugin + ") failed at iteration " + iteration + ": "
                            + Plugins.explain(e),
                    e);
        }
    }
}
