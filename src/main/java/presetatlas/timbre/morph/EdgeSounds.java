package presetatlas.timbre.morph;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import presetatlas.preset.Preset;
import presetatlas.timbre.LevelMatcher;
import presetatlas.timbre.Listener;
import presetatlas.timbre.NoteMeasures;
import presetatlas.timbre.SoundWords;

/** Hears the blends along one edge for its searches, and says how rough a step between two of them is. */
final class EdgeSounds {
    /** A pitch that the two ends do not explain costs as much as this share of the way between them. */
    private static final double PITCH_COST = 0.3;

    /** The same for each dB by which a blend is too quiet. */
    private static final double LEVEL_COST = 0.06;

    private static final double MAX_OCTAVES = 1.1;
    private static final double MAX_LOSS_DB = 2;

    private final MorphMixer mixer;
    private final LevelMatcher levels;
    private final Edge edge;
    private final int sounds;
    private final Listener listener;
    private final NoteMeasures first;
    private final NoteMeasures second;
    private final double wholeDifference;
    private final Set<Integer> heard = new HashSet<>();

    EdgeSounds(MorphMixer mixer, List<Preset> presets, Edge edge, Listener listener, LevelMatcher levels) {
        this.levels = levels;
        this.mixer = mixer;
        this.edge = edge;
        this.listener = listener;
        sounds = presets.size();
        first = listener.hear(presets.get(edge.first()));
        second = listener.hear(presets.get(edge.second()));
        wholeDifference = Math.max(SoundWords.MIN_HEARD_DB / 4, first.differenceFrom(second));
    }

    /** The band distance between the ends, in dB. */
    double span() {
        return Math.max(SoundWords.MIN_HEARD_DB, first.distanceTo(second));
    }

    /** How many different blends have been asked for, whether or not the listener knew them already. */
    int notes() {
        return heard.size();
    }

    /** @param plan of a steady pace */
    NoteMeasures at(EdgePlan plan, double share) {
        if (share <= 0 || share >= 1) {
            return share <= 0 ? first : second;
        }
        double[] weights = new double[sounds];
        weights[edge.first()] = 1 - share;
        weights[edge.second()] = share;
        Preset blend = mixer.mix(weights, Map.of(edge, plan));
        double missing = wanted(share) - hear(blend).level();
        // Turning a blend down leaves its bands as they are, but turning it up may not.
        return hear(
                missing > MAX_LOSS_DB
                        ? levels.amplified(blend, Math.min(missing + 2 * (missing - MAX_LOSS_DB), missing + 12))
                        : blend);
    }

    private NoteMeasures hear(Preset blend) {
        heard.add(blend.valuesHash());
        return listener.hear(blend);
    }

    private double wanted(double place) {
        return first.isSilent() || second.isSilent()
                ? Double.NEGATIVE_INFINITY
                : first.level() + place * (second.level() - first.level());
    }

    /** What it costs that a blend is too quiet for a place along the edge. */
    double shortfall(NoteMeasures blend, double place) {
        return LEVEL_COST * Math.max(0, wanted(place) - blend.level() - MAX_LOSS_DB);
    }

    /** How much of the way between the ends a step takes, by the mean of both measures of bands. */
    double share(NoteMeasures from, NoteMeasures to) {
        return (from.distanceTo(to) / span() + from.differenceFrom(to) / wholeDifference) / 2;
    }

    /** The band distance as a share of the {@link #span}, and more for a leap of over an octave. */
    double step(NoteMeasures from, NoteMeasures to) {
        return share(from, to) + (leaps(from, to) ? 1 : 0);
    }

    static boolean leaps(NoteMeasures from, NoteMeasures to) {
        return from.isPitched() && to.isPitched() && Math.abs(to.octavesAbove(from)) > MAX_OCTAVES;
    }

    /** The band distance of a step that is taken at once at {@code share}, with what is wrong on either side of it. */
    double jump(NoteMeasures from, NoteMeasures to, double share) {
        double level = LEVEL_COST / 3 * Math.max(0, Math.abs(from.level() - to.level()) - 3);
        return share(from, to) + level + Math.max(fault(from, share), fault(to, share));
    }

    /** What is wrong with a blend in itself, at a place along the edge. */
    double fault(NoteMeasures blend, double place) {
        return shortfall(blend, place) + (strays(blend) ? PITCH_COST : 0);
    }

    /** Whether it has a pitch outside those of the ends, or in another key than both. */
    private boolean strays(NoteMeasures blend) {
        if (!blend.isPitched() || !first.isPitched() || !second.isPitched()) {
            return false;
        }
        double one = blend.octavesAbove(first);
        double other = blend.octavesAbove(second);
        return Math.min(one, other) > 0.1
                || Math.max(one, other) < -0.1
                || Math.min(blend.centsFrom(first), blend.centsFrom(second)) > NoteMeasures.MAX_CENTS;
    }
}
