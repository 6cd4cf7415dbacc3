package presetatlas.workbench;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;
import java.util.function.Consumer;
import java.util.function.DoubleFunction;
import presetatlas.blend.ClassicGenerator;
import presetatlas.blend.ContrastGenerator;
import presetatlas.blend.Generator;
import presetatlas.blend.GuidedGenerator;
import presetatlas.format.Failures;
import presetatlas.study.GeneratorPlugin;

/** A generator that the pad can use. */
public final class GeneratorChoice {
    static final GeneratorChoice GUIDED = new GeneratorChoice(
            "guided",
            "Guided",
            "Each corner changes a few things that matter, and learns from your clicks",
            true,
            focus -> GuidedGenerator.standard().withFocus(focus));

    static final GeneratorChoice CLASSIC = new GeneratorChoice(
            "classic",
            "Classic",
            "Each corner changes everything a little, and less with every click",
            false,
            focus -> ClassicGenerator.standard());

    /** The hyperparameter by which a plug-in follows the pad's control, from its least value to its greatest. */
    private static final String FOCUS = "focus";

    private final String id;
    private final String label;
    private final String description;
    private final boolean hasFocus;
    private final DoubleFunction<Generator> factory;

    GeneratorChoice(String id, String label, String description, boolean hasFocus, DoubleFunction<Generator> factory) {
        this.id = id;
        this.label = label;
        this.description = description;
        this.hasFocus = hasFocus;
        this.factory = factory;
    }

    /** The built-in ones, then the plug-ins on the class path, as far as they can be loaded. */
    static List<GeneratorChoice> find(Consumer<String> problems) {
        List<GeneratorChoice> all = new ArrayList<>(List.of(GUIDED, CLASSIC));
        try {
            for (GeneratorPlugin plugin : ServiceLoader.load(GeneratorPlugin.class)) {
                GeneratorChoice choice = of(plugin);
                if (all.stream().anyMatch(other -> other.id.equals(choice.id))) {
                    problems.accept("A generator plug-in is left out, as its id '" + choice.id + "' is taken.");
                } else {
                    all.add(choice);
                }
            }
        } catch (ServiceConfigurationError | LinkageError | RuntimeException e) {
            problems.accept("A generator plug-in cannot be loaded. " + Failures.describe(e));
        }
        return List.copyOf(all);
    }

    static GeneratorChoice of(GeneratorPlugin plugin) {
        String id = Objects.requireNonNull(plugin.id(), "its id is null");
        boolean hasFocus =
                plugin.hyperparameters().stream().anyMatch(each -> each.name().equals(FOCUS));
        return new GeneratorChoice(id, id, plugin.description(), hasFocus, focus -> {
            Map<String, Double> values = new HashMap<>();
            plugin.hyperparameters()
                    .forEach(each -> values.put(
                            each.name(),
                            each.name().equals(FOCUS)
                                    ? (1 - focus) * each.min() + focus * each.max()
                                    : each.in(Map.of())));
            return plugin.create(values);
        });
    }

    public String id() {
        return id;
    }

    /** One line on what it does. */
    public String description() {
        return description;
    }

    /** Whether it follows the control from Explore to Refine. */
    public boolean hasFocus() {
        return hasFocus;
    }

    Generator at(double focus) {
        return factory.apply(focus);
    }

    /** The generator for the plain pad, or else for the even one, where the guided corners are to differ plainly. */
    Generator at(double focus, boolean plain) {
        return !plain && id.equals(GUIDED.id) ? ContrastGenerator.standard().withFocus(focus) : at(focus);
    }

    /** The name to show. */
    @Override
    public String toString() {
        return label;
    }
}
