package presetatlas.study;

import static presetatlas.math.Bounds.clamp;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import presetatlas.preset.Library;
import presetatlas.progress.Progress;
import presetatlas.study.statistics.Seeds;

/**
 * A grid search over hyperparameters. Every setting is tried on some of the goals, and the one with the least area
 * under its curves is then tested against the study's own setting on the other goals, which had no say in the choice.
 */
public final class Sweep {
    private static final int MAX_SETTINGS = 1000;
    private static final int MIN_GOALS = 2;

    private final Study study;
    private final Map<String, List<Double>> grid;
    private final double share;
    private final List<Study> settings;

    private Sweep(Study study, Map<String, List<Double>> grid, double share, List<Study> settings) {
        this.study = study;
        this.grid = grid;
        this.share = share;
        this.settings = settings;
    }

    /**
     * @param study of one interface
     * @param grid the values to try of each hyperparameter, in every combination
     * @param share the share of the goals to tune on
     * @throws IllegalArgumentException with a message fit to show
     */
    public static Sweep of(Study study, Map<String, List<Double>> grid, double share) {
        if (study.interfaces().size() != 1) {
            throw new IllegalArgumentException(
                    "a sweep tunes one interface, not " + study.interfaces().size());
        }
        if (!(share > 0 && share < 1)) {
            throw new IllegalArgumentException("the share of goals to tune on must be between 0 and 1, not " + share);
        }
        if (grid.isEmpty() || grid.values().stream().anyMatch(List::isEmpty)) {
            throw new IllegalArgumentException("give a hyperparameter to vary, and at least one value for each");
        }
        Map<String, List<Double>> axes = new LinkedHashMap<>();
        grid.forEach((name, values) -> axes.put(name, values.stream().distinct().toList()));
        List<Study> settings = List.of(study);
        for (Map.Entry<String, List<Double>> axis : axes.entrySet()) {
            if ((long) settings.size() * axis.getValue().size() > MAX_SETTINGS) {
                throw new IllegalArgumentException("a sweep may try " + MAX_SETTINGS + " settings; give fewer values");
            }
            settings = settings.stream()
                    .flatMap(setting -> axis.getValue().stream().map(value -> with(setting, axis.getKey(), value)))
                    .toList();
        }
        return new Sweep(study, Collections.unmodifiableMap(axes), share, settings);
    }

    private static Study with(Study study, String name, double value) {
        Map<String, Double> values = new TreeMap<>(study.hyperparameters());
        values.put(name, value);
        return study.toBuilder().hyperparameters(values).build();
    }

    /** The study with its own setting. */
    public Study study() {
        return study;
    }

    public Map<String, List<Double>> grid() {
        return grid;
    }

    /** A study for each combination; the last hyperparameter changes fastest. */
    public List<Study> settings() {
        return settings;
    }

    /** All that decides the runs besides the study. */
    public String description() {
        return "grid " + grid + ", share of goals for tuning " + share;
    }

    /** Refuses a library on which the study cannot run, or which has too few goals to split. */
    public void check(Library library) {
        study.check(library);
        int goals = StudyRunner.chooseGoals(study, library).size();
        if (goals < 2 * MIN_GOALS) {
            throw new IllegalArgumentException(
                    "a sweep needs at least 4 goals, 2 to tune on and 2 to report on, but there are " + goals);
        }
    }

    /** As {@link Study#run}. A checkpoint must have this sweep's {@link #description} in its context. */
    public Outcome run(Library library, int threads, Progress progress, @Nullable Checkpoint checkpoint) {
        check(library);
        List<Integer> goals = new ArrayList<>(StudyRunner.chooseGoals(study, library));
        Collections.shuffle(goals, Seeds.stream(study.seed(), "split"));
        int cut = clamp((int) Math.round(share * goals.size()), MIN_GOALS, goals.size() - MIN_GOALS);
        List<Integer> tuning = goals.subList(0, cut).stream().sorted().toList();
        List<Integer> others =
                goals.subList(cut, goals.size()).stream().sorted().toList();
        long total = StudyRunner.runs(study, settings.size() * cut + 2 * others.size());
        try (StudyRunner runner = new StudyRunner(library, threads, progress, total, checkpoint)) {
            List<List<Estimate>> areas = new ArrayList<>();
            for (Study setting : settings) {
                areas.add(runner.run(setting, tuning, null).curves().stream()
                        .map(curve -> curve.estimate(Measure.AREA))
                        .toList());
            }
            int best = IntStream.range(0, areas.size())
                    .boxed()
                    .min(Comparator.comparingDouble(i ->
                            areas.get(i).stream().mapToDouble(Estimate::value).sum()))
                    .orElseThrow();
            Results tuned = runner.run(settings.get(best), others, null);
            return new Outcome(tuning, areas, best, tuned, runner.run(study, others, null));
        }
    }

    /** What a sweep found. */
    public static final class Outcome {
        private final List<Integer> tuningGoals;
        private final List<List<Estimate>> areas;
        private final int best;
        private final Results tuned;
        private final Results baseline;

        private Outcome(List<Integer> tuning, List<List<Estimate>> areas, int best, Results tuned, Results baseline) {
            tuningGoals = tuning.stream().map(index -> index + 1).toList();
            this.areas = areas;
            this.best = best;
            this.tuned = tuned;
            this.baseline = baseline;
        }

        /** Their places in the library, counted from 1. */
        public List<Integer> tuningGoals() {
            return tuningGoals;
        }

        /** The area at each sigma, on the tuning goals, of one of {@link Sweep#settings}. */
        public List<Estimate> areas(int setting) {
            return areas.get(setting);
        }

        /** The index of the setting that won; of equals, the first. */
        public int best() {
            return best;
        }

        /** The winner on the other goals. */
        public Results tuned() {
            return tuned;
        }

        /** The study's own setting on the other goals. */
        public Results baseline() {
            return baseline;
        }

        /** The winner's area against the baseline's, at each sigma. */
        public List<Comparison> comparisons() {
            return Comparison.family(
                    IntStream.range(0, tuned.curves().size())
                            .mapToObj(i -> Map.entry(
                                    tuned.curves().get(i), baseline.curves().get(i)))
                            .toList(),
                    Measure.AREA);
        }
    }
}
