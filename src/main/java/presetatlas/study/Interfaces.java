package presetatlas.study;

import java.util.List;
import java.util.Map;
import presetatlas.blend.Hyperparameter;

/** The interfaces that a study can name: the built-in ones, then those of {@link Plugins}. */
public final class Interfaces {
    private Interfaces() {}

    public static List<String> ids() {
        return Plugins.withBuiltIn().stream().map(InterfaceType::id).toList();
    }

    /** @throws IllegalArgumentException here and below, if there is no such interface; it lists those that there are */
    public static String description(String id) {
        return InterfaceType.named(id).description();
    }

    public static List<Hyperparameter> hyperparameters(String id) {
        return InterfaceType.named(id).hyperparameters();
    }

    /** Whether this user's runs may differ from seed to seed, so that they are worth repeating. */
    public static boolean isRandom(String id, UserModel user) {
        return InterfaceType.named(id).random() || user.sigma() > 0 || (user.skill() < 1 && id.equals("knobs-best"));
    }

    /** Refuses a hyperparameter that none of the interfaces has, and a value that is out of bounds for any. */
    public static void check(List<String> ids, Map<String, Double> hyperparameters) {
        List<String> known = ids.stream()
                .flatMap(id -> InterfaceType.named(id).settle(hyperparameters).keySet().stream())
                .distinct()
                .toList();
        for (String name : hyperparameters.keySet()) {
            if (!known.contains(name)) {
                throw new IllegalArgumentException("there is no hyperparameter '" + name + "'; "
                        + (known.isEmpty() ? "these interfaces have none" : "choose from " + String.join(", ", known)));
            }
        }
    }
}
