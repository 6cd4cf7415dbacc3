package presetatlas.study;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import presetatlas.study.statistics.Bootstrap;
import presetatlas.study.statistics.PairedTests;

/** Two curves compared goal by goal, as one of a family of such tests. A negative difference favours the first. */
public final class Comparison {
    private final Curve first;
    private final Curve second;
    private final Measure measure;
    private final double[] differences;
    private final Estimate difference;
    private final double p;
    private final double rankP;
    private double adjustedP;
    private double adjustedRankP;

    private Comparison(Curve first, Curve second, Measure measure) {
        if (!first.goalNumbers().equals(second.goalNumbers())) {
            throw new IllegalArgumentException(
                    first.label() + " and " + second.label() + " have different goals, so they cannot be paired");
        }
        this.first = first;
        this.second = second;
        this.measure = measure;
        double[] a = first.shares(measure);
        double[] b = second.shares(measure);
        differences = IntStream.range(0, a.length).mapToDouble(i -> a[i] - b[i]).toArray();
        double[] starts = first.starts();
        double meanStart = Arrays.stream(starts).average().orElseThrow();
        difference = new Estimate(first.bootstrap()
                .ratio(
                        differences,
                        Arrays.stream(starts)
                                .map(s -> Bootstrap.share(s, meanStart))
                                .toArray()));
        p = PairedTests.student(differences);
        rankP = PairedTests.wilcoxon(differences);
    }

    /**
     * Compares each pair, with Holm's correction over all of them.
     *
     * @throws IllegalArgumentException if the curves of a pair have different goals
     */
    public static List<Comparison> family(List<Map.Entry<Curve, Curve>> pairs, Measure measure) {
        List<Comparison> all = pairs.stream()
                .map(pair -> new Comparison(pair.getKey(), pair.getValue(), measure))
                .toList();
        double[] student =
                PairedTests.holm(all.stream().mapToDouble(Comparison::p).toArray());
        double[] ranks =
                PairedTests.holm(all.stream().mapToDouble(Comparison::rankP).toArray());
        for (int i = 0; i < all.size(); i++) {
            all.get(i).adjustedP = student[i];
            all.get(i).adjustedRankP = ranks[i];
        }
        return all;
    }

    public Curve first() {
        return first;
    }

    public Curve second() {
        return second;
    }

    public Measure measure() {
        return measure;
    }

    /** The first curve's measure less the second's. Its interval is not corrected for the family. */
    public Estimate difference() {
        return difference;
    }

    /** Cohen's d_z: the mean difference over its standard deviation. NaN if the goals give no spread to divide by. */
    public double effect() {
        return PairedTests.effect(differences);
    }

    /** The rank-biserial correlation: -1 if the first is lower for every goal, and 1 if the second is. */
    public double rankEffect() {
        return PairedTests.rankBiserial(differences);
    }

    /** Of the two-sided paired t-test. NaN where {@link #effect} is. */
    public double p() {
        return p;
    }

    /** {@link #p} after Holm's correction. */
    public double adjustedP() {
        return adjustedP;
    }

    /** Of Wilcoxon's two-sided signed-rank test. */
    public double rankP() {
        return rankP;
    }

    /** {@link #rankP} after Holm's correction. */
    public double adjustedRankP() {
        return adjustedRankP;
    }
}
