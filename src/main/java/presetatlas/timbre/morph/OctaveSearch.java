package presetatlas.timbre.morph;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import presetatlas.timbre.NoteMeasures;

/**
 * Leads the pitch through every octave between two sounds. Where it would leap further, whatever still holds it down
 * climbs an octave at a time just before, while that is already fading.
 */
final class OctaveSearch {
    /** The distances between climbs that are tried, as shares of the edge. */
    private static final double[] SPACINGS = {0.012, 0.03, 0.07};

    private static final int BISECTIONS = 5;

    /** By how much the largest step may grow, as a share of the way between the ends. */
    private static final double MAX_EXTRA_STEP = 0.65;

    private final EdgeSounds sounds;
    private final MatchedSounds matched;
    private final Edge edge;

    OctaveSearch(EdgeSounds sounds, MatchedSounds matched, Edge edge) {
        this.sounds = sounds;
        this.matched = matched;
        this.edge = edge;
    }

    /**
     * The plan with climbs before the first leap that they can mend, if there is one.
     *
     * @param plan of a steady pace
     * @param shares the places between which to look for leaps
     */
    Optional<EdgePlan> mended(EdgePlan plan, List<Double> shares) {
        return IntStream.range(1, shares.size())
                .filter(i -> EdgeSounds.leaps(sounds.at(plan, shares.get(i - 1)), sounds.at(plan, shares.get(i))))
                .mapToObj(i -> sounds.at(plan, shares.get(i)).octavesAbove(sounds.at(plan, shares.get(i - 1))) > 0
                        ? mended(plan, shares.get(i - 1), shares.get(i))
                        : mended(plan, shares.get(i), shares.get(i - 1)))
                .flatMap(Optional::stream)
                .findFirst();
    }

    private Optional<EdgePlan> mended(EdgePlan plan, double lowShare, double highShare) {
        NoteMeasures low = sounds.at(plan, lowShare);
        NoteMeasures high = sounds.at(plan, highShare);
        double lastLow = lowShare;
        double firstHigh = highShare;
        for (int i = 0; i < BISECTIONS; i++) {
            double middle = (lastLow + firstHigh) / 2;
            if (sounds.at(plan, middle).octavesAbove(low) < 0.5) {
                lastLow = middle;
            } else {
                firstHigh = middle;
            }
        }
        int octaves = (int) Math.ceil(high.octavesAbove(low) - 1.1);
        double up = Math.signum(highShare - lowShare);
        double room = (up > 0 ? lastLow : 1 - lastLow) / (octaves + 1);
        double least = sounds.share(low, high) + MAX_EXTRA_STEP;
        Optional<EdgePlan> best = Optional.empty();
        for (double spacing : SPACINGS) {
            List<Double> climbs = new ArrayList<>();
            for (int k = octaves; k > 0; k--) {
                climbs.add(lastLow - up * k * Math.min(spacing, room));
            }
            EdgePlan choice = climbing(plan, climbs, lastLow, firstHigh);
            double step = largestStep(choice, climbs, up, highShare);
            if (step < least) {
                least = step;
                best = Optional.of(choice);
            }
        }
        return best;
    }

    /** Those climb that are still the lower sound's: operators off the upper pitch's harmonics, and whatever leaps. */
    private EdgePlan climbing(EdgePlan plan, List<Double> climbs, double lastLow, double firstHigh) {
        int lower = lastLow < firstHigh ? edge.first() : edge.second();
        double upperHertz = sounds.at(plan, firstHigh).hertz();
        EdgePlan changed = plan;
        for (Map.Entry<Integer, Crossing> entry : plan.crossings().entrySet()) {
            Crossing crossing = entry.getValue();
            int operator = matched.handovers().get(entry.getKey()).operator();
            double ahead = (crossing.share() - lastLow) / (firstHigh - lastLow);
            boolean holdsDown = operator >= 0
                    ? !isHarmonic(matched.hertz(lower, operator) / upperHertz)
                    : operator == Handover.OTHER && ahead < 1.5;
            if (ahead > -0.5 && holdsDown && crossing.climbs().isEmpty()) {
                changed = changed.with(entry.getKey(), new Crossing(crossing.share(), crossing.dip(), climbs));
            }
        }
        return changed;
    }

    private static boolean isHarmonic(double ratio) {
        return Math.abs(ratio - Math.max(1, Math.rint(ratio))) < 0.05;
    }

    /** Of the climbs. It is infinite if the pitch still leaps. */
    private double largestStep(EdgePlan plan, List<Double> climbs, double up, double highShare) {
        List<NoteMeasures> heard = Stream.concat(
                        climbs.stream()
                                .flatMap(climb -> Stream.of(climb - up * Crossing.ASIDE, climb + up * Crossing.ASIDE)),
                        Stream.of(highShare))
                .map(share -> sounds.at(plan, share))
                .toList();
        double largest = 0;
        for (int i = 1; i < heard.size(); i++) {
            if (!heard.get(i).isPitched() || EdgeSounds.leaps(heard.get(i - 1), heard.get(i))) {
                return Double.POSITIVE_INFINITY;
            }
            largest = Math.max(largest, i % 2 == 1 ? sounds.step(heard.get(i - 1), heard.get(i)) : 0);
        }
        return heard.get(heard.size() - 1).octavesAbove(heard.get(0)) > climbs.size() - 0.1
                ? largest
                : Double.POSITIVE_INFINITY;
    }
}
