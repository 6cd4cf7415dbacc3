package presetatlas.study;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import presetatlas.study.statistics.Bootstrap;
import presetatlas.study.statistics.ConfidenceInterval;

/**
 * The error left by one interface and one kind of user: the mean error at each iteration over the mean error at the
 * start. Every statistic takes the goal as its unit, since the repeats of a goal are not independent.
 */
public final class Curve {
    private final List<List<Run>> byGoal;
    private final List<Run> runs;
    private final int iterations;
    private final long seed;
    private final double[] starts;
    private final double[] mean;
    private final Supplier<List<ConfidenceInterval>> intervals;

    /** The runs are of one interface and sigma. Curves with one seed resample the same goals. */
    Curve(List<Run> runs, int iterations, long seed) {
        this.iterations = iterations;
        this.seed = seed;
        byGoal = List.copyOf(runs.stream()
                .collect(Collectors.groupingBy(Run::goal, TreeMap::new, Collectors.toList()))
                .values());
        this.runs = byGoal.stream().flatMap(List::stream).toList();
        starts = perGoal(run -> run.error(0));
        double start = Arrays.stream(starts).sum();
        mean = IntStream.rangeClosed(0, iterations)
                .mapToDouble(i -> Bootstrap.share(
                        Arrays.stream(perGoal(run -> run.error(i))).sum(), start))
                .toArray();
        intervals = new Memoized<>(() -> {
            Bootstrap bootstrap = bootstrap();
            return IntStream.rangeClosed(0, iterations)
                    .mapToObj(i -> bootstrap.ratio(perGoal(run -> run.error(i)), starts))
                    .toList();
        });
    }

    /** Works out the intervals now, on this thread, and not when they are first asked for. */
    Curve withIntervals() {
        List<ConfidenceInterval> unused = intervals.get();
        return this;
    }

    private double[] perGoal(ToDoubleFunction<Run> value) {
        double[] means = new double[byGoal.size()];
        for (int goal = 0; goal < means.length; goal++) {
            for (Run run : byGoal.get(goal)) {
                means[goal] += value.applyAsDouble(run);
            }
            means[goal] /= byGoal.get(goal).size();
        }
        return means;
    }

    Bootstrap bootstrap() {
        return new Bootstrap(byGoal.size(), seed);
    }

    double[] starts() {
        return starts.clone();
    }

    List<Integer> goalNumbers() {
        return byGoal.stream().map(repeats -> repeats.get(0).goal()).toList();
    }

    /** Each goal's measure over the mean error at the start, so that their mean is the curve's measure. */
    double[] shares(Measure measure) {
        double start = Arrays.stream(starts).average().orElseThrow();
        return Arrays.stream(perGoal(run -> measure.of(run, iterations)))
                .map(value -> Bootstrap.share(value, start))
                .toArray();
    }

    public String interfaceId() {
        return runs.get(0).interfaceId();
    }

    /** The interface in a few words. */
    public String description() {
        return Interfaces.ids().contains(interfaceId()) ? Interfaces.description(interfaceId()) : interfaceId();
    }

    /** NaN for people. */
    public double sigma() {
        return runs.get(0).sigma();
    }

    /** Whether people made the runs. */
    public boolean isHuman() {
        return runs.get(0).person().isPresent();
    }

    /** The kind of user, such as "σ = 0.3" or "people". */
    public String user() {
        return isHuman()
                ? "people"
                : "σ = " + BigDecimal.valueOf(sigma()).stripTrailingZeros().toPlainString();
    }

    /** The interface and the kind of user. */
    public String label() {
        return interfaceId() + ", " + user();
    }

    public int iterations() {
        return iterations;
    }

    /** How many goals have runs. */
    public int goals() {
        return byGoal.size();
    }

    /** The runs behind the curve, by goal and then repeat. */
    public List<Run> runs() {
        return runs;
    }

    /** The share of the error left; 1 at iteration 0. */
    public double mean(int iteration) {
        return mean[iteration];
    }

    /** The lower end of the 95% interval. In partial results the first call works out every interval. */
    public double low(int iteration) {
        return intervals.get().get(iteration).low();
    }

    /** The upper end of the 95% interval. */
    public double high(int iteration) {
        return intervals.get().get(iteration).high();
    }

    /** The area under the curve, or its last value. */
    public Estimate estimate(Measure measure) {
        return new Estimate(bootstrap().ratio(perGoal(run -> measure.of(run, iterations)), starts));
    }

    /** The share of runs that halve their error, with every goal counting the same. */
    public double halved() {
        return halvedBy(iterations);
    }

    private double halvedBy(int iteration) {
        return Arrays.stream(perGoal(run -> run.halvedAt().orElse(Integer.MAX_VALUE) <= iteration ? 1 : 0))
                .average()
                .orElseThrow();
    }

    /**
     * The median of the iterations to half the error; empty if fewer than half the runs get there. The others are all
     * censored at the last iteration, so this is the Kaplan-Meier median.
     */
    public OptionalInt medianToHalf() {
        return runs.stream()
                .flatMapToInt(run -> run.halvedAt().stream())
                .filter(i -> i <= iterations)
                .distinct()
                .sorted()
                .filter(i -> halvedBy(i) >= 0.5 - 1e-9)
                .findFirst();
    }

    /** The restricted mean of the iterations to half the error: a censored run counts as the whole study's length. */
    public Estimate meanToHalf() {
        return new Estimate(bootstrap()
                .mean(perGoal(run -> Math.min(iterations, run.halvedAt().orElse(iterations)))));
    }
}
