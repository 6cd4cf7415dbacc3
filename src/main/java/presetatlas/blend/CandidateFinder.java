package presetatlas.blend;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import presetatlas.preset.Parameter;
import presetatlas.preset.Preset;

/**
 * Lists the corners worth offering: each slider alone, other values of each switch, and bundles of parameters that the
 * neighbours move together. Each is worth the mean, over the neighbours, of how much nearer it lets A get to them.
 */
final class CandidateFinder {
    /** The doubt, as a share of its span, about a parameter on which all neighbours agree with A. */
    private static final double UNSEEN = 0.01;

    /** The shortest first step, as a share of the span. */
    private static final double MIN_STEP = 0.25;

    /** The step of a second visit, in expected slips. */
    private static final double SECOND_STEP = 1.5;

    /** The share of the neighbours on either side that may lie beyond the pad's reach. */
    private static final double BEYOND = 0.02;

    /** How many steps the pad reaches past A, towards a corner and away from it, less a margin for the other corner. */
    private static final double FORWARDS = 2.2;

    private static final double BACKWARDS = 1.1;

    /** The number of sliders from which bundles are grown. */
    private static final int SEEDS = 24;

    /** The share of the sliders, best first, that are kept out of bundles, since each will soon be offered alone. */
    private static final double RESERVED = 0.25;

    /** The share of a bundle's backers that must move a parameter of the seed's group the same way. */
    private static final double AGREEMENT = 0.55;

    /** The same for a parameter of another group. */
    private static final double WIDE_AGREEMENT = 0.65;

    /** The weight of a backer that wants nothing moved, which keeps a few presets from passing for a trend. */
    private static final double SCEPTIC = 0.05;

    /** A bundle is judged by the neighbours that it was made from, which flatters it. */
    private static final double BUNDLE_TRUST = 0.4;

    /** The corner's weights at which a bundle is tried. */
    private static final double[] TRIALS = {-1, -0.4, 0.3, 0.6, 1, 1.4, 2};

    private static final int VALUES_OF_A_SWITCH = 3;

    private final Preset start;
    private final double[] a;
    private final FreeParameters axes;
    private final Evidence evidence;
    private final Neighbours near;
    private final double stride;
    private final int[][] orders;

    /** @param stride scales every step */
    CandidateFinder(Preset start, FreeParameters axes, Evidence evidence, Neighbours near, double stride) {
        this.start = start;
        this.axes = axes;
        this.evidence = evidence;
        this.near = near;
        this.stride = stride;
        a = start.toArray();
        orders = IntStream.range(0, a.length).mapToObj(near::order).toArray(int[][]::new);
    }

    /** None of them has A's values. */
    List<Candidate> all() {
        List<Candidate> singles = Arrays.stream(axes.sliders)
                .mapToObj(this::single)
                .filter(offer -> !offer.moved().isEmpty())
                .sorted(Comparator.comparingDouble(Candidate::worth).reversed())
                .toList();
        List<Candidate> all = new ArrayList<>(singles);
        axes.switches.forEach(indices -> all.addAll(choices(indices)));
        int[] rest = singles.stream()
                .skip(Math.round(RESERVED * singles.size()))
                .mapToInt(offer -> offer.moved().nextSetBit(0))
                .toArray();
        for (int seed : Arrays.copyOf(rest, Math.min(SEEDS, rest.length))) {
            for (int side = -1; side <= 1; side++) {
                Candidate bundle = bundle(seed, side, rest);
                if (bundle.moved().cardinality() > 1 && bundle.worth() > 0) {
                    all.add(bundle);
                }
            }
        }
        return all;
    }

    private Candidate single(int i) {
        Parameter parameter = axes.schema.parameter(i);
        double[] weights = near.weights(axes.group[i]);
        double spread = UNSEEN * parameter.span();
        for (int k = 0; k < weights.length; k++) {
            spread += weights[k] * Math.abs(near.values[k][i] - a[i]);
        }
        double open = evidence.doubt[i] * spread * evidence.interest(axes.group[i]);
        double slip = evidence.slip(i);
        double up = Math.max(0, quantile(i, weights, 1 - BEYOND) - a[i]);
        double down = Math.max(0, a[i] - quantile(i, weights, BEYOND));
        double size = slip > open
                ? SECOND_STEP * slip
                : Math.max(
                        MIN_STEP * parameter.span(),
                        Math.max(Math.max(up, down) / FORWARDS, Math.min(up, down) / BACKWARDS));
        size *= stride;
        double above = Math.min(size, parameter.max() - a[i]);
        double below = Math.min(size, a[i] - parameter.min());
        boolean upwards = Math.min(above, below) >= 0.7 * size ? up >= down : above >= below;
        double[] values = a.clone();
        values[i] = stepped(parameter, a[i], upwards ? above : -below);
        return Candidate.of(start, values, axes.gap(i, 0, open + slip));
    }

    /** The value a step away, or further if rounding would bring it back. */
    private static double stepped(Parameter parameter, double from, double step) {
        double length = step;
        while (length != 0
                && parameter.constrain(from + length) == from
                && Math.abs(length) < parameter.max() - parameter.min()) {
            length *= 2;
        }
        return from + length;
    }

