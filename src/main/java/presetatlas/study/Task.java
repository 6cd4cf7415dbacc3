package presetatlas.study;

import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import presetatlas.catalog.Renderers;
import presetatlas.preset.Library;
import presetatlas.preset.Metric;
import presetatlas.preset.Preset;
import presetatlas.space.Scaling;
import presetatlas.study.user.SimulatedUser;

/**
 * One goal, held out of its library. Every attempt at that goal shares it, on any thread, so that the nearest presets
 * are sought and each PCA is fitted only once. A person's trial takes its library and its start from here too.
 */
public final class Task {
    private static final int CORNERS = 3;

    private final Preset goal;
    private final Metric metric;
    private final boolean slow;
    private final Supplier<Setup.Shared> shared;

    private Task(
            Library library,
            Preset goal,
            Metric metric,
            boolean slow,
            Scaling scaling,
            boolean goalInPca,
            Renderers renderers) {
        this.goal = goal;
        this.metric = metric;
        this.slow = slow;
        shared = new Memoized<>(() -> {
            Library rest = library.withoutValuesOf(goal);
            if (rest.size() == 0) {
                throw new IllegalArgumentException("the library has no preset but the goal to start from");
            }
            List<Preset> picked = rest.distinct().nearest(goal, CORNERS, metric);
            return Setup.Shared.of(rest, picked, goalInPca ? library : rest, scaling, renderers);
        });
    }

    /**
     * The task of reaching the preset at {@code index}. No work is done until it is needed.
     *
     * @param slow whether the metric is so slow that the user should make only a few trials before each move
     * @param goalInPca whether to leave the goal in every PCA, which is only for matching the 2018 figures
     */
    public static Task of(Library library, int index, Metric metric, boolean slow, Scaling scaling, boolean goalInPca) {
        return of(library, index, metric, slow, scaling, goalInPca, Renderers.bundled());
    }

    static Task of(
            Library library,
            int index,
            Metric metric,
            boolean slow,
            Scaling scaling,
            boolean goalInPca,
            Renderers renderers) {
        return new Task(library, library.get(index), metric, slow, scaling, goalInPca, renderers);
    }

    public Preset goal() {
        return goal;
    }

    /** The library without the goal and its duplicates. */
    public Library library() {
        return shared.get().library();
    }

    /** Up to three different presets, nearest to the goal first. */
    public List<Preset> nearest() {
        return shared.get().picked();
    }

    /** The preset at which every attempt starts. */
    public Preset start() {
        return nearest().get(0);
    }

    /** The distance from {@code preset} to the goal. */
    public double error(Preset preset) {
        return metric.distance(preset, goal);
    }

    /**
     * A run at iteration 0. The same arguments always give the same run.
     *
     * @param hyperparameters those that the interface lacks are passed over, and those left out take their defaults
     * @throws IllegalArgumentException if there is no such interface, a value is out of bounds or a plug-in fails
     */
    public Attempt attempt(String interfaceId, UserModel user, long seed, Map<String, Double> hyperparameters) {
        return attempt(InterfaceType.named(interfaceId), user, seed, hyperparameters);
    }

    Attempt attempt(InterfaceType type, UserModel model, long seed, Map<String, Double> hyperparameters) {
        SimulatedUser user =
                new SimulatedUser(goal, metric, slow, model.sigma(), model.skill(), model.threshold(), seed);
        return new Attempt(this, type, new Setup(shared.get(), seed, type.settle(hyperparameters)), user);
    }
}
