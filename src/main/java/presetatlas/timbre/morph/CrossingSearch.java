package presetatlas.timbre.morph;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.DoubleStream;
import presetatlas.timbre.morph.EdgePlan.Crossing;

/**
 * Finds where along an edge each handover is least heard. It takes the worst, tries it at other places, and only if
 * that is not enough turns its operators down around it, which costs the blend some of its colour.
 */
final class CrossingSearch {
    /** How far before and after a crossing it is heard. */
    static final double ASIDE = 0.002;

    /** A jump of this share of the way between the ends is good enough. */
    private static final double SMALL_JUMP = Double.parseDouble(System.getProperty("sj", "0.2"));

    private static final int MAX_NOTES = Integer.getInteger("mn", 170);
    private static final double[] PLACES = {0.08, 0.25, 0.42, 0.58, 0.75, 0.92};
    private static final double[] DIPS = {12, 30};

    /** What a dB of dip costs, as a share of the way between the ends. */
    private static final double DIP_COST = 0.003;

    private static final int FINALISTS = 2;

    private final EdgeSounds sounds;
    private final List<Handover> handovers;

    CrossingSearch(EdgeSounds sounds, List<Handover> handovers) {
        this.sounds = sounds;
        this.handovers = handovers;
    }

    EdgePlan improved(EdgePlan guess) {
        EdgePlan plan = guess;
        Map<Integer, Integer> tries = new HashMap<>();
        while (sounds.notes() < MAX_NOTES) {
            EdgePlan now = plan;
            Optional<Integer> worst = now.crossings().keySet().stream()
                    .filter(handover -> tries.getOrDefault(handover, 0) < 2 && jump(now, handover) > SMALL_JUMP)
                    .max(Comparator.comparingDouble(
                            handover -> jump(now, handover) / (1 + 0.5 * tries.getOrDefault(handover, 0))));
            if (worst.isEmpty()) {
                break;
            }
            plan = moved(plan, worst.get(), tries.merge(worst.get(), 1, Integer::sum));
        }
        return plan;
    }

    private EdgePlan moved(EdgePlan plan, int handover, int attempt) {
        Comparator<EdgePlan> byOwnCost = Comparator.comparingDouble(other -> cost(other, handover));
        List<EdgePlan> choices = new ArrayList<>(List.of(plan));
        for (double place : PLACES) {
            choices.add(plan.with(handover, new Crossing(vacant(plan, place + 0.04 * (2 * attempt - 3)), 0)));
        }
        choices.sort(byOwnCost);
        if (jump(choices.get(0), handover) > SMALL_JUMP
                && handovers.get(handover).operator() != Handover.OTHER) {
            for (double share : new double[] {
                choices.get(0).crossing(handover).share(),
                choices.get(1).crossing(handover).share(),
                vacant(plan, 0.5)
            }) {
                DoubleStream.of(DIPS).forEach(dip -> choices.add(plan.with(handover, new Crossing(share, dip))));
            }
            choices.sort(byOwnCost);
        }
        double before = cost(plan);
        return choices.stream()
                .limit(FINALISTS)
                .filter(choice -> cost(choice, handover) < cost(plan, handover) && cost(choice) < before)
                .findFirst()
                .orElse(plan);
    }

    /** The place, or the next after it that is clear of every crossing, so that each is heard alone. */
    private static double vacant(EdgePlan plan, double place) {
        double share = place;
        for (double taken : plan.crossings().values().stream()
                .mapToDouble(Crossing::share)
                .sorted()
                .toArray()) {
            share = Math.abs(share - taken) < 3 * ASIDE ? taken + 3 * ASIDE : share;
        }
        return Math.min(share, 1 - 2 * ASIDE);
    }

    private double jump(EdgePlan plan, int handover) {
        double share = plan.crossing(handover).share();
        return sounds.jump(sounds.at(plan, share - ASIDE), sounds.at(plan, share + ASIDE), share);
    }

    private double cost(EdgePlan plan, int handover) {
        return jump(plan, handover) + DIP_COST * plan.crossing(handover).dip();
    }

    /** The fourth power lets the worst decide, and still counts the next. */
    private double cost(EdgePlan plan) {
        return plan.crossings().keySet().stream()
                .mapToDouble(handover -> Math.pow(cost(plan, handover), 4))
                .sum();
    }
}