    /** The weighted quantile of a parameter among the neighbours; A's value if there are none. */
    private double quantile(int i, double[] weights, double share) {
        double sum = 0;
        for (int k : orders[i]) {
            sum += weights[k];
            if (sum >= share && weights[k] > 0) {
                return near.values[k][i];
            }
        }
        return a[i];
    }

    /** A switch's best other values: the neighbours', and for a categorical parameter those that none of them has. */
    private List<Candidate> choices(int[] indices) {
        int first = indices[0];
        List<double[]> lenders = new ArrayList<>(Arrays.asList(near.values));
        if (indices.length == 1 && !axes.schema.parameter(first).choices().isEmpty()) {
            axes.schema
                    .parameter(first)
                    .values()
                    .forEach(value -> lenders.add(start.with(first, value).toArray()));
        }
        double[] weights = near.weights(axes.group[first]);
        double[] now = gaps(indices, a);
        double doubt =
                Arrays.stream(indices).mapToDouble(i -> evidence.doubt[i]).min().orElseThrow();
        double factor = doubt * evidence.interest(axes.group[first]);
        Set<List<Double>> seen = new HashSet<>(Set.of(key(indices, a)));
        List<Loan> loans = new ArrayList<>();
        for (double[] lender : lenders) {
            if (seen.add(key(indices, lender))) {
                double[] then = gaps(indices, lender);
                double gain = UNSEEN * axes.gap(first, a[first], lender[first]);
                for (int k = 0; k < weights.length; k++) {
                    gain += weights[k] * Math.max(0, now[k] - then[k]);
                }
                loans.add(new Loan(lender, gain * factor * (evidence.turnedDown(indices, lender) ? UNSEEN : 1)));
            }
        }
        return loans.stream()
                .sorted(Comparator.comparingDouble(Loan::worth).reversed())
                .limit(VALUES_OF_A_SWITCH)
                .map(loan -> {
                    double[] values = a.clone();
                    Arrays.stream(indices).forEach(i -> values[i] = loan.values[i]);
                    return Candidate.of(start, values, loan.worth());
                })
                .toList();
    }

    private static List<Double> key(int[] indices, double[] values) {
        Double[] key = new Double[indices.length];
        Arrays.setAll(key, n -> values[indices[n]]);
        return Arrays.asList(key);
    }

    private double[] gaps(int[] indices, double[] values) {
        double[] gaps = new double[near.values.length];
        for (int k = 0; k < gaps.length; k++) {
            for (int i : indices) {
                gaps[k] += axes.gap(i, values[i], near.values[k][i]);
            }
        }
        return gaps;
    }

    /** What the neighbours on one side of A in the seed agree on. On side 0 that is all of them. */
    private Candidate bundle(int seed, int side, int[] members) {
        int group = axes.group[seed];
        double[] weights = near.weights(group);
        double[] backers = new double[weights.length];
        Arrays.setAll(backers, k -> side == 0 || side * (near.values[k][seed] - a[seed]) > 0 ? weights[k] : 0);
        double total = Arrays.stream(backers).sum();
        double[] values = a.clone();
        for (int i : members) {
            double up = 0;
            double down = 0;
            for (int k = 0; k < backers.length; k++) {
                up += near.values[k][i] > a[i] ? backers[k] : 0;
                down += near.values[k][i] < a[i] ? backers[k] : 0;
            }
            double support = evidence.doubt[i] * Math.max(up, down) / (total + SCEPTIC);
            if (support >= (axes.group[i] == group ? AGREEMENT : WIDE_AGREEMENT)) {
                values[i] = quantile(i, backers, total / 2);
            }
        }
        int[] moved = Arrays.stream(axes.sliders).filter(i -> values[i] != a[i]).toArray();
        double worth = BUNDLE_TRUST * evidence.interest(group) * gain(moved, values, weights);
        Arrays.stream(moved).forEach(i -> values[i] = a[i] + stride * (values[i] - a[i]));
        return Candidate.of(start, values, worth);
    }

    /** The mean over the neighbours of the most that the line from A through {@code values} gains on each. */
    private double gain(int[] moved, double[] values, double[] weights) {
        double[] best = new double[weights.length];
        for (double trial : TRIALS) {
            double[] gains = new double[weights.length];
            for (int i : moved) {
                double to = axes.schema.parameter(i).constrain(a[i] + trial * (values[i] - a[i]));
                double doubt = evidence.doubt[i];
                double harm = (1 - doubt) * axes.gap(i, a[i], to);
                for (int k = 0; k < gains.length; k++) {
                    double wanted = near.values[k][i];
                    gains[k] += doubt * (axes.gap(i, a[i], wanted) - axes.gap(i, to, wanted)) - harm;
                }
            }
            Arrays.setAll(best, k -> Math.max(best[k], gains[k]));
        }
        return IntStream.range(0, best.length)
                .mapToDouble(k -> weights[k] * best[k])
                .sum();
    }

    /** A sound whose values a switch might take. */
    private static final class Loan {
        private final double[] values;
        private final double worth;

        Loan(double[] values, double worth) {
            this.values = values;
            this.worth = worth;
        }

        double worth() {
            return worth;
        }
    }
}
