package presetatlas.study;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import presetatlas.catalog.Renderers;
import presetatlas.preset.Library;
import presetatlas.preset.Metric;
import presetatlas.progress.Progress;
import presetatlas.space.Scaling;
import presetatlas.study.statistics.Seeds;
import presetatlas.synth.SkippedPresets;

/** The design of a simulated user study. With a library it decides every result. */
public final class Study {
    private final List<String> interfaces;
    private final List<Double> sigmas;
    private final String metric;
    private final int iterations;
    private final int repeats;
    private final int goals;
    private final long seed;
    private final Scaling scaling;
    private final boolean goalInPca;
    private final UserModel user;
    private final Map<String, Double> hyperparameters;
    private final Renderers renderers;
    private final SkippedPresets skipped;

    private Study(Builder from) {
        interfaces = from.interfaces;
        sigmas = from.sigmas;
        metric = from.metric;
        iterations = from.iterations;
        repeats = from.repeats;
        goals = from.goals;
        seed = from.seed;
        scaling = from.scaling;
        goalInPca = from.goalInPca;
        user = from.user;
        hyperparameters = from.hyperparameters;
        renderers = from.renderers;
        skipped = from.skipped;
    }

    /** Starts from the default study. */
    public static Builder builder() {
        return new Builder();
    }

    /** Starts from this study. */
    public Builder toBuilder() {
        Builder copy = new Builder();
        copy.interfaces = interfaces;
        copy.sigmas = sigmas;
        copy.user = user;
        copy.renderers = renderers;
        copy.skipped = skipped;
        return copy.metric(metric)
                .iterations(iterations)
                .repeats(repeats)
                .goals(goals)
                .seed(seed)
                .scaling(scaling)
                .goalInPca(goalInPca)
                .hyperparameters(hyperparameters);
    }

    /**
     * Refuses a library on which this study cannot run, before any work.
     *
     * @throws IllegalArgumentException if it has fewer than two different presets, the metric cannot judge them, or the
     *     results would not fit in memory
     */
    public void check(Library library) {
        Metrics.of(metric, library.schema(), renderers);
        StudyRunner.chooseGoals(this, library);
    }

    /**
     * Makes every run. The results do not depend on {@code threads}.
     *
     * @throws IllegalArgumentException as {@link #check} does
     * @throws java.util.concurrent.CancellationException if {@code progress} throws it or the thread is interrupted
     */
    public Results run(Library library, int threads, Progress progress) {
        return run(library, threads, progress, null, null);
    }

    /**
     * Also gives {@code partial} the results over the goals finished so far, on the calling thread and at most four
     * times a second. The whole results are only returned.
     */
    public Results run(Library library, int threads, Progress progress, Consumer<Results> partial) {
        return run(library, threads, progress, partial, null);
    }

    /** Also takes the runs that {@code checkpoint} has, and adds the others. It must be of this study and library. */
    public Results run(
            Library library,
            int threads,
            Progress progress,
            @Nullable Consumer<Results> partial,
            @Nullable Checkpoint checkpoint) {
        List<Integer> chosen = StudyRunner.chooseGoals(this, library);
        try (StudyRunner runner =
                new StudyRunner(library, threads, progress, StudyRunner.runs(this, chosen.size()), checkpoint)) {
            return runner.run(this, chosen, partial);
        }
    }

    /**
     * Makes the runs towards these goals, in place of those that the seed would draw: for instance the goals that were
     * kept out of tuning. The results' study does not record them.
     *
     * @param indices the goals' places in the library, counted from 0
     * @throws IllegalArgumentException as {@link #check} does, or if there is no goal or one is not in the library
     */
    public Results runTowards(List<Integer> indices, Library library, int threads, Progress progress) {
        check(library);
        List<Integer> chosen = indices.stream().distinct().sorted().toList();
        if (chosen.isEmpty() || chosen.get(0) < 0 || chosen.get(chosen.size() - 1) >= library.size()) {
            throw new IllegalArgumentException("goals must be from 0 to " + (library.size() - 1) + ", not " + chosen);
        }
        try (StudyRunner runner =
                new StudyRunner(library, threads, progress, StudyRunner.runs(this, chosen.size()), null)) {
            return runner.run(this, chosen, null);
        }
    }

    /**
     * A simulated run at iteration 0. Stepping it gives the same errors again, and the moves behind them.
     *
     * @throws IllegalArgumentException if a person made the run
     */
    public Attempt replay(Library library, Curve curve, Run run) {
        if (curve.isHuman()) {
            throw new IllegalArgumentException("a person's trial cannot be made again from a seed");
        }
        return attempt(task(library, run.goal() - 1), curve.interfaceId(), curve.sigma(), run.goal(), run.repeat());
    }

    /** The task that this study sets when the preset at {@code index} is the goal, for a model or a person. */
    public Task task(Library library, int index) {
        return task(library, index, Metrics.of(metric, library.schema(), heard()));
    }

    Task task(Library library, int index, Metric shared) {
        return Task.of(library, index, shared, Metrics.isSlow(metric), scaling, goalInPca, heard());
    }

    /** The seed leaves out the user and the hyperparameters, so that all meet the same luck and compare in pairs. */
    Attempt attempt(Task task, String interfaceId, double sigma, int goal, int repeat) {
        return task.attempt(
                interfaceId, user(sigma), Seeds.derive(seed, interfaceId.hashCode(), goal, repeat), hyperparameters);
    }

