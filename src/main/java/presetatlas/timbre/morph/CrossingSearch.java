package presetatlas.timbre.morph;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.DoubleStream;

/**
 * Finds where along an edge each handover is least heard. It takes the worst, tries it at other places, and only if
 * that is not enough turns its operators down around it, which costs the blend some of its colour.
 */
final class CrossingSearch {
    /** A jump of this share of the way between the ends is good enough. */
    private static final double SMALL_JUMP = 0.28;

    /** A handover whose jump starts smaller is not heard again each time that another moves. */
    private static final double MIN_WATCHED_JUMP = 0.07;

    private static final int MAX_NOTES = 220;
    private static final int MAX_ATTEMPTS = 3;
    private static final double[] PLACES = {0.1, 0.9, 0.51, 0.28, 0.72};
    private static final double[] DIPS = {0, 14, 36};

    /** What a dB of dip costs, as a share of the way between the ends. */
    private static final double DIP_COST = 0.002;

    private static final int FINALISTS = 3;

    private final EdgeSounds sounds;
    private final MatchedSounds matched;
    private final Set<Integer> watched = new TreeSet<>();

    CrossingSearch(EdgeSounds sounds, MatchedSounds matched) {
        this.sounds = sounds;
        this.matched = matched;
    }

    EdgePlan improved(EdgePlan guess) {
        EdgePlan plan = guess;
        Map<Integer, Integer> attempts = new HashMap<>();
        while (sounds.notes() < MAX_NOTES) {
            EdgePlan now = plan;
            now.crossings().keySet().stream()
                    .filter(handover -> (attempts.isEmpty() || handoverOf(handover) != Handover.OTHER)
                            && jump(now, handover) > MIN_WATCHED_JUMP)
                    .forEach(watched::add);
            Optional<Integer> worst = watched.stream()
                    .filter(handover ->
                            attempts.getOrDefault(handover, 0) < MAX_ATTEMPTS && jump(now, handover) > SMALL_JUMP)
                    .max(Comparator.comparingDouble(
                            handover -> jump(now, handover) / (1 + 0.5 * attempts.getOrDefault(handover, 0))));
            if (worst.isEmpty()) {
                break;
            }
            plan = moved(plan, worst.get(), attempts.merge(worst.get(), 1, Integer::sum));
        }
        return plan;
    }

    private int handoverOf(int handover) {
        return matched.handovers().get(handover).operator();
    }

    /** The plan with the first other crossing that is good enough, or else with the best that is any better. */
    private EdgePlan moved(EdgePlan plan, int handover, int attempt) {
        List<EdgePlan> heard = new ArrayList<>();
        double before = cost(plan);
        for (Crossing crossing : alternatives(plan, handover, attempt)) {
            EdgePlan choice = plan.with(handover, crossing);
            if (jump(choice, handover) <= SMALL_JUMP && cost(choice) < before) {
                return choice;
            }
            heard.add(choice);
        }
        return heard.stream()
                .filter(choice -> cost(choice, handover) < cost(plan, handover) && jump(choice, handover) > SMALL_JUMP)
                .sorted(Comparator.comparingDouble(choice -> cost(choice, handover)))
                .limit(FINALISTS)
                .filter(choice -> cost(choice) < before)
                .findFirst()
                .orElse(plan);
    }

    /** In the order in which they are worth hearing. */
    private List<Crossing> alternatives(EdgePlan plan, int handover, int attempt) {
        double own = plan.crossing(handover).share();
        double[] places = DoubleStream.concat(
                        DoubleStream.of(own),
                        DoubleStream.of(PLACES).map(place -> vacant(plan, place + 0.06 * (attempt % 3 - 1))))
                .toArray();
        List<Crossing> all = new ArrayList<>();
        for (double dip : handoverOf(handover) == Handover.OTHER ? new double[1] : DIPS) {
            DoubleStream.of(places).forEach(place -> all.add(new Crossing(place, dip)));
        }
        return all;
    }

    /** The place, or the next after it that is clear of every crossing, so that each is heard alone. */
    private static double vacant(EdgePlan plan, double place) {
        double share = place;
        for (double taken : plan.crossings().values().stream()
                .mapToDouble(Crossing::share)
                .sorted()
                .toArray()) {
            share = Math.abs(share - taken) < 3 * Crossing.ASIDE ? taken + 3 * Crossing.ASIDE : share;
        }
        return Math.min(share, 1 - 2 * Crossing.ASIDE);
    }

    private double jump(EdgePlan plan, int handover) {
        double share = plan.crossing(handover).share();
        return sounds.jump(sounds.at(plan, share - Crossing.ASIDE), sounds.at(plan, share + Crossing.ASIDE), share);
    }

    private double cost(EdgePlan plan, int handover) {
        return jump(plan, handover) + DIP_COST * plan.crossing(handover).dip();
    }

    /** The fourth power lets the worst decide, and still counts the next. */
    private double cost(EdgePlan plan) {
        return watched.stream()
                .mapToDouble(handover -> Math.pow(cost(plan, handover), 4))
                .sum();
    }
}
