package presetatlas.timbre.morph;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import presetatlas.preset.Preset;
import presetatlas.timbre.Listener;
import presetatlas.timbre.NoteMeasures;
import presetatlas.timbre.SoundWords;

/** Hears the blends along one edge for its searches, and says how rough a step between two of them is. */
final class EdgeSounds {
    /** A step in pitch that the two ends do not explain costs as much as this share of the way between them. */
    private static final double PITCH_COST = 0.3;

    /** What a dB of level costs, beside a dB of band distance, where the level cannot be made up smoothly. */
    private static final double LEVEL_COST = 0.5;

    /** A blend that is this many dB too quiet can usually be brought back up. */
    private static final double MAX_FREE_LOSS_DB = 4;

    private final MorphMixer mixer;
    private final Edge edge;
    private final int sounds;
    private final Listener listener;
    private final NoteMeasures first;
    private final NoteMeasures second;
    private final Set<Integer> heard = new HashSet<>();

    EdgeSounds(MorphMixer mixer, List<Preset> presets, Edge edge, Listener listener) {
        this.mixer = mixer;
        this.edge = edge;
        this.listener = listener;
        sounds = presets.size();
        first = listener.hear(presets.get(edge.first()));
        second = listener.hear(presets.get(edge.second()));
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
        heard.add(blend.valuesHash());
        return listener.hear(blend);
    }

    /** The band distance as a share of the {@link #span}, and more for a leap of over an octave. */
    double step(NoteMeasures from, NoteMeasures to) {
        boolean leaps = from.isPitched() && to.isPitched() && Math.abs(to.octavesAbove(from)) > 1.1;
        return from.distanceTo(to) / span() + (leaps ? PITCH_COST : 0);
    }

    /** A {@link #step} that is taken at once at {@code share}, with what is wrong on either side of it. */
    double jump(NoteMeasures from, NoteMeasures to, double share) {
        double wanted = first.level() + share * (second.level() - first.level());
        double loss = Math.max(0, wanted - Math.min(from.level(), to.level()) - MAX_FREE_LOSS_DB);
        double level = Math.max(0, Math.abs(from.level() - to.level()) - 1.5) + loss;
        return step(from, to) + LEVEL_COST * level / span() + (strays(from) || strays(to) ? PITCH_COST / 2 : 0);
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