    /** Whether a renderer can decide any of its results. */
    boolean mayListen() {
        return Metrics.listens(metric)
                || interfaces.stream().map(InterfaceType::named).anyMatch(InterfaceType::mayListen);
    }

    UserModel user(double sigma) {
        return UserModel.of(sigma).withSkill(skill()).withThreshold(threshold());
    }

    public double skill() {
        return user.skill();
    }

    public double threshold() {
        return user.threshold();
    }

    /** Those that were given, in order of name. The others have their defaults. */
    public Map<String, Double> hyperparameters() {
        return hyperparameters;
    }

    public List<String> interfaces() {
        return interfaces;
    }

    public List<Double> sigmas() {
        return sigmas;
    }

    public String metric() {
        return metric;
    }

    public int iterations() {
        return iterations;
    }

    public int repeats() {
        return repeats;
    }

    /** The most goals to use. */
    public int goals() {
        return goals;
    }

    public long seed() {
        return seed;
    }

    public Scaling scaling() {
        return scaling;
    }

    public boolean goalInPca() {
        return goalInPca;
    }

    public Renderers renderers() {
        return renderers;
    }

    /** Its renderers, on which what a plug-in cannot play is silent. */
    Renderers heard() {
        return renderers.skipping(skipped);
    }

    /** What that has been so far, in this study and its variants. */
    SkippedPresets skipped() {
        return skipped;
    }

    /** Collects a study's options. Each setter throws {@link IllegalArgumentException} with a message fit to show. */
    public static final class Builder {
        private static final int MAX_ITERATIONS = 10_000;
        private static final int MAX_REPEATS = 1000;

        /** A built-in interface that renders notes would take many times as long as all the others together. */
        private List<String> interfaces = Plugins.withBuiltIn().stream()
                .filter(type -> !type.mayListen() || !type.plugin().isEmpty())
                .map(InterfaceType::id)
                .toList();

        private List<Double> sigmas = List.of(0.0, 0.3, 0.6);
        private String metric = "l1";
        private int iterations = 100;
        private int repeats = 5;
        private int goals = 100;
        private long seed = 1;
        private Scaling scaling = Scaling.WEIGHTED;
        private boolean goalInPca;
        private UserModel user = UserModel.of(0);
        private Map<String, Double> hyperparameters = Map.of();
        private Renderers renderers = Renderers.bundled();
        private SkippedPresets skipped = new SkippedPresets();

        private Builder() {}

        /** The interfaces to compare, by id. One that is named twice counts once. */
        public Builder interfaces(List<String> ids) {
            require(!ids.isEmpty(), "name at least one interface");
            interfaces = ids.stream()
                    .map(id -> InterfaceType.named(id).id())
                    .distinct()
                    .toList();
            return this;
        }

        /** The standard deviations of the users' slips; 0 is the perfect user. */
        public Builder sigmas(List<Double> values) {
            require(!values.isEmpty(), "give at least one sigma");
            sigmas = values.stream()
                    .map(UserModel::of)
                    .map(UserModel::sigma)
                    .distinct()
                    .toList();
            return this;
        }

        /** The id of the metric that the user lowers and the curves show. */
        public Builder metric(String id) {
            Metrics.description(id);
            metric = id;
            return this;
        }

        public Builder iterations(int count) {
            iterations = within("iterations", count, MAX_ITERATIONS);
            return this;
        }

        /** The runs towards each goal. A run in which nothing is random is made only once. */
        public Builder repeats(int count) {
            repeats = within("repeats", count, MAX_REPEATS);
            return this;
        }

        /** The most goals to use. From a library with more distinct presets they are drawn by the seed. */
        public Builder goals(int count) {
            require(count >= 1, "goals must be 1 or more, not " + count);
            goals = count;
            return this;
        }

        public Builder seed(long value) {
            seed = value;
            return this;
        }

        public Builder scaling(Scaling value) {
            scaling = value;
            return this;
        }

        /** Whether to leave the goal in every PCA. That flatters the macros, and is only for matching the paper. */
        public Builder goalInPca(boolean value) {
            goalInPca = value;
            return this;
        }

        /** As {@link UserModel#skill}, for every sigma. */
        public Builder skill(double value) {
            user = user.withSkill(value);
            return this;
        }

        /** As {@link UserModel#threshold}, for every sigma. */
        public Builder threshold(double value) {
            user = user.withThreshold(value);
            return this;
        }

        /** Replaces the hyperparameters. Each goes to every interface that has one of its name. */
        public Builder hyperparameters(Map<String, Double> values) {
            hyperparameters = Collections.unmodifiableMap(new TreeMap<>(values));
            return this;
        }

        /** What metrics and generators listen through, if not the bundled engines. A study's file does not hold it. */
        public Builder renderers(Renderers value) {
            skipped = new SkippedPresets();
            renderers = value;
            return this;
        }

        /** @throws IllegalArgumentException if a hyperparameter is out of bounds, or none of the interfaces has it */
        public Study build() {
            Interfaces.check(interfaces, hyperparameters);
            return new Study(this);
        }

        private static int within(String name, int count, int most) {
            require(count >= 1 && count <= most, name + " must be from 1 to " + most + ", not " + count);
            return count;
        }

        private static void require(boolean holds, String cause) {
            if (!holds) {
                throw new IllegalArgumentException(cause);
            }
        }
    }
}
